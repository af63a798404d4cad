import { isMulti, wordsPerValue, type Field } from '@argclass/schema';
import { addText, close, open } from './bind.js';
import { rethrowUnlessWaived, type Binding, type Scope } from './state.js';

/** Deals a command's positional words out to its `@free` fields, in order. */
export function bindFrees({ parse, schema, frees }: Scope): void {
  const shares =
    schema.frees.length > 1 ? shareOut(schema.frees, frees.length, schema.restFrom < Infinity) : [frees.length];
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

/**
 * How many words each field gets. What is required comes first, then the optional fields in order, and a list
 * has what is left: so `cp SRC... DEST` works. Before a `rest` field, order alone decides.
 */
export function shareOut(fields: readonly Field[], words: number, inOrder: boolean): number[] {
  const shares = fields.map(() => 0);
  const deal = (values: (field: Field) => number): void =>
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
