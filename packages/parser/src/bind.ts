import { forbid, isPromise, MASK, say, SchemaError, type Field } from '@argclass/schema';
import { expectToWait, rethrowUnlessWaived, type Binding, type Parse, type Piece, type Source } from './state.js';
import { usageError, type Details, type Span, type UsageError } from './usage-error.js';

/** The index of a value that is not from the command line. */
export const NO_WORD = -1;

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

/** Adds a value that needs no conversion. */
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

function addPart(parse: Parse, binding: Binding, piece: Piece): void {
  const { field } = binding;
  if (binding.items.length >= field.most) throw tooMany(binding, field.most, piece);
  let value: unknown;
  try {
    value = field.types[binding.parts?.length ?? 0]!.parse(piece.text);
  } catch (error) {
    throw refusal(binding, piece, error);
  }
  if (field.tuple) return addToTuple(parse, binding, piece, value);
  addItem(binding, value);
  if (isPromise(value)) settleLater(parse, binding, piece, binding.items, value);
  if (field.validators.length) validate(parse, binding, piece);
}

function addToTuple(parse: Parse, binding: Binding, piece: Piece, value: unknown): void {
  const parts = (binding.parts ??= []);
  parts.push(value);
  if (isPromise(value)) settleLater(parse, binding, piece, parts, value);
  if (parts.length < binding.field.types.length) return;
  addItem(binding, parts);
  binding.parts = undefined;
  validate(parse, binding, piece);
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

function validate(parse: Parse, binding: Binding, piece: Piece): void {
  const { field, items } = binding;
  const slot = items.length - 1;
  const check = (): void => {
    for (const validator of field.validators) {
      // An asynchronous type refused it, and help waived that.
      if (parse.asked && items[slot] === undefined) return;
      const reason = validator(items[slot]);
      if (reason === undefined) continue;
      forbid(typeof reason !== 'string', field.where, '`validate` must return a string or undefined');
      return rethrowUnlessWaived(parse, invalid(binding, piece, reason));
    }
  };
  if (parse.pending) parse.pending.push(check);
  else check();
}

/** The error for what a type threw. It may quote any part of a secret, so then it is left out. */
function refusal(binding: Binding, piece: Piece, error: unknown): Error {
  if (error instanceof SchemaError) return error;
  if (binding.field.secret) return invalid(binding, piece, '');
  const { message = String(error), hint, span } = Object(error) as Partial<UsageError>;
  return invalid(binding, piece, message, hint, span);
}

function invalid({ field, name }: Binding, piece: Piece, reason: string, hint?: string, span?: Span): UsageError {
  const { text } = piece;
  const message = field.secret
    ? say.invalidValue(MASK, name, text ? reason.replaceAll(text, MASK) : reason)
    : say.invalidValue(text, name, reason);
  return usageError('invalid-value', message, { ...placeOf(field, piece, span), hint });
}

function repeated({ cursor }: Parse, field: Field, name: string): UsageError {
  return usageError('repeated', say.repeated(name), { field: field.key, ...cursor.here() });
}

function tooMany({ field, name }: Binding, most: number, piece: Piece): UsageError {
  return usageError('unexpected-argument', say.tooMany(name, most), placeOf(field, piece));
}

function placeOf(field: Field, { text, index, start }: Piece, span?: Span): Details {
  if (index === NO_WORD) return { field: field.key };
  return {
    field: field.key,
    index,
    span: { start: start + (span?.start ?? 0), end: start + (span?.end ?? text.length) },
  };
}
