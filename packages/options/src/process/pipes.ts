// What happens when output cannot leave: its reader has gone away, as `head` does, or has stalled, or the disk is full.
import type { Class } from '@argclass/schema';
import { exitCodeOf, type Lifetime } from '../run/lifetime.js';
import { failForWrite } from './write-failure.js';

/** How long work that `run` left behind may go on after standard output is lost, in milliseconds. */
const GRACE = 50;

/** How long output may wait for its reader once a signal has come and teardown is over, in milliseconds. */
const PATIENCE = 500;

/** The latest run. The listeners on the streams outlast it, since output may still be draining. */
let current: { readonly lifetime: Lifetime; readonly target: Class };

/** Makes the loss of standard output interrupt a run. One that has lost standard error goes on. */
export function watchPipes(lifetime: Lifetime, target: Class): void {
  current = { lifetime, target };
  for (const stream of [process.stdout, process.stderr]) stream.off('error', onStreamError).on('error', onStreamError);
}

/** Takes in a write that has only just failed. Its event comes too late for a program that exits right after `main`. */
export function noticeLastWrites(): void {
  for (const stream of [process.stdout, process.stderr]) if (stream.errored) noteError(stream, stream.errored);
}

/** A process with nothing left to do ends by itself first. One that goes on is cut short, which is no success. */
export async function endAfterGrace({ hasRun, lostOutput }: Lifetime): Promise<void> {
  await drained(process.stderr);
  const cutShort = (): never =>
    process.exit(process.exitCode || (hasRun && lostOutput ? exitCodeOf(lostOutput.cause) : 0));
  setTimeout(cutShort, GRACE).unref?.();
}

/** Waits for all output to leave the process, but not for long once `signalled` resolves. It gives whether all did. */
export async function drainOutput(signalled: Promise<unknown>): Promise<boolean> {
  const hasDrained = Promise.all([process.stdout, process.stderr].map(drained)).then(() => true);
  // A write that waits keeps the process alive, so the timer need not.
  const timeout = signalled.then(
    () => new Promise<boolean>((resolve) => setTimeout(resolve, PATIENCE, false).unref?.()),
  );
  return Promise.race([hasDrained, timeout]);
}

/** Resolves once all that was written to a stream has left the process, or never can. */
async function drained(stream: NodeJS.WriteStream): Promise<void> {
  if (stream.writableLength) await new Promise((resolve) => stream.write('', resolve));
}

function onStreamError(this: NodeJS.WriteStream, error: Error): void {
  // Each write now fails at once, so a loop that waits only for its writes would never let anything else run.
  this.cork();
  setImmediate(() => this.uncork());
  noteError(this, error);
}

function noteError(stream: NodeJS.WriteStream, error: NodeJS.ErrnoException): void {
  const { lifetime, target } = current;
  const name = stream === process.stdout ? 'stdout' : 'stderr';
  const cause = error.code === 'EPIPE' ? 'SIGPIPE' : 'WRITE_ERROR';
  if (name === 'stdout' && lifetime.lostOutput) return;
  if (cause === 'WRITE_ERROR') failForWrite(name, error, target);
  if (name === 'stderr') return;

  lifetime.lostOutput = { cause, code: error.code };
  // Wait a turn, so that a run which has just finished keeps its own exit code.
  setTimeout(() => {
    if (lifetime.stage === 'over') void endAfterGrace(lifetime);
    else if (lifetime.stage !== 'tearing-down') lifetime.interrupt(cause);
  });
}
