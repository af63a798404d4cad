// One command by itself, under a root of the test's own.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { command } from 'argclass';
import { runCli } from 'argclass/testing';
import { List } from '../commands/list.js';
import { Shared } from '../shared.js';
import { temporaryFile } from './support.js';

class Root extends Shared {
  @command({ List }) command?: List;
}

test('list picks by tag', async (context) => {
  const file = temporaryFile(context);
  writeFileSync(file, '{ "https://example.com/": ["work"], "https://example.org/": [] }');
  const result = await runCli(Root, ['list', '--file', file, '--tag', 'work']);
  assert.deepEqual(result, { exitCode: 0, stdout: 'https://example.com/ work\n', stderr: '' });
});
