import { startsAtHome } from '@argclass/files';
import { ensure, rejectUnknown, takesNoValue, type Schema } from '@argclass/schema';

/** A place to look for a config file, and how to read what is there. */
export interface SearchEntry {
  readonly path: string;
  /** The format, where the name does not give it. With neither, the file may be JSON or YAML. */
  readonly format?: 'json' | 'toml' | 'yaml';
  /** The part to read, such as `tool.forge`. A file without it is passed over. */
  readonly table?: string;
  /** Look in each parent folder too, up to the one with `.git` or the home folder. */
  readonly upward?: boolean;
}

/** What `configFile` takes. Give at least one of `app`, `option` and `search`. */
export interface ConfigFileSpec {
  /** The name in the usual places: `.NAMErc`, `NAME.config.json`, a key of `package.json`, the user's folder and more. */
  readonly app?: string;
  /** With `app`, also read the files of `XDG_CONFIG_DIRS`, or of `/etc/xdg`, beneath the user's. */
  readonly system?: boolean;
  /** The root's field that names a file. A flattened field is named through its holder, as in `common.config`. */
  readonly option?: string;
  /** Paths to try when no file is named. The first that exists is read. `~/` is the home folder. */
  readonly search?: readonly (string | SearchEntry)[];
  /** Whether a JavaScript or TypeScript file is run for its default export. It needs `main` or `parseAsync`. */
  readonly code?: boolean;
  /** Where a relative `path()` value in a file starts. The default is `file` with `app`, and otherwise `cwd`. */
  readonly paths?: 'file' | 'cwd';
  /** For a program that is bundled: whole modules, as from `import * as yaml from 'yaml'`. */
  readonly parsers?: {
    /** The module `smol-toml`. */
    readonly toml?: { readonly parse: unknown; readonly TomlError: unknown };
    /** The module `yaml`. */
    readonly yaml?: { readonly parse: unknown; readonly Composer: unknown };
  };
}

/** The fix for an `option` field whose values are not paths. */
export const NOT_A_PATH = 'names a config file, so make it a string that is not secret';

const PARSERS = { toml: ['smol-toml', 'TomlError'], yaml: ['yaml', 'Composer'] } as const;

/** Throws for a mistake in a spec. The compiler checks most of this too, but plain JavaScript has no compiler. */
export function checkSpec(spec: ConfigFileSpec | undefined, schema: Schema): void {
  const where = `${schema.where}: configFile()`;
  const { app, system, option, search, code, paths, parsers = {} } = spec ?? {};
  checkNames(where, 'key', Object.keys(spec ?? {}), ['app', 'system', 'option', 'search', 'code', 'paths', 'parsers']);
  ensure(app !== undefined || option !== undefined || search, where, 'give `app`, `option` or `search`');
  const isName = typeof app === 'string' && /^[^./\\][^/\\]*$/.test(app);
  ensure(app === undefined || isName, where, "make `app` a name such as 'forge', with no slash and no dot before it");
  ensure(!system || (system === true && app), where, 'make `system` true or false, and give `app` with it');
  ensure(code === undefined || typeof code === 'boolean', where, 'make `code` true or false');
  ensure(paths === undefined || paths === 'file' || paths === 'cwd', where, "make `paths` 'file' or 'cwd'");
  ensure(!search || Array.isArray(search), where, 'make `search` an array of paths');
  for (const entry of search ?? []) if (typeof entry !== 'string') checkEntry(entry, where);

  checkNames(where, 'parser', Object.keys(parsers), Object.keys(PARSERS));
  for (const format of ['toml', 'yaml'] as const) {
    const [name, member] = PARSERS[format];
    const given = parsers[format];
    const fix = `give \`parsers.${format}\` the whole module, as in import * as ${format} from '${name}'`;
    ensure(!given || member in Object(given), where, fix);
  }

  const field = schema.fields.find(({ key }) => key === option);
  if (!field) return;
  const isOtherType = ['number', 'bigint', 'boolean', 'date', 'url'].includes(field.types[0].kind);
  const holdsPaths = !takesNoValue(field) && !field.tuple && !isOtherType && !/map|reduce/.test(field.collect);
  ensure(holdsPaths && !field.secret, field.where, NOT_A_PATH);
}

function checkEntry(entry: SearchEntry, where: string): void {
  ensure(typeof entry?.path === 'string', where, 'make `search` an array of paths, or of objects with a `path`');
  checkNames(where, 'key of a `search` entry', Object.keys(entry), ['path', 'format', 'table', 'upward']);
  const { path, format, table, upward } = entry;
  if (format !== undefined) checkNames(where, 'format', [String(format)], ['json', 'toml', 'yaml']);
  const isTable = typeof table === 'string' && table.split('.').every(Boolean);
  ensure(table === undefined || isTable, where, "make `table` keys with dots between them, such as 'tool.forge'");
  ensure(!upward || !isAnchored(path), where, `'${path}' is the same from any folder; drop its \`upward\``);
}

/** Whether a path does not start at the working folder. */
export function isAnchored(path: string): boolean {
  return startsAtHome(path) || process.getBuiltinModule('node:path').isAbsolute(path);
}

function checkNames(where: string, what: string, names: readonly string[], known: readonly string[]): void {
  for (const name of names) if (!known.includes(name)) rejectUnknown(where, what, name, known);
}
