import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const MAIN = 'packages/options/src/index.ts';
const ADD_ONS = {
  reflect: 'packages/options/src/reflect.ts',
  values: 'packages/values/src/index.ts',
  layouts: 'packages/render/src/layouts/index.ts',
  shorthand: 'packages/shorthand/src/index.ts',
  completions: 'packages/completions/src/index.ts',
  config: 'packages/config/src/index.ts',
  docs: 'packages/docs/src/index.ts',
  testing: 'packages/testing/src/index.ts',
};
const COMMAND = { cli: 'packages/docs/src/cli.ts', 'cli-child': 'packages/docs/src/cli-child.ts' };

const OUT = 'dist';
const FORMATS = [
  { format: 'es', code: 'js', types: 'd.ts' },
  { format: 'cjs', code: 'cjs', types: 'd.cts' },
];
const external = [/^node:/, 'reflect-metadata', 'smol-toml', 'yaml'];

/** Parts that hold state or are large. An add-on reaches them through `core`, never by a copy. */
const MAIN_ONLY = /\b(?:function (?:compile|schemaOf|readWords|addText|helpModel)|class (?:Cursor|UsageError))\b/;

const compile = () => [
  typescript({ tsconfig: 'tsconfig.json', noEmit: false, noEmitOnError: true, outDir: OUT, rootDir: '.' }),
  nodeResolve({ mainFields: ['module', 'main'] }),
];

// Short lines, because Node prints the whole line of an uncaught error.
const minify = () =>
  terser({
    ecma: 2022,
    toplevel: true,
    keep_classnames: /Error$|^Options$|Cursor$/,
    compress: { passes: 2 },
    format: { max_line_len: 200 },
  });

const codeOutput = ({ format, code }) => ({
  dir: OUT,
  format,
  entryFileNames: `[name].${code}`,
  chunkFileNames: `shared-[hash].${code}`,
  generatedCode: 'es2015',
  hoistTransitiveImports: false,
  paths: { argclass: `./index.${code}` },
  plugins: [minify()],
});

/** Leaves the main entry out of the add-ons, and fails if one of them copies its heart. */
const linkToMain = () => ({
  name: 'link-to-main',
  resolveId: {
    order: 'pre',
    async handler(source, importer) {
      const resolved = await this.resolve(source, importer);
      return resolved?.id === resolve(MAIN) ? { id: 'argclass', external: true } : resolved;
    },
  },
  renderChunk(code, chunk) {
    const copied = MAIN_ONLY.exec(code)?.[0];
    if (copied) this.error(`${chunk.fileName} copies ${copied}; use \`core\` from @argclass/options/core`);
  },
});

/** Serves `argclass/config`, which bundles one parser and finds two others from its own place. */
const configParsers = () => ({
  name: 'config-parsers',
  // A `/*!` comment outlives minifiers, users' own included.
  banner({ moduleIds }) {
    if (!moduleIds.some((id) => id.includes('jsonc-parser'))) return '';
    return `/*! Includes jsonc-parser.\n\n${readFileSync('node_modules/jsonc-parser/LICENSE.md', 'utf8').trim()}\n*/`;
  },
  // Rollup's own stand-in looks for a DOM, and is misled where a test runner supplies one.
  resolveImportMeta: (_, { format, moduleId }) =>
    format === 'cjs' && moduleId.endsWith('own-location.ts') ? '__filename' : null,
});

/** The command is run and never imported, so it needs one format and the right to be run. */
const finishCommand = () => ({
  name: 'finish-command',
  generateBundle(_, bundle) {
    for (const name of Object.keys(COMMAND)) delete bundle[`${name}.cjs`];
  },
  writeBundle(_, bundle) {
    if (bundle['cli.js']) chmodSync(`${OUT}/cli.js`, 0o755);
  },
});

rmSync(OUT, { recursive: true, force: true });

export default [
  { input: { index: MAIN }, external, plugins: compile(), output: FORMATS.map(codeOutput) },
  {
    input: { ...ADD_ONS, ...COMMAND },
    external,
    // What the shared packages do as they load, the main entry has done already.
    treeshake: { moduleSideEffects: (id, isExternal) => isExternal && !id.startsWith('node:') },
    plugins: [linkToMain(), configParsers(), ...compile(), finishCommand()],
    output: FORMATS.map(codeOutput),
  },
  {
    input: { index: MAIN, ...ADD_ONS },
    external,
    plugins: [dts({ tsconfig: 'tsconfig.json' })],
    output: FORMATS.map(({ types }) => ({
      dir: OUT,
      entryFileNames: `[name].${types}`,
      chunkFileNames: `types-[hash].${types}`,
    })),
  },
];
