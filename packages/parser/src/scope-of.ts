import type { Scope } from './state.js';

/** A constructor that returns its argument makes a subclass put its private fields on that object. */
class ReturnsItsArgument {
  constructor(instance: object) {
    return instance;
  }
}

/**
 * Keeps a scope in a private field of an instance, where no test or logger sees it. A WeakMap would hold each parse
 * until a full garbage collection, which makes a parse many times slower.
 */
class ScopeField extends ReturnsItsArgument {
  #scope: Scope;

  constructor(instance: object, scope: Scope) {
    super(instance);
    this.#scope = scope;
  }

  static read(instance: object): Scope | undefined {
    return #scope in instance ? instance.#scope : undefined;
  }
}

// Only the class that made a private field can read it, so the ESM and CJS copies of the package share the first one.
const SharedScopeField = ((globalThis as Record<symbol, typeof ScopeField>)[Symbol.for('argclass.scope')] ??=
  ScopeField);

/** Makes an instance remember what its command was given. */
export function setScope(instance: object, scope: Scope): void {
  new SharedScopeField(instance, scope);
}

/** What a command was given, or `undefined` for an instance that was built by hand. */
export function scopeOf(instance: object): Scope | undefined {
  return SharedScopeField.read(instance);
}
