// Compiles the source once, then bundles each entry as one file: every further file would cost start-up time.
import { rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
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

const minify = () =>
  terser({
    ecma: 2022,
    toplevel: true,
    keep_classnames: /Error$|^Options$|^ArgCursor$/,
    // Inlining would move rare code into functions that every start has to compile.
    compress: { passes: 2, inline: false, reduce_funcs: false },
    // Short lines, because Node prints the whole line of an uncaught error.
    format: { max_line_len: 200, ascii_only: true },
  });

const output = (name, extension, ...plugins) => ({
  file: `dist/${name}.${extension}`,
  format: extension === 'cjs' ? 'cjs' : 'es',
  generatedCode: 'es2015',
  paths: { argclass: `./index.${extension}` },
  plugins: [minify(), ...plugins],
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
  { input: compiled(MAIN), output: ['js', 'cjs'].map((extension) => output('index', extension, eagerFunctions())) },
  ...Object.entries(ADD_ONS).map(([name, module]) => addOn(module, [output(name, 'js'), output(name, 'cjs')])),
  addOn(COMMAND.cli, output('cli', 'js', runnable())),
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
