// Checks that every way to name an option still names that option.
import type { Pair, Report } from './pair.js';
import { defaultChain, freesOf, meaningsOf, negates, type Meaning, type Scope } from './scope.js';

/** The same command in both releases, each with the default commands that it hands unknown words to. */
interface Chains {
  readonly before: readonly Scope[];
  readonly after: readonly Scope[];
  /** The deepest pair along them, which knows the successors of all their fields. */
  readonly last: Pair;
}

/** Reports the names and abbreviations that are gone, or that now mean something else. */
export function compareNames(pair: Pair, report: Report): void {
  const pairs = defaultPairs(pair);
  const chains: Chains = {
    before: pairs.map(({ before }) => before),
    after: defaultChain(pair.entered[0]!),
    last: pairs.at(-1)!,
  };
  for (const { before } of pairs) {
    for (const [name, field] of before.names) {
      const change = changeOf(chains, { field, name, scope: before }, pair);
      if (change) report(field, change);
    }
  }
  const change = digitChange(pair);
  if (change) report(pair.before.command, change);
}

/** A digit as a short name makes `-5` an option, and with none it is a number. The first command to see it decides. */
function digitChange({ before, after, entered }: Pair): string | undefined {
  if (before.program.syntax === 'gnu') return undefined;
  const digit = digitOf(entered);
  if (!digitOf([before])) {
    const takesWords = defaultChain(before).some((scope) => freesOf(scope).length);
    return takesWords && digit ? `negative numbers are no longer positionals, as ${digit} is now an option` : undefined;
  }
  const isHidden = digitOf([after]) && !entered.every((scope) => digitOf([scope]));
  return isHidden ? `${digit} is now read as a number, unless the default command is named` : undefined;
}

/** A pair and those of its default commands, for as long as they are the default in both releases. */
function defaultPairs(pair: Pair): Pair[] {
  const { before, after, children } = pair;
  const child = [...children].find(([{ name }]) => name === before.command.defaultSubcommand)?.[1];
  return child?.entered[0]!.path.at(-1) === after.command.defaultSubcommand ? [pair, ...defaultPairs(child!)] : [pair];
}

function changeOf(chains: Chains, old: Meaning, pair: Pair): string | undefined {
  const isOwn = old.scope === pair.before;
  // What a default command has lost by itself is reported there. Here it can only have a word taken from it.
  const [lost, ...others] = spellingsOf(old.name, chains).filter(
    (word) => isLost(chains, old, word) && (isOwn || meaningsOf([pair.after], word).length),
  );
  if (lost === undefined) return undefined;
  const [now, rival] = meaningsOf(chains.after, lost);
  if (lost !== old.name) {
    const words = [lost, ...others].filter((word, _, all) => !all.includes('-' + word)).sort();
    return `${old.name} can no longer be shortened to ${words.join(' or ')}`;
  }
  const successor = chains.last.successors.get(old.field);
  if (!now || rival) {
    const stillOwned = !pair.before.command.fields.includes(old.field) && successor?.names.includes(lost);
    if (stillOwned) return `${lost} is no longer accepted after a subcommand`;
    return `${lost} is gone${successor && successor.label !== lost && !negates(old) ? `; use ${successor.label}` : ''}`;
  }
  const meant = negates(now) ? now.name : now.field.label;
  if (meant !== old.field.label && meant !== lost) return `${lost} now means ${meant}, not ${old.field.label}`;
  return `${lost} now names another option`;
}

/** A name first, and then the shorter ways to write it that both releases allow. */
function spellingsOf(name: string, { before, after }: Chains): string[] {
  if (name[1] !== '-') return [name];
  const programs = [before[0]!.program, after[0]!.program];
  const characters = [...name];
  const words = programs.every((program) => program.abbreviations)
    ? characters.map((_, cut) => characters.slice(0, characters.length - cut).join('')).slice(0, -2)
    : [name];
  return programs.every((program) => program.longOnly) ? [...words, ...words.map((word) => word.slice(1))] : words;
}

/** Whether a word had an old meaning, and has it no more. */
function isLost({ before, after, last }: Chains, old: Meaning, word: string): boolean {
  const [then, ambiguous] = meaningsOf(before, word);
  if (ambiguous || then?.name !== old.name || then.scope !== old.scope) return false;
  const [now, rival] = meaningsOf(after, word);
  if (!now || rival || negates(now) !== negates(old)) return true;
  // Each command has a help flag of its own, and they all do the same.
  if (old.field.asks === 'help' && now.field.asks === 'help') return false;
  return now.field !== last.successors.get(old.field);
}

function digitOf(scopes: readonly Scope[]): string | undefined {
  return scopes.flatMap(({ names }) => [...names.keys()]).find((name) => /^-\d$/.test(name));
}
