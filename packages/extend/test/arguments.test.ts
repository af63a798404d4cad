import { flag, option, Options } from 'argclass';
import { responseFiles } from 'argclass/config';
import { argumentsFor } from 'argclass/extend';
import { schemaOf } from '@argclass/schema';
import { modelOfCommand } from '../src/views.js';

function wordsFor(target: new () => object, inputs: Record<string, string[]>) {
  const model = modelOfCommand(schemaOf(target));
  const given = model.fields.filter(({ key }) => key in inputs);
  return argumentsFor(model, new Map(given.map((field) => [field, inputs[field.key]])));
}

describe('a greedy option that may be given once', () => {
  const Tagged = Options.define({ tag: option({ multi: true, greedy: true, once: true }) }, { use: [responseFiles()] });

  test('has its values after one name', () => {
    expect(wordsFor(Tagged, { tag: ['a', 'b'] })).toEqual(['--tag', 'a', 'b']);
  });

  test.each(['--help', '--', '@file'])('refuses %s, which would not stay a value', (text) => {
    expect(() => wordsFor(Tagged, { tag: ['a', text] })).toThrow(
      expect.objectContaining({ code: 'invalid-value', field: 'tag' }),
    );
  });
});

test('a count of 0 is written, so that nothing is implied for it', () => {
  const fields = { loud: flag({ implies: { verbose: 2 } }), verbose: flag({ count: true, negatable: true }) };
  const Quiet = Options.define(fields, { syntax: 'gnu' });
  expect(wordsFor(Quiet, { loud: ['true'], verbose: ['0'] })).toEqual(['--loud', '--no-verbose']);
});
