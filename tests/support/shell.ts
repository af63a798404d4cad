import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '../..');

// Node reads these certificates as it starts, which can triple the time that it takes. Only npm needs them.
const { NODE_EXTRA_CA_CERTS, ...offlineEnv } = process.env;

/** The environment, less what would change a program's colours or npm's idea of its project. */
export const cleanEnv = Object.fromEntries(
  Object.entries(offlineEnv).filter(
    ([name]) => !/^(FORCE_COLOR|NO_COLOR|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/.test(name),
  ),
);

/** Runs a program to its end. */
export function spawn(program: string, words: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    maxBuffer: 2 ** 28,
    ...options,
    env: { ...cleanEnv, ...(program === 'npm' && { NODE_EXTRA_CA_CERTS }), ...options.env },
    encoding: 'utf8',
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs a program that must succeed, and returns its output. */
export function succeed(program: string, words: string[], options?: SpawnSyncOptions) {
  const { status, stdout, stderr } = spawn(program, words, options);
  if (status !== 0) throw new Error(`${program} ${words.join(' ')} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** A new folder outside the checkout, removed after the test file. Call it while tests are being declared. */
export function outsideFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'argclass-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** An empty folder inside the checkout, where `argclass` resolves to the built package. */
export function insideFolder(name: string) {
  const folder = join(ROOT, '.cache', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** Writes files, by path, under a folder. */
export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
