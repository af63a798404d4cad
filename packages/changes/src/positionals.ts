// Checks that each positional word still goes to the same field.
import type { FieldDescription } from '@argclass/description';
import { shareOut, type Positional } from '@argclass/parser';
import { wordsPerValue } from '@argclass/schema';
import { freeFor, freesOf, type CommandNode } from './command-node.js';
import { originsOf, type Pair, type Report } from './pair.js';

/** Reports positionals that are gone or have moved, and changes to where the options end. */
export function comparePositionals(pair: Pair, report: Report): void {
  for (const changes of [roleChanges, orderChanges, endChanges]) {
    for (const message of changes(pair)) report(pair.before.command, message);
  }
}

function* roleChanges({ before, after, successors }: Pair): Generator<string> {
  for (const old of before.command.fields) {
    if (old.kind !== 'free' || successors.has(old)) continue;
    if (old.unknown) yield `unknown options are no longer collected in ${old.label}`;
    else
      yield old.afterDashes ? `what follows -- no longer goes to ${old.label}` : `the positional ${old.label} is gone`;
  }
  const taker = freeFor('afterDashes', after);
  const olds = freesOf(before);
  if (taker && olds.length && !freeFor('afterDashes', before)) {
    yield `what follows -- now goes to ${taker.label}, not to ${labels(olds)}`;
  }
}

function* orderChanges(pair: Pair): Generator<string> {
  const [olds, news] = [freesOf(pair.before), freesOf(pair.after)];
  const heirs = olds.flatMap((old) => pair.successors.get(old) ?? []);
  const isInOrder = news.filter((next) => heirs.includes(next)).every((next, place) => next === heirs[place]);
  if (!isInOrder) return yield `the positionals changed their order from ${labels(olds)} to ${labels(news)}`;
  const change = olds.length > 0 && isOtherwiseUnchanged(pair) && shareChange(pair);
  if (change) yield change;
}

function* endChanges({ before, after }: Pair): Generator<string> {
  const olds = freesOf(before);
  const [ended, ends] = [endOfOptions(before), endOfOptions(after)];
  const mayGoOn = olds.some(({ multi }) => multi) || !!freeFor('afterDashes', before);
  const most = olds.length && mayGoOn ? Infinity : wordsOf(olds, () => 1);
  if (ends < ended && ends <= most) yield `options now end at positional word ${ends}`;
  if (ends > ended && ended < most) yield `options no longer end at positional word ${ended}`;
}

/** Any other change has been reported already, and would only show again in how the words are dealt out. */
function isOtherwiseUnchanged({ before, after, successors }: Pair): boolean {
  const heirs = freesOf(before).map((old) => successors.get(old));
  const isKept = (old: FieldDescription): boolean => {
    const next = successors.get(old);
    return !!next && widthOf(old) === widthOf(next) && leastOf(next) <= leastOf(old) && (next.multi || !old.multi);
  };
  return freesOf(before).every(isKept) && freesOf(after).every((next) => !next.required || heirs.includes(next));
}

/** Deals out each number of words that was valid, in both releases, and looks for a field that is left with fewer. */
function shareChange(pair: Pair): string | undefined {
  const { before, after, successors } = pair;
  const [olds, news] = [freesOf(before), freesOf(after)];
  const span = wordsOf([...olds, ...news], () => 1);
  for (const start of [wordsOf(olds, leastOf), 0]) {
    for (let words = start; words <= start + span; words++) {
      const [then, now] = [sharesOf(before, words), sharesOf(after, words)];
      const wasValid = olds.every((old) => accepts(old, then(old))) && sum(olds.map(then)) === words;
      const loser = olds.find((old) => now(successors.get(old)) < then(old));
      const winner = news.find((next) => now(next) > then(originsOf(pair, next)[0]));
      if (wasValid && loser && winner) return `${winner.label} now takes a word that went to ${loser.label}`;
    }
  }
  return undefined;
}

/** Whether a positional can do with so many words. */
function accepts(field: FieldDescription, words: number): boolean {
  if (!words) return !field.required || field.env !== null;
  const count = words / widthOf(field);
  const fits = field.multi ? count <= (field.maxCount ?? Infinity) : count === 1;
  return Number.isInteger(count) && fits && (count >= field.minCount || field.separator !== null);
}

/** The positional word, counted from 1, after which no option is read. */
function endOfOptions(node: CommandNode): number {
  const { stopAtFirstFree, subcommands } = node.command;
  const frees = freesOf(node);
  if (subcommands.length || node.entry?.external) return Infinity;
  if (stopAtFirstFree) return 1;
  return frees.at(-1)?.rest ? wordsOf(frees.slice(0, -1), () => 1) + 1 : Infinity;
}

/** How many of so many words each of a command's positionals gets. */
function sharesOf(node: CommandNode, words: number): (field: FieldDescription | undefined) => number {
  const frees = freesOf(node);
  const isInOrder = !!frees.at(-1)?.rest || node.command.subcommands.length > 0;
  const shares = shareOut(frees.map(asField), words, isInOrder);
  return (field) => (field && shares[frees.indexOf(field)]) ?? 0;
}

/** As much of a field as the parser reads to deal out words. */
function asField(field: FieldDescription): Positional {
  const { multi, separator, types } = field;
  const collect = multi ? 'array' : 'last';
  return { collect, least: leastOf(field), separator: separator ?? undefined, types };
}

function leastOf({ required, minCount }: FieldDescription): number {
  return Math.max(required ? 1 : 0, minCount);
}

function widthOf(field: FieldDescription): number {
  return wordsPerValue(asField(field));
}

function wordsOf(frees: readonly FieldDescription[], valuesOf: (field: FieldDescription) => number): number {
  return sum(frees.map((field) => valuesOf(field) * widthOf(field)));
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

function labels(frees: readonly FieldDescription[]): string {
  return frees.map((field) => field.label).join(' ');
}
