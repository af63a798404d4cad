import { spawnSync } from 'node:child_process';

/** Runs a program, and ends this process if it fails. With `quiet`, its output shows only on a failure. */
export function run(program, words, { quiet = false, ...options } = {}) {
  const result = spawnSync(program, words, { stdio: quiet ? 'pipe' : 'inherit', encoding: 'utf8', ...options });
  if (result.error) throw result.error;
  if (result.status === 0) return result.stdout;
  if (quiet) process.stderr.write(result.stdout + result.stderr);
  process.exit(result.status ?? 1);
}

/** Runs the pinned pnpm, which need not be installed. A `packageManager` field would break other versions of it. */
export function pnpm(words, options) {
  return run('npx', ['--yes', 'pnpm@10.34.10', ...words], { shell: process.platform === 'win32', ...options });
}

/** Runs the TypeScript compiler. */
export function tsc(words) {
  return run(process.execPath, ['node_modules/typescript/bin/tsc', ...words]);
}
