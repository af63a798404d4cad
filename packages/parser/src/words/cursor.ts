// Splits words into names, values and positionals. It knows the syntax, and nothing of fields.
import { isDecimal, type ProgramSettings } from '@argclass/schema';
import type { Details } from '../errors/usage-error.js';
import type { WordSource } from './word-source.js';

/** What the cursor has just read. Its `text` is the name with its dashes, or the positional word. */
export type Token = 'short' | 'long' | 'free';

/** A place in the words. */
export interface Cursor {
  words: readonly string[];
  /** Makes `words` one at a time, where they are not simply argv. */
  source: WordSource | undefined;
  readonly gnu: boolean;
  readonly longOnly: boolean;
  /** The word being read, and its place. */
  word: string;
  index: number;
  text: string;
  /** Where the name starts in the word. It is 0 for the first name of a cluster. */
  start: number;
  /** Where the unread rest of the word starts, or 0 when the word is used up. */
  offset: number;
  /** Whether that rest is `=value`, and so cannot be more short names. */
  assigned: boolean;
  /** Where the last value starts in its word. */
  valueStart: number;
  /** Whether options have ended, and whether a `--` has been read. A positional can end them too. */
  ended: boolean;
  sawDashes: boolean;
  /** Whether the first `--` counts even after options have ended. */
  awaitsDashes: boolean;
  /** The names in force. `-5` is a number unless one of them is a digit. */
  names: ReadonlyMap<string, unknown> | undefined;
}

/** A cursor that stands before the first word. */
export function newCursor(words: readonly string[], { syntax, longOnly }: Partial<ProgramSettings> = {}): Cursor {
  return {
    words,
    source: undefined,
    gnu: syntax === 'gnu',
    longOnly: !!longOnly,
    word: '',
    index: -1,
    text: '',
    start: 0,
    offset: 0,
    assigned: false,
    valueStart: 0,
    ended: false,
    sawDashes: false,
    awaitsDashes: false,
    names: undefined,
  };
}

/** Reads the next name or positional, or returns `undefined` at the end. An `=value` must have been taken first. */
export function nextToken(cursor: Cursor): Token | undefined {
  if (cursor.offset) return readShort(cursor, cursor.offset);
  const word = peek(cursor, !cursor.ended);
  if (word === undefined) return undefined;
  advance(cursor, word);
  cursor.start = 0;
  cursor.text = word;
  if (word === '--' && (!cursor.ended || (cursor.awaitsDashes && !cursor.sawDashes))) {
    cursor.ended = cursor.sawDashes = true;
    return nextToken(cursor);
  }
  if (cursor.ended || !looksLikeOption(cursor, word)) return 'free';
  if (word[1] !== '-' && !cursor.longOnly) return readShort(cursor, 1);
  const equals = word.indexOf('=', 2);
  cursor.assigned = equals > 0;
  if (cursor.assigned) {
    cursor.offset = equals;
    cursor.text = word.slice(0, equals);
  }
  return 'long';
}

/** Takes the value that is attached, as in `--out=f` and `-of`, else the next word unless that looks like an option. */
export function takeValue(cursor: Cursor, allowDash?: boolean): string | undefined {
  if (cursor.offset) {
    cursor.valueStart = cursor.assigned ? cursor.offset + 1 : cursor.offset;
    cursor.offset = 0;
    return cursor.word.slice(cursor.valueStart);
  }
  const word = peek(cursor, false);
  if (word === undefined || (isDashed(word) && !(allowDash || cursor.gnu || isDecimal(word)))) return undefined;
  advance(cursor, word);
  cursor.valueStart = 0;
  return word;
}

/** The next word, without reading it. `expand` is true where an option or a positional could stand. */
export function peek(cursor: Cursor, expand: boolean): string | undefined {
  if (cursor.index + 1 === cursor.words.length) cursor.source?.feed(expand);
  return cursor.words[cursor.index + 1];
}

/** Whether a word would be read as an option, or as the `--` that ends them. */
export function looksLikeOption({ gnu, names }: Cursor, word: string): boolean {
  if (!isDashed(word)) return false;
  const isNumber = !gnu && word.charAt(1) !== '-' && word.charAt(1) <= '9' && isDecimal(word);
  return !isNumber || [...'0123456789'].some((digit) => names?.has('-' + digit));
}

/** The place of the name or positional just read. */
export function here({ word, index, start, offset }: Cursor, end = offset || word.length): Details {
  return { index, span: { start, end } };
}

function advance(cursor: Cursor, word: string): void {
  cursor.index++;
  cursor.word = word;
}

function readShort(cursor: Cursor, start: number): Token {
  const { word } = cursor;
  const end = start + (word.codePointAt(start)! > 0xffff ? 2 : 1);
  cursor.start = start > 1 ? start : 0;
  cursor.offset = end < word.length ? end : 0;
  cursor.text = start > 1 || cursor.offset ? '-' + word.slice(start, end) : word;
  cursor.assigned = !cursor.gnu && word[end] === '=';
  return 'short';
}

function isDashed(word: string): boolean {
  return word.length > 1 && word[0] === '-';
}
