import type { Lazy } from './commands.js';
import { lineage } from './lineage.js';
import { inheritedMetadata } from './metadata.js';
import type { Schema } from './model.js';
import type { Class } from './specs.js';

/** What stands in for a secret. */
export const MASK = '***';

/**
 * Whether a command line that has reached a command could hold a secret: the program has one anywhere, or a lazy
 * command, whose fields are unknown, could still follow. It compiles nothing.
 */
export function mayHoldSecret(schema: Schema): boolean {
  return lineage(schema).some((each) => declaresSecret(each.target, each === schema));
}

function declaresSecret(member: Class | Lazy, ifLazy: boolean): boolean {
  if (typeof member !== 'function') return ifLazy;
  return [...inheritedMetadata(member).fields.values()].some(
    ({ spec, target = {} }) =>
      spec.secret ||
      (typeof target === 'function' ? [target] : Object.values(target)).some((each) => declaresSecret(each, ifLazy)),
  );
}
