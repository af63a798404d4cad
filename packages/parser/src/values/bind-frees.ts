import { isMulti, wordsPerValue, type Field, type Schema } from '@argclass/schema';
import { isStrict, rethrowUnlessWaived, type Binding, type Parse } from '../state.js';
import { addText, close, open } from './bind.js';

/** As much of a positional field as it takes to deal out words. */
export type Positional = Pick<Field, 'collect' | 'least' | 'separator'> & { readonly types: readonly unknown[] };

/** Deals each command's positional words out to its `@free` fields, in order. */
export function bindFrees(parse: Parse): void {
  for (const { schema, frees, afterDashes, unknown } of parse.scopes) {
    if (schema.frees.length > 1) dealOut(parse, schema, frees);
    else if (schema.frees[0]) bindWords(parse, schema.frees[0], frees);
    if (schema.afterDashes) bindWords(parse, schema.afterDashes, afterDashes);
    if (schema.unknown) bindWords(parse, schema.unknown, unknown);
  }
}

/**
 * How many words each field gets. What is required comes first, then the optional fields in order, and a list
 * has what is left: so `cp SRC... DEST` works. Before a `rest` field or a command's name, order alone decides.
 */
export function shareOut(fields: readonly Positional[], words: number, inOrder: boolean): number[] {
  const shares = fields.map(() => 0);
  const dealUpTo = (valuesFor: (field: Positional) => number): void =>
    fields.forEach((field, place) => {
      const share = shares[place] ?? 0;
      const more = Math.max(0, Math.min(words, valuesFor(field) * wordsPerValue(field) - share));
      shares[place] = share + more;
      words -= more;
    });
  if (!inOrder) dealUpTo((field) => (field.separator ? Math.min(field.least, 1) : field.least));
  dealUpTo((field) => (isMulti(field) ? 0 : 1));
  dealUpTo((field) => (isMulti(field) ? Infinity : 0));
  return shares;
}

function dealOut(parse: Parse, { frees, restFrom, commands }: Schema, indexes: readonly number[]): void {
  // A field that its variable will fill can do without a word.
  const fields = frees.map((field) => (field.env && parse.env[field.env] ? { ...field, least: 0 } : field));
  const shares = shareOut(fields, indexes.length, restFrom < Infinity || !!commands);
  let next = 0;
  frees.forEach((field, place) => {
    const start = next;
    next += shares[place] ?? 0;
    bindWords(parse, field, indexes.slice(start, next));
  });
}

function bindWords(parse: Parse, field: Field, indexes: readonly number[]): void {
  const perValue = wordsPerValue(field);
  let binding: Binding | undefined;
  try {
    indexes.forEach((index, place) => {
      if (!binding || place % perValue === 0) binding = open(parse, field, field.label, index);
      addText(parse, binding, { text: parse.cursor.words[index] ?? '', index, start: 0 }, field.separator);
    });
    // Help may have been asked for before the rest of a tuple was typed.
    if (binding && isStrict(parse)) close(parse, binding, binding.indexes.at(-1)!);
  } catch (error) {
    rethrowUnlessWaived(parse, error);
  }
}
