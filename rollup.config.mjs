// Builds each entry of `tsconfig.base.json` as ESM, as CJS and for Node's own `import`, unminified, with its declarations.
import { readFileSync, rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import { byUse } from './scripts/build/by-use.mjs';
import { onDemand } from './scripts/build/on-demand.mjs';
import {
  configParsers,
  declarationsAsModules,
  indentedWithTabs,
  loneDefaultExport,
  runnable,
  sharedChunks,
} from './scripts/build/plugins.mjs';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
const { dependencies, peerDependencies } = readJson('package.json');

/** The source of `argclass` and of each `argclass/NAME`, by the name of its built file. */
const ENTRIES = Object.fromEntries(
  Object.entries(readJson('tsconfig.base.json').compilerOptions.paths)
    .filter(([name]) => name.startsWith('argclass'))
    .map(([name, [source]]) => [name.split('/')[1] ?? 'index', source]),
);
const COMMAND = { cli: 'packages/cli/src/cli.ts', 'cli-child': 'packages/cli/src/cli-child.ts' };

const COMPILED = '.cache/compiled';
const compiled = (sources) =>
  Object.fromEntries(
    Object.entries(sources).map(([name, source]) => [name, source.replace(/.*?packages(.*)\.ts$/, `${COMPILED}$1.js`)]),
  );
const packages = Object.keys({ ...dependencies, ...peerDependencies });
const external = (id) => id.startsWith('node:') || packages.some((name) => `${id}/`.startsWith(`${name}/`));

const bundle = (sources, format, extension, ...plugins) => ({
  input: compiled(sources),
  external,
  // Parts call each other, but none while it is loading.
  onwarn: (warning, warn) => warning.code === 'CIRCULAR_CHUNK' || warn(warning),
  treeshake: { moduleSideEffects: (id) => !id.startsWith('node:') },
  plugins: [...plugins, configParsers(), runnable(), nodeResolve({ mainFields: ['module', 'main'] })],
  output: {
    dir: 'dist',
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `shared/[name].${extension}`,
    generatedCode: { preset: 'es2015', symbols: false },
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  },
});

for (const folder of ['dist', COMPILED]) rmSync(folder, { recursive: true, force: true });

export default [
  // The source is compiled once, for both formats.
  {
    input: Object.values({ ...ENTRIES, ...COMMAND }),
    external: (id) => external(id) || id === 'jsonc-parser',
    treeshake: false,
    plugins: [
      typescript({ noEmit: false, noEmitOnError: true, removeComments: true, outDir: COMPILED }),
      indentedWithTabs(),
    ],
    output: { dir: COMPILED, preserveModules: true, preserveModulesRoot: 'packages' },
  },
  bundle({ ...ENTRIES, ...COMMAND }, 'es', 'js', sharedChunks()),
  { ...bundle(ENTRIES, 'cjs', 'cjs', byUse(COMPILED), onDemand()), preserveEntrySignatures: 'allow-extension' },
  {
    input: ENTRIES,
    external,
    plugins: [dts({ tsconfig: 'tsconfig.json' }), loneDefaultExport(), declarationsAsModules()],
    output: ['d.ts', 'd.cts'].map((extension) => ({
      dir: 'dist',
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared/types-[hash].${extension}`,
    })),
  },
];
