// Compares what each field takes, and what it holds when it is given nothing.
import type { FieldDescription, Preset, TypeDescription } from '../description.js';
import { originsOf, type Pair, type Report } from './pair.js';
import { lineageOf } from './scope.js';

const BOUNDS = [
  { key: 'min', narrower: 1, demand: 'be at least' },
  { key: 'max', narrower: -1, demand: 'be at most' },
  { key: 'minLength', narrower: 1, demand: 'have a length of at least' },
  { key: 'maxLength', narrower: -1, demand: 'have a length of at most' },
] as const;

const TEXTS = { help: 'help', version: 'the version', exit: 'its text' };

/** Reports the changes to a command's own fields. */
export function compareFields(pair: Pair, report: Report): void {
  const { before, after, successors } = pair;
  for (const old of before.command.fields) {
    const next = successors.get(old);
    const isRead = lineageOf(after).some(({ command }) => command.fields.some(({ env }) => env === old.env));
    if (old.env !== null && !(next ? next.env === old.env : isRead)) {
      report(old, `${old.label} no longer reads the variable ${old.env}${next?.env ? `; use ${next.env}` : ''}`);
    }
    if (!next) continue;
    for (const change of fieldChanges(old, next, after.program.syntax === 'gnu')) report(old, `${old.label} ${change}`);
    const merged = originsOf(pair, next).find((other) => other !== old);
    if (merged && !before.command.fields.includes(merged)) {
      report(old, `${old.label} is now the same option as a parent's ${merged.label}`);
    } else if (merged && (next.once || next.maxCount !== null)) {
      report(next, `${next.label} now stands for more than one option, and limits how often they are given`);
    }
  }
}

/** The key of a positional, or of a flattened class's table, can go while every name on the command line stays. */
function* configKeyChanges(old: FieldDescription, { configKeys, names }: FieldDescription): Generator<string> {
  // A long name that is gone is listed already, and its keys go with it.
  if (!configKeys || old.names.some((name) => name[1] === '-' && !names.includes(name))) return;
  const lost = old.configKeys?.find((key) => !configKeys.includes(key));
  if (lost) yield `no longer reads the config key '${lost}'; use '${configKeys[0]}'`;
}

function* fieldChanges(old: FieldDescription, next: FieldDescription, gnu: boolean): Generator<string> {
  if (old.kind !== next.kind) return yield next.kind === 'flag' ? 'no longer takes a value' : 'now takes a value';
  if (old.asks !== next.asks)
    yield old.asks ? `no longer prints ${TEXTS[old.asks]}` : 'now prints text in place of a run';
  yield* configKeyChanges(old, next);
  yield* countChanges(old, next);
  if (old.types.length !== next.types.length) {
    return yield `now takes ${values(next.types.length)} at a time, not ${old.types.length}`;
  }
  yield* old.types.flatMap((type, index) =>
    [...typeChanges(type, next.types[index]!, old.secret)].map((change) =>
      old.types.length > 1 ? `${change} (value ${index + 1})` : change,
    ),
  );
  if (next.validators > old.validators) yield 'has a new validator';
  if (old.allowDash && !next.allowDash && !gnu) yield 'no longer takes a separate value that starts with a dash';
  yield* presetChanges(old, next);
}

function* countChanges(old: FieldDescription, next: FieldDescription): Generator<string> {
  if (old.multi && !next.multi) yield 'no longer collects values';
  // Where a second value was an error and there is no variable to be split, to collect them changes nothing.
  const tookOnlyOne = (old.once || old.kind === 'free') && old.env === null;
  if (!old.multi && next.multi && !tookOnlyOne) yield 'now collects values, where it held one';
  if (next.maxCount !== null && next.maxCount < (old.maxCount ?? (!old.multi && tookOnlyOne ? 1 : Infinity))) {
    yield `now takes at most ${values(next.maxCount)}`;
  }
  if (!old.once && next.once) yield 'may now be given only once';
  if (old.separator !== next.separator) {
    const was = old.separator === null ? '' : `, not at '${old.separator}'`;
    yield next.separator === null
      ? `is no longer split at '${old.separator}'`
      : `is now split at '${next.separator}'${was}`;
  }
}

function* typeChanges(old: TypeDescription, next: TypeDescription, choicesUnknown: boolean): Generator<string> {
  if (old.name !== next.name) return yield `changed its type from ${old.name} to ${next.name}`;
  if (next.choices && !old.choices && !choicesUnknown) yield `now accepts only ${quoted(next.choices)}`;
  if (next.choices && old.choices) yield* choiceChanges(old.choices, next.choices);
  for (const { key, narrower, demand } of BOUNDS) {
    const [was, now] = [old[key], next[key]];
    if (now !== undefined && (was === undefined || (now - was) * narrower > 0)) yield `must now ${demand} ${now}`;
  }
  for (const pattern of next.patterns ?? []) if (!old.patterns?.includes(pattern)) yield `must now match ${pattern}`;
}

/** A choice may be typed in any case, unless another one differs from it only in case. */
function* choiceChanges(olds: readonly string[], news: readonly string[]): Generator<string> {
  const countIn = (choices: readonly string[], choice: string): number =>
    choices.filter((each) => each.toLowerCase() === choice.toLowerCase()).length;
  const gone = olds.filter(
    (choice) => !news.includes(choice) && (countIn(news, choice) !== 1 || countIn(olds, choice) > 1),
  );
  if (gone.length) yield `no longer accepts ${quoted(gone)}`;
  for (const choice of olds) {
    const lostCases = news.includes(choice) && countIn(olds, choice) === 1 && countIn(news, choice) > 1;
    if (lostCases) yield `now accepts '${choice}' only in that case`;
  }
}

function* presetChanges(old: FieldDescription, next: FieldDescription): Generator<string> {
  const differs = (key: 'default' | 'bare'): boolean =>
    !old.secret && !next.secret && JSON.stringify(old[key]) !== JSON.stringify(next[key]);
  if (old.bare !== null && next.bare === null) yield 'now needs a value';
  else if (old.bare === null && next.bare !== null) yield 'no longer takes the next word as its value';
  else if (differs('bare')) yield `alone now means ${shown(next.bare)}, not ${shown(old.bare)}`;
  if (!old.required && !next.required && differs('default')) {
    const none = old.kind === 'flag' ? 'off' : 'none';
    yield `changed its default from ${shown(old.default, none)} to ${shown(next.default, none)}`;
  }
}

function shown(preset: Preset, none = 'none'): string {
  return preset === 'unknown' ? 'a computed value' : preset?.length ? quoted(preset) : none;
}

function quoted(words: readonly string[]): string {
  return words.map((word) => `'${word}'`).join(', ');
}

/** `1 value`, `2 values`. */
export function values(count: number): string {
  return `${count} value${count === 1 ? '' : 's'}`;
}
