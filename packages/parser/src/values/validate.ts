import type { ValidatorSpec } from '@argclass/schema';
import { failedValidation, refusal } from '../errors/refusals.js';
import { rethrowUnlessWaived, type Binding, type Fragment, type Parse } from '../state.js';

/** Runs a field's validators on the value that it was just given, or later if an asynchronous type is pending. */
export function validate(parse: Parse, binding: Binding, fragment: Fragment): void {
  const { field, items } = binding;
  const slot = items.length - 1;
  const check = (): void => {
    for (const validator of field.validators) {
      // A refusal has been waived already, or a schema has no default after all.
      if (items[slot] === undefined && (parse.request || binding.source?.kind === 'default')) return;
      const error = verdictOf(parse, validator, items[slot], binding, fragment);
      if (!error) continue;
      rethrowUnlessWaived(parse, error);
      items[slot] = undefined;
    }
  };
  if (parse.pending.length) parse.pending.push(check);
  else check();
}

function verdictOf(
  parse: Parse,
  validator: ValidatorSpec,
  value: unknown,
  binding: Binding,
  fragment: Fragment,
): Error | undefined {
  let reason: string | undefined;
  try {
    reason = validator.check(value, binding.context ?? parse);
  } catch (error) {
    return refusal(parse, binding, fragment, error);
  }
  return reason === undefined ? undefined : failedValidation(parse, binding, fragment, { validator, value, reason });
}
