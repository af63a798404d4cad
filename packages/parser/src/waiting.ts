// How a parse waits, where its caller allows that.
import { abandon, ensure, isPromise, NEEDS_ASYNC } from '@argclass/schema';
import type { Eventually } from './hooks.js';
import type { Parse, Steps } from './state.js';

/** Throws unless the caller can wait for `promise`. */
export function expectToWait(parse: Parse, promise: Promise<unknown>, where: string): void {
  // If the parse fails first, nobody will be there to hear a rejection.
  abandon(promise);
  ensure(parse.canWait, where, NEEDS_ASYNC);
}

/** What a hook or a method gave, once that has been waited for. */
export function* resultOf<Value>(parse: Parse, where: string, answer: Eventually<Value>): Steps<Value> {
  if (!isPromise(answer)) return answer as Value;
  let result: unknown;
  const settled = Promise.resolve(answer).then((value) => (result = value));
  expectToWait(parse, settled, where);
  yield settled;
  return result as Value;
}

/** Waits for the asynchronous types so far, and runs the validators that were waiting for them. */
export function* finishPending(parse: Parse): Steps {
  for (const task of parse.pending.splice(0)) yield task();
}

/** Runs steps to their end. It gives a promise only if one of them has to be waited for. */
export function runSteps<Result>(steps: Steps<Result>): Eventually<Result> {
  const step = steps.next();
  return step.done ? step.value : Promise.resolve(step.value).then(() => runSteps(steps));
}
