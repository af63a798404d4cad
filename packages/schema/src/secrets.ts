import type { Lazy } from './commands.js';
import { inheritedMetadata } from './metadata.js';
import type { Class } from './specs.js';

/** What stands in for a secret. */
export const MASK = '***';

/** Whether a class or any command below it could have a secret. It compiles nothing, and assumes so of a lazy one. */
export function mayHoldSecret(member: Class | Lazy): boolean {
  return (
    typeof member !== 'function' ||
    [...inheritedMetadata(member).fields.values()].some(
      ({ spec, target = {} }) =>
        spec.secret || (typeof target === 'function' ? [target] : Object.values(target)).some(mayHoldSecret),
    )
  );
}
