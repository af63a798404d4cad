// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` need only Node and npm.
import { rmSync, writeFileSync } from 'node:fs';
import { pnpm, tsc } from './run.mjs';
import { buildIfStale, filesIn, INSTALLED, isStale } from './stale.mjs';

// pnpm does not hoist a package that it has installed already, so a new list of hoisted tools needs a fresh start.
if (isStale(INSTALLED, ['pnpm-workspace.yaml'])) rmSync('node_modules', { recursive: true, force: true });
if (isStale(INSTALLED, ['pnpm-lock.yaml'])) {
  console.error('Installing dependencies...');
  pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'], { quiet: true });
  writeFileSync(INSTALLED, '');
}

buildIfStale();

// The plugin is a package apart. The root's `prepare`, which a git install runs with plain npm, leaves it out.
const PLUGIN = 'packages/doc-comments';
if (isStale(`${PLUGIN}/dist/index.js`, [INSTALLED, `${PLUGIN}/tsconfig.json`, ...filesIn(`${PLUGIN}/src`)])) {
  console.error('Building argclass-doc-comments...');
  rmSync(`${PLUGIN}/dist`, { recursive: true, force: true });
  tsc(['--project', PLUGIN]);
}
