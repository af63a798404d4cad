// The generator takes back whatever argclass refuses, so a key could drop out of every property test in silence.
import { FIELD_KEYS, type FieldKey } from '@argclass/schema';
import { Dice } from './support/random/dice.js';
import { KEYS } from './support/random/keys.js';
import { fieldsOf, plansIn } from './support/random/plan.js';
import { Author } from './support/random/programs.js';
import { TYPES } from './support/random/types.js';

test('each key is drawn on each decorator that takes it, and so is each type', () => {
  const programs = Array.from({ length: 200 }, (_, seed) => new Author(new Dice(seed), {}).program());
  const fields = programs.flatMap(plansIn).flatMap(fieldsOf);
  const drawn = new Set(
    fields.flatMap(({ kind, spec }) => [spec.type, ...Object.keys(spec).map((key) => `${kind} ${key}`)]),
  );
  const keys = (Object.keys(KEYS) as FieldKey[]).filter((key) => 'uses' in KEYS[key]);
  const uses = keys.flatMap((key) =>
    FIELD_KEYS[key].on.flatMap((kind) => (kind === 'command' ? [] : `${kind} ${key}`)),
  );
  expect([...uses, ...Object.keys(TYPES)].filter((each) => !drawn.has(each))).toEqual([]);
});
