import { bindFrees, bindingsOf, COMPLETE, deepest, newParse, readWords } from '@argclass/parser';
import type { CommandLine, Fragment, Parse, Steps } from '@argclass/parser';
import type { Field } from '@argclass/schema';

/** A word, or the end of one, that the parser took as a value. */
export interface Value extends Fragment {
  readonly field: Field;
  /** How many words came before it, in this occurrence of an option or in all of a positional. */
  readonly place: number;
}

/** What the parser made of an unfinished command line. */
export interface PartialLine {
  readonly parse: Parse;
  /** By the index of the word. */
  readonly values: ReadonlyMap<number, Value>;
  /** Whether it got to the end. It does not where a command cannot be loaded or compiled. */
  readonly isWhole: boolean;
}

/**
 * Reads words with the real parser, passing over mistakes and running none of the user's types or validators.
 * Positionals are dealt out as if `moreFrees` others were still to be typed.
 */
export function* readLine(line: CommandLine, words: readonly string[], moreFrees = 0): Steps<PartialLine> {
  const parse = newParse({ ...line, argv: words }, COMPLETE);
  let isWhole = true;
  try {
    for (const loading of readWords(parse)) {
      yield Promise.resolve(loading).catch(() => (isWhole = false));
      if (!isWhole) break;
    }
  } catch {
    isWhole = false;
  }
  if (!isWhole) return { parse, values: new Map(), isWhole };
  for (let more = 0; more < moreFrees; more++) deepest(parse).frees.push(words.length + more);
  bindFrees(parse);
  return { parse, values: valuesIn(parse), isWhole };
}

function valuesIn(parse: Parse): Map<number, Value> {
  const values = new Map<number, Value>();
  for (const { field, fragments = [], indexes } of bindingsOf(parse)) {
    const starts = new Set(indexes);
    fragments.forEach((fragment, count) => {
      const previous = starts.has(fragment.index) ? undefined : values.get(fragment.index - 1);
      const inOccurrence = previous?.field === field ? previous.place + 1 : 0;
      values.set(fragment.index, { ...fragment, field, place: field.kind === 'free' ? count : inOccurrence });
    });
  }
  return values;
}
