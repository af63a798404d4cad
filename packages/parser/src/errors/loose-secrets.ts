// Finds a secret by the name before it, where the parser did not read that name as the secret's option.
import { wordsPerValue, type Field } from '@argclass/schema';
import { nearest } from '@argclass/text';
import { bindingsOf, deepest, type Parse } from '../state.js';

/** A place where a secret may start: a word, and an offset in it. */
export type Place = readonly [index: number, start: number];

const DASHES = /^[-\u2010-\u2015\u2212]+/;

/**
 * Where values may stand of options that were taken for something else: those that an `unknown` field collected, and
 * those that look like a secret's but became values, as they do inside an `until` option or after `--`.
 */
export function looseValues(parse: Parse, words: readonly string[], secrets: readonly Field[]): Place[] {
  const unknown = new Set(parse.scopes.flatMap((scope) => scope.unknown));
  const read = new Set(bindingsOf(parse).flatMap(({ field, indexes }) => (field.kind === 'free' ? [] : indexes)));
  // A command's name and a terminator are no values.
  const landmarks = [...deepest(parse).schema.path, ...bindingsOf(parse).map(({ field }) => field.until)];
  const places: Place[] = [];
  let valuesLeft = 0;
  let takesDash = false;
  // The step past the end tells of a word that is yet to be read.
  for (const [index, word] of [...words, ''].entries()) {
    if (read.has(index) || landmarks.includes(word) || (word.startsWith('-') && !takesDash)) valuesLeft = 0;
    if (valuesLeft-- > 0) places.push([index, 0]);
    // `-token` may have been read as `-t` with a value.
    if (!DASHES.test(word) || (read.has(index) && !/^-\w{4}/.test(word))) continue;
    const field = read.has(index) ? meantBy(word, secrets) : mentionedIn(word, secrets);
    if (!field && !unknown.has(index)) continue;
    const afterName = nameIn(word).length + 1;
    // In a cluster, a value may follow any letter.
    const start = /^-[^-][^=]/.test(word) && !meantBy(word, secrets) ? 2 : afterName;
    if (start < word.length) places.push([index, start]);
    valuesLeft = Math.max(valuesLeft, (field ? mostWords(field) : 1) - (afterName < word.length ? 1 : 0));
    takesDash = !!field;
  }
  return places;
}

/** Where the value starts in each word that has a secret's name inside it, as `TOKEN=x` and `sh --token x` do. */
export function embeddedValues(words: readonly string[], secrets: readonly Field[]): Place[] {
  if (!secrets.length) return [];
  const names = secrets.flatMap(spellingsOf).map((name) => name.replace(/\W/g, '\\$&'));
  const anyName = `(?:${names.join('|')})`;
  const pattern = new RegExp(`(?<![\\w-])(?:-{0,2}${anyName}["']?\\s*[=:]|--${anyName}\\s)(?=.)`, 'is');
  return words.flatMap((word, index): Place[] => {
    const match = pattern.exec(word);
    return match ? [[index, match.index + match[0].length]] : [];
  });
}

/** Whether a word is a secret option's name or a slip for one, with a value or without. */
export function namesSecret(word: string, secrets: readonly Field[]): boolean {
  return DASHES.test(word) && !!mentionedIn(word, secrets);
}

/** What a field may be called in a text: its long names with no dashes, its key and its variable. */
export function spellingsOf({ names, name, property, env }: Field): string[] {
  const longs = names.flatMap((each) => (each.startsWith('--') ? each.slice(2) : []));
  return [...longs, name, property, ...(env ? [env] : [])];
}

/** The secret option that a word names, as a whole or as a letter of a cluster. */
function mentionedIn(word: string, secrets: readonly Field[]): Field | undefined {
  const [, letters = ''] = /^-(\w+)/.exec(word) ?? [];
  const hasLetter = ({ kind, short }: Field): boolean =>
    kind === 'option' && !!short && letters.includes(short.slice(1));
  return meantBy(word, secrets) ?? secrets.find(hasLetter);
}

/** The secret option whose name a word has, in full, cut short or mistyped, and behind any dashes. */
function meantBy(word: string, secrets: readonly Field[]): Field | undefined {
  const typed = nameIn(word).replace(DASHES, '');
  const isMeant = (names: readonly string[]): boolean =>
    !!nearest(typed, names) || names.some((name) => name.startsWith('--' + typed));
  return typed ? secrets.find(({ kind, names }) => kind === 'option' && isMeant(names)) : undefined;
}

function nameIn(word: string): string {
  return word.split(/[=:\s]/, 1)[0]!;
}

function mostWords(field: Field): number {
  return field.greedy || field.until ? Infinity : wordsPerValue(field);
}
