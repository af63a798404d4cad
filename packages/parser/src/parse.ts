// The passes of a parse, in order.
import { answerUnread, askForAnswer, askForCommand, askForValues, askForWords, askLastWord } from './ask-add-ons.js';
import { emptyLine } from './errors/refusals.js';
import { checkRules } from './rules.js';
import { scopeOf } from './scope-of.js';
import { deepest, isStrict, type Parse, type Steps } from './state.js';
import { bindFrees } from './values/bind-frees.js';
import { build, type Checked } from './values/build.js';
import { bindDefaults, bindImplied, bindVariables } from './values/sources.js';
import { finishPending, resultOf } from './waiting.js';
import { readWords } from './words/read-words.js';

/** Runs a parse. It yields what the caller is to await, and where `canWait` is false it throws instead. */
export function* parseInSteps(parse: Parse): Steps {
  if (yield* answerUnread(parse)) return void build(parse);

  askForWords(parse);
  yield* readWords(parse);
  bindFrees(parse);
  yield* askForAnswer(parse);
  answerEmptyLine(parse);
  yield* askForCommand(parse);

  bindVariables(parse);
  yield* askForValues(parse);
  checkRules(parse);
  bindImplied(parse);
  bindDefaults(parse);
  yield* finishPending(parse);

  yield* callAfterParse(parse, build(parse));
  yield* askLastWord(parse);
}

function answerEmptyLine(parse: Parse): void {
  const { schema, isEmpty } = deepest(parse);
  if (!isEmpty) return;
  if (isStrict(parse) && schema.helpWhenEmpty === 'error') throw emptyLine(schema);
  parse.request ??= { kind: 'help' };
}

function* callAfterParse(parse: Parse, instances: readonly Checked[]): Steps {
  if (!isStrict(parse)) return;
  for (const instance of instances) {
    parse.checking = scopeOf(instance);
    yield* resultOf(parse, `${instance.constructor.name}.afterParse`, instance.afterParse());
  }
  parse.checking = undefined;
}
