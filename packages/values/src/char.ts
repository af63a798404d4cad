import type { ValueType } from 'argclass';
import { defineValueType, refuse } from 'argclass/extend';
import { checkOptions } from './checks.js';
import { wordingIn } from './wording.js';

/** One character, as a reader counts them: `é` and a flag emoji are each one. */
export function char(...none: []): ValueType<string> {
  checkOptions('char', none.at(0));
  // No real character is longer than this, and segmenting a huge word is slow.
  const measure = (text: string): number =>
    new Intl.Segmenter().segment(text.slice(0, 64)).containing(0)?.segment.length ?? 0;
  return defineValueType({
    name: 'char',
    note: (catalogue) => wordingIn(catalogue).character,
    measure,
    parse: (text, { catalogue }) =>
      text && measure(text) === text.length ? text : refuse(wordingIn(catalogue).notCharacter),
  });
}
