import { usageError as withAnyDetails, type UsageError, type UsageErrorCode } from '@argclass/parser';

/** Makes a `UsageError` with one of argclass's own codes, such as `config`. The constructor always gives `custom`. */
export function usageError(
  code: UsageErrorCode,
  message: string,
  { hint, field }: { readonly hint?: string | undefined; readonly field?: string | undefined } = {},
): UsageError {
  return withAnyDetails(code, message, { hint, field });
}
