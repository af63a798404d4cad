import type { Scope } from './state.js';

// The ESM and CJS copies of the package share one map, so that each can answer for the other's instances.
const scopes = ((globalThis as Record<symbol, WeakMap<object, Scope>>)[Symbol.for('argclass.scopes')] ??=
  new WeakMap());

/** Makes an instance remember what its command was given. */
export function setScope(instance: object, scope: Scope): void {
  scopes.set(instance, scope);
}

/** What a command was given, or `undefined` for an instance that was built by hand. */
export function scopeOf(instance: object): Scope | undefined {
  return scopes.get(instance);
}
