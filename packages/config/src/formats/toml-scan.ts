import { lineAt } from '../fault.js';
import { checkSize, type Input } from './tree.js';

/** A number, a boolean or a date. Only a date can hold a space. */
const BARE_VALUE = /(?:\d{4}-\d\d-\d\d (?=\d))?[\w:.+-]+/y;

/**
 * Puts quotes around each bare value of a TOML text, and stops at a limit before the library spends memory on it.
 * It only tells keys from values, and leaves the syntax to the library.
 */
export function quoteBareValues(input: Input): string {
  const { text } = input;
  const parts: string[] = [];
  /** The brackets that are open, but for those of a table's header. */
  const brackets: string[] = [];
  /** The start of each dotted key under this header. Each makes one table, however many lines share it. */
  const stems = new Set<string>();
  let [offset, copied, keyStart, dots, tables] = [0, 0, 0, 0, 1];
  let atValue = false;
  const line = (): number => lineAt(text, offset);
  const startKey = (): void => {
    [atValue, keyStart, dots] = [false, offset + 1, 0];
  };

  for (; offset < text.length; offset++) {
    const character = text[offset]!;
    if (character === '"' || character === "'") offset = endOfString(text, offset) - 1;
    else if (character === '#') offset = endOfLine(text, offset) - 1;
    else if (character === '=') atValue = true;
    else if (character === '\n') {
      if (!brackets.length) startKey();
    } else if (character === ',') {
      if (brackets.at(-1) === '[') atValue = true;
      else startKey();
    } else if (character === ']' || character === '}') brackets.pop();
    else if (character === '[' || character === '{') {
      if (character === '{' || (!atValue && text[offset - 1] !== '[')) tables++;
      if (atValue) brackets.push(character);
      else stems.clear();
      if (character === '{') startKey();
      checkSize(input, brackets.length + 1, tables, line);
    } else if (atValue) {
      BARE_VALUE.lastIndex = offset;
      if (character === ' ' || !BARE_VALUE.test(text)) continue;
      parts.push(text.slice(copied, offset), text.slice(offset, (copied = BARE_VALUE.lastIndex)));
      offset = copied - 1;
    } else if (character === '.') {
      const stem = text.slice(keyStart, offset);
      // In an inline table the same stem may be another table, so there each dot counts.
      if (brackets.length || !stems.has(stem)) tables++;
      stems.add(stem);
      checkSize(input, ++dots + 1, tables, line);
    }
  }
  parts.push(text.slice(copied));
  return parts.join('"');
}

function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

function endOfString(text: string, start: number): number {
  const quote = text[start]!;
  const fence = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
  let offset = start + fence.length;
  while (offset < text.length && !text.startsWith(fence, offset)) {
    // The string is not closed. Going on would swap strings and keys, and a limit might hide that error.
    if (fence === quote && text[offset] === '\n') return offset;
    offset += quote === '"' && text[offset] === '\\' ? 2 : 1;
  }
  offset += fence.length;
  // A long string may end in quotes of its own, as in """say "hi"""".
  while (fence !== quote && text[offset] === quote) offset++;
  return offset;
}
