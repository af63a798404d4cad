import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { spawn, writeFiles } from './shell.js';

const quote = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;

/**
 * Runs each `$ ` line of a transcript in one shell, and returns the transcript of what happened.
 * `programs` has a script for each command name that the lines may use.
 */
export function replay(transcript: string, folder: string, programs: Record<string, string>) {
  for (const [name, script] of Object.entries(programs)) {
    writeFiles(folder, { [`.bin/${name}`]: `#!/bin/sh\nexec ${quote(process.execPath)} ${quote(script)} "$@"\n` });
    chmodSync(join(folder, '.bin', name), 0o755);
  }
  const steps = transcript
    .split('\n')
    .filter((line) => line.startsWith('$ '))
    .map((line) => `last=$?; printf '%s\\n' ${quote(line)}; (exit $last)\n${line.slice(2)}`);
  const env = { PATH: join(folder, '.bin') + delimiter + process.env.PATH, HOME: folder };
  return spawn('bash', ['-c', ['exec 2>&1', ...steps].join('\n')], { cwd: folder, env, input: '' }).stdout;
}

/** The fenced blocks of a Markdown text. */
export function fencedBlocks(markdown: string) {
  return [...markdown.matchAll(/^(`{3,})(\w*)(.*)\n([^]*?)^\1$/gm)].map(([, , language, info, text]) => ({
    language,
    text,
    file: /file=(\S+)/.exec(info)?.[1],
    legacy: /\blegacy\b/.test(info),
  }));
}
