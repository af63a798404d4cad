// Lets a question put the terminal back before the process ends.

/** The signals that end a question, each with the exit code that a shell reports for it. */
export const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** One of those signals. */
export type Signal = keyof typeof EXIT_CODES;

const SIGNALS = Object.keys(EXIT_CODES) as Signal[];

/** Calls `restore` if a signal or an exit comes, and lets that take its course. It returns a function that stops this. */
export function beforeProcessEnds(restore: (cause: Signal | 'exit') => void): () => void {
  const onExit = (): void => restore('exit');
  const onSignal = (signal: NodeJS.Signals): void => {
    restore(signal as Signal);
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
