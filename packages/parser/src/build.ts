import { copy, own, type Field, type Holder } from '@argclass/schema';
import { setScope } from './scope-of.js';
import type { Binding, Parse, Scope } from './state.js';

type Instance = Record<string, unknown>;

/** An instance that has an `afterParse` method. */
export interface Checked {
  afterParse(): unknown;
}

/** Builds each command's instance, deepest first. Returns those, flattened ones too, that have an `afterParse`. */
export function build({ scopes }: Parse): Checked[] {
  const toCheck: Checked[] = [];
  let subcommand: object | undefined;
  for (let depth = scopes.length; depth--;) {
    const scope = scopes[depth]!;
    const instance = fill(scope.schema.holder, scope, subcommand, toCheck);
    setScope((scope.instance = instance), scope);
    subcommand = scope.schema.entry?.builtIn ? undefined : instance;
  }
  return toCheck;
}

function fill(holder: Holder, scope: Scope, subcommand: object | undefined, toCheck: Checked[]): object {
  const instance = new holder.target() as Instance;
  for (let index = 0; index < holder.slots.length; index++) {
    const { property, field, holder: nested } = holder.slots[index]!;
    const value = field
      ? valueOf(field, scope.bindings[field.index], instance, property)
      : nested
        ? fill(nested, scope, undefined, toCheck)
        : subcommand;
    if (holder.reorder) delete instance[property];
    instance[property] = value;
  }
  if (typeof instance.afterParse === 'function') toCheck.push(instance as unknown as Checked);
  return instance;
}

function valueOf(field: Field, binding: Binding | undefined, instance: Instance, property: string): unknown {
  if (!binding) return startOf(field, instance, property);
  const { items } = binding;
  // `items` is empty only where help waived a bad value.
  if (field.collect === 'last') return items.length ? items[items.length - 1] : startOf(field, instance, property);
  return field.collect === 'array' ? items : gather(field, items, instance, property);
}

function gather(field: Field, items: unknown[], instance: Instance, property: string): unknown {
  if (field.collect === 'set') return new Set(items);
  if (field.collect === 'map') return new Map(items as [unknown, unknown][]);
  const step = field.spec.reduce ?? count;
  return items.reduce((soFar, item) => step(soFar, item), startOf(field, instance, property));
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
