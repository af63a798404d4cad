import { refuseFile } from '../fault.js';
import { nextOf, skipBlanks, Words, type ResponseFile } from './words.js';

const AFTER_UNQUOTED = /[ \t\n\v\f"'\\]|\$'/g;
const AFTER_QUOTED = { '"': /["\\\n]/g, "'": /['\n]/g };

/** Inside double quotes, a backslash before anything else is text. */
const ESCAPED_IN_QUOTES = '$`"\\\n';

/** Splits a response file with the quoting of a POSIX shell. Nothing is expanded, and `;` or `|` is plain text. */
export function splitShell(source: ResponseFile): Words {
  const { text, wording } = source;
  const words = new Words(source);
  let [offset, line] = [0, 1];

  /** What the backslash at the offset and the next character stand for. */
  const readEscape = (): string => {
    const escaped = text[offset + 1] ?? refuseFile(source, wording.endsInBackslash, { line });
    offset += 2;
    if (escaped === '\n') line++;
    return escaped === '\n' ? '' : escaped;
  };

  const readQuoted = (quote: '"' | "'"): string => {
    const opened = line;
    let quoted = '';
    for (offset++; ;) {
      const end = nextOf(AFTER_QUOTED[quote], text, offset);
      quoted += text.slice(offset, end);
      offset = end;
      const next = text[end];
      if (!next) refuseFile(source, wording.endlessQuote(quote), { line: opened, hint: wording.quoteTheQuote(quote) });
      if (next === '\\' && ESCAPED_IN_QUOTES.includes(text[end + 1] ?? ' ')) {
        quoted += readEscape();
        continue;
      }
      offset++;
      if (next === quote) return quoted;
      if (next === '\n') line++;
      quoted += next;
    }
  };

  const readWord = (): string => {
    for (let word = ''; ;) {
      const end = nextOf(AFTER_UNQUOTED, text, offset);
      word += text.slice(offset, end);
      offset = end;
      const next = text[end];
      if (next === '$') refuseFile(source, wording.dollarQuote, { line });
      else if (next === '\\') word += readEscape();
      else if (next === '"' || next === "'") word += readQuoted(next);
      else return word;
    }
  };

  while ((offset = skipBlanks(text, offset)) < text.length) {
    if (text.startsWith('\\\n', offset)) readEscape();
    else if (text[offset] === '\n') [offset, line] = [offset + 1, line + 1];
    else {
      const first = line;
      words.add(readWord(), first);
      words.noteCommentAt(offset, line);
    }
  }
  return words;
}
