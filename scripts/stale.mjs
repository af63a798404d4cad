import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { run } from './run.mjs';

export const INSTALLED = 'node_modules/.argclass-installed';
export const ROLLUP = 'node_modules/rollup/dist/bin/rollup';
const BUILT = 'node_modules/.argclass-built';

const changedAt = (file) => (existsSync(file) ? statSync(file).mtimeMs : 0);

/** Whether a stamp is missing, or no newer than one of the inputs. */
export const isStale = (stamp, inputs) => inputs.some((input) => changedAt(input) >= changedAt(stamp));

/** A folder and everything in it. */
export const filesIn = (folder) => [
  folder,
  ...readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`),
];

/** Builds `dist`, unless it is up to date. */
export function buildIfStale() {
  const sources = readdirSync('packages')
    .filter((name) => name !== 'doc-comments')
    .map((name) => `packages/${name}/src`)
    .filter((folder) => existsSync(folder))
    .flatMap(filesIn);
  const inputs = [INSTALLED, 'rollup.config.mjs', ...filesIn('scripts/build'), ...sources];
  if (existsSync('dist/index.d.ts') && !isStale(BUILT, inputs)) return;
  console.error('Building...');
  run(process.execPath, [ROLLUP, '--config', '--silent']);
  writeFileSync(BUILT, '');
}

/** Installs the pinned packages of a folder that is no part of the workspace, unless they are up to date. */
export function installIfStale(folder, description) {
  const stamp = `${folder}/${INSTALLED}`;
  if (!isStale(stamp, [`${folder}/package-lock.json`])) return;
  console.error(`Installing ${description}...`);
  const words = ['ci', '--prefer-offline', '--no-audit', '--no-fund'];
  run('npm', words, { cwd: folder, quiet: true, shell: process.platform === 'win32' });
  writeFileSync(stamp, '');
}
