// The generator takes back whatever argclass refuses, so a key could drop out of every property test in silence.
import { FIELD_KEYS, type FieldKey } from '@argclass/schema';
import { Dice } from './support/random/dice.js';
import { KEYS } from './support/random/keys.js';
import { fieldsOf, plansIn } from './support/random/plan.js';
import { Author } from './support/random/programs.js';
import { hasKey } from './support/random/soundness.js';
import { TYPES } from './support/random/types.js';

const programAt = (seed: number, wanted = {}) => new Author(new Dice(seed), wanted).program();
const commandsOf = (count: number, wanted = {}) =>
  Array.from({ length: count }, (_, seed) => plansIn(programAt(seed, wanted))).flat();

test('each key is drawn on each decorator that takes it, and so is each type', () => {
  const fields = commandsOf(200).flatMap(fieldsOf);
  const drawn = new Set(
    fields.flatMap(({ kind, spec }) => [spec.type, ...Object.keys(spec).map((key) => `${kind} ${key}`)]),
  );
  const keys = (Object.keys(KEYS) as FieldKey[]).filter((key) => 'uses' in KEYS[key]);
  const uses = keys.flatMap((key) =>
    FIELD_KEYS[key].on.flatMap((kind) => (kind === 'command' ? [] : `${kind} ${key}`)),
  );
  expect([...uses, ...Object.keys(TYPES)].filter((each) => !drawn.has(each))).toEqual([]);
});

test('a seed gives one program, which is JSON', () => {
  expect(JSON.parse(JSON.stringify(programAt(3)))).toEqual(programAt(3));
  expect(programAt(4)).not.toEqual(programAt(3));
});

test('what is excluded is in no command', () => {
  const isGlobal = hasKey('global');
  expect(commandsOf(10).some(isGlobal)).toBe(true);
  expect(commandsOf(10, { excluding: { 'to test it': isGlobal } }).some(isGlobal)).toBe(false);
});
