import type { OutputStream } from '@argclass/schema';
import { styleFor } from '../src/process/style.js';

const terminal = { isTTY: true } as OutputStream;
const denoWith = (state: string) =>
  Object.assign(globalThis, { Deno: { permissions: { querySync: () => ({ state }) } } });

afterEach(() => Reflect.deleteProperty(globalThis, 'Deno'));

test.each(['prompt', 'denied'])('TERM is not read when the permission is in the state %s', (state) => {
  denoWith(state);
  const env = {
    get TERM(): string {
      throw new Error('Requires env access');
    },
  };
  expect(styleFor(terminal, env).color).toBe(true);
});

test('TERM is heeded when it may be read', () => {
  expect(styleFor(terminal, { TERM: 'dumb' }).color).toBe(false);
  denoWith('granted');
  expect(styleFor(terminal, { TERM: 'dumb' }).color).toBe(false);
});
