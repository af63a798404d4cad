// The generator takes back whatever argclass refuses, so a key could drop out of every property test in silence.
import { Dice } from './support/random/dice.js';
import { KEYS } from './support/random/keys.js';
import { fieldsOf, plansIn } from './support/random/plan.js';
import { Author } from './support/random/programs.js';
import { hasKey } from './support/random/soundness.js';

const programAt = (seed: number, wanted = {}) => new Author(new Dice(seed), wanted).program();
const commandsOf = (count: number, wanted = {}) =>
  Array.from({ length: count }, (_, seed) => plansIn(programAt(seed, wanted))).flat();

test('a few programs have each key between them', () => {
  const fields = commandsOf(25).flatMap(fieldsOf);
  const drawn = new Set(fields.flatMap(({ spec }) => Object.keys(spec)));
  expect(Object.entries(KEYS).filter(([key, entry]) => 'uses' in entry && !drawn.has(key))).toEqual([]);
});

test('a seed gives one program, which is JSON', () => {
  expect(JSON.parse(JSON.stringify(programAt(3)))).toEqual(programAt(3));
  expect(programAt(4)).not.toEqual(programAt(3));
});

test('what is excluded is in no command', () => {
  const isGlobal = hasKey('global');
  expect(commandsOf(4).some(isGlobal)).toBe(true);
  expect(commandsOf(4, { excluding: { 'to test it': isGlobal } }).some(isGlobal)).toBe(false);
});
