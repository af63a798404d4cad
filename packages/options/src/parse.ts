import { deepest, explain, newParse, parseInSteps, RUN, setFormatter, UsageError, type Parse } from '@argclass/parser';
import { errorText } from '@argclass/render';
import {
  defaultChain,
  ensure,
  load,
  schemaOf,
  type Class,
  type Env,
  type Schema,
  type Streams,
} from '@argclass/schema';
import { helpTextOf } from './help.js';
import { identityOf } from './identity.js';
import { currentProcess, processWords } from './process/host.js';

setFormatter((error, style) => errorText(error, style));

/** What a parse can be given besides the arguments. */
export interface ParseOptions {
  /** The environment variables to read, in place of the process's. */
  readonly env?: Env;
}

/** What `tryParse` returns. */
export type ParseResult<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: UsageError };

/**
 * `Options.parse` for a class that cannot extend `Options`.
 *
 * @example
 * const settings = parse(Settings, ['--jobs', '4']);
 */
export function parse<Instance extends object>(
  target: Class<Instance>,
  argv?: readonly string[],
  options?: ParseOptions,
): Instance {
  return instanceOf(parseNow(target, argv, options)) as Instance;
}

/**
 * `Options.tryParse` for a class that cannot extend `Options`.
 *
 * @example
 * const result = tryParse(Settings, ['--jobs', 'many']);
 * if (!result.ok) console.error(result.error.format());
 */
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

/** Runs a parse to its end. Anything that would have to be awaited is a `SchemaError`. */
export function parseNow(target: Class, argv: readonly string[] | undefined, options: ParseOptions | undefined): Parse {
  const state = start(target, argv, options?.env, undefined, false);
  try {
    parseInSteps(state).next();
    return state;
  } catch (error) {
    throw explained(error, state);
  }
}

/** Parses, waiting for lazy commands and asynchronous types. It resolves to the state, as an instance may have a `then`. */
export async function parseWaiting(
  target: Class,
  argv: readonly string[] | undefined,
  env: Env | undefined,
  streams?: Streams,
): Promise<Parse> {
  const state = start(target, argv, env, streams, true);
  try {
    for (const step of parseInSteps(state)) await step;
    return state;
  } catch (error) {
    throw explained(error, state);
  } finally {
    if (state.request?.kind === 'help' || deepest(state).isEmpty) await loadDefaultCommand(deepest(state).schema);
  }
}

/** The root's instance, for a caller that goes on by itself and so cannot run what an add-on has brought. */
export function instanceOf(state: Parse): object {
  const { request, scopes } = state;
  const { entry, where } = deepest(state).schema;
  ensure(
    request ? !request.run : !entry?.addOn,
    where,
    'an add-on has something to run here; start the program with main',
  );
  return scopes[0].instance!;
}

/** The same error, with what its report needs if it is a `UsageError`. */
export function explained(error: unknown, state: Parse): unknown {
  const { schema } = deepest(state);
  if (error instanceof UsageError) {
    if (isAboutNodeItself(error, state)) Object.assign(error, { hint: WHOLE_ARGV });
    explain(error, state, identityOf(state.scopes[0].schema).name, (style) =>
      helpTextOf(schema, { ...style, requested: true }),
    );
  }
  return error;
}

/** It is for the programmer, as a `SchemaError` is, so it is not in the catalogue. */
const WHOLE_ARGV = 'process.argv starts with the runtime and the script; pass process.argv.slice(2), or nothing';

/** Whether the word at fault is one of the two that `process.argv` has before the arguments. */
function isAboutNodeItself({ index = Infinity }: UsageError, { argv }: Parse): boolean {
  const [runtime, script] = currentProcess().argv ?? [];
  return index < 2 && argv.length > 1 && argv[0] === runtime && argv[1] === script;
}

function start(
  target: Class,
  argv: readonly string[] = processWords(),
  env: Env | undefined,
  streams: Streams | undefined,
  canWait: boolean,
): Parse {
  if (!Array.isArray(argv) || argv.some((word) => typeof word !== 'string')) {
    throw new TypeError('argv must be an array of strings');
  }
  const host = currentProcess();
  return newParse({ schema: schemaOf(target), argv, env: env ?? host.env ?? {}, canWait }, RUN, streams ?? host);
}

/** Help lists the default command's options. If that cannot be loaded, the rest of the help is still of use. */
async function loadDefaultCommand(schema: Schema): Promise<void> {
  const entry = defaultChain(schema).pop()?.commands?.default;
  if (entry) await load(entry).catch(() => undefined);
}
