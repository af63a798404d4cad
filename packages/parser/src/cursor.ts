// Splits words into names, values and positionals. It knows the syntax, and nothing of fields.
import { isDecimal } from '@argclass/schema';
import type { Details } from './usage-error.js';

/** What the cursor has just read. Its `text` is the name with its dashes, or the positional word. */
export type Token = 'short' | 'long' | 'free';

/** A place in the words. It is no class, because the build cannot have methods compiled early. */
export interface Cursor {
  words: readonly string[];
  readonly gnu: boolean;
  readonly longOnly: boolean;
  /** The word being read. */
  index: number;
  text: string;
  /** Where the name starts in the word. */
  start: number;
  /** Where the unread rest of the word starts, or 0 when the word is used up. */
  offset: number;
  /** Whether that rest is `=value`, and so cannot be more short names. */
  assigned: boolean;
  /** Where the last value starts in its word. */
  valueStart: number;
  /** Whether options have ended. */
  ended: boolean;
  /** The names in force. `-5` is a number unless one of them is a digit. */
  names: ReadonlyMap<string, unknown> | undefined;
  /** Lets response files supply `words` one at a time. `expand` is true where an option or a positional could stand. */
  feed?: (expand: boolean) => void;
}

const DASH = 45;
const NINE = 57;

/** A cursor that stands before the first word. */
export function newCursor(words: readonly string[], gnu: boolean, longOnly: boolean): Cursor {
  return {
    words,
    gnu,
    longOnly,
    index: -1,
    text: '',
    start: 0,
    offset: 0,
    assigned: false,
    valueStart: 0,
    ended: false,
    names: undefined,
  };
}

/** Reads the next name or positional, or returns `undefined` at the end. An `=value` must have been taken first. */
export function nextToken(cursor: Cursor): Token | undefined {
  if (cursor.offset) return readShort(cursor, cursor.words[cursor.index]!, cursor.offset);
  const word = peek(cursor, !cursor.ended);
  if (word === undefined) return undefined;
  cursor.index++;
  cursor.start = 0;
  cursor.text = word;
  const second = word.charCodeAt(1);
  if (cursor.ended || !isDashed(word) || (second !== DASH && second <= NINE && isNumber(cursor, word))) return 'free';
  if (word === '--') {
    cursor.ended = true;
    return nextToken(cursor);
  }
  if (second !== DASH && !cursor.longOnly) return readShort(cursor, word, 1);
  const equals = word.indexOf('=', 2);
  cursor.assigned = equals > 0;
  if (equals > 0) cursor.text = word.slice(0, (cursor.offset = equals));
  return 'long';
}

/** Takes the value that is attached, as in `--out=f` and `-of`, else the next word unless that looks like an option. */
export function takeValue(cursor: Cursor, allowDash?: boolean): string | undefined {
  if (cursor.offset) {
    cursor.valueStart = cursor.offset + +cursor.assigned;
    cursor.offset = 0;
    return cursor.words[cursor.index]!.slice(cursor.valueStart);
  }
  const word = peek(cursor, false);
  if (word === undefined || (isDashed(word) && !(allowDash || cursor.gnu || isDecimal(word)))) return undefined;
  cursor.index++;
  cursor.valueStart = 0;
  return word;
}

/** The next word, without reading it. */
export function peek(cursor: Cursor, expand: boolean): string | undefined {
  if (cursor.index + 1 === cursor.words.length) cursor.feed?.(expand);
  return cursor.words[cursor.index + 1];
}

/** The place of the name or positional just read. */
export function here({ words, index, start, offset }: Cursor, end = offset || words[index]!.length): Details {
  return { index, span: { start, end } };
}

function readShort(cursor: Cursor, word: string, start: number): Token {
  const end = start + (word.codePointAt(start)! > 0xffff ? 2 : 1);
  cursor.start = start > 1 ? start : 0;
  cursor.offset = end < word.length ? end : 0;
  cursor.text = start > 1 || cursor.offset ? '-' + word.slice(start, end) : word;
  cursor.assigned = !cursor.gnu && word[end] === '=';
  return 'short';
}

function isNumber({ gnu, names }: Cursor, word: string): boolean {
  return !gnu && isDecimal(word) && ![...'0123456789'].some((digit) => names?.has('-' + digit));
}

function isDashed(word: string): boolean {
  return word.length > 1 && word.charCodeAt(0) === DASH;
}
