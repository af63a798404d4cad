import { countOf, isAt, isBlank, lineEnd, withoutLastBlanks } from './text.js';
import type { Slip } from './wording.js';

/** What stands after an `=`. */
export interface Value {
  readonly value: string;
  /** The end of its last line. */
  readonly end: number;
  /** Why it may not be what was meant. */
  readonly slip: Slip | undefined;
}

const QUOTES = ['"', "'", '`'];

/** What may follow a closing quote. */
const COMMENT_OR_END = /[^\S\n]*(?:;[ \t]*)?(?:[#\n]|$)/y;
/** The same among inner quotes, where `"#fff"` is no comment. */
const SPACED_COMMENT_OR_END = /[ \t]+#|[ \t]*(?:\n|$)/y;
/** A shell's next command or assignment, or another language's comment. */
const OTHER_STATEMENT = /[ \t]*;|[ \t]+(?:\/\/|export[ \t]|\w+=)/y;

const ESCAPES: Readonly<Record<string, string>> = { '\\n': '\n', '\\"': '"' };

const WINDOWS_PATH = /^(?:[a-z]:|\.{1,2}|\\|%\w+%)\\/i;

/** Reads the value that starts at an offset, which is just past an `=`. */
export function readValue(text: string, offset: number): Value {
  let start = offset;
  while (isBlank(text[start])) start++;
  return QUOTES.includes(text[start] ?? '') ? readQuoted(text, start) : readUnquoted(text, offset, start);
}

function readUnquoted(text: string, offset: number, start: number): Value {
  const end = lineEnd(text, start);
  const written = text.slice(start, end);
  const hash = written.indexOf('#');
  const value = withoutLastBlanks(hash < 0 ? written : written.slice(0, hash));
  if (/^[\u2018\u201c\u201d\u201e]/.test(value)) return { value, end, slip: 'curlyQuotes' };
  if (value !== value.trim()) return { value, end, slip: 'oddSpace' };
  if (hash < 0) return { value, end, slip: undefined };

  const comment = written.slice(hash);
  const touchesValue = hash ? hash === value.length : start === offset || /^#[^\s#]/.test(comment);
  const isInsideQuotes = QUOTES.some((quote) => countOf(quote, value) % 2 && comment.includes(quote));
  return { value, end, slip: touchesValue || isInsideQuotes ? 'cutAtHash' : undefined };
}

function readQuoted(text: string, open: number): Value {
  const quote = text[open]!;
  const first = text.indexOf(quote, open + 1);
  const end = lineEnd(text, open);
  if (first >= 0) {
    const close = closingQuote(text, open, first);
    if (close !== undefined) return between(text, open, close, text[close + 1] === '#' ? 'cutAtHash' : undefined);
    if (startsOtherStatement(text, first)) return between(text, open, first, 'textAfterQuote');
    if (first < end) return readWithInnerQuotes(text, open, first);
  }
  // A quote on a later line belongs to that line, which is not to be swallowed.
  return { value: withoutLastBlanks(text.slice(open, end)), end, slip: 'openQuote' };
}

/** The quote that ends a well-formed value. `first` is the first that could. */
function closingQuote(text: string, open: number, first: number): number | undefined {
  const closes = (at: number): boolean => at >= 0 && isAt(COMMENT_OR_END, text, at + 1);
  const unescaped = text[open] === '"' ? unescapedQuote(text, open + 1) : first;
  if (!closes(unescaped)) return closes(first) ? first : undefined;
  // `"C:\tools\"` ends on its own line, whatever the lines below it hold.
  return closes(first) && unescaped > lineEnd(text, first) ? first : unescaped;
}

function unescapedQuote(text: string, offset: number): number {
  for (let at = offset; at < text.length; at += text[at] === '\\' ? 2 : 1) if (text[at] === '"') return at;
  return -1;
}

/** As in `A="x"; export A`. In `A='x';y'` the quotes do not pair up, so the first was not meant to close. */
function startsOtherStatement(text: string, quote: number): boolean {
  if (!isAt(OTHER_STATEMENT, text, quote + 1)) return false;
  return countOf(text[quote]!, text.slice(quote + 1, lineEnd(text, quote))) % 2 === 0;
}

/** `'it's here'` loses its outer quotes. `"ab"cd` has no such pair, and stays as it is written. */
function readWithInnerQuotes(text: string, open: number, first: number): Value {
  const end = lineEnd(text, first);
  for (let at = first + 1; at < end; at++) {
    const closes = text[at] === text[open] && isAt(SPACED_COMMENT_OR_END, text, at + 1);
    if (closes) return between(text, open, at, 'innerQuote');
  }
  const comment = text.slice(first, end).search(/[ \t]#/);
  return { value: withoutLastBlanks(text.slice(open, comment < 0 ? end : first + comment)), end, slip: 'innerQuote' };
}

function between(text: string, open: number, close: number, slip: Slip | undefined): Value {
  const written = text.slice(open + 1, close);
  const end = lineEnd(text, close);
  if (text[open] !== '"') return { value: written, end, slip };
  // `\\` is matched only so that its second backslash escapes nothing.
  const value = written.replace(/\\[\\"n]/g, (escape) => ESCAPES[escape] ?? escape);
  const isBrokenPath = WINDOWS_PATH.test(written) && countOf('\n', value) > countOf('\n', written);
  return { value, end, slip: slip ?? (isBrokenPath ? 'escapeInPath' : undefined) };
}
