import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { withinMessageLimit } from '../src/message-limit.js';

const LIMIT = 10 * 2 ** 20;

async function filter(chunks: string[]) {
  const refused: unknown[] = [];
  const input = Readable.from(chunks.map((chunk) => Buffer.from(chunk)));
  const passed = await text(withinMessageLimit(input, new AbortController().signal, (id) => refused.push(id)));
  return { passed, refused };
}

const params = { id: 'inner', words: ['"}]\\', 'x'.repeat(LIMIT)] };

test.each([
  ['first', { id: 0, method: 'tools/call', params }, 0],
  ['last', { method: 'tools/call', params, id: 'é"}' }, 'é"}'],
  ['nowhere', { method: 'notifications/x', params }, undefined],
])('a message that is too large, with its id %s, is left out from between the others', async (_, message, id) => {
  const all = `one\n${JSON.stringify(message)}\ntwo\n`;
  const chunks = [all.slice(0, 2), all.slice(2, 40), all.slice(40, -10), all.slice(-10)];
  expect(await filter(chunks)).toEqual({ passed: 'one\ntwo\n', refused: [id] });
});

test('the limit is on each line, and is exact', async () => {
  const { passed, refused } = await filter([`a\n${'x'.repeat(LIMIT)}\n${'x'.repeat(LIMIT + 1)}\n`]);
  expect([passed.length, refused]).toEqual([LIMIT + 3, [undefined]]);
});

test('an error of the input is passed on', async () => {
  const input = new Readable({ read: () => void input.destroy(new Error('EIO')) });
  await expect(text(withinMessageLimit(input, new AbortController().signal, () => {}))).rejects.toThrow('EIO');
});
