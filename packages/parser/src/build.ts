import { copy, own, type Field, type Holder } from '@argclass/schema';
import type { Binding, Scope } from './state.js';

/** Where an instance keeps its `Scope`. Registered, so that the other copy of the package can read it. */
const SCOPE = Symbol.for('argclass.scope');

type Instance = Record<string, unknown>;

/** What a command was given, or `undefined` for an instance that was built by hand. */
export function scopeOf(instance: object): Scope | undefined {
  return (instance as { [SCOPE]?: Scope })[SCOPE];
}

/** Builds a command's instance around that of its subcommand. Each instance with an `afterParse` joins `toCheck`. */
export function build(scope: Scope, subcommand: object | undefined, toCheck: object[]): object {
  const instance = fill(scope.schema.holder, scope, subcommand, toCheck);
  return (scope.instance = Object.defineProperty(instance, SCOPE, { value: scope }));
}

function fill(holder: Holder, scope: Scope, subcommand: object | undefined, toCheck: object[]): object {
  const instance = new holder.target() as Instance;
  for (const { property, field, holder: nested } of holder.slots) {
    const value = field
      ? valueOf(field, scope.bindings[field.index], instance, property)
      : nested
        ? fill(nested, scope, undefined, toCheck)
        : subcommand;
    if (holder.reorder) delete instance[property];
    instance[property] = value;
  }
  if (typeof instance.afterParse === 'function') toCheck.push(instance);
  return instance;
}

function valueOf(field: Field, binding: Binding | undefined, instance: Instance, property: string): unknown {
  if (!binding) return startOf(field, instance, property);
  const { items } = binding;
  switch (field.collect) {
    case 'last':
      // Empty only where help waived a bad value.
      return items.length ? items[items.length - 1] : startOf(field, instance, property);
    case 'array':
      return items;
    case 'set':
      return new Set(items);
    case 'map':
      return new Map(items as [unknown, unknown][]);
    default: {
      const step = field.spec.reduce ?? count;
      let value = startOf(field, instance, property);
      for (const item of items) value = step(value, item);
      return value;
    }
  }
}

/** `-v` adds one, `--no-verbose` goes back to none, and `--verbose=2` sets the count. */
function count(soFar: unknown, item: unknown): number {
  return item === true ? (soFar as number) + 1 : +(item as number);
}

/** What a field holds when it is given nothing. */
function startOf(field: Field, instance: Instance, property: string): unknown {
  const { collect, default: preset } = field;
  if (typeof preset === 'string') return collect === 'reduce' ? field.types[0]!.parse(preset) : undefined;
  if (preset !== undefined) return copy(preset);
  const value = field.initial === undefined ? own(instance, property) : instance[property];
  // An initialiser that names a constant gives every instance the same object.
  if (value !== undefined) return value === field.initial ? copy(value) : value;
  return collect === 'count' ? 0 : field.kind === 'flag' ? false : collect === 'array' ? [] : undefined;
}
