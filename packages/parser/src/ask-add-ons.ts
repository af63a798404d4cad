// The passes in which add-ons have their say.
import { secrecyOf } from './errors/secrets.js';
import { hooksOf } from './hooks.js';
import { checkConflicts } from './rules.js';
import { readFrom } from './start.js';
import { deepest, isStrict, type CommandLine, type Parse, type Steps } from './state.js';
import type { Offer } from './values/offers.js';
import { bindOffers } from './values/sources.js';
import { finishPending, resultOf } from './waiting.js';
import { readWords } from './words/read-words.js';

/** Lets an add-on answer the line before any word is read. It returns whether one has. */
export function* answerUnread(parse: Parse): Steps<boolean> {
  for (const hook of hooksOf(parse)) {
    const answering = hook.intercept?.(lineOf(parse));
    if (!answering) continue;
    const text = yield* answering;
    parse.request = { kind: 'exit', text: () => text };
    return true;
  }
  return false;
}

/** Lets an add-on give the words to read in place of argv. */
export function askForWords(parse: Parse): void {
  const expander = hooksOf(parse).find(({ expands }) => expands && parse.argv.some(expands));
  const source = expander?.wordSource?.(lineOf(parse), secrecyOf(parse), (message) => parse.warnings.push(message));
  if (source) readFrom(parse, source);
}

/** Lets an add-on answer in place of a run. */
export function* askForAnswer(parse: Parse): Steps {
  for (const hook of hooksOf(parse)) parse.request ??= yield* resultOf(parse, hook.name, hook.answer?.(parse));
}

/** Lets an add-on choose each subcommand that is required and was not typed. */
export function* askForCommand(parse: Parse): Steps {
  for (const hook of hooksOf(parse)) {
    while (isStrict(parse) && deepest(parse).schema.commands?.required) {
      const entry = yield* resultOf(parse, hook.name, hook.chooseCommand?.(parse));
      if (!entry) break;
      yield* readWords(parse, entry);
    }
  }
}

/** Help needs no values, and must not wait on a pipe or fail on a broken file, so then no add-on is asked. */
export function* askForValues(parse: Parse): Steps {
  const hooks = isStrict(parse) ? hooksOf(parse) : [];
  for (const strength of ['supplyVariables', 'supplyConfig'] as const) {
    let offers: Offer[] = [];
    for (const hook of hooks) {
      if (!hook[strength]) continue;
      // A hook may read what the stronger sources gave, such as the name of a file.
      yield* finishPending(parse);
      offers = offers.concat(yield* resultOf(parse, hook.name, hook[strength](parse)));
    }
    bindOffers(parse, offers);
  }
  for (const hook of hooks) {
    if (!hook.supplyMissing) continue;
    // Nobody should be asked for more while the line is bound to fail.
    checkConflicts(parse);
    yield* finishPending(parse);
    yield* resultOf(parse, hook.name, hook.supplyMissing(parse));
  }
}

/** Gives each add-on the last word on a line that is to be run. */
export function* askLastWord(parse: Parse): Steps {
  if (!isStrict(parse)) return;
  for (const hook of hooksOf(parse)) yield* resultOf(parse, hook.name, hook.afterParse?.(parse));
}

function lineOf({ scopes, argv, env, canWait }: Parse): CommandLine {
  return { schema: scopes[0].schema, argv, env, canWait };
}
