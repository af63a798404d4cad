// What is printed on standard error, and the exit code that goes with it.
import { UsageError, type Parse, type TextOptions } from '@argclass/parser';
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
  return `${name} ${escapeControls(error.message)}`;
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

/** A line for each deprecated command and field that was used, and for each warning of an add-on. */
export function warningsOf({ scopes, catalogue: { errors }, warnings }: Parse): string[] {
  const uses = scopes.flatMap(({ schema, bindings }) => [
    { name: schema.entry?.name ?? '', advice: schema.deprecated },
    ...bindings.flatMap((binding) =>
      binding && binding.source?.kind !== 'default' ? { name: binding.name, advice: binding.field.deprecated } : [],
    ),
  ]);
  const deprecations = uses.flatMap(({ name, advice }) =>
    advice ? errors.deprecated(name, advice === true ? '' : advice) : [],
  );
  return [...warnings, ...deprecations].map((warning) =>
    escapeControls(`${identityOf(scopes[0].schema).name}: ${errors.warning(warning)}`),
  );
}

/** What was thrown, as Node would show it. */
function inspect(thrown: unknown): string {
  if (typeof thrown === 'string' && thrown.trim()) return thrown;
  const util = currentProcess().getBuiltinModule?.('util');
  return util ? util.inspect(thrown, { depth: 5 }) : String((thrown as Error | undefined)?.stack ?? thrown);
}
