// Compares what each field takes, and what it holds when it is given nothing.
import { hasStandalone, someCommandFrom, type CommandDescription, type FieldDescription } from '@argclass/description';
import { lineage } from '@argclass/schema';
import { takesPositionals } from './command-node.js';
import { isDigit, isLong } from './meanings.js';
import { originsOf, type Pair, type Report } from './pair.js';
import { presetText, values } from './phrases.js';
import { typeChanges } from './types.js';

const TEXTS = { help: 'help', version: 'the version', exit: 'its text' };

/** Reports the changes to a command's own fields. */
export function compareFields(pair: Pair, report: Report): void {
  const { before, successors } = pair;
  for (const old of before.command.fields) {
    const next = successors.get(old);
    const changes = [...variableChanges(old, pair), ...(next ? fieldChanges(old, next, pair) : [])];
    for (const change of changes) report(old, `${old.label} ${change}`);
    const merged = next && originsOf(pair, next).find((other) => other !== old);
    if (!merged) continue;
    if (!before.command.fields.includes(merged)) {
      report(old, `${old.label} is now the same option as a parent's ${merged.label}`);
    } else if (next.switches) {
      report(next, `${next.label} now joins switches that were apart, so only the last one counts`);
    } else if (next.once || next.maxCount !== null) {
      report(next, `${next.label} now stands for more than one option, and limits how often they are given`);
    }
  }
}

function* variableChanges(old: FieldDescription, { after, successors }: Pair): Generator<string> {
  const next = successors.get(old);
  const readers = next ? [next] : lineage(after).flatMap(({ command }) => command.fields);
  for (const key of ['env', 'negativeEnv'] as const) {
    const [variable, replacement] = [old[key], next?.[key]];
    if (!variable || readers.some((reader) => reader[key] === variable)) continue;
    yield `no longer reads the variable ${variable}${replacement ? `; use ${replacement}` : ''}`;
  }
}

function* fieldChanges(old: FieldDescription, next: FieldDescription, pair: Pair): Generator<string> {
  if (old.kind !== next.kind) return yield next.kind === 'flag' ? 'no longer takes a value' : 'now takes a value';
  if (old.switches && !next.switches) return yield 'is no longer a set of switches';
  if (!old.switches && next.switches) return yield 'is now one of a set of switches';
  if (old.asks !== next.asks)
    yield old.asks ? `no longer prints ${TEXTS[old.asks]}` : 'now prints text in place of a run';
  yield* configKeyChanges(old, next);
  yield* countChanges(old, next);
  if (old.types.length !== next.types.length) {
    return yield `now takes ${values(next.types.length)} at a time, not ${old.types.length}`;
  }
  yield* valueChanges(old, next);
  yield* followingWordChanges(old, next, pair);
  yield* presetChanges(old, next, pair);
}

/** The key of a positional, or of a flattened class's table, can go while every name on the command line stays. */
function* configKeyChanges(old: FieldDescription, { configKeys, names }: FieldDescription): Generator<string> {
  // A long name that is gone is listed already, and its keys go with it.
  if (!configKeys || old.names.some((name) => isLong(name) && !names.includes(name))) return;
  const lost = old.configKeys?.find((key) => !configKeys.includes(key));
  if (lost) yield `no longer reads the config key '${lost}'; use '${configKeys[0]}'`;
}

function* countChanges(old: FieldDescription, next: FieldDescription): Generator<string> {
  if (old.multi && !next.multi) yield 'no longer collects values';
  // Where a second value was an error and there is no variable to be split, to collect them changes nothing.
  const tookOnlyOne = (old.once || old.kind === 'free') && old.env === null && !old.negations.length;
  if (!old.multi && next.multi && !tookOnlyOne) yield 'now collects values, where it held one';
  const oldMost = old.maxCount ?? (!old.multi && tookOnlyOne ? 1 : Infinity);
  if (next.maxCount !== null && next.maxCount < oldMost) yield `now takes at most ${values(next.maxCount)}`;
  if (!old.once && next.once) yield 'may now be given only once';
  if (old.separator === next.separator) return;
  if (next.separator === null) yield `is no longer split at '${old.separator}'`;
  else yield `is now split at '${next.separator}'${old.separator === null ? '' : `, not at '${old.separator}'`}`;
}

function* valueChanges(old: FieldDescription, next: FieldDescription): Generator<string> {
  // Only a variable or a config file gives switches a value as text.
  if (old.switches && old.env === null && !old.configKeys) return;
  for (const [place, type] of old.types.entries()) {
    for (const change of typeChanges(type, next.types[place] ?? type, old.secret)) {
      yield old.types.length > 1 ? `${change} (value ${place + 1})` : change;
    }
  }
  if (next.validators > old.validators) yield 'has a new validator';
}

/** Which of the words after its name an option takes. */
function* followingWordChanges(old: FieldDescription, next: FieldDescription, { before }: Pair): Generator<string> {
  if (old.until !== next.until) {
    const was = old.until ? `, not up to '${old.until}'` : '';
    return yield next.until
      ? `now takes every word up to '${next.until}'${was}`
      : `no longer takes every word up to '${old.until}'`;
  }
  if (!old.keepUntil !== !next.keepUntil && !old.once) {
    yield `${next.keepUntil ? 'now' : 'no longer'} keeps '${next.until}' between its occurrences`;
  }
  const takesAnyWord = next.allowDash || !!next.until || before.program.syntax === 'gnu';
  if (old.allowDash && !takesAnyWord) yield 'no longer takes a separate value that starts with a dash';

  const [was, now] = [mostValuesAfter(old), mostValuesAfter(next)];
  if (old.bare !== null && next.bare === null) yield 'now needs a value';
  else if (now === 0 && was > 0) yield 'no longer takes the next word as its value';
  else if (old.bare === null && next.bare !== null)
    yield 'no longer takes a next word that could be an option or a command';
  else if (old.greedy && !next.greedy && was > 1) yield 'no longer takes several words in a row';
  else if (now > was && someCommandFrom(before.command, hasUseForWords))
    yield 'now takes more of the words that follow it';
}

/** How many values one occurrence takes from the words that follow it. */
function mostValuesAfter({ greedy, multi, maxCount, bare }: FieldDescription): number {
  if (greedy) return multi ? (maxCount ?? Infinity) : 1;
  return bare === null ? 1 : 0;
}

/** A greedy option stops at the name of a subcommand, but not at a default command's subcommand or digit. */
function hasUseForWords(command: CommandDescription): boolean {
  const fallback = command.subcommands.find(({ name }) => name === command.defaultSubcommand)?.command;
  if (takesPositionals(command) || typeof fallback === 'number') return true;
  return (
    !!fallback &&
    (fallback.subcommands.length > 0 ||
      fallback.fields.some(({ names, negations }) => [...names, ...negations].some(isDigit)))
  );
}

function* presetChanges(old: FieldDescription, next: FieldDescription, { before, after }: Pair): Generator<string> {
  if (old.secret || next.secret) return;
  const differs = (key: 'default' | 'bare'): boolean => JSON.stringify(old[key]) !== JSON.stringify(next[key]);
  if (old.bare !== null && next.bare !== null && differs('bare')) {
    yield `alone now means ${presetText(next, next.bare)}, not ${presetText(old, old.bare)}`;
  }
  const wasUsed = !old.required || hasStandalone(before.command);
  const isUsed = !next.required || hasStandalone(after.command);
  if (wasUsed && isUsed && differs('default')) {
    yield `changed its default from ${presetText(old, old.default)} to ${presetText(next, next.default)}`;
  }
}
