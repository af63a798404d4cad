import { bindFrees, newParse, readWords, type Parse, type Piece, type Scope, type Steps } from '@argclass/parser';
import type { Field } from '@argclass/schema';

/** A word, or the end of one, that the parser took as a value. */
export interface Value extends Piece {
  readonly field: Field;
  /** How many words came before it, in this occurrence of an option or in all of a positional. */
  readonly place: number;
}

/** What the parser made of an unfinished command line. */
export interface Reading {
  readonly scopes: readonly Scope[];
  /** By the index of the word. */
  readonly values: ReadonlyMap<number, Value>;
  /** Whether options have ended. */
  readonly ended: boolean;
  /** Whether it got to the end. It does not where a command cannot be loaded or compiled. */
  readonly whole: boolean;
}

/**
 * Reads words with the real parser, passing over mistakes and running none of the user's types or validators.
 * Positionals are dealt out as if `moreFrees` others were still to be typed.
 */
export function* read(outer: Parse, words: readonly string[], moreFrees = 0): Steps<Reading> {
  const parse = newParse(outer.scopes[0]!.schema, words, outer.env, outer.canWait);
  const values = new Map<number, Value>();
  parse.asked = { kind: 'exit' };
  parse.waivedFrom = -1;
  parse.observe = ({ field, items, indexes }, piece) => {
    const previous = piece.index > indexes.at(-1)! ? values.get(piece.index - 1) : undefined;
    const place = field.kind === 'free' ? items.length : previous ? previous.place + 1 : 0;
    values.set(piece.index, { ...piece, field, place });
    // Whether `--force=no` counts as given depends on its value, and a flag's type is never the user's.
    items.push(field.kind === 'flag' ? attempt(() => field.types[0]!.parse(piece.text)) : piece.text);
  };

  let whole = true;
  try {
    // A failure to load shows at the next step, as a command that is not there.
    for (const loading of readWords(parse)) yield Promise.resolve(loading).catch(() => undefined);
    const scope = parse.scopes.at(-1)!;
    for (let more = 0; more < moreFrees; more++) scope.frees.push(words.length + more);
    if (scope.frees.length) bindFrees(scope);
  } catch {
    whole = false;
  }
  return { scopes: parse.scopes, values, ended: parse.cursor.ended, whole };
}

/** What `action` returns, or `undefined` if it throws. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
