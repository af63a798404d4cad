import { isPromise } from '@argclass/schema';
import { bindFrees } from './bind-frees.js';
import { build } from './build.js';
import { readDefaults, readEnv } from './fallbacks.js';
import { readWords } from './read-words.js';
import { checkRules } from './rules.js';
import { deepest, expectToWait, type Parse, type Steps } from './state.js';
import { UsageError } from './usage-error.js';

/** The passes of a parse, in order. A synchronous caller runs them with one `next()`, as nothing is yielded to it. */
export function* passes(parse: Parse): Steps<object> {
  const { scopes } = parse;
  for (const hook of parse.hooks) yield* hook.start?.(parse) ?? [];
  yield* readWords(parse);
  if (deepest(parse).frees.length) bindFrees(deepest(parse));
  for (const hook of parse.hooks) hook.read?.(parse);
  for (const scope of scopes) readEnv(scope);
  for (const hook of parse.hooks) {
    try {
      hook.supply?.(parse);
    } catch (error) {
      // A broken config file must not stand between a person and the help.
      if (!(parse.asked && error instanceof UsageError)) throw error;
    }
  }
  if (!parse.asked) checkRules(parse);
  for (const scope of scopes) readDefaults(scope);
  if (parse.pending) for (const task of parse.pending) yield task();

  const toCheck: { afterParse(): unknown }[] = [];
  let instance: object | undefined;
  for (let depth = scopes.length; depth--;) {
    instance = build(scopes[depth]!, scopes[depth + 1]?.schema.entry!.builtIn ? undefined : instance, toCheck);
  }
  if (!parse.asked) {
    for (const each of toCheck) {
      const result = each.afterParse();
      if (!isPromise(result)) continue;
      expectToWait(parse, result, `${each.constructor.name}.afterParse`);
      yield result;
    }
  }
  return instance!;
}
