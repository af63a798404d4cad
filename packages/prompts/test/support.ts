import { stripVTControlCharacters } from 'node:util';
import { Options, type ProgramSpec, type RunContext, type SubcommandSpec } from 'argclass';
import { prompts } from 'argclass/prompts';
import { runCli } from 'argclass/testing';
import { buildSync } from 'esbuild';

// The package is ESM only and tests run as CJS, so they get the same code as one CJS file.
jest.doMock('@clack/prompts', () => {
  const outfile = `${__dirname}/../../../.cache/clack/dist/${process.pid}.cjs`;
  const stdin = { contents: "export * from '@clack/prompts'", resolveDir: __dirname };
  buildSync({ stdin, outfile, bundle: true, platform: 'node' });
  return jest.requireActual(outfile);
});

export const DOWN = '\x1b[B';

/** A program that prints its fields as JSON. */
export function programWith(fields: Parameters<typeof Options.define>[0], spec: ProgramSpec & SubcommandSpec = {}) {
  const Base: typeof Options = Options.define(fields, { name: 'app', use: [prompts()], ...spec });
  return class extends Base {
    run({ stdout }: RunContext) {
      stdout.write(JSON.stringify(this, (_, value) => (value instanceof Map ? [...value] : value)));
    }
  };
}

/** Runs a program in a terminal with these keys typed. `line` is the command line that it prints afterwards. */
export async function typeInto(target: new () => object, stdin: string, argv: string[] = [], env = {}) {
  const { exitCode, stdout, stderr } = await runCli(target, argv, { stdin, env, terminal: { columns: 120 } });
  const screen = stripVTControlCharacters(stderr);
  const line = /questions.*:\n {2}(.*)/.exec(screen)?.[1];
  return { exitCode, screen, line, stdout, values: stdout.startsWith('{') ? JSON.parse(stdout) : undefined };
}
