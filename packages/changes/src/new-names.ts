// Checks that a new name of an option takes no word that meant something other than an option.
import type { FieldDescription } from '@argclass/description';
import { defaultChain, externalOf, freeFor, freesOf, greedyOptionsAt, type CommandNode } from './command-node.js';
import { isDigit, isLong, meaningsAt, negates, type Place } from './meanings.js';
import type { Pair, Report } from './pair.js';
import { placePairsOf, namesAt, type PlacePair } from './place-pairs.js';
import { mayAccept } from './types.js';

/** Reports the words that were numbers, attached values or unknown options, and are now read in another way. */
export function compareNewNames(pair: Pair, report: Report): void {
  const { command } = pair.before;
  const change = digitChange(pair);
  if (change) report(command, change);
  for (const placePair of placePairsOf(pair)) {
    const known = namesAt(placePair.before);
    const added = [...namesAt(placePair.after)].filter((name) => !known.has(name));
    for (const name of added) reportOneDash(placePair, name, report);
    reportUnknowns(placePair, report);
  }
}

/** A digit as a short name makes `-5` an option, and with none it is a number. The first command to see it decides. */
function digitChange({ before, after, entered }: Pair): string | undefined {
  if (before.program.syntax === 'gnu') return undefined;
  const digit = digitOf(entered);
  if (digitOf([before])) {
    const isHidden = digitOf([after]) && !entered.every((node) => digitOf([node]));
    return isHidden ? `${digit} is now read as a number, unless the default command is named` : undefined;
  }
  if (!digit) return undefined;
  const chain = defaultChain(before);
  const takesWords = (node: CommandNode): boolean => freesOf(node).length > 0 || !!externalOf(node);
  if (chain.some(takesWords)) return `negative numbers are no longer positionals, as ${digit} is now an option`;
  const greedy = greedyOptionsAt(before)[0];
  return greedy && `${greedy.label} now stops at a negative number, as ${digit} is now an option`;
}

function digitOf(nodes: readonly CommandNode[]): string | undefined {
  return nodes.flatMap(({ names }) => [...names.keys()]).find(isDigit);
}

/** The parser refuses `-output` once there is an `--output`, where it would have given `-o` the value `utput`. */
function reportOneDash({ before }: PlacePair, name: string, report: Report): void {
  const { syntax, longOnly } = before.current.program;
  if (!isLong(name) || syntax === 'gnu' || longOnly) return;
  const letters = [...name.slice(2)];
  for (const [place, letter] of letters.entries()) {
    const [meaning] = meaningsAt(before, '-' + letter);
    if (!meaning) return;
    const { field } = meaning;
    if (field.kind === 'flag' || negates(meaning)) continue;
    const value = letters.slice(place + 1).join('');
    if (value && mayAccept(field, value)) {
      report(
        field,
        `${name.slice(1)} is now refused as a slip for ${name}, where it gave -${letter} the value '${value}'`,
      );
    }
    return;
  }
}

/** Where unknown options are collected, each new option takes one of them away. */
function reportUnknowns({ before, after, successors }: PlacePair, report: Report): void {
  const collector = collectorAt(before);
  const successor = collector && successors.get(collector);
  if (!collector || !successor) return;
  const taken = [...namesAt(after)].filter(
    (name) => !meaningsAt(before, name).length && meaningsAt(after, name).length,
  );
  for (const name of taken) report(collector, `${name} is now an option, where it went to ${collector.label}`);
  if (after.current.program.abbreviations && !before.current.program.abbreviations) {
    report(collector, `abbreviations are now options, where they went to ${collector.label}`);
  }
  const taker = collectorAt(after);
  if (taker && taker !== successor)
    report(collector, `unknown options now go to ${taker.label}, not to ${collector.label}`);
}

/** The field that gets an unknown option: the first on the way down the default commands, else the nearest above. */
function collectorAt({ chain, current }: Place): FieldDescription | undefined {
  const depth = chain.indexOf(current);
  return [...chain.slice(depth), ...chain.slice(0, depth).reverse()]
    .map((node) => freeFor('unknown', node))
    .find(Boolean);
}
