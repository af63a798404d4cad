import type { AnySpec } from './metadata.js';
import { forbid } from './schema-error.js';

/** A name with its dashes, once it is known to be one that can be typed. */
export function nameWith(dashes: '-' | '--', name: string, where: string): string {
  forbid(
    name <= ' ' || name[0] === '-' || name.includes('=') || name.includes(' '),
    where,
    `'${name}' is no name; give one with no dash in front, space or =`,
  );
  return dashes + name;
}

/** The short name that a spec asks for. */
export function shortOf({ short, long }: AnySpec, name: string, where: string): string {
  const letter = short === true ? Array.from(long || name)[0]! : String(short);
  forbid(!isOneCharacter(letter), where, 'make `short` one character');
  return nameWith('-', letter, where);
}

/** Adds a field's aliases to its names. */
export function addAliases(names: string[], aliases: readonly string[], prefix: string, where: string): void {
  for (const alias of aliases) {
    names.push(isOneCharacter(alias) ? nameWith('-', alias, where) : nameWith('--', prefix + alias, where));
  }
}

/** The `--no-x` for each long name. */
export function negationsOf(names: readonly string[]): string[] {
  return names.filter((name) => name[1] === '-').map((name) => '--no-' + name.slice(2));
}

/** A derived variable's name, in upper snake case. */
export function variableOf(words: string): string {
  return words.replace(/[-.:]/g, '_').toUpperCase();
}

/** A pair is `META VALUE` and a triple `META VALUE0 VALUE1`, unless `meta` names every word. */
export function tuplePlaceholders(meta: string, length: number): string[] {
  const words = meta.split(' ');
  if (words.length === length) return words;
  return Array.from({ length }, (_, index) => (index ? 'VALUE' + (length > 2 ? index - 1 : '') : meta));
}

function isOneCharacter(text: string): boolean {
  return text.length === (text.codePointAt(0)! > 0xffff ? 2 : 1);
}
