import { didYouMean } from './messages.js';
import { forbid } from './schema-error.js';
import { nearest } from './suggest.js';

// The compiler checks all this too, but plain JavaScript and transpile-only builds have no compiler.
const FIELD = 'help hidden section deprecated env required requiredIf requires conflicts';
const NAMED = ' short long aliases global once';
const VALUE = ' type choices meta default validate multi minCount maxCount separator reduce secret complete';
const CLASS =
  'name help discussion examples usage helpRows sort autoShorts envPrefix helpFlag helpWhenEmpty stopAtFirstFree groups fields';
const PROGRAM = ' version package syntax longOnly abbreviations layout usageExitCode use';
const SUBCOMMAND = ' aliases hidden deprecated';

const KEYS = {
  flag: FIELD + NAMED + ' count negatable helpFlag exit',
  option: FIELD + NAMED + VALUE + ' bare allowDash',
  free: FIELD + VALUE + ' rest',
  command: 'required default',
  flatten: 'prefix',
  program: CLASS + PROGRAM,
  subcommand: CLASS + SUBCOMMAND,
  define: CLASS + PROGRAM + SUBCOMMAND,
  lazy: 'help' + SUBCOMMAND,
  group: 'fields min max',
  fields: 'short long required',
};
const LISTS = ' requiredIf requires conflicts aliases examples helpRows groups use ';

/** Throws if a spec has a key that its decorator does not take, or something else where a list belongs. */
export function checkKeys(kind: keyof typeof KEYS, spec: object, where: string): void {
  const known = ` ${KEYS[kind]} `;
  for (const key in spec) {
    const value: unknown = spec[key as never];
    const word = ` ${key} `;
    if (!known.includes(word)) refuseUnknown(where, 'key', key, KEYS[kind].split(' '));
    if (value && LISTS.includes(word)) forbid(!Array.isArray(value), where, `make \`${key}\` an array`);
  }
}

/** Throws for a name that is not among the known ones, with the nearest or else all of them. */
export function refuseUnknown(where: string, what: string, name: string, known: readonly string[]): void {
  const mend = didYouMean(nearest(name, known)) ?? (known.length ? 'use ' + known.join(', ') : 'there are none');
  forbid(true, where, `unknown ${what} '${name}'; ${mend}`);
}
