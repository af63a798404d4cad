import { UsageError, type Parse, type TextOptions } from '@argclass/parser';
import { FAULT, paint } from '@argclass/render';
import { escapeControls, ownSpec, say, schemaOf, type Class } from '@argclass/schema';
import { CliError, failureCode } from './exit-codes.js';
import { identityOf } from './identity.js';

/** What to print for a failure, and the exit code. */
export function reportOf(error: unknown, target: Class, style: TextOptions): [text: string, exitCode: number] {
  if (error instanceof UsageError)
    return [error.format(style), failureCode(schemaOf(target).program.usageExitCode ?? 2)];
  if (!(error instanceof CliError)) return [stackOf(error), 1];
  const name = paint(style.color, FAULT, escapeControls(identityOf(schemaOf(target)).name) + ':');
  return [`${name} ${escapeControls(error.message)}`, failureCode(error.exitCode)];
}

/** A line for each deprecated command and field that was used. */
export function warningsOf({ scopes }: Parse): string[] {
  const warnings: string[] = [];
  for (const { schema, bindings } of scopes) {
    const warn = (name: string, advice: unknown): unknown =>
      advice && warnings.push(escapeControls(`${identityOf(schema).name}: ${say.deprecation(name, advice)}`));
    // A lazy command's class may say so where its entry does not.
    if (schema.entry) warn(schema.entry.name, schema.entry.spec.deprecated ?? ownSpec(schema.target)?.deprecated);
    for (const binding of bindings) {
      if (binding && binding.source?.kind !== 'default') warn(binding.name, binding.field.spec.deprecated);
    }
  }
  return warnings;
}

/** The stack of an error, and those of its causes. */
function stackOf(error: unknown, depth = 5): string {
  const { stack, message, cause } = Object(error) as Partial<Error>;
  const text = stack ?? message ?? (typeof error === 'object' ? Object.prototype.toString.call(error) : error);
  return (
    String(text).split('\n').map(escapeControls).join('\n') +
    (cause && depth ? `\n${say.causedBy} ${stackOf(cause, depth - 1)}` : '')
  );
}
