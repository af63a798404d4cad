// The passes of a parse, in order.
import { askBeforeReading, askForAnswer, askForCommand, askForValues, askLastWord } from './ask-add-ons.js';
import { emptyLine } from './errors/refusals.js';
import { hooksOf, type Hooks } from './hooks.js';
import { checkRules } from './rules.js';
import { scopeOf } from './scope-of.js';
import { deepest, isStrict, type Parse, type Steps } from './state.js';
import { bindFrees } from './values/bind-frees.js';
import { build, type Checked } from './values/build.js';
import { bindDefaults, bindImplied } from './values/defaults.js';
import { bindVariables } from './values/sources.js';
import { finishPending, resultOf } from './waiting.js';
import { readWords } from './words/read-words.js';

/** One pass. If it may have to wait, it gives its steps. */
type Pass = (parse: Parse) => Steps | void;

const PASSES: readonly Pass[] = [
  withAddOns(askBeforeReading),
  readWords,
  bindFrees,
  withAddOns(askForAnswer),
  answerEmptyLine,
  withAddOns(askForCommand),
  bindVariables,
  withAddOns(askForValues),
  checkRules,
  bindImplied,
  bindDefaults,
  waitForTypes,
  buildInstances,
  withAddOns(askLastWord),
];

/** Runs a parse. It yields what the caller is to await, and where `canWait` is false it throws instead. */
export function* parseInSteps(parse: Parse): Steps {
  for (const pass of PASSES) {
    const steps = pass(parse);
    if (steps) yield* steps;
    if (parse.request?.isForUnreadLine) return void build(parse);
  }
}

function withAddOns(ask: (parse: Parse, addOns: readonly Hooks[]) => Steps): Pass {
  return (parse) => (hooksOf(parse).length ? ask(parse, hooksOf(parse)) : undefined);
}

function answerEmptyLine(parse: Parse): void {
  const { schema, isEmpty } = deepest(parse);
  if (!isEmpty) return;
  if (isStrict(parse) && schema.helpWhenEmpty === 'error') throw emptyLine(schema);
  parse.request ??= { kind: 'help' };
}

function waitForTypes(parse: Parse): Steps | void {
  if (parse.pending.length) return finishPending(parse);
}

function buildInstances(parse: Parse): Steps | void {
  const toCheck = build(parse);
  if (isStrict(parse) && toCheck.length) return callAfterParse(parse, toCheck);
}

function* callAfterParse(parse: Parse, instances: readonly Checked[]): Steps {
  for (const instance of instances) {
    parse.checking = scopeOf(instance);
    yield* resultOf(parse, `${instance.constructor.name}.afterParse`, instance.afterParse());
  }
  parse.checking = undefined;
}
