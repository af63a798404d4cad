// Checks that each positional word still goes to the same field.
import { shareOut, type Positional } from '@argclass/parser';
import { wordsPerValue } from '@argclass/schema';
import type { FieldDescription } from '../description.js';
import type { Pair, Report } from './pair.js';
import { freesOf } from './scope.js';

/** Reports positionals that are gone or have moved, and changes to where the options end. */
export function comparePositionals(pair: Pair, report: Report): void {
  const { before, after, successors } = pair;
  const olds = freesOf(before);
  const news = freesOf(after);
  if (!olds.length) return;
  const say = (message: string): void => report(before.command, message);

  const kept = olds.filter((old) => successors.has(old));
  const places = kept.map((old) => news.indexOf(successors.get(old)!));
  for (const old of olds) if (!kept.includes(old)) say(`the positional ${old.label} is gone`);
  if (places.some((place, index) => place < places[index - 1]!)) {
    say(`the positionals changed their order from ${labels(olds)} to ${labels(news)}`);
  } else if (kept.length === olds.length) {
    const change = shareChange(olds, news, places);
    if (change) say(change);
  }

  const [ended, ends] = [
    endOfOptions(olds, before.command.stopAtFirstFree),
    endOfOptions(news, after.command.stopAtFirstFree),
  ];
  const most = olds.some((old) => old.multi) ? Infinity : wordsOf(olds, () => 1);
  if (ends < ended && ends <= most) say(`options now end at positional word ${ends}`);
  if (ends > ended && ended < most) say(`options no longer end at positional word ${ended}`);
}

/** Deals out each number of words that was valid, in both releases, and looks for a field that is left with fewer. */
function shareChange(olds: FieldDescription[], news: FieldDescription[], places: number[]): string | undefined {
  // Other changes have been reported already, and would only show here again.
  const isSettled = olds.every((old, index) => {
    const next = news[places[index]!]!;
    return widthOf(old) === widthOf(next) && leastOf(next) <= leastOf(old) && (next.multi || !old.multi);
  });
  if (!isSettled || news.some((next, place) => next.required && !places.includes(place))) return undefined;

  const required = wordsOf(olds, leastOf);
  const span = wordsOf([...olds, ...news], () => 1);
  for (const start of [required, 0]) {
    for (let words = start; words <= start + span; words++) {
      const [then, now] = [sharesOf(olds, words), sharesOf(news, words)];
      const wasValid = olds.every((old, index) => accepts(old, then[index]!)) && sum(then) === words;
      const loser = olds.find((_, index) => now[places[index]!]! < then[index]!);
      const winner = news.find((_, place) => now[place]! > (then[places.indexOf(place)] ?? 0));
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
function endOfOptions(frees: readonly FieldDescription[], stopAtFirstFree: boolean): number {
  if (stopAtFirstFree) return 1;
  return frees.at(-1)?.rest ? wordsOf(frees.slice(0, -1), () => 1) + 1 : Infinity;
}

function sharesOf(frees: readonly FieldDescription[], words: number): number[] {
  return shareOut(frees.map(asField), words, !!frees.at(-1)?.rest);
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
