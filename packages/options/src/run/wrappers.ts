// Set-up and teardown around `run`.
import { hooksOf, type Eventually, type Hooks, type Parse } from '@argclass/parser';
import { ensure } from '@argclass/schema';
import { around, type Next } from './around.js';
import type { RunContext } from './context.js';
import type { Lifetime } from './lifetime.js';

/** What an add-on may do under `main`, besides what it may do in a parse. */
export interface RunHooks extends Hooks {
  beforeRun?(parse: Parse, context: RunContext): Eventually<void>;
  around?(parse: Parse, context: RunContext, next: Next): unknown;
}

/** The hooks of the add-ons that have a say in a run. */
export function runHooksOf(parse: Parse): readonly RunHooks[] {
  return hooksOf(parse);
}

/** One `around`, ready to be called. */
export interface Wrapper {
  readonly where: string;
  readonly call: (next: Next) => unknown;
}

/** The `around` of each add-on, and then of each command from the root down. */
export function wrappersOf(parse: Parse, context: RunContext): Wrapper[] {
  const ofAddOns = runHooksOf(parse).flatMap((hook) =>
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
  let handedOut: WatchedPromise<number | void> | undefined;
  let wasCaught = false;
  let hasReturned = false;
  const next: Next = () => {
    ensure(!running, wrapper.where, 'call next() only once in `around`');
    ensure(!hasReturned, wrapper.where, '`around` ended before it called next(); return or await what leads to that');
    running = runInside(inner, run, lifetime, codeFor);
    handedOut = new WatchedPromise((resolve) => resolve(running));
    handedOut.onRejection(() => (wasCaught = !hasReturned));
    return handedOut;
  };

  let result: unknown;
  try {
    result = await lifetime.start(() => wrapper.call(next), false).finally(() => (hasReturned = true));
  } catch (error) {
    // It may not have waited for what is inside it, whose teardown still has to come first.
    await running?.catch(() => undefined);
    throw error;
  }
  // A wrapper cannot have dealt with an error that it never waited for, or that came after it had ended.
  const innerResult = await (wasCaught && handedOut?.isWatched ? running?.catch(codeFor) : running);
  return typeof result === 'number' ? result : innerResult;
}

/** A promise that knows whether anyone has waited for it. `await` calls `then` only on a subclass. */
class WatchedPromise<Value> extends Promise<Value> {
  isWatched = false;

  override then<Fulfilled = Value, Rejected = never>(
    onFulfilled?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    this.isWatched = true;
    return super.then(onFulfilled, onRejected);
  }

  /** Hears of a rejection without counting as a watcher. */
  onRejection(listener: () => void): void {
    void super.then(undefined, listener);
  }
}
