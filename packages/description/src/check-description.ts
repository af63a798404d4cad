// A description comes from a file, so nothing in it is taken on trust. Keys that are not known here are ignored.
import { printable } from '@argclass/text';
import type {
  CommandDescription,
  Description,
  FieldDescription,
  SubcommandDescription,
  SwitchDescription,
  TypeDescription,
} from './description.js';

/** Gives the fault in a value, if it has one. `path` says where the value is. */
type Check = (value: unknown, path: string) => string | undefined;

const FORMAT_VERSION = 1;

/** Throws a `TypeError` that names `source` and the fault, unless the value is a description that can be read. */
export function checkDescription(value: unknown, source: string): asserts value is Description {
  const { formatVersion } = Object(value) as { formatVersion?: unknown };
  if (formatVersion === undefined) {
    throw new TypeError(`${source} is not a description: ${adviceFor(value)}`);
  }
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    throw new TypeError(
      `${source} has formatVersion ${formatVersion}, and this argclass reads up to ${FORMAT_VERSION}; upgrade argclass`,
    );
  }
  const fault = description(value, '') ?? danglingName((value as Description).command, 'command', []);
  if (fault) throw new TypeError(`${source} is not a valid description: ${fault}`);
}

function adviceFor(value: unknown): string {
  if (value instanceof Promise) return 'await describe()';
  return typeof value === 'string' ? 'parse the JSON first' : 'it has no formatVersion';
}

const is =
  (expected: string, accepts: (value: unknown) => boolean): Check =>
  (value, path) => {
    if (accepts(value)) return undefined;
    return value === undefined ? `${path} is missing` : `${path} must be ${expected}`;
  };
const oneOf = (...allowed: unknown[]): Check =>
  is(allowed.map((each) => JSON.stringify(each)).join(' or '), (value) => allowed.includes(value));
const unless =
  (exception: unknown, check: Check): Check =>
  (value, path) =>
    value === exception ? undefined : check(value, path);
const optional = (check: Check): Check => unless(undefined, check);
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
    choices: optional(texts),
    schemaChoices: optional(unless(null, texts)),
    min: optional(number),
    max: optional(number),
    minLength: optional(number),
    maxLength: optional(number),
    patterns: optional(texts),
  }),
);

const field = shape<FieldDescription>({
  key: text,
  kind: oneOf('flag', 'option', 'free'),
  label: text,
  help: unless(null, text),
  names: texts,
  negations: texts,
  switches: optional(
    listOf(
      shape<SwitchDescription>({ value: text, label: text, help: unless(null, text), names: texts, hidden: boolean }),
    ),
  ),
  env: unless(null, text),
  negativeEnv: optional(text),
  configKeys: optional(texts),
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
  greedy: optional(boolean),
  until: optional(text),
  keepUntil: optional(boolean),
  afterDashes: optional(boolean),
  unknown: optional(boolean),
  default: preset,
  bare: preset,
});

const command: Check = shape<CommandDescription>({
  help: unless(null, text),
  stopAtFirstFree: boolean,
  helpWhenEmpty: boolean,
  emptyIsError: optional(boolean),
  effect: optional(oneOf('read', 'write', 'destructive')),
  fields: listOf(field),
  groups: listOf(shape({ fields: texts, min: count, max: unless(null, count) })),
  needs: listOf(shape({ cause: text, field: text })),
  overrides: optional(listOf(shape({ field: text, other: text }))),
  implies: optional(listOf(shape({ cause: text, field: text, value: preset }))),
  subcommandRequired: boolean,
  defaultSubcommand: unless(null, text),
  subcommands: listOf(
    shape<SubcommandDescription>({
      name: text,
      aliases: texts,
      hidden: boolean,
      deprecated: boolean,
      standalone: optional(boolean),
      external: optional(oneOf('all', 'some')),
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
  responseFileSyntax: optional(text),
  command,
});

/** The first place where a command refers to a field or a command that is not there. */
function danglingName(own: CommandDescription, path: string, above: readonly CommandDescription[]): string | undefined {
  const { groups, needs, overrides = [], implies = [], defaultSubcommand, subcommands } = own;
  const lineage = [...above, own];
  const keys = new Set(lineage.flatMap(({ fields }) => fields.map(({ key }) => key)));
  const named = [
    ...groups.flatMap(({ fields }) => fields),
    ...[...needs, ...implies].flatMap(({ cause, field }) => [cause, field]),
    ...overrides.flatMap(({ field, other }) => [field, other]),
  ];
  const stray = named.find((key) => !keys.has(key));
  if (stray !== undefined) return `${path} has a rule about '${printable(stray)}', which is not a field`;
  const hasDefault = subcommands.some(({ name, external }) => name === defaultSubcommand && !external);
  if (defaultSubcommand !== null && !hasDefault) {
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
