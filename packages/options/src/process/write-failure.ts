// A write to standard output or standard error that has failed, as on a full disk.
import { schemaOf, type Class } from '@argclass/schema';
import { CliError } from '../run/exit-codes.js';
import { reportOf } from '../run/report.js';
import { styleFor } from './style.js';
import { writeNow } from './write-now.js';

const cannotWrite = (reason: string): string => `cannot write to standard output: ${reason}`;

/** The streams whose failure is known. Every later write fails too. */
const failed = new Set<'stdout' | 'stderr'>();

/**
 * Sees to it that a process which has lost output does not exit with 0, and says why if standard error is left. That
 * waits for the exit, so that it follows teardown and holds whatever code the program goes on to set.
 */
export function failForWrite(name: 'stdout' | 'stderr', error: Error, target: Class): void {
  if (failed.has(name)) return;
  failed.add(name);
  process.exitCode ||= 1;
  process.once('exit', () => {
    process.exitCode ||= 1;
    if (name === 'stdout') writeNow('stderr', lineFor(error, target));
  });
}

function lineFor({ message }: Error, target: Class): string {
  // Node words it as "ENOSPC: no space left on device, write".
  const reason = /^E[A-Z]+: (.+), write$/.exec(message)?.[1] ?? message;
  const say = schemaOf(target).catalogue.output?.cannotWrite ?? cannotWrite;
  return reportOf(new CliError(say(reason)), target, styleFor(process.stderr, process.env));
}
