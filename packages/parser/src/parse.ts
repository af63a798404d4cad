// The passes of a parse, in order.
import { classOf, isPromise, load, type Entry } from '@argclass/schema';
import { emptyLine } from './errors/refusals.js';
import { secrecyOf } from './errors/secrets.js';
import type { CommandLine, Eventually, Hooks, Offer } from './hooks.js';
import { checkConflicts, checkMissing } from './rules.js';
import { scopeOf } from './scope-of.js';
import { deepest, expectToWait, isStrict, readFrom, type Parse, type Steps } from './state.js';
import { bindFrees } from './values/bind-frees.js';
import { build, type Checked } from './values/build.js';
import { bindDefaults, bindImplied, bindOffers, variableOffers } from './values/sources.js';
import { enterCommand, readCommand } from './words/read-words.js';

/** Runs a parse. It yields what the caller is to await, and where `canWait` is false it throws instead. */
export function* parseInSteps(parse: Parse): Steps {
  const { scopes } = parse;
  const hasAddOns = parse.hooks.length > 0;
  if (hasAddOns && (yield* intercept(parse))) return void build(parse);

  const loading = readWords(parse);
  if (loading) yield loading;
  scopes.forEach(bindFrees);
  if (hasAddOns) yield* askForAnswer(parse);
  if (deepest(parse).isEmpty) answerEmptyLine(parse);
  if (hasAddOns) yield* askForCommand(parse);

  if (scopes.some(({ schema }) => schema.withVariables.length)) bindOffers(parse, variableOffers(parse));
  if (hasAddOns) yield* askForValues(parse);
  if (isStrict(parse) && scopes.some(({ schema }) => schema.isConstrained)) {
    checkConflicts(parse);
    checkMissing(parse);
  }
  if (scopes.some(({ schema }) => schema.implications.length)) bindImplied(parse);
  if (scopes.some(({ schema }) => schema.withParsedDefaults.length)) bindDefaults(parse);
  if (parse.pending.length) yield* finishPending(parse);

  const toCheck = build(parse);
  if (isStrict(parse) && (toCheck.length || hasAddOns)) yield* afterParse(parse, toCheck);
}

/**
 * Reads every word that is left, after going down into `chosen` if that is given. Where a lazy command has to be
 * loaded and the caller can wait, it returns a promise of the rest.
 */
export function readWords(parse: Parse, chosen?: Entry): Promise<void> | undefined {
  let entry = chosen;
  do {
    if (entry && needsLoading(parse, entry)) return readAfterLoading(parse, entry, entry);
    if (entry) enterCommand(parse, entry);
    // To tell an unknown option from one of the default command's, that has to be loaded.
    const { unknown, commands } = deepest(parse).schema;
    const fallback = unknown && commands?.default;
    if (fallback && needsLoading(parse, fallback)) return readAfterLoading(parse, fallback);
    entry = readCommand(parse);
  } while (entry);
  return undefined;
}

function needsLoading({ canWait }: Parse, entry: Entry): boolean {
  return canWait && !classOf(entry.member);
}

async function readAfterLoading(parse: Parse, lazy: Entry, chosen?: Entry): Promise<void> {
  await load(lazy);
  await readWords(parse, chosen);
}

/** Waits for the asynchronous types so far, and runs the validators that were waiting for them. */
export function* finishPending(parse: Parse): Steps {
  for (const task of parse.pending.splice(0)) yield task();
}

/** Lets an add-on answer the line unread, or else give the words to read. It returns whether one has answered. */
function* intercept(parse: Parse): Steps<boolean> {
  const { argv, env, canWait, hooks } = parse;
  const line: CommandLine = { schema: parse.scopes[0].schema, argv, env, canWait };
  for (const hook of hooks) {
    const answering = hook.intercept?.(line);
    if (!answering) continue;
    const text = yield* answering;
    parse.request = { kind: 'exit', text: () => text };
    return true;
  }
  const expander = hooks.find(({ expands }) => expands && argv.some(expands));
  const source = expander?.wordSource?.(line, secrecyOf(parse), (message) => parse.warnings.push(message));
  if (source) readFrom(parse, source);
  return false;
}

function* askForAnswer(parse: Parse): Steps {
  for (const hook of parse.hooks) parse.request ??= yield* resultOf(parse, hook, hook.answer?.(parse));
}

function answerEmptyLine(parse: Parse): void {
  const { schema } = deepest(parse);
  if (isStrict(parse) && schema.spec.helpWhenEmpty === 'error') throw emptyLine(schema);
  parse.request ??= { kind: 'help' };
}

function* askForCommand(parse: Parse): Steps {
  for (const hook of parse.hooks) {
    while (isStrict(parse) && deepest(parse).schema.commands?.required) {
      const entry = yield* resultOf(parse, hook, hook.chooseCommand?.(parse));
      if (!entry) break;
      const loading = readWords(parse, entry);
      if (loading) yield loading;
    }
  }
}

/** Help needs no values, and must not wait on a pipe or fail on a broken file, so then no add-on is asked. */
function* askForValues(parse: Parse): Steps {
  if (!isStrict(parse)) return;
  for (const strength of ['supplyVariables', 'supplyConfig'] as const) {
    let offers: Offer[] = [];
    for (const hook of parse.hooks) {
      if (!hook[strength]) continue;
      // A hook may read what the stronger sources gave, such as the name of a file.
      yield* finishPending(parse);
      offers = offers.concat(yield* resultOf(parse, hook, hook[strength](parse)));
    }
    bindOffers(parse, offers);
  }
  for (const hook of parse.hooks) {
    if (!hook.supplyMissing) continue;
    // Nobody should be asked for more while the line is bound to fail.
    checkConflicts(parse);
    yield* finishPending(parse);
    yield* resultOf(parse, hook, hook.supplyMissing(parse));
  }
}

function* afterParse(parse: Parse, toCheck: readonly Checked[]): Steps {
  for (const instance of toCheck) {
    parse.checking = scopeOf(instance);
    yield* resultOf(parse, { name: `${instance.constructor.name}.afterParse` }, instance.afterParse());
  }
  parse.checking = undefined;
  for (const hook of parse.hooks) yield* resultOf(parse, hook, hook.afterParse?.(parse));
}

/** What a hook or a method gave, once that has been waited for. */
function* resultOf<Value>(parse: Parse, { name }: Pick<Hooks, 'name'>, answer: Eventually<Value>): Steps<Value> {
  if (!isPromise(answer)) return answer as Value;
  let result: unknown;
  const settled = Promise.resolve(answer).then((value) => (result = value));
  expectToWait(parse, settled, name);
  yield settled;
  return result as Value;
}
