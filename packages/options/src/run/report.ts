// What is printed for a failure, and the exit code that goes with it.
import { UsageError, type TextOptions } from '@argclass/parser';
import { FAULT, paint } from '@argclass/render';
import { programSettings, schemaOf, type Class } from '@argclass/schema';
import { escapeControls, escapeLines } from '@argclass/text';
import { identityOf } from '../identity.js';
import { currentProcess } from '../process/host.js';
import { CliError, failureCode } from './exit-codes.js';

/** The code with which Node itself exits when a top-level `await` never settles. */
export const UNSETTLED = 13;

/** What to print for a failure. */
export function reportOf(error: unknown, target: Class, style: TextOptions): string {
  if (error instanceof UsageError) return error.format(style);
  if (!(error instanceof CliError)) return escapeLines(inspect(error));
  const name = paint(style.color, FAULT, escapeControls(identityOf(schemaOf(target)).name) + ':');
  return `${name} ${escapeLines(error.message)}`;
}

/** The exit code for a failure. */
export function exitCodeFor(error: unknown, target: Class): number {
  if (error instanceof UsageError) return failureCode(programSettings(target).usageExitCode);
  return error instanceof CliError ? failureCode(error.exitCode) : 1;
}

/** The error for a run that waits for something, when the process has nothing left to do. */
export function stallError(target: Class): CliError {
  return new CliError(schemaOf(target).catalogue.errors.neverFinished, { exitCode: UNSETTLED });
}

/** What was thrown, as Node would show it. */
function inspect(thrown: unknown): string {
  if (typeof thrown === 'string' && thrown.trim()) return thrown;
  const util = currentProcess().getBuiltinModule?.('util');
  return util ? util.inspect(thrown, { depth: 5 }) : String((thrown as Error | undefined)?.stack ?? thrown);
}
