// The whole program, in the test's own process.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { runCli } from 'argclass/testing';
import { Bookmarks } from '../cli.js';
import { temporaryFile } from './support.js';

const terminal = { columns: 80 };
const linksIn = (file: string): unknown => JSON.parse(readFileSync(file, 'utf8'));

test('add asks for the address until it gets one', async (context) => {
  const file = temporaryFile(context);
  const { stderr } = await runCli(Bookmarks, ['add', '-f', file], { terminal, stdin: 'oops\nhttps://example.com\n' });
  assert.match(stderr, /expected a URL/);
  assert.deepEqual(linksIn(file), { 'https://example.com/': [] });
});

test('clear removes nothing unless it is confirmed', async (context) => {
  const file = temporaryFile(context);
  writeFileSync(file, '{ "https://example.com/": [] }');
  assert.equal((await runCli(Bookmarks, ['clear', '-f', file], { terminal, stdin: 'n\n' })).exitCode, 1);
  assert.deepEqual(linksIn(file), { 'https://example.com/': [] });
  assert.equal((await runCli(Bookmarks, ['clear', '-f', file], { terminal, stdin: 'y\n' })).exitCode, 0);
  assert.deepEqual(linksIn(file), {});
});

test('an import that fails keeps the earlier lines, and gives up the lock', async (context) => {
  const file = temporaryFile(context);
  const result = await runCli(Bookmarks, ['import', '-f', file, '--json'], { stdin: 'https://example.com a\noops\n' });
  assert.deepEqual(result, { exitCode: 65, stdout: `{"error":"'oops' is no URL"}\n`, stderr: '' });
  assert.deepEqual(linksIn(file), { 'https://example.com/': ['a'] });
  assert.equal(existsSync(`${file}.lock`), false);
});

test('a file that holds something else is left alone', async (context) => {
  const file = temporaryFile(context);
  writeFileSync(file, '[1]');
  assert.equal((await runCli(Bookmarks, ['clear', '--yes', '-f', file])).exitCode, 65);
  assert.deepEqual([linksIn(file), existsSync(`${file}.lock`)], [[1], false]);
});
