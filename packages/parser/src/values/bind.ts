// Turns the texts that a field is given into the items of its binding.
import { copy, isMulti, isPromise, splitText, textOf, typeAt, type Converter, type Field } from '@argclass/schema';
import { incompleteTuple, refusal, tooMany } from '../errors/refusals.js';
import { bindingOf, NO_WORD, rethrowUnlessWaived, setBinding } from '../state.js';
import type { Binding, Fragment, Parse, Source } from '../state.js';
import { expectToWait } from '../waiting.js';
import { validate } from './validate.js';

/** Starts one occurrence of a field. `name` is what errors will call it. */
export function open(parse: Parse, field: Field, name: string, index: number, source?: Source): Binding {
  const earlier = bindingOf(parse, field);
  if (!earlier) {
    const binding = { field, source, name, indexes: [index], items: [], parts: undefined, isNegated: false };
    setBinding(parse, field, binding);
    return binding;
  }
  earlier.name = name;
  earlier.indexes.push(index);
  earlier.parts = undefined;
  earlier.isNegated = false;
  return earlier;
}

/** A text that is not from the command line. */
export function detached(text: string): Fragment {
  return { text, index: NO_WORD, start: 0 };
}

/** Converts a text, split at `separator` if there is one, and adds it to a binding. */
export function addText(parse: Parse, binding: Binding, fragment: Fragment, separator: string | undefined): void {
  const { field } = binding;
  // Whether `--force=no` counts as given depends on its value, and a flag's type is never the user's.
  if (!parse.mode.converts) {
    (binding.fragments ??= []).push(fragment);
    if (field.kind !== 'flag') return addUnconverted(binding, fragment, separator);
  }
  if (field.secret) parse.masks.set(fragment.index, fragment.start);
  if (separator === undefined) addPart(parse, binding, fragment);
  else addParts(parse, binding, fragment, separator);
}

/** Adds what an option means when it is given no value. */
export function addBare(parse: Parse, binding: Binding): void {
  const { bare, separator, types } = binding.field;
  if (!parse.mode.converts) binding.items.push(true);
  else if (typeof bare === 'string') addText(parse, binding, detached(bare), separator);
  else addValue(parse, binding, detached(textOf(types[0], bare)), copy(bare));
}

/** Applies a negative form: it empties a collection, and sets anything else to false. */
export function negate(binding: Binding): void {
  const { field } = binding;
  if (isMulti(field)) binding.items = [];
  else binding.items.push(false);
  binding.isNegated = field.kind === 'option';
}

/** Ends an occurrence, which must not stop in the middle of a tuple. */
export function close(parse: Parse, binding: Binding, index: number): void {
  if (binding.parts) throw incompleteTuple(parse, binding, index);
}

/** How many values a binding has so far. */
export function valueCount({ mode }: Parse, { field, items }: Binding): number {
  return mode.converts ? items.length : items.length / field.types.length;
}

/** Adds what a type gives, or throws its refusal. `convert` is one of the ways into the type for the next word. */
export function addConverted(parse: Parse, binding: Binding, fragment: Fragment, convert: Converter['parse']): void {
  let value: unknown;
  try {
    value = convert(fragment.text, binding.context ?? parse);
  } catch (error) {
    throw refusal(parse, binding, fragment, error);
  }
  if (binding.field.tuple) addToTuple(parse, binding, fragment, value);
  else addValue(parse, binding, fragment, value);
}

function addUnconverted(binding: Binding, { text }: Fragment, separator: string | undefined): void {
  for (const part of splitText(text, separator)) binding.items.push(part);
}

function addParts(parse: Parse, binding: Binding, fragment: Fragment, separator: string): void {
  const { field } = binding;
  const { text, index } = fragment;
  // An empty text is an empty list, which clears a default.
  if (!text && isMulti(field)) return;
  const parts = text.split(separator);
  let { start } = fragment;
  for (const part of parts) {
    addPart(parse, binding, { text: part, index, start });
    start += part.length + separator.length;
  }
  close(parse, binding, index);
  // `--size 1,2,3,4` must not pass for `--size 3,4`.
  if (!isMulti(field) && parts.length > field.types.length) throw tooMany(parse, binding, field.types.length, fragment);
}

function addPart(parse: Parse, binding: Binding, fragment: Fragment): void {
  addConverted(parse, binding, fragment, typeAt(binding.field, binding.parts?.length ?? 0).parse);
}

function addToTuple(parse: Parse, binding: Binding, fragment: Fragment, value: unknown): void {
  const parts = (binding.parts ??= []);
  parts.push(value);
  if (isPromise(value)) settleLater(parse, binding, fragment, parts, value);
  if (parts.length < binding.field.types.length) return;
  binding.parts = undefined;
  addValue(parse, binding, fragment, parts);
}

/** Adds a converted value, and counts and validates it. */
function addValue(parse: Parse, binding: Binding, fragment: Fragment, value: unknown): void {
  const { field } = binding;
  if (binding.items.length >= field.most) throw tooMany(parse, binding, field.most, fragment);
  binding.items.push(value);
  if (isPromise(value)) settleLater(parse, binding, fragment, binding.items, value);
  if (field.collect === 'reduce') (binding.fragments ??= []).push(fragment);
  if (field.validators.length) validate(parse, binding, fragment);
}

/** Puts the value of an asynchronous type in the place of its promise, once the words are read. */
function settleLater(
  parse: Parse,
  binding: Binding,
  fragment: Fragment,
  holder: unknown[],
  promise: Promise<unknown>,
): void {
  const slot = holder.length - 1;
  expectToWait(parse, promise, binding.field.where);
  parse.pending.push(() =>
    promise.then(
      (value) => (holder[slot] = value),
      (error) => {
        rethrowUnlessWaived(parse, refusal(parse, binding, fragment, error));
        holder[slot] = undefined;
      },
    ),
  );
}
