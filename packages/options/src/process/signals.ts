// SIGINT, SIGTERM and SIGHUP: catching them, and ending by them afterwards.
import { exitCodeOf, type CaughtSignal, type Interruption, type SignalSource } from '../run/lifetime.js';

/**
 * Ctrl-C goes to every process in the foreground, and a launcher such as `npm run` passes its own on as well. So in a
 * terminal, a SIGINT within this many milliseconds of the first is the same key press.
 */
const SAME_KEY_PRESS = 100;

/** The signals of the process, as `main` needs them. */
interface ProcessSignals extends SignalSource {
  /** Resolves when the first has come. */
  readonly first: Promise<CaughtSignal>;
  stop(): void;
}

/** The signals of the process. The first goes to `interrupt`, and a second ends the process at once. */
export function processSignals(interrupt: (signal: CaughtSignal) => void): ProcessSignals {
  let firstAt: number | undefined;
  let onFirst: (signal: CaughtSignal) => void;
  let stopHangups: (() => void) | undefined;
  const onSignal = (signal: CaughtSignal): void => {
    if (firstAt === undefined) {
      interrupt(signal);
      onFirst(signal);
      firstAt = Date.now();
      return;
    }
    const isSameKeyPress = signal === 'SIGINT' && Date.now() - firstAt < SAME_KEY_PRESS && hasTerminal();
    // A terminal that closes sends SIGHUP twice, from the shell and from the system, and neither means "hurry".
    if (!isSameKeyPress && signal !== 'SIGHUP') endBy(signal);
  };
  const listeners = (['SIGINT', 'SIGTERM'] as const).map((signal) => [signal, () => onSignal(signal)] as const);
  return {
    first: new Promise((resolve) => (onFirst = resolve)),
    listen() {
      for (const [signal, listener] of listeners) process.on(signal, listener);
      if (!mayIgnoreHangups()) stopHangups = watchHangups(() => onSignal('SIGHUP'));
    },
    stop() {
      for (const [signal, listener] of listeners) process.off(signal, listener);
      stopHangups?.();
    },
    // Node reads signals when it polls, which it is sure to do between one immediate and the next.
    flush: () => new Promise((resolve) => setImmediate(() => setImmediate(resolve))),
  };
}

/**
 * Calls `onHangup` for each SIGHUP that the program has no listener of its own for, as a server has that reloads its
 * settings. It returns a function that ends the watch.
 */
function watchHangups(onHangup: () => void): () => void {
  let isWatching = true;
  // First in line, so that a `once` listener of the program's is still there to be counted.
  const listen = (): unknown => isWatching && process.prependListener('SIGHUP', listener);
  const listener = (): void => {
    if (process.listenerCount('SIGHUP') === 1) return onHangup();
    // Step aside, since a library such as signal-exit ends the process only if it finds no other listener.
    process.off('SIGHUP', listener);
    process.nextTick(listen);
  };
  // By this mark, a question of `argclass/prompts` tells the listener from one of the program's.
  Object.assign(listener, { [Symbol.for('argclass.hangup')]: true });
  listen();
  return () => {
    isWatching = false;
    process.off('SIGHUP', listener);
  };
}

/**
 * Bun and Deno, unlike Node, go on ignoring SIGHUP under `nohup`, which a listener would undo. They cannot be asked
 * whether they do, but `nohup` never leaves a terminal as the output.
 */
function mayIgnoreHangups(): boolean {
  return !!(process.versions.bun ?? process.versions.deno) && !hasTerminal();
}

/** A shell stops a script only if the command died of the signal, and not if it just exited with 130. */
export function endBy(interruption: Interruption): never {
  // Node ignores SIGPIPE, and on Windows `kill` always gives the code 1.
  if (interruption !== 'SIGPIPE' && interruption !== 'WRITE_ERROR' && process.platform !== 'win32') {
    leaveRawMode();
    process.removeAllListeners(interruption).kill(process.pid, interruption);
  }
  // The first process of a container is not ended by a signal.
  return process.exit(exitCodeOf(interruption));
}

/** Node would do this itself, had the signal never been caught. */
function leaveRawMode(): void {
  try {
    if (process.stdin.isRaw) process.stdin.setRawMode(false);
  } catch {
    // The terminal has been closed, so there is nothing to restore.
  }
}

function hasTerminal(): boolean {
  return process.stderr.isTTY || process.stdout.isTTY;
}
