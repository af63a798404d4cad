import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { startProgram } from './support/running-program.js';
import { insideFolder, ROOT, spawn, succeed } from './support/shell.js';
import { eventually } from './support/terminal.js';
import { fencedBlocks, replay } from './support/transcript.js';

const source = join(ROOT, 'examples/bookmarks');
const built = insideFolder('example-bookmarks/built');
const main = join(built, 'main.js');

// File by file, so that the imports stay as they are. `tests/examples.slow.test.ts` has the compiler check it.
beforeAll(() => void buildSync({ entryPoints: [join(source, '**/*.ts')], outdir: built, target: 'es2022' }));

test('its transcript', () => {
  const [{ text }] = fencedBlocks(readFileSync(join(source, 'README.md'), 'utf8'));
  expect(replay(text, insideFolder('example-bookmarks/transcript'), { bookmarks: main })).toBe(text);
});

test('its own tests pass', () => {
  const files = readdirSync(join(built, 'test')).filter((name) => name.endsWith('.test.js'));
  const report = succeed(process.execPath, ['--test', '--test-reporter=tap', ...files], { cwd: join(built, 'test') });
  expect(report).toMatch(/^# pass 5$/m);
});

test.each(readdirSync(join(source, 'commands')))('%s can be imported first', (name) => {
  const script = join(built, 'commands', name.replace(/ts$/, 'js'));
  expect(spawn(process.execPath, [script])).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('Ctrl-C during an import gives up the lock', async () => {
  const folder = insideFolder('example-bookmarks/interrupted');
  const lock = join(folder, 'bookmarks.json.lock');
  const program = startProgram([main, 'import'], folder);
  await eventually(() => expect(existsSync(lock)).toBe(true));
  program.child.kill('SIGINT');
  expect(await program.result()).toMatchObject({ ending: 'SIGINT', stderr: '' });
  expect(existsSync(lock)).toBe(false);
});
