// How each tool runs the fixtures. `prepare` builds in a folder, and returns the commands that start an entry.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformFileSync } from '@swc/core';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { BUN, DENO, installed, NEWEST_NODE, NODE, NODES, SETTINGS, succeed, tsc } from './project.js';

const ENTRIES = ['main', 'reflect', 'probe'];

/** The files that a compiler is given. */
export const MODULES = [...ENTRIES, 'define', 'common', 'forge', 'transcript', 'reflected-types'].map(
  (name) => `${name}.ts`,
);

const built = (entry) => NODES.map((node) => [node, `out/${entry}.js`]);
const LEGACY = SETTINGS.filter(({ decorators }) => decorators === 'legacy');

const typescript = (version, type) => ({
  name: `tsc ${version} to ${type}`,
  type,
  reflects: true,
  // What is new in CommonJS is the other copy of argclass, and one setting shows that.
  settings: type === 'module' ? SETTINGS : LEGACY.slice(0, 1),
  prepare(folder) {
    succeed(tsc(version), folder);
    return built;
  },
});

const esbuild = (name, options) => ({
  name,
  prepare(folder) {
    const entryPoints = ENTRIES.map((entry) => `${entry}.ts`);
    const common = { bundle: true, outdir: 'out', platform: 'node', format: 'esm', target: 'es2022' };
    buildSync({ absWorkingDir: folder, entryPoints, ...common, ...options });
    return built;
  },
});

const swc = {
  name: 'swc',
  reflects: true,
  prepare(folder, { decorators, fields }) {
    const mode =
      decorators === 'legacy' ? { legacyDecorator: true, decoratorMetadata: true } : { decoratorVersion: '2023-11' };
    const jsc = {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: true },
      transform: { ...mode, useDefineForClassFields: fields === 'defined' },
      rewriteRelativeImportExtensions: true,
    };
    mkdirSync(join(folder, 'out'));
    for (const file of MODULES) {
      const { code } = transformFileSync(join(folder, file), { jsc, module: { type: 'es6' } });
      writeFileSync(join(folder, 'out', file.replace(/ts$/, 'js')), code);
    }
    return built;
  },
};

const babel = (version, node) => ({
  name: `Babel ${version}`,
  prepare(folder, { decorators, fields }) {
    succeed([node, join(import.meta.dirname, 'babel.js'), version, decorators, fields, ...MODULES], folder);
    return built;
  },
});

const vite = {
  name: 'Vite, bundled and minified',
  // It leaves standard decorators in its output.
  settings: LEGACY,
  reflects: true,
  async prepare(root) {
    for (const entry of ENTRIES) {
      const options = { ssr: `${entry}.ts`, outDir: 'out', emptyOutDir: false, minify: true };
      await build({ root, logLevel: 'error', ssr: { noExternal: true }, build: options });
    }
    return built;
  },
};

const bunBuild = {
  name: 'Bun, bundled and minified',
  reflects: true,
  prepare(folder) {
    succeed(
      [BUN, 'build', '--minify', '--target=node', '--outdir=out', ...ENTRIES.map((name) => `${name}.ts`)],
      folder,
    );
    return (entry) => [[BUN, `out/${entry}.js`], ...built(entry)];
  },
};

const deno = {
  name: 'Deno, with no permissions',
  reflects: true,
  // It ignores `useDefineForClassFields`.
  settings: SETTINGS.filter(({ fields }) => fields === 'defined'),
  prepare: () => (entry) => [[DENO, 'run', `${entry}.ts`]],
};

/** `reflects` says that the tool emits `design:type` in legacy mode. `settings` is there where it lacks some. */
export const TOOLS = [
  ...['module', 'commonjs'].flatMap((type) => [5, 6, 7].map((version) => typescript(version, type))),
  esbuild('esbuild', { packages: 'external' }),
  esbuild('esbuild, bundled and minified', { minify: true }),
  { name: 'tsx', prepare: () => (entry) => NODES.map((node) => [node, installed('tsx/dist/cli.mjs'), `${entry}.ts`]) },
  swc,
  babel('7', NODE),
  babel('8', NEWEST_NODE),
  vite,
  { name: 'Bun', reflects: true, prepare: () => (entry) => [[BUN, `${entry}.ts`]] },
  bunBuild,
  deno,
];
