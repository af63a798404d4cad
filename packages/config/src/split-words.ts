import { refuseFile } from './fault.js';
import * as say from './messages.js';

/** The words of a response file, and the line of each. */
export interface Words {
  readonly words: readonly string[];
  readonly lines: readonly number[];
}

/** A run of unquoted characters, or a quotation. */
const PART = /[^ \t\n\v\f"']+|"[^"\n]*"|'[^'\n]*'/y;
const SPACE = /[ \t\v\f]*(?:#[^\n]*)?/y;

/** Splits a response file at white space. Quotes group, `#` starts a comment, and a backslash is plain text. */
export function splitWords(text: string, file: string): Words {
  const words: string[] = [];
  const lines: number[] = [];
  let line = 1;
  for (let offset = endOf(SPACE, text, 0); offset < text.length; offset = endOf(SPACE, text, offset)) {
    if (text[offset] === '\n') {
      line++;
      offset++;
      continue;
    }
    const start = offset;
    let word = '';
    for (let end; (end = endOf(PART, text, offset)); offset = end) {
      word += isQuote(text[offset]) ? text.slice(offset + 1, end - 1) : text.slice(offset, end);
    }
    const next = text[offset];
    if (isQuote(next)) refuseFile(file, say.openQuote(next!), { line, hint: say.quoteTheQuote(next!) });
    // It was pasted from a shell script, most likely, and would pass for a positional.
    if (word === '\\' && offset === start + 1 && next === '\n') {
      refuseFile(file, say.continuation, { line, hint: say.dropBackslash });
    }
    words.push(word);
    lines.push(line);
  }
  return { words, lines };
}

/** Where a pattern that starts at `offset` ends, or 0 if it does not match there. */
function endOf(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  pattern.test(text);
  return pattern.lastIndex;
}

function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'";
}
