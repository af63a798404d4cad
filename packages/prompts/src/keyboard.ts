// Stands between standard input and one question. Left to itself, a question would swallow the keys that are meant
// for the next one, and would wait for ever at the end of input.
import { PassThrough } from 'node:stream';

/** An escape sequence, a line end, or else one byte or character. */
// eslint-disable-next-line no-control-regex -- they are what a terminal sends
const KEY = /^(\x1b[[O][\d;]*[@-~]|\r\n|[^])/u;
/** The first letter answers a yes-or-no question, and the rest of the answer must not reach the next one. */
const YES_OR_NO = /^(y(es)?|no?)(\r\n?|\n)?/i;
const CTRL_D = '\x04';
/** After this key, readline would stop the process and leave the terminal as the question has set it. */
const CTRL_Z = '\x1a';

/** The keys for one question. */
export interface Keyboard {
  readonly keys: PassThrough;
  /** Leaves standard input as it was, with all that the question did not use still in it. */
  release(): void;
}

/** Passes keys on one at a time. `onEnd` is called for Ctrl-D and at the end of input. */
export function takeKeyboard(stdin: NodeJS.ReadStream, isYesOrNo: boolean, onEnd: () => void): Keyboard {
  const keys = new PassThrough();
  const { isRaw, readableFlowing } = stdin;
  let isReleased = false;
  // By the next turn of the event loop, a key that ends the question has led to `release`.
  const unlessAnswered = (action: () => unknown): void => void setImmediate(() => isReleased || action());

  const onData = (chunk: Buffer | string): void => {
    stdin.pause();
    // It is a string if the program has set an encoding.
    const isText = typeof chunk === 'string';
    const start = isText ? chunk : chunk.toString('latin1', 0, 32);
    const [key = ''] = (isYesOrNo && YES_OR_NO.exec(start)) || KEY.exec(start) || [];
    if (key.length < chunk.length) stdin.unshift(isText ? chunk.slice(key.length) : chunk.subarray(key.length));
    if (key === CTRL_D) return onEnd();
    if (key !== CTRL_Z) keys.write(asTyped(key), isText ? 'utf8' : 'latin1');
    unlessAnswered(() => stdin.resume());
  };
  const onClose = (): void => unlessAnswered(onEnd);

  stdin.setRawMode(true);
  stdin.on('data', onData).on('end', onClose).on('error', onClose).resume();
  if (stdin.readableEnded) onClose();
  return {
    keys,
    release() {
      if (isReleased) return;
      isReleased = true;
      stdin.off('data', onData).off('end', onClose).off('error', onClose);
      if (!readableFlowing) stdin.pause();
      else stdin.resume();
      // A stream that was paused on purpose would not start again for a command's own 'data' listener.
      if (readableFlowing === null) Object.assign(stdin, { readableFlowing });
      stdin.setRawMode(isRaw);
    },
  };
}

/** Enter is a carriage return, but a line that was typed ahead or written in a test ends in a line feed. */
function asTyped(key: string): string {
  if (/^[\r\n]/.test(key)) return '\r';
  return YES_OR_NO.test(key) ? key.charAt(0) : key;
}
