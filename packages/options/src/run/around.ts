// Set-up and teardown around `run`.
import type { Eventually, Hooks, Parse } from '@argclass/parser';
import { ensure } from '@argclass/schema';
import type { RunContext } from './context.js';
import type { Lifetime } from './lifetime.js';

/**
 * Names a method that `main` calls around `run`, on each command from the root down.
 *
 * @example
 * async [around](context: RunContext, next: Next) {
 *   this.db = await open();
 *   try { return await next(); } finally { await this.db.close(); }
 * }
 */
export const around: unique symbol = Symbol.for('argclass.around');

/** Runs what is inside an `around`. It gives what `run` returned, or rejects with what it threw. */
export type Next = () => Promise<number | void>;

/** What an add-on may do under `main`, besides what it may do in a parse. */
export interface RunHooks extends Hooks {
  beforeRun?(parse: Parse, context: RunContext): Eventually<void>;
  around?(parse: Parse, context: RunContext, next: Next): unknown;
}

/** One `around`, ready to be called. */
export interface Wrapper {
  readonly where: string;
  readonly call: (next: Next) => unknown;
}

/** The `around` of each add-on, and then of each command from the root down. */
export function wrappersOf(parse: Parse, context: RunContext): Wrapper[] {
  const ofAddOns = (parse.hooks as readonly RunHooks[]).flatMap((hook) =>
    hook.around ? { where: hook.name, call: (next: Next) => hook.around?.(parse, context, next) } : [],
  );
  const ofCommands = parse.scopes.flatMap(({ instance, schema: { where } }) => {
    const method = (instance as { [around]?: (context: RunContext, next: Next) => unknown })[around];
    return method ? { where, call: (next: Next) => method.call(instance, context, next) } : [];
  });
  return [...ofAddOns, ...ofCommands];
}

/**
 * Calls `run` inside its wrappers. Where one returns no number, what is inside it decides: if that failed and the
 * wrapper caught the error, the result is the exit code that `codeFor` gives it.
 */
export async function runInside(
  [wrapper, ...inner]: readonly Wrapper[],
  run: Next,
  lifetime: Lifetime,
  codeFor: (error: unknown) => number,
): Promise<number | void> {
  if (!wrapper) return run();
  let running: Promise<number | void> | undefined;
  let hasFailed = false;
  const next: Next = () => {
    ensure(!running, wrapper.where, 'call next() only once in `around`');
    running = runInside(inner, run, lifetime, codeFor);
    running.catch(() => (hasFailed = true));
    return running;
  };

  let result: unknown;
  try {
    result = await lifetime.start(() => wrapper.call(next), false);
  } catch (error) {
    // It may not have waited for what is inside it, whose teardown still has to come first.
    await running?.catch(() => undefined);
    throw error;
  }
  // An error that comes only after the wrapper has finished cannot have been handled by it.
  const innerResult = await (hasFailed ? running?.catch(codeFor) : running);
  return typeof result === 'number' ? result : innerResult;
}
