// `main`, which ties a run to the process: its signals, its pipes and its exit.
import type { Class } from '@argclass/schema';
import { exitCodeOf, Lifetime, type Interruption } from '../run/lifetime.js';
import { runIn } from '../run/run.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** How long work that `run` left behind may go on after standard output has closed, in milliseconds. */
const GRACE = 50;

/** The latest run. The listeners on the streams outlast it, since output may still be draining. */
let current: Lifetime | undefined;

/** Runs a program in this process, and sets the exit code. */
export async function main(target: Class, argv: readonly string[] | undefined): Promise<void> {
  let signalCount = 0;
  const onSignal = (signal: Interruption): void => {
    if (++signalCount > 1) endBy(signal);
    lifetime.interrupt(signal);
  };
  const listeners = SIGNALS.map((signal) => [signal, () => onSignal(signal)] as const);
  const onIdle = (): void => void setImmediate(() => lifetime.stall());
  const lifetime = (current = new Lifetime(() =>
    listeners.forEach(([signal, listener]) => process.on(signal, listener)),
  ));
  for (const stream of [process.stdout, process.stderr]) stream.off('error', onStreamError).on('error', onStreamError);
  process.on('beforeExit', onIdle);

  try {
    const { exitCode, endedBy } = await runIn(process, target, argv, lifetime);
    if (exitCode !== undefined) process.exitCode = exitCode;
    if (endedBy) {
      await Promise.all([process.stdout, process.stderr].map(drained));
      endBy(endedBy);
    }
    if (lifetime.isOutputClosed) endAfterGrace(lifetime);
  } finally {
    process.off('beforeExit', onIdle);
    for (const [signal, listener] of listeners) process.off(signal, listener);
  }
}

function onStreamError(this: unknown, error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
  const lifetime = current;
  if (this !== process.stdout || !lifetime || lifetime.isOutputClosed) return;
  lifetime.isOutputClosed = true;
  // Wait a turn, so that a run which has just finished keeps its own exit code.
  setTimeout(() => {
    if (lifetime.stage === 'over') endAfterGrace(lifetime);
    else if (lifetime.stage !== 'tearing-down') lifetime.interrupt('SIGPIPE');
  });
}

/** A process with nothing left to do ends by itself first. One that goes on is cut short, which is no success. */
function endAfterGrace({ hasRun }: Lifetime): void {
  const cutShort = (): never => process.exit(process.exitCode || (hasRun ? exitCodeOf('SIGPIPE') : 0));
  setTimeout(cutShort, GRACE).unref?.();
}

/** A shell stops a script only if the command died of the signal, and not if it just exited with 130. */
function endBy(interruption: Interruption): never {
  // Node ignores SIGPIPE.
  if (interruption !== 'SIGPIPE') process.removeAllListeners(interruption).kill(process.pid, interruption);
  // The first process of a container is not ended by a signal.
  return process.exit(exitCodeOf(interruption));
}

function drained(stream: NodeJS.WriteStream): Promise<unknown> | undefined {
  return stream.writableLength ? new Promise((resolve) => stream.write('', resolve)) : undefined;
}
