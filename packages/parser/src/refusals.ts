// The errors for a value that is missing, or that a field will not take.
import { MASK, say, SchemaError, type Field } from '@argclass/schema';
import { here, type Cursor } from './cursor.js';
import type { Binding, Piece } from './state.js';
import { usageError, type Details, type Span, type UsageError } from './usage-error.js';

/** The index of a value that is not from the command line. */
export const NO_WORD = -1;

/** The error for what a user's function threw. It may quote any part of a secret, so then it is left out. */
export function refusal(binding: Binding, piece: Piece, error: unknown): Error {
  if (error instanceof SchemaError) return error;
  if (binding.field.secret) return invalid(binding, piece, '');
  const { message = String(error), hint, span } = Object(error) as Partial<UsageError>;
  return invalid(binding, piece, message, hint, span);
}

/** The error for a value that was refused for a reason. */
export function invalid(
  { field, name }: Binding,
  piece: Piece,
  reason: string,
  hint?: string,
  span?: Span,
): UsageError {
  const message = say.invalidValue(field.secret ? MASK : piece.text, name, reason);
  return usageError('invalid-value', message, { ...placeOf(field, piece, span), hint });
}

/** The error for a value that there is no room for. */
export function tooMany({ field, name }: Binding, most: number, piece: Piece): UsageError {
  return usageError('unexpected-argument', say.tooMany(name, most), placeOf(field, piece));
}

/** The error for an `=value` on a name that takes none. */
export function unexpectedValue(cursor: Cursor): UsageError {
  const place = here(cursor, cursor.words[cursor.index]!.length);
  return usageError('unexpected-value', say.unexpectedValue(cursor.text), place);
}

/** The error for an option whose value is not there. `next` is the word that was not taken for it. */
export function missingValue(cursor: Cursor, next: string | undefined): UsageError {
  const hint = next && say.attachValue(cursor.text, next);
  return usageError('missing-value', say.missingValue(cursor.text), { ...here(cursor), hint });
}

function placeOf(field: Field, { text, index, start }: Piece, span?: Span): Details {
  if (index === NO_WORD) return { field: field.key };
  return {
    field: field.key,
    index,
    span: { start: start + (span?.start ?? 0), end: start + (span?.end ?? text.length) },
  };
}
