import { forbid, type Validator } from '@argclass/schema';
import { quotesSecret } from './masking.js';
import { invalid, refusal } from './refusals.js';
import { rethrowUnlessWaived, type Binding, type Parse, type Piece } from './state.js';

/** Runs a field's validators on the value that it was just given, or later if an asynchronous type is pending. */
export function validate(parse: Parse, binding: Binding, piece: Piece): void {
  const { field, items } = binding;
  const slot = items.length - 1;
  const check = (): void => {
    for (const validator of field.validators) {
      // Help has waived a refusal of it already.
      if (parse.asked && items[slot] === undefined) return;
      const error = verdictOf(validator, items[slot], binding, piece);
      if (!error) continue;
      rethrowUnlessWaived(parse, error);
      items[slot] = undefined;
    }
  };
  if (parse.pending) parse.pending.push(check);
  else check();
}

function verdictOf(validator: Validator<unknown>, value: unknown, binding: Binding, piece: Piece): Error | undefined {
  const mend = '`validate` must be a function that returns a string or undefined';
  forbid(typeof validator !== 'function', binding.field.where, mend);
  let reason: string | undefined;
  try {
    reason = validator(value);
  } catch (error) {
    return refusal(binding, piece, error);
  }
  if (reason === undefined) return undefined;
  forbid(typeof reason !== 'string', binding.field.where, mend);
  // The validators of `argclass/values` have `limits`, and never quote the value.
  const hide = binding.field.secret && !('limits' in validator) && quotesSecret(reason, [piece.text, value].flat());
  return invalid(binding, piece, hide ? '' : reason);
}
