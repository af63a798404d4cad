// Builds before a pack or an install from git. For the latter, npm has installed the root's tools and pnpm is not needed.
import { existsSync } from 'node:fs';
import { run } from './run.mjs';

const ROLLUP = 'node_modules/rollup/dist/bin/rollup';
run(process.execPath, existsSync(ROLLUP) ? [ROLLUP, '--config', '--silent'] : ['scripts/setup.mjs']);
