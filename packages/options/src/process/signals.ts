// SIGINT and SIGTERM: catching them, and ending by them afterwards.
import { exitCodeOf, type Interruption, type SignalSource } from '../run/lifetime.js';

/**
 * Ctrl-C goes to every process in the foreground, and a launcher such as `npm run` passes its own on as well. So in a
 * terminal, a SIGINT within this many milliseconds of the first is the same key press.
 */
const SAME_KEY_PRESS = 100;

/** The signals of the process. The first goes to `interrupt`, and a second ends the process at once. */
export function processSignals(interrupt: (signal: Interruption) => void): SignalSource & { stop(): void } {
  let firstAt: number | undefined;
  const onSignal = (signal: Interruption): void => {
    if (firstAt === undefined) {
      interrupt(signal);
      firstAt = Date.now();
      return;
    }
    const isSameKeyPress = signal === 'SIGINT' && Date.now() - firstAt < SAME_KEY_PRESS && hasTerminal();
    if (!isSameKeyPress) endBy(signal);
  };
  const listeners = (['SIGINT', 'SIGTERM'] as const).map((signal) => [signal, () => onSignal(signal)] as const);
  return {
    listen: () => listeners.forEach(([signal, listener]) => process.on(signal, listener)),
    stop: () => listeners.forEach(([signal, listener]) => process.off(signal, listener)),
    // Node reads signals when it polls, which it is sure to do between one immediate and the next.
    flush: () => new Promise((resolve) => setImmediate(() => setImmediate(resolve))),
  };
}

/** A shell stops a script only if the command died of the signal, and not if it just exited with 130. */
export function endBy(interruption: Interruption): never {
  // Node ignores SIGPIPE, and on Windows `kill` always gives the code 1.
  if (interruption !== 'SIGPIPE' && process.platform !== 'win32') {
    // Node would do this itself, had the signal never been caught.
    if (process.stdin.isRaw) process.stdin.setRawMode(false);
    process.removeAllListeners(interruption).kill(process.pid, interruption);
  }
  // The first process of a container is not ended by a signal.
  return process.exit(exitCodeOf(interruption));
}

function hasTerminal(): boolean {
  return process.stderr.isTTY || process.stdout.isTTY;
}
