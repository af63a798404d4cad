// Stands between standard input and one question. Left to itself, a question would swallow the keys that are meant
// for the next one, and would wait for ever at the end of input.
import { StringDecoder } from 'node:string_decoder';
import { firstKey, KEYS, keysIn } from './keys.js';

/** Why the keyboard ends a question that has no answer. */
export type Stop = 'cancelled' | 'end-of-input' | 'several-lines';

/** The keys for one question. */
export interface Keyboard {
  /** Resolves when the question may be shown, or the keyboard has been released. */
  readonly ready: Promise<void>;
  /** Starts to pass on keys, as `keysIn` cuts them. */
  listen(onKey: (key: string) => void): void;
  /** Leaves standard input as it was. */
  release(): void;
}

/** The keys of a test, which are all there from the start. What a question does not use stays in standard input. */
export function scriptedKeyboard(stdin: NodeJS.ReadStream, stop: (reason: Stop) => void): Keyboard {
  const decoder = new StringDecoder();
  let giveBack: (() => void) | undefined;
  let isReleased = false;
  // By the next turn of the event loop, a key that ends the question has led to `release`.
  const unlessAnswered = (action: () => unknown): void => void setImmediate(() => isReleased || action());

  return {
    ready: Promise.resolve(),
    listen(onKey) {
      const takeOneKey = (chunk: Buffer | string): void => {
        stdin.pause();
        // It is a string if the program has set an encoding. In Latin-1, each byte is one character.
        const isString = typeof chunk === 'string';
        const { length } = firstKey(isString ? chunk : chunk.toString('latin1'));
        if (length < chunk.length) stdin.unshift(isString ? chunk.slice(length) : chunk.subarray(length));
        passOn(keysIn(isString ? chunk.slice(0, length) : decoder.write(chunk.subarray(0, length))), onKey, stop);
        unlessAnswered(() => stdin.resume());
      };
      giveBack = borrowInput(stdin, takeOneKey, () => unlessAnswered(() => stop('end-of-input')));
    },
    release() {
      if (!isReleased) giveBack?.();
      isReleased = true;
    },
  };
}

/** Gives a question its keys, as far as the first one that ends it. */
export function passOn(keys: readonly string[], onKey: (key: string) => void, stop: (reason: Stop) => void): void {
  for (const key of keys) {
    if (key === KEYS.ctrlC || key === KEYS.escape) return stop('cancelled');
    if (key === KEYS.ctrlD) return stop('end-of-input');
    // After Ctrl-Z, readline would stop the process and leave the terminal as the question has set it.
    if (key !== KEYS.ctrlZ) onKey(key);
    if (key === KEYS.enter) return;
  }
}

/** Reads standard input in raw mode. It returns a function that leaves the stream as it was. */
export function borrowInput(
  stdin: NodeJS.ReadStream,
  onData: (chunk: Buffer | string) => void,
  onClose: () => void,
): () => void {
  const { isRaw, readableFlowing } = stdin;
  const onError = (): void => void process.nextTick(onClose);
  // On a terminal that has been closed, `setRawMode` emits an error, so the listener is there for both calls.
  stdin.on('error', onError).setRawMode(true);
  stdin.on('data', onData).on('end', onClose).resume();
  if (stdin.readableEnded) process.nextTick(onClose);
  return () => {
    stdin.setRawMode(isRaw);
    stdin.off('data', onData).off('end', onClose).off('error', onError);
    if (!readableFlowing) stdin.pause();
    else stdin.resume();
    // A stream that was paused on purpose would not start again for a command's own 'data' listener.
    if (readableFlowing === null) Object.assign(stdin, { readableFlowing });
  };
}
