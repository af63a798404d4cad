import { placed, refuseFile } from '../fault.js';
import type { FixedMessage } from '../wording.js';
import { nextOf, skipBlanks, Words, type ResponseFile } from './words.js';

const AFTER_UNQUOTED = /[ \t\n\v\f"']/g;
const AFTER_QUOTED = { '"': /["\n]/g, "'": /['\n]/g };

/**
 * Splits a response file at white space. Quotes group, `#` starts a comment, and a backslash is plain text. It warns,
 * once for each kind, of what was most likely written for a shell or in a word processor.
 */
export function splitWords(source: ResponseFile, warn: (message: string) => void): Words {
  const { text, wording } = source;
  const words = new Words(source);
  const warned = new Set<FixedMessage>();
  let line = 1;
  for (let offset = skipBlanks(text, 0); offset < text.length; offset = skipBlanks(text, offset)) {
    if (text[offset] === '\n') {
      line++;
      offset++;
      continue;
    }
    const start = offset;
    let word = '';
    for (let end; (end = endOfPart(source, offset, line)) > offset; offset = end) {
      const isQuoted = isQuote(text[offset]);
      const slip = isQuoted ? slipAtQuote(text, word, offset, end) : slipInRun(text, offset, end);
      if (slip && !warned.has(slip)) warn(placed(source, line, wording[slip]));
      if (slip) warned.add(slip);
      word += isQuoted ? text.slice(offset + 1, end - 1) : text.slice(offset, end);
    }
    // It was pasted from a shell script, most likely, and would pass for a positional.
    if (word === '\\' && offset === start + 1 && text[offset] === '\n') {
      refuseFile(source, wording.continuation, { line, hint: wording.dropBackslash });
    }
    words.add(word, line);
    words.noteCommentAt(offset, line);
  }
  return words;
}

/** The end of a quotation, or of a run of unquoted characters. */
function endOfPart(source: ResponseFile, offset: number, line: number): number {
  const { text, wording } = source;
  const quote = text[offset];
  if (!isQuote(quote)) return nextOf(AFTER_UNQUOTED, text, offset);
  const end = nextOf(AFTER_QUOTED[quote], text, offset + 1);
  if (text[end] !== quote) refuseFile(source, wording.openQuote(quote), { line, hint: wording.quoteTheQuote(quote) });
  return end + 1;
}

/** `before` is the word so far. */
function slipAtQuote(text: string, before: string, start: number, end: number): FixedMessage | undefined {
  // A word may well end there, as `"C:\My Files\"` does.
  if (text[end - 2] === '\\' && /\S/.test(text[end] ?? '')) return 'escapedQuote';
  const isAmongLetters = text[start] === "'" && isLetter(text[start - 1]) && isLetter(text[start + 1]);
  // `-m'a note'` is a short option and its value.
  return isAmongLetters && !(before.length === 2 && before.startsWith('-')) ? 'apostrophe' : undefined;
}

function slipInRun(text: string, start: number, end: number): FixedMessage | undefined {
  const run = text.slice(start, end);
  if (/(?:^|=)[\u2018\u201c\u201d\u201e]/.test(run)) return 'curlyQuote';
  // With a drive or another backslash, it is a Windows path.
  if (!run.endsWith('\\') || run.indexOf('\\') < run.length - 1 || run.endsWith(':\\')) return undefined;
  if (isQuote(text[end])) return 'escapedQuote';
  return /^ [^\s-]/.test(text.slice(end, end + 2)) ? 'escapedSpace' : undefined;
}

function isLetter(character = ''): boolean {
  return character.toLowerCase() !== character.toUpperCase();
}

function isQuote(character: string | undefined): character is '"' | "'" {
  return character === '"' || character === "'";
}
