// The names that one field asks for. `names.ts` settles who gets them.
import { checkInnerKeys } from '../declare/check-keys.js';
import type { NameSpec, NegativeSpec } from '../declare/specs.js';
import type { Names } from '../model/field.js';
import { ensure } from '../schema-error.js';

/** The names that a spec asks for. `name` is the long one unless it says otherwise. */
export function namesOf(spec: NameSpec, name: string, prefix: string, where: string): Names {
  const long = spec.long === false ? undefined : withDashes('--', prefix + (spec.long ?? name), where);
  const letter = spec.short === true ? firstCharacter(spec.long || name) : spec.short;
  const short = letter || letter === '' ? shortName(String(letter), where) : undefined;
  const aliases = (spec.aliases || []).map((alias) => aliasName(alias, prefix, where));
  return { short, long, names: [long, short, ...aliases].filter((each) => each !== undefined) };
}

/** The names that turn a field off: `--no-x` for each long name, unless the spec has its own. */
export function negationsOf(
  negatable: true | NegativeSpec,
  names: readonly string[],
  prefix: string,
  where: string,
): string[] {
  const derived = names.filter(isLong).map((name) => '--no-' + name.slice(2));
  if (typeof negatable !== 'object') return derived;
  checkInnerKeys('negatable', negatable, where);
  const { long, short } = negatable;
  const own = namesOf({ long: long ?? false, short }, '', prefix, where).names;
  const negations = long === undefined ? [...derived, ...own] : [...own];
  ensure(negations.length, where, 'its negative form has no name; give `negatable` a `long` or a `short`');
  return negations;
}

/** The variable that an `env` key asks for. `true` makes one of `words`, in upper snake case. */
export function variableOf(env: string | boolean | undefined, words: string): string | undefined {
  return env === true ? words.replace(/[-.:]/g, '_').toUpperCase() : env || undefined;
}

/** Whether a name with its dashes is a long one. */
export function isLong(name: string): boolean {
  return name.startsWith('--');
}

/** The first code point of a text. */
export function firstCharacter([first = '']: string): string {
  return first;
}

function aliasName(alias: string, prefix: string, where: string): string {
  return isOneCharacter(alias) ? withDashes('-', alias, where) : withDashes('--', prefix + alias, where);
}

function shortName(letter: string, where: string): string {
  ensure(isOneCharacter(letter), where, 'make `short` one character');
  return withDashes('-', letter, where);
}

function withDashes(dashes: '-' | '--', name: string, where: string): string {
  const canBeTyped = name > ' ' && !name.startsWith('-') && !name.includes('=') && !name.includes(' ');
  ensure(canBeTyped, where, `'${name}' is no name; give one with no dash in front, space or =`);
  return dashes + name;
}

function isOneCharacter(text: string): boolean {
  return text !== '' && firstCharacter(text) === text;
}
