import { defineAddOn, usageError, type ConfigValue, type Invocation } from '@argclass/extend';
import { modelOfField, schemaBehind } from '@argclass/extend/internal';
import { mayHoldSecret } from '@argclass/parser';
import { ensure, rejectUnknown, takesNoValue, type AddOn, type Env, type Field, type Schema } from '@argclass/schema';
import type { ConfigFacts } from './facts.js';
import { readTable } from './formats/index.js';
import { keysByField, keysOf } from './keys.js';
import * as say from './messages.js';
import { expandHome, isPresent, readText, startsAtHome, type Unreadable } from './read-file.js';
import { settingsOf } from './settings.js';

/** What `configFile` takes. Give `option`, `search` or both. */
export interface ConfigFileSpec {
  /** The root's field that names a file. A flattened field is named through its holder, as in `common.config`. */
  readonly option?: string;
  /** Paths to try when no file is named. The first that exists is read. `~/` is the home folder. */
  readonly search?: readonly string[];
  /** For a program that is bundled: whole modules, as from `import * as yaml from 'yaml'`. */
  readonly parsers?: {
    /** The module `smol-toml`. */
    readonly toml?: { readonly parse: unknown; readonly TomlError: unknown };
    /** The module `yaml`. */
    readonly yaml?: { readonly parse: unknown; readonly Composer: unknown };
  };
}

/** For `@program({ use })`: reads a JSON, TOML or YAML file, below the environment and above the defaults. */
export function configFile(spec: ConfigFileSpec): AddOn {
  const addOn = defineAddOn({
    name: 'configFile()',
    steeredBy: spec?.option === undefined ? [] : [spec.option],
    check: (program) => checkSpec(spec, schemaBehind(program)),
    supplyConfig(invocation) {
      const root = schemaBehind(invocation.commands[0]);
      const option = root.fields.find((field) => field.key === spec.option);
      // A field keeps the first value that it is given, and the last file is to win.
      const files = filesFor(invocation, option, spec.search ?? []).reverse();
      return files.flatMap((file) => valuesFrom(file, invocation, option, spec));
    },
  });
  const facts: ConfigFacts = {
    keysOf(schema) {
      const isOption = (field: Field): boolean => !field.depth && field.key === spec.option;
      return new Map([...keysByField(keysOf(schema))].filter(([field]) => !isOption(field)));
    },
  };
  return Object.assign(addOn, { '~configFile': facts });
}

/** The files that were named, which must exist, or else the first one that is found. */
function filesFor(invocation: Invocation, option: Field | undefined, search: readonly string[]): string[] {
  const { env, commands } = invocation;
  const exists = (file: string): boolean => !startsAtHome(file) && isPresent(file, unreadable(file));
  if (option) {
    const model = modelOfField(option, schemaBehind(commands[0]));
    const isNamed = invocation.sourceOf(model).kind !== 'default';
    const paths = pathsOf(option, isNamed ? invocation.valueOf(model) : option.initial, env);
    if (isNamed) return paths;
    const present = paths.filter(exists);
    if (present.length) return present;
  }
  const found = search.map((file) => expandHome(file, env)).find(exists);
  return found === undefined ? [] : [found];
}

function pathsOf(option: Field, value: unknown, env: Env): string[] {
  if (value == null || value === false) return [];
  return (value instanceof Set ? [...value] : [value].flat()).map((each: unknown) => {
    ensure(typeof each === 'string', option.where, NOT_A_PATH);
    return expandHome(each, env);
  });
}

function valuesFrom(
  file: string,
  { commands }: Invocation,
  option: Field | undefined,
  { parsers }: ConfigFileSpec,
): ConfigValue[] {
  const chosen = commands.map(schemaBehind);
  const input = { file, text: readText(file, unreadable(file)), guarded: mayHoldSecret(schemaBehind(commands[0])) };
  const settings = settingsOf({ chosen, input, option }, readTable(input, parsers));
  return [...settings].map(([field, setting]) => ({
    ...setting,
    file,
    field: modelOfField(field, chosen[field.depth]!),
  }));
}

function unreadable(file: string): Unreadable {
  return (reason) => usageError('config', say.cannotRead('config', file, reason));
}

const NOT_A_PATH = 'names a config file, so make it a string that is not secret';
const PARSERS = { toml: ['smol-toml', 'TomlError'], yaml: ['yaml', 'Composer'] } as const;

// The compiler checks most of this too, but plain JavaScript has no compiler.
function checkSpec(spec: ConfigFileSpec | undefined, schema: Schema): void {
  const where = `${schema.where}: configFile()`;
  const { option, search, parsers = {} } = spec ?? {};
  checkNames(where, 'key', Object.keys(spec ?? {}), ['option', 'search', 'parsers']);
  ensure(option !== undefined || search, where, 'give `option`, `search` or both');
  const isPaths = Array.isArray(search) && search.every((file) => typeof file === 'string');
  ensure(!search || isPaths, where, 'make `search` an array of paths');

  checkNames(where, 'parser', Object.keys(parsers), Object.keys(PARSERS));
  for (const format of ['toml', 'yaml'] as const) {
    const [name, member] = PARSERS[format];
    const given = parsers[format];
    const fix = `give \`parsers.${format}\` the whole module, as in import * as ${format} from '${name}'`;
    ensure(!given || member in Object(given), where, fix);
  }

  const field = schema.fields.find(({ key }) => key === option);
  if (!field) return;
  const isOtherType = /^(number|bigint|boolean|date|url)$/.test(field.types[0].name);
  const holdsPaths = !takesNoValue(field) && !field.tuple && !isOtherType && !/map|reduce/.test(field.collect);
  ensure(holdsPaths && !field.secret, field.where, NOT_A_PATH);
}

function checkNames(where: string, what: string, names: readonly string[], known: readonly string[]): void {
  for (const name of names) if (!known.includes(name)) rejectUnknown(where, what, name, known);
}
