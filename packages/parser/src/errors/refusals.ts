// The errors for a value that is missing, or that a field will not take.
import { SchemaError, wordsPerValue, type Field, type Schema, type ValidatorSpec } from '@argclass/schema';
import { MASK, printable, quoteAfter, type Catalogue } from '@argclass/text';
import { NO_WORD, type Binding, type Fragment, type Parse } from '../state.js';
import { here, peek, type Cursor } from '../words/cursor.js';
import { pastedName } from '../words/look-alikes.js';
import { errorAbout, usageError, withState } from './error-state.js';
import { lineMayHoldSecret, mayHaveRunOn, quotesSecret } from './secrets.js';
import type { Details, Span, UsageError } from './usage-error.js';

/** Why a type or a validator refused a value. */
interface Reason {
  readonly message: string;
  readonly hint?: string | undefined;
  readonly span?: Span | undefined;
  readonly quotesNothing?: boolean | undefined;
}

/** The error for what a user's function threw. It may quote any part of a secret, so then it is left out. */
export function refusal(parse: Parse, binding: Binding, fragment: Fragment, error: unknown): Error {
  if (error instanceof SchemaError) return error;
  const { message = String(error), hint, span, quotesNothing } = Object(error) as Partial<Reason>;
  if (!binding.field.secret) return invalid(parse, binding, fragment, { message, hint, span, quotesNothing });
  return invalid(parse, binding, fragment, quotesNothing === true ? { message, hint } : { message: '' });
}

/** The error for a value that a validator refused. Its reason is left out if it gives a secret away. */
export function failedValidation(
  parse: Parse,
  binding: Binding,
  fragment: Fragment,
  { validator, value, reason }: { validator: ValidatorSpec; value: unknown; reason: string },
): UsageError {
  const mayQuoteSecret = binding.field.secret && !validator.limits;
  const isUnsafe = mayQuoteSecret && quotesSecret(reason, [fragment.text, value].flat());
  return invalid(parse, binding, fragment, { message: isUnsafe ? '' : reason });
}

/** The error for a value that was refused for a reason. */
function invalid(parse: Parse, binding: Binding, fragment: Fragment, reason: Reason): UsageError {
  const { field, name } = binding;
  const { errors, hints } = parse.catalogue;
  if (!field.secret && mayHaveRunOn(parse, binding, fragment.text)) {
    const isSafe = reason.quotesNothing === true || !quotesSecret(reason.message, [fragment.text]);
    const message = errors.invalidValue(MASK, name, isSafe ? printable(reason.message, 300) : '');
    return usageError('invalid-value', message, { field: field.key, hint: hints.mayBeSecret });
  }
  const text = field.secret ? MASK : fragment.text;
  // Where the value is masked later, the reason goes too, as it may quote the value.
  const wording = (shown: string): string =>
    errors.invalidValue(shown, name, shown === printable(text) ? printable(reason.message, 300) : '');
  return errorAbout(text, 'invalid-value', wording, { ...placeOf(field, fragment, reason.span), hint: reason.hint });
}

/** The error for a value that there is no room for. */
export function tooMany(parse: Parse, { field, name }: Binding, most: number, fragment: Fragment): UsageError {
  return usageError('unexpected-argument', parse.catalogue.errors.tooMany(name, most), placeOf(field, fragment));
}

/** The error for a second occurrence of an option that has `once`. */
export function repeated({ cursor, catalogue }: Parse, field: Field): UsageError {
  return usageError('repeated', catalogue.errors.repeated(cursor.text), { field: field.key, ...here(cursor) });
}

/** The error for a switch that comes after another, where the field has `once`. */
export function conflictingSwitch({ cursor, catalogue }: Parse, { field, name }: Binding): UsageError {
  return usageError('conflict', catalogue.errors.conflict(cursor.text, [name]), { field: field.key, ...here(cursor) });
}

/** The error for an `=value` on a name that takes none. */
export function unexpectedValue(cursor: Cursor, { errors }: Catalogue): UsageError {
  const message = errors.unexpectedValue(printable(cursor.text));
  return usageError('unexpected-value', message, here(cursor, cursor.word.length));
}

/** The error for an option whose value is not there. `next` is the word that was not taken for it. */
export function missingValue(cursor: Cursor, next: string | undefined, { errors, hints }: Catalogue): UsageError {
  const hint = next && hints.attachValue(attached(cursor.text, next));
  return usageError('missing-value', errors.missingValue(cursor.text, 1), { ...here(cursor), hint });
}

/** The same in a parse, where the option may take several words and the next may be a secret. */
export function missingWord(parse: Parse, binding: Binding): UsageError {
  const { field, indexes } = binding;
  const { cursor, catalogue } = parse;
  if (wordsPerValue(field) > 1) return incompleteTuple(parse, binding, indexes.at(-1)!);
  const next = field.until ? undefined : peek(cursor, false);
  const error = missingValue(cursor, next && lineMayHoldSecret(parse) ? field.placeholders[0] : next, catalogue);
  const meant = next && pastedName(parse, next);
  return Object.assign(error, { field: field.key }, meant && { hint: catalogue.hints.pastedDash(meant) });
}

/** The error for a tuple that lacks a word. `index` is the word that started it. */
export function incompleteTuple({ catalogue }: Parse, { field, name }: Binding, index: number): UsageError {
  const place = { field: field.key, index: index === NO_WORD ? undefined : index };
  return usageError('missing-value', catalogue.errors.missingValue(name, field.types.length), place);
}

/** The error for a long name with one dash, such as `-output`, which would be `-o` with the value `utput`. */
export function oneDash({ cursor, catalogue: { errors, hints } }: Parse, meant: string): UsageError {
  const { word, index, offset } = cursor;
  const typed = meant.slice(1);
  const hint = hints.twoDashes(
    meant,
    attached(word.slice(0, offset), typed.slice(offset) + (typed === word ? '' : '=...')),
  );
  const span = { start: 0, end: typed.length };
  // The name is understood, so it can be shown even where there are secrets.
  return withState(usageError('unknown-option', errors.unknownOption(typed), { index, span, hint }), {
    understoodTo: span.end,
  });
}

/** The error for a command that was given no words, where that is not allowed. */
export function emptyLine({ commands, fields, catalogue: { errors } }: Schema): UsageError {
  const error = commands
    ? usageError('missing-command', errors.missingCommand, { field: commands.key })
    : usageError('missing-required', errors.missingArguments, { field: fields.find(({ least }) => least)?.key });
  return withState(error, { showsHelp: true });
}

/** An option with a value attached, as it could be pasted into a shell. */
export function attached(name: string, text: string): string {
  return quoteAfter(`${name}=`, text.length > 80 ? text.slice(0, 80) + '...' : text);
}

function placeOf(field: Field, { text, index, start }: Fragment, span?: Span): Details {
  if (index === NO_WORD) return { field: field.key };
  return {
    field: field.key,
    index,
    span: { start: start + (span?.start ?? 0), end: start + (span?.end ?? text.length) },
  };
}
