// What each add-on is asked during a parse.
import { lineMayHoldSecret, nextMayBeSecret } from './errors/secrets.js';
import type { Hooks } from './hooks.js';
import { checkConflicts } from './rules.js';
import { readFrom } from './start.js';
import { deepest, isStrict, type CommandLine, type Parse, type Steps } from './state.js';
import type { Offer } from './values/offers.js';
import { bindOffers } from './values/sources.js';
import { finishPending, resultOf } from './waiting.js';
import { readWords } from './words/read-words.js';

/** Lets an add-on answer the line before any word is read, or else give the words to read in place of argv. */
export function* askBeforeReading(parse: Parse, addOns: readonly Hooks[]): Steps {
  const { scopes, argv, env, canWait } = parse;
  const line: CommandLine = { schema: scopes[0].schema, argv, env, canWait };
  for (const addOn of addOns) {
    const answering = addOn.intercept?.(line);
    if (!answering) continue;
    const text = yield* answering;
    parse.request = { kind: 'exit', text: () => text, isForUnreadLine: true };
    return;
  }
  const expander = addOns.find(({ expands }) => expands && argv.some(expands));
  const secrecy = { lineMayHoldSecret: () => lineMayHoldSecret(parse), nextMayBeSecret: () => nextMayBeSecret(parse) };
  const source = expander?.wordSource?.(line, secrecy, (message) => parse.warnings.push(message));
  if (source) readFrom(parse, source);
}

/** Lets an add-on answer in place of a run. */
export function* askForAnswer(parse: Parse, addOns: readonly Hooks[]): Steps {
  for (const addOn of addOns) parse.request ??= yield* resultOf(parse, addOn.name, addOn.answer?.(parse));
}

/** Lets an add-on choose each subcommand that is required and was not typed. */
export function* askForCommand(parse: Parse, addOns: readonly Hooks[]): Steps {
  for (const addOn of addOns) {
    while (isStrict(parse) && deepest(parse).schema.commands?.required) {
      const entry = yield* resultOf(parse, addOn.name, addOn.chooseCommand?.(parse));
      if (!entry) break;
      yield* readWords(parse, entry);
    }
  }
}

/** Help needs no values, and must not wait on a pipe or fail on a broken file, so then no add-on is asked. */
export function* askForValues(parse: Parse, addOns: readonly Hooks[]): Steps {
  if (!isStrict(parse)) return;
  for (const strength of ['supplyVariables', 'supplyConfig'] as const) {
    let offers: Offer[] = [];
    for (const addOn of addOns) {
      if (!addOn[strength]) continue;
      // A hook may read what the stronger sources gave, such as the name of a file.
      yield* finishPending(parse);
      offers = offers.concat(yield* resultOf(parse, addOn.name, addOn[strength](parse)));
    }
    bindOffers(parse, offers);
  }
  for (const addOn of addOns) {
    if (!addOn.supplyMissing) continue;
    // Nobody should be asked for more while the line is bound to fail.
    checkConflicts(parse);
    yield* finishPending(parse);
    yield* resultOf(parse, addOn.name, addOn.supplyMissing(parse));
  }
}

/** Gives each add-on the last word on a line that is to be run. */
export function* askLastWord(parse: Parse, addOns: readonly Hooks[]): Steps {
  if (!isStrict(parse)) return;
  for (const addOn of addOns) yield* resultOf(parse, addOn.name, addOn.afterParse?.(parse));
}
