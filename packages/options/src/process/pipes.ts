// What happens when the reader of standard output goes away, as `head` does.
import { exitCodeOf, type Lifetime } from '../run/lifetime.js';

/** How long work that `run` left behind may go on after standard output has closed, in milliseconds. */
const GRACE = 50;

/** The latest run. The listeners on the streams outlast it, since output may still be draining. */
let current: Lifetime | undefined;

/** Makes a closed standard output interrupt a run, and a closed standard error do nothing. */
export function watchPipes(lifetime: Lifetime): void {
  current = lifetime;
  for (const stream of [process.stdout, process.stderr]) stream.off('error', onStreamError).on('error', onStreamError);
}

/** A process with nothing left to do ends by itself first. One that goes on is cut short, which is no success. */
export async function endAfterGrace({ hasRun }: Lifetime): Promise<void> {
  await drained(process.stderr);
  const cutShort = (): never => process.exit(process.exitCode || (hasRun ? exitCodeOf('SIGPIPE') : 0));
  setTimeout(cutShort, GRACE).unref?.();
}

/** Resolves once all that was written to a stream has left the process, or never can. */
export async function drained(stream: NodeJS.WriteStream): Promise<void> {
  if (stream.writableLength) await new Promise((resolve) => stream.write('', resolve));
}

function onStreamError(this: NodeJS.WriteStream, error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
  // Each write now fails at once, so a loop that waits only for its writes would never let anything else run.
  this.cork();
  setImmediate(() => this.uncork());

  const lifetime = current;
  if (this !== process.stdout || !lifetime || lifetime.isOutputClosed) return;
  lifetime.isOutputClosed = true;
  // Wait a turn, so that a run which has just finished keeps its own exit code.
  setTimeout(() => {
    if (lifetime.stage === 'over') void endAfterGrace(lifetime);
    else if (lifetime.stage !== 'tearing-down') lifetime.interrupt('SIGPIPE');
  });
}
