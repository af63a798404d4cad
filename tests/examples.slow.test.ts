import { spawn as spawnAsync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { connect } from './support/mcp-client.js';
import { cleanEnv, insideFolder, ROOT, spawn, succeed, writeFiles } from './support/shell.js';
import { fencedBlocks, replay } from './support/transcript.js';

const scriptOf = (name: string) => join(ROOT, 'examples/dist', name, 'main.js');
const start = (...words: string[]) => spawn(process.execPath, ['scripts/start.mjs', ...words], { cwd: ROOT });

// It also compiles the examples.
let tour: string;
beforeAll(() => (tour = succeed(process.execPath, ['scripts/start.mjs'], { cwd: ROOT })));

test("`npm start` gives a tour, or runs the reader's words", () => {
  expect(tour).toContain('Usage: grep [OPTIONS] PATTERN [FILES]...');
  expect(start('-c', '^MIT', join(ROOT, 'LICENSE'))).toEqual({ status: 0, stdout: '1\n', stderr: '' });
  expect(start('--nope').status).toBe(2);
});

test.each(['grep', 'tasks', 'days', 'serve', 'rg'])('the transcript of %s', (name) => {
  const transcripts = fencedBlocks(readFileSync(join(ROOT, 'examples', name, 'README.md'), 'utf8')).filter(
    (block) => block.language === 'console',
  );
  const folder = insideFolder(`examples/${name}`);
  expect(transcripts.length).toBeGreaterThan(0);
  for (const { text } of transcripts) expect(replay(text, folder, { [name]: scriptOf(name) })).toBe(text);
});

test('tasks serves its commands to an agent, and loses no change when calls run side by side', async () => {
  const cwd = insideFolder('examples/tasks-mcp');
  const { names, call } = await connect([scriptOf('tasks'), '--mcp', '--file', 'mine.json'], { cwd });
  expect(await names()).toEqual(['add', 'list', 'done', 'tag_add', 'tag_remove']);
  const titles = ['--file=other.json', 'clear', 'water the plants'];
  await Promise.all(titles.map((title) => call('add', { title: [title] })));
  const saved = JSON.parse(readFileSync(join(cwd, 'mine.json'), 'utf8')) as { title: string }[];
  expect(saved.map(({ title }) => title).sort()).toEqual(titles);
  expect((await call('list')).texts[0]).toContain('[ ] water the plants\n');
});

test('serve answers on loopback, with its settings, and only from its folder', async () => {
  const folder = insideFolder('examples/server');
  writeFiles(folder, {
    'site/index.html': 'home',
    'private.txt': 'private',
    'serve.json': '{ "root": "site", "maxAge": "1m" }',
  });
  symlinkSync('../private.txt', join(folder, 'site/link.txt'));
  const words = [scriptOf('serve'), '-p0', '-H', 'X-Test=yes', '--requests=3'];
  const server = spawnAsync(process.execPath, words, { cwd: folder, env: cleanEnv, timeout: 60_000 });
  const exit = once(server, 'exit');
  const url = String((await once(server.stdout, 'data'))[0]).trim();
  const log = text(server.stdout);

  const home = await fetch(url);
  expect([await home.text(), home.headers.get('cache-control'), home.headers.get('x-test')]).toEqual([
    'home',
    'max-age=60',
    'yes',
  ]);
  const busy = spawn(process.execPath, [scriptOf('serve'), '-p', new URL(url).port], { cwd: folder });
  expect(busy).toMatchObject({ status: 69, stderr: expect.stringMatching(/^serve: cannot listen: .*\n$/) });
  for (const path of ['..%2fprivate.txt', 'link.txt']) expect((await fetch(url + path)).status).toBe(404);
  expect([await log, (await exit)[0]]).toEqual(['200 /\n404 /..%2fprivate.txt\n404 /link.txt\n', 0]);
});
