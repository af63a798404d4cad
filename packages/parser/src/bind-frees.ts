import { isMulti, wordsPerValue, type Field, type Schema } from '@argclass/schema';
import { addText, close, open } from './bind.js';
import { rethrowUnlessWaived, type Binding, type Parse, type Scope } from './state.js';

/** As much of a positional field as it takes to deal out words. */
export type Sharer = Pick<Field, 'kind' | 'collect' | 'least' | 'separator'> & { readonly types: readonly unknown[] };

/** Deals a command's positional words out to its `@free` fields, in order. */
export function bindFrees({ parse, schema, frees }: Scope): void {
  const shares = schema.frees.length > 1 ? sharesIn(parse, schema, frees.length) : [frees.length];
  let next = 0;
  for (let place = 0; place < shares.length; place++) {
    const field = schema.frees[place]!;
    const perValue = wordsPerValue(field);
    let binding: Binding | undefined;
    try {
      for (let taken = 0; taken < shares[place]!; taken++) {
        const index = frees[next + taken]!;
        if (taken % perValue === 0) binding = open(parse, field, field.label, index);
        addText(parse, binding!, { text: parse.cursor.words[index]!, index, start: 0 }, field.separator);
      }
      // Help may have been asked for before the rest of a tuple was typed.
      if (binding?.parts && !parse.asked) close(binding, binding.indexes.at(-1)!);
    } catch (error) {
      rethrowUnlessWaived(parse, error);
    }
    next += shares[place]!;
  }
}

function sharesIn({ env }: Parse, { frees, restFrom }: Schema, words: number): number[] {
  // A field that its variable will fill can do without a word.
  const fields = frees.map((field) => (field.env && env[field.env] ? { ...field, least: 0 } : field));
  return shareOut(fields, words, restFrom < Infinity);
}

/**
 * How many words each field gets. What is required comes first, then the optional fields in order, and a list
 * has what is left: so `cp SRC... DEST` works. Before a `rest` field, order alone decides.
 */
export function shareOut(fields: readonly Sharer[], words: number, inOrder: boolean): number[] {
  const shares = fields.map(() => 0);
  const deal = (values: (field: Sharer) => number): void =>
    fields.forEach((field, place) => {
      const more = Math.max(0, Math.min(words, values(field) * wordsPerValue(field) - shares[place]!));
      shares[place]! += more;
      words -= more;
    });
  if (!inOrder) deal((field) => (field.separator ? Math.min(field.least, 1) : field.least));
  deal((field) => +!isMulti(field));
  deal((field) => (isMulti(field) ? Infinity : 0));
  return shares;
}
