// Compiles and runs a folder of a release's `programs`, and says what each command of its transcript did.
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import ts from 'typescript';
import { cleanEnv, spawn, writeFiles } from './shell.js';

/** What one line of a transcript did. Errors are told by their codes, as their wording is free. */
export interface Outcome {
  command: string;
  stdout: string;
  hasStderr: boolean;
  /** That of the folder's program, whatever follows it in a pipe. It is null if the line started none. */
  exitCode: number | null;
  errorCodes: string[];
}

const LEGACY_ONLY = /\/(example-days\/main|types\/ping)\.ts$/;
const BOTH_MODES = /\/field-types\/[^/]*$/;

/** Loaded before each program. Every usage error that is reported goes through the public `format`. */
const WATCHER = `
import { appendFileSync } from 'node:fs';
import { UsageError } from 'argclass';
const note = (entry) => appendFileSync(new URL('watched.jsonl', import.meta.url), JSON.stringify(entry) + '\\n');
const { format } = UsageError.prototype;
UsageError.prototype.format = function (...options) {
  note({ errorCode: this.code });
  return format.apply(this, options);
};
process.on('exit', (exitCode) => note({ exitCode }));
`;

/** Compiles the folders' TypeScript in place, and returns the compiler's complaints. */
export function compile(folders: string[]) {
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  return [false, true].flatMap((legacy) => {
    const program = ts.createProgram(
      files.filter((file) => file.endsWith('.ts') && (BOTH_MODES.test(file) || LEGACY_ONLY.test(file) === legacy)),
      {
        strict: true,
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.NodeNext,
        types: ['node'],
        skipLibCheck: true,
        experimentalDecorators: legacy,
        emitDecoratorMetadata: legacy,
      },
    );
    return [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics].map(
      ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  });
}

/** The lines of the folder's transcript, and then one for each snippet, which is a program that takes no arguments. */
function commandsOf(folder: string) {
  const transcript = join(folder, 'transcript.txt');
  const lines = existsSync(transcript) ? readFileSync(transcript, 'utf8').split('\n') : [];
  const snippets = readdirSync(folder).filter((name) => /^snippet-\d+\.js$/.test(name));
  return [
    ...lines.filter((line) => line.startsWith('$ ')).map((line) => line.slice(2)),
    ...snippets.map((name) => basename(name, '.js')),
  ];
}

/** Gives each program a command, named after its file or else after its example. */
function installCommands(folder: string, argclassCommand: string) {
  const scripts: Record<string, string> = { argclass: argclassCommand };
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.js'))) {
    const name = file === 'main.js' ? basename(folder).replace('example-', '') : basename(file, '.js');
    scripts[name] = join(folder, file);
  }
  writeFiles(folder, { '.bin/watcher.mjs': WATCHER });
  for (const [name, script] of Object.entries(scripts)) {
    const words = [process.execPath, '--import', join(folder, '.bin/watcher.mjs'), script];
    const line = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
    writeFiles(folder, { [`.bin/${name}`]: `#!/bin/sh\nexec ${line} "$@"\n` });
    chmodSync(join(folder, '.bin', name), 0o755);
  }
}

/** Runs the commands of a compiled folder in order. */
export function outcomesOf(folder: string, argclassCommand: string): Outcome[] {
  installCommands(folder, argclassCommand);
  // The programs read variables such as COLOR and PORT, so they inherit none.
  const unset = Object.fromEntries(Object.keys(cleanEnv).map((name) => [name, undefined]));
  const env = { ...unset, PATH: join(folder, '.bin') + delimiter + process.env.PATH, HOME: folder };
  let lastStatus: number | null = 0;
  return commandsOf(folder).map((command) => {
    writeFiles(folder, { '.bin/watched.jsonl': '' });
    const script = `(exit ${lastStatus}); ${command}`;
    const { status, stdout, stderr } = spawn('bash', ['-c', script], { cwd: folder, env, input: '' });
    lastStatus = status;
    const watched = readFileSync(join(folder, '.bin/watched.jsonl'), 'utf8')
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
    return {
      command,
      stdout,
      hasStderr: stderr !== '',
      exitCode: watched.findLast((entry) => 'exitCode' in entry)?.exitCode ?? null,
      errorCodes: [...new Set(watched.flatMap(({ errorCode }) => errorCode ?? []))],
    };
  });
}
