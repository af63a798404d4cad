import { addText, NO_WORD, open, usageError, type Hooks, type Parse } from '@argclass/parser';
import { forbid, mayHoldSecret, refuseUnknown, type AddOn, type Field, type Schema } from '@argclass/schema';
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
  const hooks: Hooks = {
    configKeys(schema) {
      const isOption = (field: Field): boolean => !field.depth && field.key === spec.option;
      return new Map([...keysByField(keysOf(schema))].filter(([field]) => !isOption(field)));
    },
    check: (schema) => checkSpec(spec, schema),
    supply(parse) {
      // Help needs no settings, and must not wait on a pipe or a slow disk.
      if (parse.asked) return;
      const option = parse.scopes[0]!.schema.fields.find((field) => field.key === spec.option);
      // A field keeps the first value that it is given, and the last file is to win.
      for (const file of filesFor(parse, option, spec.search ?? []).reverse()) supplyFrom(file, parse, option, spec);
    },
  };
  return { '~addOn': hooks };
}

/** The files that were named, which must exist, or else the first one that is found. */
function filesFor(parse: Parse, option: Field | undefined, search: readonly string[]): string[] {
  const named = option && parse.scopes[0]!.bindings[option.index]?.items;
  if (named) return pathsOf(option, option.collect === 'last' ? named.slice(-1) : named, parse);
  const preset = option?.initial ?? [];
  const defaults = option ? pathsOf(option, preset instanceof Set ? [...preset] : [preset].flat(), parse) : [];
  const exists = (file: string): boolean => !startsAtHome(file) && isPresent(file, unreadable(file));
  const present = defaults.filter(exists);
  if (present.length) return present;
  const found = search.map((file) => expandHome(file, parse.env)).find(exists);
  return found === undefined ? [] : [found];
}

function pathsOf(option: Field, values: readonly unknown[], { env }: Parse): string[] {
  return values.map((value) => {
    forbid(typeof value !== 'string', option.where, NOT_A_PATH);
    return expandHome(value as string, env);
  });
}

function supplyFrom(file: string, parse: Parse, option: Field | undefined, { parsers }: ConfigFileSpec): void {
  const input = {
    file,
    text: readText(file, unreadable(file)),
    guarded: mayHoldSecret(parse.scopes[0]!.schema),
  };
  for (const [field, { key, texts, separator }] of settingsOf({ parse, input, option }, readTable(input, parsers))) {
    if (parse.scopes[field.depth]!.bindings[field.index]) continue;
    const binding = open(parse, field, say.keyIn(key, file), NO_WORD, { kind: 'config', file });
    for (const text of texts) addText(parse, binding, { text, index: NO_WORD, start: 0 }, separator);
  }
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
  forbid(option === undefined && !search, where, 'give `option`, `search` or both');
  const isPaths = Array.isArray(search) && search.every((file) => typeof file === 'string');
  forbid(search && !isPaths, where, 'make `search` an array of paths');

  checkNames(where, 'parser', Object.keys(parsers), Object.keys(PARSERS));
  for (const format of ['toml', 'yaml'] as const) {
    const [name, member] = PARSERS[format];
    const given = parsers[format];
    const mend = `give \`parsers.${format}\` the whole module, as in import * as ${format} from '${name}'`;
    forbid(given && !(member in Object(given)), where, mend);
  }

  if (option === undefined) return;
  const fields = schema.fields.filter((field) => !field.builtIn);
  const keys = fields.map((field) => field.key);
  checkNames(where, 'field', [option], keys);
  const { kind, tuple, collect, secret, types, where: fieldWhere } = fields[keys.indexOf(option)]!;
  const otherType = /^(number|bigint|boolean|date|url)$/.test(types[0]!.name);
  forbid(kind === 'flag' || tuple || secret || otherType || /map|reduce/.test(collect), fieldWhere, NOT_A_PATH);
}

function checkNames(where: string, what: string, names: readonly string[], known: readonly string[]): void {
  for (const name of names) if (!known.includes(name)) refuseUnknown(where, what, name, known);
}
