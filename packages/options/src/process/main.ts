// `main`, which ties a run to the process: its signals, its pipes and its exit.
import type { Class } from '@argclass/schema';
import { Lifetime } from '../run/lifetime.js';
import { stallError } from '../run/report.js';
import { runIn } from '../run/run.js';
import { drainOutput, endAfterGrace, noticeLastWrites, watchPipes } from './pipes.js';
import { endBy, processSignals } from './signals.js';

/** Runs a program in this process, and sets the exit code. */
export async function main(target: Class, argv: readonly string[] | undefined): Promise<void> {
  const signals = processSignals((signal) => lifetime.interrupt(signal));
  const lifetime: Lifetime = new Lifetime(signals);
  const stopWatching = watchForStall(() => lifetime.stall(stallError(target)));
  watchPipes(lifetime, target);
  try {
    const { exitCode, endedBy } = await runIn(process, target, argv, lifetime);
    if (exitCode !== undefined) process.exitCode = exitCode;
    noticeLastWrites();
    if (lifetime.interruption) {
      // A reader that has stalled must not keep alive a process that was told to end, whatever code `run` gave.
      if (!(await drainOutput(signals.first))) endBy(await signals.first);
      if (endedBy) endBy(endedBy);
    }
    if (lifetime.lostOutput) void endAfterGrace(lifetime);
  } finally {
    stopWatching();
    signals.stop();
  }
}

/** Calls `onStall` whenever the process has nothing left to do. It returns a function that ends the watch. */
function watchForStall(onStall: () => void): () => void {
  let wasIdle = false;
  const onIdle = (): void => {
    // The program may itself be waiting for `beforeExit`, so it takes a second one to show a stall.
    const isStalled = wasIdle;
    wasIdle = !wasIdle;
    // Node emits the event again only if a listener has given it something to do.
    setImmediate(() => isStalled && onStall());
  };
  process.on('beforeExit', onIdle);
  return () => process.off('beforeExit', onIdle);
}
