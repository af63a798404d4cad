// The passes of a parse, in order: once for a caller that cannot wait, and once for one that can.
import { classOf, isPromise, load } from '@argclass/schema';
import { bindFrees } from './bind-frees.js';
import { build, type Checked } from './build.js';
import { readDefaults, readEnv } from './fallbacks.js';
import { enterCommand, readCommand } from './read-words.js';
import { checkRules } from './rules.js';
import { scopeOf } from './scope-of.js';
import { deepest, expectToWait, type Parse, type Steps } from './state.js';
import { UsageError } from './usage-error.js';

/** Runs a parse to its end. Anything that would have to be awaited is a `SchemaError`. */
export function parseNow(parse: Parse): object {
  if (parse.hooks.length) startAddOns(parse).next();
  for (let entry; (entry = readCommand(parse));) enterCommand(parse, entry);
  bindSources(parse);
  const toCheck = build(parse);
  if (toCheck.length) afterParse(parse, toCheck).next();
  return parse.scopes[0]!.instance!;
}

/** Runs a parse step by step. Each step yields something for the caller to await. */
export function* parseInSteps(parse: Parse): Steps {
  yield* startAddOns(parse);
  yield* readWords(parse);
  bindSources(parse);
  for (const task of parse.pending ?? []) yield task();
  yield* afterParse(parse, build(parse));
}

/** Reads every word, loading each lazy command that is chosen if the caller can wait. */
export function* readWords(parse: Parse): Steps {
  for (let entry; (entry = readCommand(parse)); enterCommand(parse, entry)) {
    if (parse.canWait && !classOf(entry.member)) yield load(entry);
  }
}

function* startAddOns(parse: Parse): Steps {
  for (const hook of parse.hooks) yield* hook.start?.(parse) ?? [];
}

/** Gives each field its values from the strongest source that has any, and checks the rules. */
function bindSources(parse: Parse): void {
  const { scopes } = parse;
  let hasFallbacks = false;
  let constrained = false;
  for (let depth = 0; depth < scopes.length; depth++) {
    const { schema } = scopes[depth]!;
    hasFallbacks ||= schema.fallbacks.length > 0;
    constrained ||= schema.constrained;
  }
  if (deepest(parse).frees.length) bindFrees(deepest(parse));
  if (hasFallbacks || parse.hooks.length) readOtherSources(parse);
  if (constrained && !parse.asked) checkRules(parse);
  if (hasFallbacks) scopes.forEach(readDefaults);
}

function readOtherSources(parse: Parse): void {
  parse.hooks.forEach((hook) => hook.read?.(parse));
  parse.scopes.forEach(readEnv);
  parse.hooks.forEach((hook) => {
    try {
      hook.supply?.(parse);
    } catch (error) {
      // A broken config file must not stand between a person and the help.
      if (!(parse.asked && error instanceof UsageError)) throw error;
    }
  });
}

function* afterParse(parse: Parse, toCheck: readonly Checked[]): Steps {
  for (const instance of parse.asked ? [] : toCheck) {
    parse.checking = scopeOf(instance);
    const result = instance.afterParse();
    if (!isPromise(result)) continue;
    expectToWait(parse, result, `${instance.constructor.name}.afterParse`);
    yield result;
  }
  parse.checking = undefined;
}
