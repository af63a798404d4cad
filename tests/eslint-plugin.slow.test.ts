// The built `argclass/eslint` in a project outside the checkout, under the real `eslint` command.
import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { outsideFolder, ROOT, spawn, succeed, writeFiles } from './support/shell.js';
import { fencedBlocks } from './support/transcript.js';

const scratch = outsideFolder();
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const ESLINT = join(ROOT, 'node_modules/eslint/bin/eslint.js');

/** A project with a copy of the build, and only the other packages that are named. */
function project(name: string, packages: string[], files: Record<string, string>) {
  const cwd = join(scratch, name);
  mkdirSync(join(cwd, 'node_modules/argclass'), { recursive: true });
  for (const part of ['package.json', 'dist']) {
    cpSync(join(ROOT, part), join(cwd, 'node_modules/argclass', part), { recursive: true });
  }
  for (const each of packages)
    symlinkSync(realpathSync(join(ROOT, 'node_modules', each)), join(cwd, 'node_modules', each));
  writeFiles(cwd, files);
  return cwd;
}

const manual = fencedBlocks(readFileSync(join(ROOT, 'docs/eslint.md'), 'utf8'));
const configs = manual.filter(({ file }) => file?.startsWith('eslint.config.'));
const WRONG = `import { Options, option } from 'argclass';
export class Serve extends Options {
  @option() port!: number;
}
`;

test('the manual has a config in each module format', () => {
  expect(configs.map(({ file }) => file)).toEqual(['eslint.config.mjs', 'eslint.config.cjs']);
});

test.each(configs)("the manual's $file reports and fixes a class", ({ file, text }) => {
  const files = { [file!]: text, 'serve.ts': WRONG, 'tsconfig.json': '{}' };
  const cwd = project(file!, ['eslint', 'typescript-eslint'], files);
  const { status, stdout } = spawn(process.execPath, [ESLINT, 'serve.ts'], { cwd });
  expect([status, stdout.match(/argclass\/\S+/g)]).toEqual([1, ['argclass/field-type', 'argclass/no-unset-field']]);
  succeed(process.execPath, [ESLINT, '--fix', 'serve.ts'], { cwd });
  expect(readFileSync(join(cwd, 'serve.ts'), 'utf8')).toBe(WRONG.replace('()', '({ type: Number, required: true })'));
});

test("its types fit ESLint's, from ESM and from CJS", () => {
  const use = `
    import type { ESLint, Linter } from 'eslint';
    import { defineConfig } from 'eslint/config';
    import tseslint from 'typescript-eslint';
    argclass satisfies ESLint.Plugin;
    argclass.configs.recommended satisfies Linter.Config;
    defineConfig(argclass.configs.recommended, { plugins: { argclass }, extends: ['argclass/recommended'] });
    tseslint.config(argclass.configs.recommended, { plugins: { argclass } });`;
  const cwd = project('types', ['eslint', 'typescript-eslint'], {
    'a.mts': `import argclass from 'argclass/eslint';${use}`,
    'b.cts': `import argclass = require('argclass/eslint');${use}`,
  });
  const words = [TSC, '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'a.mts', 'b.cts'];
  expect(spawn(process.execPath, words, { cwd })).toMatchObject({ status: 0, stdout: '' });
});

test('it compiles and loads where no other package is installed', () => {
  const code = "import argclass from 'argclass/eslint'; console.log(argclass.configs.recommended.name);";
  const cwd = project('alone', [], { 'a.mts': code, 'b.cts': code });
  succeed(process.execPath, [TSC, '--strict', '--module', 'nodenext', 'a.mts', 'b.cts'], { cwd });
  for (const file of ['a.mjs', 'b.cjs'])
    expect(succeed(process.execPath, [file], { cwd })).toBe('argclass/recommended\n');
});

test('no other built file holds or imports the plugin', () => {
  const dist = join(ROOT, 'dist');
  const scripts = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((name) => /\.c?js$/.test(name));
  const holders = scripts.filter((name) =>
    /no-unset-field|\/eslint\.c?js/.test(readFileSync(join(dist, name), 'utf8')),
  );
  expect(holders.sort()).toEqual(['eslint.cjs', 'eslint.js']);
});
