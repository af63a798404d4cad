// Builds before a pack or an install from git, with the root's own devDependencies and without pnpm.
import { existsSync } from 'node:fs';
import { undoGlobalLink } from './global-install.mjs';
import { run } from './run.mjs';
import { buildIfStale, ROLLUP } from './stale.mjs';

// Bun installs no devDependencies for a package from git, and nor does npm under `--global`.
if (!existsSync(ROLLUP)) {
  const here = ['--global=false', '--location=project', '--prefix=.', '--include=dev'];
  const quietly = ['--ignore-scripts', '--no-save', '--no-package-lock', '--no-audit', '--no-fund'];
  run('npm', ['install', ...here, ...quietly], { quiet: true, shell: process.platform === 'win32' });
}
buildIfStale();
undoGlobalLink();
