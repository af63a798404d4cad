// The compiler checks all this too, but plain JavaScript and transpile-only builds have no compiler.
import { ensure, rejectUnknown } from '../schema-error.js';

const FIELD =
  'help details defaultHelp notes prompt hidden section deprecated env required requiredIf requires conflicts';
const NAMES = 'short long aliases';
const NAMED = `${FIELD} global once overrides implies`;
const VALUE = 'type choices choiceHelp meta default validate multi minCount maxCount separator reduce secret complete';
const CLASS =
  'name help discussion examples usage helpRows sort notes effect autoShorts envPrefix helpFlag helpWhenEmpty ' +
  'stopAtFirstFree groups fields';
const PROGRAM = 'version package syntax longOnly abbreviations layout usageExitCode use text onError';
const SUBCOMMAND = 'aliases hidden deprecated section standalone';

const KEYS = {
  flag: `${NAMED} ${NAMES} count negatable helpFlag exit`,
  option: `${NAMED} ${NAMES} ${VALUE} bare allowDash negatable greedy until keepUntil`,
  free: `${FIELD} ${VALUE} rest afterDashes unknown`,
  switches: `${NAMED} default`,
  switch: `${NAMES} help hidden`,
  negatable: 'long short help env',
  command: 'required default external',
  external: 'command accepts',
  flatten: 'prefix',
  program: `${CLASS} ${PROGRAM}`,
  subcommand: `${CLASS} ${SUBCOMMAND}`,
  define: `${CLASS} ${PROGRAM} ${SUBCOMMAND}`,
  lazy: `help effect ${SUBCOMMAND}`,
  group: 'fields min max',
  fields: 'short long required negatable multi',
};
const LISTS = ['requiredIf', 'requires', 'conflicts', 'overrides', 'aliases', 'examples', 'helpRows', 'groups', 'use'];
const TABLES = ['implies', 'choiceHelp', 'external', 'text'];
const EFFECTS: readonly unknown[] = ['read', 'write', 'destructive'];

/** Throws if a spec has a key that its decorator does not take, or a value of the wrong shape. */
export function checkKeys(kind: keyof typeof KEYS, spec: object, where: string): void {
  const known = ` ${KEYS[kind]} `;
  for (const key in spec) {
    if (!known.includes(` ${key} `)) rejectUnknown(where, 'key', key, KEYS[kind].split(' '));
    const value: unknown = spec[key as never];
    if (!value) continue;
    if (LISTS.includes(key)) ensure(Array.isArray(value), where, `make \`${key}\` an array`);
    if (TABLES.includes(key)) {
      ensure(typeof value === 'object' && !Array.isArray(value), where, `make \`${key}\` an object`);
    }
    if (key === 'effect') ensure(EFFECTS.includes(value), where, "make `effect` 'read', 'write' or 'destructive'");
  }
}
