// A description comes from a file, so nothing in it is taken on trust. Keys that are not known here are ignored.
import { printable } from '@argclass/text';
import type {
  CommandDescription,
  Description,
  FieldDescription,
  SubcommandDescription,
  TypeDescription,
} from './description.js';

/** Gives the fault in a value, if it has one. `path` says where the value is. */
type Check = (value: unknown, path: string) => string | undefined;

const FORMAT_VERSION = 1;

/** Throws a `TypeError` that names `source` and the fault, unless the value is a description that can be read. */
export function checkDescription(value: unknown, source: string): asserts value is Description {
  const { formatVersion } = Object(value) as { formatVersion?: unknown };
  if (formatVersion === undefined) {
    const advice = value instanceof Promise ? 'await describe()' : typeof value === 'string' && 'parse the JSON first';
    throw new TypeError(`${source} is not a description: ${advice || 'it has no formatVersion'}`);
  }
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    throw new TypeError(
      `${source} has formatVersion ${formatVersion}, and this argclass reads up to ${FORMAT_VERSION}; upgrade argclass`,
    );
  }
  const fault = description(value, '') ?? danglingName((value as Description).command, 'command', []);
  if (fault) throw new TypeError(`${source} is not a valid description: ${fault}`);
}

const is =
  (expected: string, accepts: (value: unknown) => boolean): Check =>
  (value, path) =>
    accepts(value) ? undefined : `${path} ${value === undefined ? 'is missing' : `must be ${expected}`}`;
const oneOf = (...allowed: unknown[]): Check =>
  is(allowed.map((each) => JSON.stringify(each)).join(' or '), (value) => allowed.includes(value));
const unless =
  (exception: unknown, check: Check): Check =>
  (value, path) =>
    value === exception ? undefined : check(value, path);
const listOf =
  (item: Check): Check =>
  (value, path) =>
    is('a list', Array.isArray)(value, path) ??
    (value as unknown[]).map((each, index) => item(each, `${path}[${index}]`)).find(Boolean);
const shape =
  <Shape>(checks: Record<keyof Shape, Check>): Check =>
  (value, path) =>
    is('an object', (each) => typeof each === 'object' && !!each && !Array.isArray(each))(value, path) ??
    Object.entries<Check>(checks)
      .map(([key, check]) => check((value as Record<string, unknown>)[key], path ? `${path}.${key}` : key))
      .find(Boolean);

const text = is('a string', (value) => typeof value === 'string');
const texts = listOf(text);
const boolean = oneOf(true, false);
const number = is('a number', Number.isFinite);
const count = is('a count', (value) => Number.isSafeInteger(value) && (value as number) >= 0);
const preset = unless(null, unless('unknown', texts));

const types = listOf(
  shape<TypeDescription>({
    name: text,
    choices: unless(undefined, texts),
    min: unless(undefined, number),
    max: unless(undefined, number),
    minLength: unless(undefined, number),
    maxLength: unless(undefined, number),
    patterns: unless(undefined, texts),
  }),
);

const field = shape<FieldDescription>({
  key: text,
  kind: oneOf('flag', 'option', 'free'),
  label: text,
  help: unless(null, text),
  names: texts,
  negations: texts,
  env: unless(null, text),
  configKeys: unless(undefined, texts),
  global: boolean,
  hidden: boolean,
  deprecated: boolean,
  secret: boolean,
  asks: oneOf('help', 'version', 'exit', null),
  types: (value, path) => types(value, path) ?? ((value as unknown[]).length ? undefined : `${path} is empty`),
  validators: count,
  required: boolean,
  multi: boolean,
  minCount: count,
  maxCount: unless(null, count),
  separator: unless(null, text),
  once: boolean,
  allowDash: boolean,
  rest: boolean,
  default: preset,
  bare: preset,
});

const command: Check = shape<CommandDescription>({
  help: unless(null, text),
  stopAtFirstFree: boolean,
  helpWhenEmpty: boolean,
  fields: listOf(field),
  groups: listOf(shape({ fields: texts, min: count, max: unless(null, count) })),
  needs: listOf(shape({ cause: text, field: text })),
  subcommandRequired: boolean,
  defaultSubcommand: unless(null, text),
  subcommands: listOf(
    shape<SubcommandDescription>({
      name: text,
      aliases: texts,
      hidden: boolean,
      deprecated: boolean,
      command: (value, path) => (typeof value === 'number' ? count : command)(value, path),
    }),
  ),
});

const description = shape<Description>({
  formatVersion: oneOf(FORMAT_VERSION),
  name: unless(null, text),
  syntax: oneOf('default', 'gnu'),
  longOnly: boolean,
  abbreviations: boolean,
  usageExitCode: number,
  configFiles: boolean,
  responseFiles: boolean,
  command,
});

/** The first place where a command refers to a field or a command that is not there. */
function danglingName(own: CommandDescription, path: string, above: readonly CommandDescription[]): string | undefined {
  const { groups, needs, defaultSubcommand, subcommands } = own;
  const lineage = [...above, own];
  const keys = new Set(lineage.flatMap(({ fields }) => fields.map(({ key }) => key)));
  const named = [...groups.flatMap(({ fields }) => fields), ...needs.flatMap(({ cause, field }) => [cause, field])];
  const stray = named.find((key) => !keys.has(key));
  if (stray !== undefined) return `${path} has a rule about '${printable(stray)}', which is not a field`;
  if (defaultSubcommand !== null && !subcommands.some(({ name }) => name === defaultSubcommand)) {
    return `${path}.defaultSubcommand is not one of its subcommands`;
  }
  return subcommands
    .map(({ command }, index) => {
      const place = `${path}.subcommands[${index}].command`;
      if (typeof command !== 'number') return danglingName(command, place, lineage);
      return lineage[command] ? undefined : `${place} is not the depth of a command above it`;
    })
    .find(Boolean);
}
