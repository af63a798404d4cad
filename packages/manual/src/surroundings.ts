// The parts of a manual about the process: the variables that it reads, and how it exits.
import { configFactsOf } from '@argclass/config/facts';
import { exitCodeOf, failureCode, UNSETTLED } from '@argclass/options/internal';
import { visibleSwitches, type Field, type Schema } from '@argclass/schema';
import type { Item } from './manual.js';
import type { ManualWording } from './wording.js';

type Use = readonly [variable: string, text: string];

/** Each variable that some commands read, once. `nameOf` gives a command's name as it is typed. */
export function environmentOf(
  root: Schema,
  schemas: readonly Schema[],
  nameOf: (schema: Schema) => string,
  wording: ManualWording,
): Item[] {
  const program = nameOf(root);
  const uses = schemas.flatMap((schema) => {
    const command = nameOf(schema);
    const owned = (label: string): string => (command === program ? label : wording.ofCommand(label, command));
    return schema.withVariables.filter(({ hidden }) => !hidden).flatMap((field) => usesOf(field, owned, wording));
  });
  const app = configFactsOf(root)
    .map((facts) => facts.app)
    .find(Boolean);
  if (app) uses.push(['XDG_CONFIG_HOME', wording.configHome(app)]);
  const asksQuestions = root.addOns.some(({ name }) => name === 'prompts()');
  if (asksQuestions) uses.push(['CI', wording.ci]);
  uses.push(['NO_COLOR', wording.noColor], ['FORCE_COLOR', wording.forceColor], ['COLUMNS', wording.columns]);
  if (root.program.syntax === 'gnu') uses.push(['POSIXLY_CORRECT', wording.posixlyCorrect]);
  return merged(uses);
}

/** The statuses that argclass itself gives. Only a program that it runs has those of a run that was cut short. */
export function exitStatusOf(root: Schema, schemas: readonly Schema[], wording: ManualWording): Item[] {
  const usageCode = failureCode(root.program.usageExitCode);
  const statuses: [number, string][] = [[0, wording.success]];
  if (usageCode === 1) statuses.push([1, wording.failureOrUsageError]);
  else statuses.push([1, wording.failure], [usageCode, wording.usageError]);
  if (schemas.some(({ target }) => 'run' in target.prototype)) {
    statuses.push(
      [UNSETTLED, wording.neverFinished],
      [exitCodeOf('SIGHUP'), wording.interrupted('SIGHUP')],
      [exitCodeOf('SIGINT'), wording.interrupted('SIGINT')],
      [exitCodeOf('SIGPIPE'), wording.outputClosed],
      [exitCodeOf('SIGTERM'), wording.interrupted('SIGTERM')],
    );
  }
  return merged(statuses.sort(([a], [b]) => a - b).map(([code, text]) => [String(code), text]));
}

function usesOf(field: Field, owned: (label: string) => string, wording: ManualWording): Use[] {
  const { env, negativeEnv, label, negations } = field;
  const values = visibleSwitches(field).map(({ value }) => value);
  const uses: Use[] = [];
  if (env && field.kind !== 'switches') uses.push([env, wording.sets(owned(label))]);
  if (env && values.length) uses.push([env, wording.choosesSwitch(owned(label), values)]);
  if (negativeEnv) uses.push([negativeEnv, wording.turnsOff(owned(negations[0] ?? label), env)]);
  return uses;
}

/** One item for each label, with a line for each of its texts. */
function merged(uses: readonly (readonly [label: string, text: string])[]): Item[] {
  const texts = new Map<string, string[]>();
  for (const [label, text] of uses) texts.set(label, [...(texts.get(label) ?? []), text]);
  return [...texts].map(([label, lines]) => ({ label, text: lines.join('\n') }));
}
