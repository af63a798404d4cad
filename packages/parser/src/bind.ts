import { isPromise, say, type Field } from '@argclass/schema';
import { here } from './cursor.js';
import { NO_WORD, refusal, tooMany } from './refusals.js';
import { expectToWait, rethrowUnlessWaived, type Binding, type Parse, type Piece, type Source } from './state.js';
import { usageError, type UsageError } from './usage-error.js';
import { validate } from './validate.js';

/** Starts one occurrence of a field. `name` is what errors will call it. */
export function open(parse: Parse, field: Field, name: string, index: number, source?: Source): Binding {
  const { bindings } = parse.scopes[field.depth]!;
  const binding = bindings[field.index];
  if (!binding) return (bindings[field.index] = { field, source, name, indexes: [index], items: [], parts: undefined });
  if (field.once) throw repeated(parse, field, name);
  binding.name = name;
  binding.indexes.push(index);
  binding.parts = undefined;
  return binding;
}

/** Adds an item as it stands. */
export function addItem(binding: Binding, item: unknown): void {
  // Most fields get one value, and a push to an empty array would reserve room for seventeen.
  if (binding.items.length) binding.items.push(item);
  else binding.items = [item];
}

/** Converts a piece of text, split at `separator` if there is one, and adds it to a binding. */
export function addText(parse: Parse, binding: Binding, piece: Piece, separator: string | undefined): void {
  if (parse.observe) return parse.observe(binding, piece);
  if (binding.field.secret) (parse.masks ??= new Map()).set(piece.index, piece.start);
  if (separator === undefined) addPart(parse, binding, piece);
  else addParts(parse, binding, piece, separator);
}

function addParts(parse: Parse, binding: Binding, piece: Piece, separator: string): void {
  const { text, index } = piece;
  let { start } = piece;
  // An empty text is an empty list, which is the only way to clear a default.
  if (!text && binding.field.collect !== 'last') return;
  for (const part of text.split(separator)) {
    addPart(parse, binding, { text: part, index, start });
    start += part.length + separator.length;
  }
  close(binding, index);
  // `--size 1,2,3,4` must not pass for `--size 3,4`.
  if (binding.field.collect === 'last' && text.split(separator).length > binding.field.types.length) {
    throw tooMany(binding, binding.field.types.length, piece);
  }
}

/** Ends an occurrence, which must not stop in the middle of a tuple. */
export function close({ field, name, parts }: Binding, index: number): void {
  if (!parts) return;
  const place = { field: field.key, index: index === NO_WORD ? undefined : index };
  throw usageError('missing-value', say.missingValue(name, field.types.length), place);
}

/** Adds a converted value, and counts and validates it. */
export function addValue(parse: Parse, binding: Binding, piece: Piece, value: unknown): void {
  const { field } = binding;
  if (binding.items.length >= field.most) throw tooMany(binding, field.most, piece);
  addItem(binding, value);
  if (isPromise(value)) settleLater(parse, binding, piece, binding.items, value);
  if (field.collect === 'reduce') (binding.pieces ??= []).push(piece);
  if (field.validators.length) validate(parse, binding, piece);
}

function addPart(parse: Parse, binding: Binding, piece: Piece): void {
  const { field } = binding;
  let value: unknown;
  try {
    value = field.types[binding.parts?.length ?? 0]!.parse(piece.text);
  } catch (error) {
    throw refusal(binding, piece, error);
  }
  if (field.tuple) addToTuple(parse, binding, piece, value);
  else addValue(parse, binding, piece, value);
}

function addToTuple(parse: Parse, binding: Binding, piece: Piece, value: unknown): void {
  const parts = (binding.parts ??= []);
  parts.push(value);
  if (isPromise(value)) settleLater(parse, binding, piece, parts, value);
  if (parts.length < binding.field.types.length) return;
  binding.parts = undefined;
  addValue(parse, binding, piece, parts);
}

/** Puts the value of an asynchronous type in the place of its promise, once the words are read. */
function settleLater(parse: Parse, binding: Binding, piece: Piece, holder: unknown[], promise: Promise<unknown>): void {
  const slot = holder.length - 1;
  expectToWait(parse, promise, binding.field.where);
  (parse.pending ??= []).push(() =>
    promise.then(
      (value) => (holder[slot] = value),
      (error) => {
        rethrowUnlessWaived(parse, refusal(binding, piece, error));
        holder[slot] = undefined;
      },
    ),
  );
}

function repeated({ cursor }: Parse, field: Field, name: string): UsageError {
  return usageError('repeated', say.repeated(name), { field: field.key, ...here(cursor) });
}
