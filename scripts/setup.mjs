// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` need only Node and npm.
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { pnpm, run, tsc } from './run.mjs';

const INSTALLED = 'node_modules/.argclass-installed';
const BUILT = 'node_modules/.argclass-built';

const changedAt = (file) => (existsSync(file) ? statSync(file).mtimeMs : 0);
const isStale = (stamp, inputs) => inputs.some((input) => changedAt(input) >= changedAt(stamp));
const filesIn = (folder) => [folder, ...readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`)];

// pnpm does not hoist a package that it has installed already, so a new list of hoisted tools needs a fresh start.
if (isStale(INSTALLED, ['pnpm-workspace.yaml'])) rmSync('node_modules', { recursive: true, force: true });
if (isStale(INSTALLED, ['pnpm-lock.yaml'])) {
  console.error('Installing dependencies...');
  pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'], { quiet: true });
  writeFileSync(INSTALLED, '');
}

const sources = readdirSync('packages')
  .filter((name) => name !== 'doc-comments')
  .map((name) => `packages/${name}/src`)
  .filter((folder) => existsSync(folder))
  .flatMap(filesIn);
if (
  !existsSync('dist/index.d.ts') ||
  isStale(BUILT, [INSTALLED, 'rollup.config.mjs', ...filesIn('scripts/build'), ...sources])
) {
  console.error('Building...');
  run(process.execPath, ['node_modules/rollup/dist/bin/rollup', '--config', '--silent']);
  writeFileSync(BUILT, '');
}

// The plugin is a package apart. The root's `prepare`, which a git install runs with plain npm, leaves it out.
const PLUGIN = 'packages/doc-comments';
if (isStale(`${PLUGIN}/dist/index.js`, [INSTALLED, `${PLUGIN}/tsconfig.json`, ...filesIn(`${PLUGIN}/src`)])) {
  console.error('Building argclass-doc-comments...');
  rmSync(`${PLUGIN}/dist`, { recursive: true, force: true });
  tsc(['--project', PLUGIN]);
}
