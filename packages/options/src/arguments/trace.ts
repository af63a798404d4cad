// From a command line to what it gives each field. It runs none of the user's types.
import { bindFrees, bindingsOf, newParse, readWords, TRACE, type InputPart, type Parse } from '@argclass/parser';
import { abandon, isMulti, type Env, type Field, type Schema } from '@argclass/schema';

/** Reads words with the real parser, to learn which field each goes to. The commands that they name must be loaded. */
export function trace(root: Schema, argv: readonly string[], env: Env): Parse {
  const parse = newParse({ schema: root, argv, env, canWait: true }, TRACE);
  // It would wait only for a lazy command that the words chose by mistake, and then they are wrong already.
  const { done, value } = readWords(parse).next();
  if (done) bindFrees(parse);
  else abandon(Promise.resolve(value));
  return parse;
}

/** What each field was given in a parse that converts nothing. */
export function inputsIn(parse: Parse): Map<Field, InputPart[]> {
  return new Map(
    bindingsOf(parse).map(({ field, items, isNegated }) => {
      const parts = items.map((item) => (typeof item === 'boolean' ? item : String(item)));
      return [field, isNegated && isMulti(field) ? [false] : parts];
    }),
  );
}
