// Plain JSON is read without jsonc-parser. A comment in front sends the same text to that parser, and both must agree.
import { inspect } from 'node:util';
import { english } from '@argclass/text';
import { Dice } from '../../../tests/support/random/dice.js';
import { readJson } from '../src/formats/json.js';
import { wordingIn } from '../src/wording.js';

const STRINGS = ['', 'a', 'b', '2', '1', '__proto__', ':', '\\":', '\\\\', '{[,]}', ' //', '\\u0061', '\\n', 'é😀'];
const LITERALS = ['true', 'false', 'null', '0', '-0', '1.10', '1e3', '-2.5E-7', '12345678901234567890', '1e999'];

function jsonText(dice: Dice, depth: number): string {
  const spaced = (text: string) => dice.pick(['', ' ', '\n', '\r\n\t']) + text + dice.pick(['', '', ' ', '\n']);
  const string = () => spaced(`"${dice.pick(STRINGS)}"`);
  const inner = () => jsonText(dice, depth - 1);
  return dice.pick([
    ...(depth ? [() => spaced(`{${dice.some(4, () => `${string()}:${inner()}`)}}`)] : []),
    ...(depth ? [() => spaced(`[${dice.some(4, inner)}]`)] : []),
    string,
    () => spaced(dice.pick(LITERALS)),
  ])();
}

/** The value as text, which shows the order of keys, or else the error. */
function outcome(text: string) {
  try {
    const input = { file: 'a.json', text, format: 'json', table: [], guarded: false } as const;
    return inspect(readJson({ ...input, wording: wordingIn(english) }), { depth: null });
  } catch (error) {
    return `refused: ${(error as Error).message}`;
  }
}

test('both readers give the same values, in the same order, and the same errors', () => {
  const dice = new Dice(2024);
  const texts = Array.from({ length: 600 }, () => jsonText(dice, 3));
  for (const text of texts) expect([text, outcome(text)]).toEqual([text, outcome('/**/' + text)]);
  const refusals = texts.map(outcome).filter((each) => each.startsWith('refused'));
  expect(refusals.length).toBeGreaterThan(15);
  expect(refusals.filter((each) => !each.includes('twice'))).toEqual([]);
});
