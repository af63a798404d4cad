import { eastAsianWidth } from 'get-east-asian-width';
import { displayWidth } from '../src/width.js';

test('agrees with get-east-asian-width on every assigned, visible code point', () => {
  const wrong: string[] = [];
  for (let code = 0x20; code < 0x40000; code++) {
    const character = String.fromCodePoint(code);
    if (/[\p{C}\p{Mn}\p{Me}\p{Regional_Indicator}]/u.test(character)) continue;
    if (displayWidth(character) !== eastAsianWidth(code)) wrong.push(code.toString(16));
  }
  expect(wrong).toEqual([]);
});

test.each([
  ['e\u0301', 1],
  ['\u200b', 0],
  ['👍🏽', 2],
  ['👨‍👩‍👧', 2],
  ['🇯🇵', 2],
  ['❤️', 2],
  ['1️⃣', 2],
  ['\u1112\u1161\u11ab', 2],
  ['\x1b[1;4mab\x1b[0m', 2],
])('%j takes %d columns', (text, width) => expect(displayWidth(text)).toBe(width));
