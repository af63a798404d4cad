// Lets a question put the terminal back before the process ends.

/** The signals that end a question, each with the exit code that a shell reports for it. */
export const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** One of those signals. */
export type Signal = keyof typeof EXIT_CODES;

const SIGNALS = Object.keys(EXIT_CODES) as Signal[];

/** The mark on the listener that `main` has for SIGHUP. */
const LISTENER_OF_MAIN = Symbol.for('argclass.hangup');

/**
 * Calls `restore` if a signal or an exit comes, and lets that take its course. A SIGHUP that the program listens for is
 * `handled`, though that listener may yet end the process. It returns a function that stops the watch.
 */
export function beforeProcessEnds(restore: (cause: Signal | 'exit' | 'handled') => void): () => void {
  const onExit = (): void => restore('exit');
  const onSignal = (signal: NodeJS.Signals): void => {
    const isOwn = (listener: object): boolean => listener !== onSignal && !(LISTENER_OF_MAIN in listener);
    restore(signal === 'SIGHUP' && process.listeners(signal).some(isOwn) ? 'handled' : (signal as Signal));
    // Later listeners, such as that of `main`, must not take this one for the program's.
    stop();
    if (!process.listenerCount(signal)) process.kill(process.pid, signal);
  };
  const stop = (): void => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off('exit', onExit);
  };
  // First in line, so that a `once` listener of the program's is still there to be counted.
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  process.on('exit', onExit);
  return stop;
}

/** Writing to a terminal that has been closed fails, and that must not crash the process before its teardown. */
export function tolerateClosedTerminal(stderr: NodeJS.WritableStream): void {
  stderr.off('error', ignore).on('error', ignore);
}

function ignore(): void {}
