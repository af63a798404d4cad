// Checks that every way to name an option still names that option.
import { isLong, labelOfMeaning, meaningsAt, meaningsIn, negates, switchOf, type Meaning } from './meanings.js';
import type { Pair, Report } from './pair.js';
import { placePairsOf, type PlacePair } from './place-pairs.js';

/** Reports the names and abbreviations that are gone, or that now mean something else. */
export function compareNames(pair: Pair, report: Report): void {
  const placePairs = placePairsOf(pair);
  for (const node of placePairs[0]?.before.chain ?? []) {
    for (const [name, field] of node.names) {
      const change = placePairs.map((placePair) => changeOf(placePair, { field, name, node }, pair)).find(Boolean);
      if (change) report(field, change);
    }
  }
}

function changeOf(placePair: PlacePair, old: Meaning, pair: Pair): string | undefined {
  // What a default command has lost by itself is reported there. Here it can only have a word taken from it.
  const isReportedHere = (word: string): boolean => old.node === pair.before || meaningsIn(pair.after, word).length > 0;
  const lost = spellingsOf(old.name, pair).filter((word) => isLost(placePair, old, word) && isReportedHere(word));
  if (!lost.length) return undefined;
  if (!lost.includes(old.name)) {
    const words = lost.filter((word) => !lost.includes('-' + word)).sort();
    return `${old.name} can no longer be shortened to ${words.join(' or ')}`;
  }
  const [now, rival] = meaningsAt(placePair.after, old.name);
  if (!now || rival) return lossOf(placePair, old, pair);
  const [was, meant] = [switchOf(old)?.label ?? old.field.label, labelOfMeaning(now)];
  if (meant !== was && meant !== old.name) return `${old.name} now means ${meant}, not ${was}`;
  const value = now.field === placePair.successors.get(old.field) ? switchOf(now)?.value : undefined;
  if (value !== undefined) return `${old.name} now sets '${value}', not '${switchOf(old)?.value}'`;
  return `${old.name} now names another option`;
}

function lossOf({ successors }: PlacePair, old: Meaning, { before }: Pair): string {
  const successor = successors.get(old.field);
  const isParents = !before.command.fields.includes(old.field);
  if (isParents && successor?.names.includes(old.name)) return `${old.name} is no longer accepted after a subcommand`;
  const heir = successor?.switches ? successor.switches.find(({ value }) => value === switchOf(old)?.value) : successor;
  const hasOtherName = !!heir && heir.label !== old.name && !negates(old);
  return hasOtherName ? `${old.name} is gone; use ${heir.label}` : `${old.name} is gone`;
}

/** A name, and the shorter ways to write it that both releases allow. */
function spellingsOf(name: string, { before, after }: Pair): string[] {
  if (!isLong(name)) return [name];
  const programs = [before.program, after.program];
  const letters = [...name.slice(2)];
  const prefixes = letters.map((_, place) => '--' + letters.slice(0, place + 1).join(''));
  const words = programs.every(({ abbreviations }) => abbreviations) ? prefixes : [name];
  return programs.every(({ longOnly }) => longOnly) ? [...words, ...words.map((word) => word.slice(1))] : words;
}

/** Whether a word had an old meaning, and has it no more. */
function isLost({ before, after, successors }: PlacePair, old: Meaning, word: string): boolean {
  const [then, oldRival] = meaningsAt(before, word);
  if (oldRival || then?.name !== old.name || then.node !== old.node) return false;
  const [now, rival] = meaningsAt(after, word);
  if (!now || rival || negates(now) !== negates(old)) return true;
  // Each command has a help flag of its own, and they all do the same.
  if (old.field.asks === 'help' && now.field.asks === 'help') return false;
  const [oldSwitch, newSwitch] = [switchOf(old), switchOf(now)];
  const setsAnotherValue = !!oldSwitch && !!newSwitch && oldSwitch.value !== newSwitch.value;
  return setsAnotherValue || now.field !== successors.get(old.field);
}
