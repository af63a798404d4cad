// Compiles the source once, then bundles each entry as one file: every further file would cost start-up time.
import { rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import { minify } from 'terser';
import { deferredFunctions } from './scripts/build/deferred-functions.mjs';
import { eagerFunctions } from './scripts/build/eager-functions.mjs';
import { configParsers, linkToMain, noCopies, runnable } from './scripts/build/plugins.mjs';

const MAIN = 'options/src/index';
const ADD_ONS = {
  reflect: 'options/src/reflect',
  values: 'values/src/index',
  layouts: 'render/src/layouts/index',
  shorthand: 'shorthand/src/index',
  completions: 'completions/src/index',
  config: 'config/src/index',
  docs: 'docs/src/index',
  testing: 'testing/src/index',
};
const COMMAND = { cli: 'docs/src/cli', 'cli-child': 'docs/src/cli-child' };

const COMPILED = '.cache/compiled';
const source = (module) => `packages/${module}.ts`;
const compiled = (module) => `${COMPILED}/${module}.js`;
const external = [/^node:/, 'reflect-metadata', 'smol-toml', 'yaml'];

/** The ways into what Node's build compiles on demand, a group at a time. See deferred-functions.mjs. */
const DEFERRED = {
  toArgv: ['toArgv'],
  seldom: ['compileRules', 'settleConflicts', 'checkCollection', 'fullName', 'sourceOf'],
  text: [
    ...['askedText', 'helpOf', 'modelOf', 'schemaAt', 'table', 'styleFor', 'identityOf', 'writeNow', 'escapeControls'],
    ...['explained', 'errorText', 'reportOf', 'nearest', 'quotesSecret', 'refusal', 'invalid', 'tooMany'],
    ...['unknownOption', 'unknownCommand', 'unexpectedArgument', 'missingWord'],
  ],
};

const TERSER = {
  ecma: 2022,
  toplevel: true,
  keep_classnames: /Error$|^Options$|^ArgCursor$/,
  // Inlining would move rare code into functions that every start has to compile.
  compress: { passes: 2, inline: false, reduce_funcs: false },
  // Short lines, because Node prints the whole line of an uncaught error.
  format: { max_line_len: 200, ascii_only: true },
};
const minifyBody = async (code) => (await minify(code, { ...TERSER, parse: { bare_returns: true } })).code;

const output = (name, extension, { before, after } = {}) => ({
  file: `dist/${name}.${extension}`,
  format: extension === 'cjs' ? 'cjs' : 'es',
  generatedCode: 'es2015',
  // An ESM add-on imports the package by its name, to get the same build of the main entry as the program does.
  paths: extension === 'cjs' ? { argclass: './index.cjs' } : {},
  plugins: [before, terser(TERSER), after],
});

const addOn = (module, outputs) => ({
  input: compiled(module),
  external: [...external, 'argclass'],
  // What the shared packages do as they load, the main entry has done already.
  treeshake: { moduleSideEffects: (id, isExternal) => isExternal && !id.startsWith('node:') },
  plugins: [noCopies(), configParsers(), nodeResolve({ mainFields: ['module', 'main'] })],
  output: outputs,
});

for (const folder of ['dist', COMPILED]) rmSync(folder, { recursive: true, force: true });

export default [
  {
    input: [MAIN, ...Object.values({ ...ADD_ONS, ...COMMAND })].map(source),
    external: [...external, 'jsonc-parser'],
    treeshake: false,
    plugins: [
      linkToMain(source(MAIN)),
      typescript({ tsconfig: 'tsconfig.json', noEmit: false, noEmitOnError: true, outDir: COMPILED }),
    ],
    output: { dir: COMPILED, preserveModules: true, preserveModulesRoot: 'packages' },
  },
  {
    input: compiled(MAIN),
    output: [
      output('index', 'js', { after: eagerFunctions() }),
      output('index', 'cjs', { after: eagerFunctions() }),
      output('index.node', 'js', { before: deferredFunctions(DEFERRED, minifyBody), after: eagerFunctions() }),
    ],
  },
  ...Object.entries(ADD_ONS).map(([name, module]) => addOn(module, [output(name, 'js'), output(name, 'cjs')])),
  addOn(COMMAND.cli, output('cli', 'js', { after: runnable() })),
  addOn(COMMAND['cli-child'], output('cli-child', 'js')),
  {
    input: Object.fromEntries(
      Object.entries({ index: MAIN, ...ADD_ONS }).map(([name, module]) => [name, source(module)]),
    ),
    external,
    plugins: [dts({ tsconfig: 'tsconfig.json' })],
    output: ['d.ts', 'd.cts'].map((extension) => ({
      dir: 'dist',
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `types-[hash].${extension}`,
    })),
  },
];
