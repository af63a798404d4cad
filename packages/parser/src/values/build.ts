import { copy, own, type Field, type Holder } from '@argclass/schema';
import { refusal } from '../errors/refusals.js';
import { setScope } from '../scope-of.js';
import { bindingOf, isStrict, rethrowUnlessWaived, type Binding, type Parse, type Scope } from '../state.js';
import { detached } from './bind.js';

type Instance = Record<string, unknown>;

/** An instance that has an `afterParse` method. */
export interface Checked {
  afterParse(): unknown;
}

/** Builds each command's instance, deepest first. Returns those, flattened ones too, that have an `afterParse`. */
export function build({ scopes }: Parse): Checked[] {
  const toCheck: Checked[] = [];
  scopes.reduceRight<object | undefined>((subcommand, scope) => {
    scope.instance = fill(scope.schema.holder, scope, subcommand, toCheck);
    return scope.schema.entry?.addOn ? undefined : scope.instance;
  }, undefined);
  return toCheck;
}

/** A field's value as things stand. `instance` is the new one that it is for, if there is one. */
export function valueOf(parse: Parse, field: Field, instance?: Instance): unknown {
  const binding = bindingOf(parse, field);
  if (!binding) return startOf(parse, field, instance);
  if (binding.whole) return binding.whole.value;
  // Where a refusal was waived, it has left a hole.
  const items = isStrict(parse) ? binding.items : binding.items.filter((item) => item !== undefined);
  switch (field.collect) {
    case 'last':
      return items.length ? items[items.length - 1] : startOf(parse, field, instance);
    case 'array':
      return items;
    case 'set':
      return new Set(items);
    case 'map':
      return new Map(items as [unknown, unknown][]);
    case 'count':
      return items.reduce(count, startOf(parse, field, instance));
    case 'reduce':
      return fold(parse, binding, startOf(parse, field, instance));
  }
}

function fill(holder: Holder, scope: Scope, subcommand: object | undefined, toCheck: Checked[]): object {
  const instance = new holder.target() as Instance;
  for (const { property, field, holder: nested } of holder.slots) {
    let value: unknown = subcommand;
    if (field) value = valueOf(scope.parse, field, instance);
    if (nested) value = fill(nested, { ...scope, stem: `${scope.stem ?? ''}${property}.` }, undefined, toCheck);
    if (holder.reorder) delete instance[property];
    instance[property] = value;
  }
  setScope(instance, scope);
  if (typeof instance.afterParse === 'function') toCheck.push(instance as unknown as Checked);
  return instance;
}

/** A field called `toString` that has no initialiser must not start as the method of every object. */
function initialiserIn(instance: Instance, { property, initial }: Field): unknown {
  return initial === undefined ? own(instance, property) : instance[property];
}

function fold(parse: Parse, binding: Binding, start: unknown): unknown {
  const { field, items, fragments } = binding;
  return items.reduce((soFar, item, place) => {
    try {
      return item === undefined && !isStrict(parse) ? soFar : field.reduce?.(soFar, item);
    } catch (error) {
      rethrowUnlessWaived(parse, refusal(parse, binding, fragments?.[place] ?? detached(''), error));
      return soFar;
    }
  }, start);
}

/** `-v` adds one, `--no-verbose` goes back to none, and `--verbose=2` sets the count. */
function count(soFar: unknown, item: unknown): unknown {
  if (item === true) return (soFar as number) + 1;
  return item === false ? 0 : item;
}

/** What a field holds when it is given nothing. */
function startOf(parse: Parse, field: Field, instance?: Instance): unknown {
  const { collect, initial, initialFrom } = field;
  if (initialFrom === 'text') return collect === 'reduce' ? field.types[0].parse(initial as string, parse) : undefined;
  if (initialFrom === 'default') return copy(initial);
  const initialiser = instance ? initialiserIn(instance, field) : initial;
  // An initialiser that names a constant gives every instance the same object.
  if (initialiser !== undefined) return initialiser === initial ? copy(initialiser) : initialiser;
  if (collect === 'count') return 0;
  if (collect === 'array') return [];
  return field.kind === 'flag' ? false : undefined;
}
