import { ROOT, spawn } from './shell.js';

/** Has the compiler check every test file in a decorator mode. The next run checks only what a change bears on. */
export function typeCheckTests(mode: 'standard' | 'legacy') {
  const project = ['--project', `tests/tsconfig.${mode}.json`];
  const cache = ['--incremental', '--tsBuildInfoFile', `.cache/types/${mode}.tsbuildinfo`];
  return spawn(process.execPath, ['node_modules/typescript/bin/tsc', ...project, ...cache], { cwd: ROOT });
}
