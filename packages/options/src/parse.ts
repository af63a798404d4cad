import {
  explain,
  newParse,
  parseInSteps,
  parseNow,
  setFormatter,
  UsageError,
  type Env,
  type Parse,
} from '@argclass/parser';
import { errorText } from '@argclass/render';
import { schemaOf, type Class } from '@argclass/schema';
import { currentProcess, processWords } from './host.js';
import { identityOf } from './identity.js';

setFormatter(errorText);

/** What a parse can be given besides the words. */
export interface ParseOptions {
  /** The variables to read, in place of the process's. */
  readonly env?: Env;
}

/** What `tryParse` returns. */
export type ParseResult<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: UsageError };

/** `Options.parse` for a class that cannot extend `Options`. */
export function parse<Instance extends object>(
  target: Class<Instance>,
  argv?: readonly string[],
  options?: ParseOptions,
): Instance {
  const state = start(target, argv, options, false);
  try {
    return parseNow(state) as Instance;
  } catch (error) {
    throw explained(error, state);
  }
}

/** `Options.tryParse` for a class that cannot extend `Options`. */
export function tryParse<Instance extends object>(
  target: Class<Instance>,
  argv?: readonly string[],
  options?: ParseOptions,
): ParseResult<Instance> {
  try {
    return { ok: true, value: parse(target, argv, options) };
  } catch (error) {
    if (error instanceof UsageError) return { ok: false, error };
    throw error;
  }
}

/** Parses, waiting for lazy commands and asynchronous types. It resolves to the state, as an instance may have a `then`. */
export async function parseWaiting(target: Class, argv?: readonly string[], options?: ParseOptions): Promise<Parse> {
  const state = start(target, argv, options, true);
  try {
    for (const step of parseInSteps(state)) await step;
    return state;
  } catch (error) {
    throw explained(error, state);
  }
}

/** The same error, with what its report needs if it is a `UsageError`. */
export function explained(error: unknown, state: Parse): unknown {
  if (error instanceof UsageError) explain(error, state, identityOf(state.scopes[0]!.schema).name);
  return error;
}

function start(
  target: Class,
  argv: readonly string[] = processWords(),
  options: ParseOptions | undefined,
  canWait: boolean,
): Parse {
  if (!Array.isArray(argv) || argv.some((word) => typeof word !== 'string')) {
    throw new TypeError('argv must be an array of strings');
  }
  return newParse(schemaOf(target), argv, options?.env ?? currentProcess().env ?? {}, canWait);
}
