import { isDecimal, say } from '@argclass/schema';
import { usageError, type Details, type UsageError } from './usage-error.js';

/** What the cursor has just read. Its `text` is the name with its dashes, or the positional word. */
export type Token = 'short' | 'long' | 'free';

const DASH = 45;
const NINE = 57;

/** Splits words into names, values and positionals. It knows the syntax, and nothing of fields. */
export class Cursor {
  /** The word being read. */
  index = -1;
  text = '';
  /** Where the name starts in the word. */
  start = 0;
  /** Where the unread rest of the word starts, or 0 when the word is used up. */
  offset = 0;
  /** Whether that rest is `=value`, and so cannot be more short names. */
  assigned = false;
  /** Where the last value starts in its word. */
  valueStart = 0;
  /** Whether options have ended. */
  ended = false;
  /** The names in force. `-5` is a number unless one of them is a digit. */
  names: ReadonlyMap<string, unknown> | undefined = undefined;
  /** Lets response files supply `words` one at a time. `expand` is true where an option or a positional could stand. */
  feed: ((expand: boolean) => void) | undefined = undefined;

  constructor(
    public words: readonly string[],
    readonly gnu = false,
    readonly longOnly = false,
  ) {}

  /** Reads the next name or positional, or returns `undefined` at the end. */
  next(): Token | undefined {
    if (this.offset) {
      if (this.assigned) throw this.unexpectedValue();
      return this.readShort(this.words[this.index]!, this.offset);
    }
    const word = this.peek(!this.ended);
    if (word === undefined) return undefined;
    this.index++;
    this.start = 0;
    this.text = word;
    const second = word.charCodeAt(1);
    if (this.ended || !isDashed(word) || (second !== DASH && second <= NINE && this.isNumber(word))) return 'free';
    if (word === '--') {
      this.ended = true;
      return this.next();
    }
    if (second !== DASH && !this.longOnly) return this.readShort(word, 1);
    const equals = word.indexOf('=', 2);
    this.assigned = equals > 0;
    if (equals > 0) this.text = word.slice(0, (this.offset = equals));
    return 'long';
  }

  /** Takes the value that is attached to the name, as in `--out=f` and `-of`. */
  attached(): string | undefined {
    if (!this.offset) return undefined;
    this.valueStart = this.offset + +this.assigned;
    this.offset = 0;
    return this.words[this.index]!.slice(this.valueStart);
  }

  /** Takes the attached value, else the next word unless that looks like an option. */
  value(allowDash?: boolean): string | undefined {
    if (this.offset) return this.attached();
    const word = this.peek(false);
    if (word === undefined || (isDashed(word) && !(allowDash || this.gnu || isDecimal(word)))) return undefined;
    this.index++;
    this.valueStart = 0;
    return word;
  }

  /** The next word, without reading it. */
  peek(expand: boolean): string | undefined {
    if (this.index + 1 === this.words.length) this.feed?.(expand);
    return this.words[this.index + 1];
  }

  /** The place of the name or positional just read. */
  here(end = this.offset || this.words[this.index]!.length): Details {
    return { index: this.index, span: { start: this.start, end } };
  }

  /** The error for an `=value` on a name that takes none. */
  unexpectedValue(): UsageError {
    return usageError('unexpected-value', say.unexpectedValue(this.text), this.here(this.words[this.index]!.length));
  }

  /** The error for an option whose value is not there. `next` is the word that was not taken for it. */
  missingValue(next: string | undefined): UsageError {
    const hint = next && say.attachValue(this.text, next);
    return usageError('missing-value', say.missingValue(this.text), { ...this.here(), hint });
  }

  private readShort(word: string, start: number): Token {
    const end = start + (word.codePointAt(start)! > 0xffff ? 2 : 1);
    this.start = start > 1 ? start : 0;
    this.offset = end < word.length ? end : 0;
    this.text = start > 1 || this.offset ? '-' + word.slice(start, end) : word;
    this.assigned = !this.gnu && word[end] === '=';
    return 'short';
  }

  private isNumber(word: string): boolean {
    return !this.gnu && isDecimal(word) && ![...'0123456789'].some((digit) => this.names?.has('-' + digit));
  }
}

function isDashed(word: string): boolean {
  return word.length > 1 && word.charCodeAt(0) === DASH;
}
