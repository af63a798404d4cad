import { copy, own, type Field, type Holder } from '@argclass/schema';
import { refusal } from './refusals.js';
import { setScope } from './scope-of.js';
import { rethrowUnlessWaived, type Binding, type Parse, type Scope } from './state.js';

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
      ? valueOf(scope, field, instance, property)
      : nested
        ? fillNested(nested, scope, property, toCheck)
        : subcommand;
    if (holder.reorder) delete instance[property];
    instance[property] = value;
  }
  if (typeof instance.afterParse === 'function') toCheck.push(instance as unknown as Checked);
  return instance;
}

function fillNested(holder: Holder, scope: Scope, property: string, toCheck: Checked[]): object {
  const inner = { ...scope, stem: `${scope.stem ?? ''}${property}.` };
  const instance = fill(holder, inner, undefined, toCheck);
  setScope(instance, inner);
  return instance;
}

function valueOf({ parse, bindings }: Scope, field: Field, instance: Instance, property: string): unknown {
  const binding = bindings[field.index];
  if (!binding) return startOf(field, instance, property);
  const { items } = binding;
  if (field.collect === 'array' && !parse.asked) return items;
  if (field.collect === 'last' && !parse.asked) return items[items.length - 1];
  return gather(parse, binding, startOf(field, instance, property));
}

function gather(parse: Parse, binding: Binding, start: unknown): unknown {
  const { collect, spec } = binding.field;
  // Where help waived a bad value, it has left a hole.
  const isValue = (item: unknown): boolean => !parse.asked || item !== undefined;
  const items = binding.items.filter(isValue);
  if (collect === 'last') return items.length ? items.pop() : start;
  if (collect === 'array') return items;
  if (collect === 'set') return new Set(items);
  if (collect === 'map') return new Map(items as [unknown, unknown][]);
  const step = spec.reduce ?? count;
  return binding.items.reduce((soFar, item, at) => {
    try {
      return isValue(item) ? step(soFar, item) : soFar;
    } catch (error) {
      rethrowUnlessWaived(parse, refusal(binding, binding.pieces![at]!, error));
      return soFar;
    }
  }, start);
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
