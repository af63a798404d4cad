import { lineAt } from '../fault.js';
import { memoryBudget } from '../memory.js';
import { checkSize, type Input } from './tree.js';

/** Stands before each key, since an object would put the keys that are numbers first. */
export const KEY_MARK = 'k';

/** A TOML text with a mark before each key, and with a place in `bare` for each number, boolean and date. */
export interface Marked {
  readonly text: string;
  readonly bare: readonly string[];
}

const BARE_START = /[\w:.+-]/;
const AFTER_BARE = /[^\w:.+-]/g;
const DAY_AND_SPACE = /\d{4}-\d\d-\d\d (?=\d)/y;

/** About the bytes that the library and the reader hold for a list, a key and a value, as `measure-heap.mjs` checks. */
const BYTES = { list: 320, key: 400, value: 100 };
const BATCH = 2 ** 14;

/**
 * Marks a TOML text, and stops at a limit before the library spends memory on it. It only tells keys from values, and
 * leaves the syntax to the library.
 */
export function markText(input: Input): Marked {
  const { text } = input;
  const output = new Rewrite(text);
  const bare: string[] = [];
  /** The brackets that are open, but for those of a table's header. */
  const brackets: string[] = [];
  /** The start of each dotted key under this header. Each makes one table, however many lines share it. */
  const stems = new Set<string>();
  let [offset, keyStart, dots, tables] = [0, 0, 0, 1];
  let [atValue, isMarked] = [false, false];
  const line = (): number => lineAt(text, offset);
  const startKey = (): void => {
    [atValue, isMarked, keyStart, dots] = [false, false, offset + 1, 0];
  };
  const spend = memoryBudget(input, text.length * 2);
  const markKey = (at: number): void => {
    if (isMarked) return;
    output.replace(at, at, KEY_MARK);
    spend(BYTES.key);
    isMarked = true;
  };

  for (; offset < text.length; offset++) {
    const character = text[offset]!;
    if (character === '"' || character === "'") {
      if (atValue) spend(BYTES.value);
      else markKey(offset + 1);
      offset = endOfString(text, offset) - 1;
    } else if (character === '#') offset = endOfLine(text, offset) - 1;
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
      spend(BYTES.list);
    } else if (!BARE_START.test(character)) continue;
    else if (atValue) {
      const end = endOfBare(text, offset);
      output.replace(offset, end, String(bare.push(text.slice(offset, end)) - 1));
      offset = end - 1;
      spend(BYTES.value);
    } else if (character === '.') {
      const stem = text.slice(keyStart, offset);
      // In an inline table the same stem may be another table, so there each dot counts.
      if (brackets.length || !stems.has(stem)) tables++;
      stems.add(stem);
      isMarked = false;
      checkSize(input, ++dots + 1, tables, line);
    } else markKey(offset);
  }
  return { text: output.finish(), bare };
}

/** A text with parts of it replaced, from left to right. The pieces are joined in batches, as there may be millions. */
class Rewrite {
  private readonly batches: string[] = [];
  private readonly pieces: string[] = [];
  private copied = 0;

  constructor(private readonly text: string) {}

  replace(start: number, end: number, replacement: string): void {
    if (this.pieces.push(this.text.slice(this.copied, start), replacement) >= BATCH) {
      this.batches.push(this.pieces.splice(0).join(''));
    }
    this.copied = end;
  }

  finish(): string {
    return [...this.batches, ...this.pieces, this.text.slice(this.copied)].join('');
  }
}

/** Only a date can hold a space. */
function endOfBare(text: string, start: number): number {
  DAY_AND_SPACE.lastIndex = start;
  AFTER_BARE.lastIndex = DAY_AND_SPACE.test(text) ? DAY_AND_SPACE.lastIndex : start;
  return AFTER_BARE.exec(text)?.index ?? text.length;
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
