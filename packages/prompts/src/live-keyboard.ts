// The keys of a real terminal, where only what is typed at a question may answer it. Input is judged a burst at a
// time: all that comes without a pause, or between the marks that a terminal puts around a paste.
import { StringDecoder } from 'node:string_decoder';
import { borrowInput, passOn, type Keyboard, type Stop } from './keyboard.js';
import { firstKey, isText, KEYS, keysIn } from './keys.js';

/** The milliseconds of silence that end a burst. Escape gets longer, since it may be the start of an arrow key. */
const PAUSE = 25;
const PAUSE_AFTER_ESCAPE = 100;

const PASTE = { markingOn: '\x1b[?2004h', markingOff: '\x1b[?2004l', start: '\x1b[200~', end: '\x1b[201~' };

/** Takes the keyboard, and drops what was typed ahead. A terminal that knows escape sequences is given as `screen`. */
export function liveKeyboard(
  stdin: NodeJS.ReadStream,
  screen: NodeJS.WritableStream | undefined,
  stop: (reason: Stop) => void,
): Keyboard {
  let onKey: ((key: string) => void) | undefined;
  let setReady: () => void;
  const ready = new Promise<void>((resolve) => (setReady = resolve));
  let isReleased = false;

  const bursts = new Bursts((keys) => {
    if (keys.includes(KEYS.ctrlC)) stop('cancelled');
    else if (!onKey) setReady();
    else if (hasSeveralLines(keys)) stop('several-lines');
    else passOn(keys, onKey, stop);
  });
  const giveBack = borrowInput(
    stdin,
    (chunk) => bursts.add(chunk, !!onKey),
    () => isReleased || stop('end-of-input'),
  );
  screen?.write(PASTE.markingOn);
  // The first burst, which may be empty, is what was typed ahead.
  bursts.endAfter(PAUSE);

  return {
    ready,
    listen: (listener) => void (onKey = listener),
    release() {
      if (isReleased) return;
      isReleased = true;
      bursts.cancelEnd();
      giveBack();
      screen?.write(PASTE.markingOff);
      setReady();
    },
  };
}

function hasSeveralLines(keys: readonly string[]): boolean {
  return keys.includes(KEYS.enter) && keys.findLastIndex(isText) > keys.indexOf(KEYS.enter);
}

/** Gathers input, and passes on the keys of each burst. */
class Bursts {
  private readonly decoder = new StringDecoder();
  private input = '';
  /** The end of the input, since a mark may be split between two chunks. */
  private tail = '';
  private isInPaste = false;
  private timer: NodeJS.Timeout | undefined;
  private immediate: NodeJS.Immediate | undefined;

  constructor(private readonly onBurst: (keys: readonly string[]) => void) {}

  /** With `isAnswering`, a key that is pressed by itself is passed on at once, so that typing does not lag. */
  add(chunk: Buffer | string, isAnswering: boolean): void {
    this.cancelEnd();
    const text = typeof chunk === 'string' ? chunk : this.decoder.write(chunk);
    const isFirst = !this.input;
    this.input += text;

    const recent = this.tail + text;
    const [start, end] = [recent.lastIndexOf(PASTE.start), recent.lastIndexOf(PASTE.end)];
    if (start !== end) this.isInPaste = start > end;
    this.tail = recent.slice(-PASTE.start.length);

    if (text.includes(KEYS.ctrlC)) this.end();
    else if (this.isInPaste) return;
    else if (isAnswering && isFirst && isOneEditingKey(text)) this.end();
    else this.endAfter(text.endsWith(KEYS.escape) ? PAUSE_AFTER_ESCAPE : PAUSE);
  }

  endAfter(milliseconds: number): void {
    // A busy process may reach the timer with input still unread. It reads that before it runs an immediate.
    this.timer = setTimeout(() => (this.immediate = setImmediate(() => this.end())), milliseconds);
  }

  cancelEnd(): void {
    clearTimeout(this.timer);
    clearImmediate(this.immediate);
  }

  private end(): void {
    const keys = keysIn(this.input).filter((key) => key !== PASTE.start && key !== PASTE.end);
    this.input = '';
    this.onBurst(keys);
  }
}

/** One character or one arrow key. Enter is not one, since a second line may be on its way. */
function isOneEditingKey(text: string): boolean {
  if (text.startsWith(KEYS.escape)) return text.length === 3 && firstKey(text) === text;
  return /^[^\r\n]$/u.test(text);
}
