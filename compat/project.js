// Folders in the project where the packed package is installed, and the programs to run in them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PROJECT = process.env.ARGCLASS_COMPAT_PROJECT;
assert(PROJECT, 'Start the checks with `npm run compat`.');

/** The packed package. */
export const TARBALL = process.env.ARGCLASS_COMPAT_TARBALL;

/** The path of a file in one of the pinned packages. */
export const installed = (path) => join(import.meta.dirname, 'node_modules', path);

// Node 20, or whichever the developer has, and the pinned runtimes.
export const NODE = process.execPath;
export const NEWEST_NODE = installed('.bin/node');
export const NODES = [NODE, NEWEST_NODE];
export const BUN = installed('.bin/bun');
export const DENO = installed('.bin/deno');

/** What the fixture must print. */
export const EXPECTED = readFileSync(join(import.meta.dirname, 'fixtures/expected.txt'), 'utf8');

/** Each decorator mode, with class fields defined and with them assigned. */
export const SETTINGS = ['standard', 'legacy'].flatMap((decorators) =>
  ['defined', 'assigned'].map((fields) => ({ decorators, fields })),
);

/** A new folder with these files. An object is written as JSON. */
export function folderWith(files) {
  const folder = mkdtempSync(join(PROJECT, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return folder;
}

/** A new folder with the fixtures, a manifest and a `tsconfig.json` for the settings. */
export function fixtureFolder({ decorators, fields }, { type = 'module', files, ...more } = {}) {
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    lib: ['es2022'],
    skipLibCheck: true,
    types: ['node'],
    outDir: 'out',
    rewriteRelativeImportExtensions: true,
    experimentalDecorators: decorators === 'legacy',
    emitDecoratorMetadata: decorators === 'legacy',
    useDefineForClassFields: fields === 'defined',
    ...more,
  };
  const folder = folderWith({
    'package.json': { name: 'tool', version: '2.0.0', type },
    'tsconfig.json': { compilerOptions, files },
  });
  cpSync(join(import.meta.dirname, 'fixtures'), folder, { recursive: true });
  return folder;
}

/** The variables that every command is given. */
export const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(FORCE_COLOR|NODE_TEST_.*)$/.test(name))),
  NO_COLOR: '1',
  // Caches would outlive the run, and could hide a change of settings.
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
  TSX_DISABLE_CACHE: '1',
  DENO_DIR: join(PROJECT, '.deno'),
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
};

/** Runs a command to its end. */
export function spawn([program, ...words], cwd, { env, input = '', timeout = 180_000 } = {}) {
  const options = { cwd, input, env: { ...ENV, ...env }, encoding: 'utf8', maxBuffer: 2 ** 26, timeout };
  const { status, stdout, stderr, error } = spawnSync(program, words, options);
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs a command that must succeed, and returns its output. */
export function succeed(command, cwd) {
  const { status, stdout, stderr } = spawn(command, cwd);
  assert.equal(status, 0, `${command.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

/** The command of TypeScript 5, 6 or 7. */
export const tsc = (version) => [NODE, installed(`ts${version}/bin/tsc`), '--pretty', 'false'];
