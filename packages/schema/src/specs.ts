import type { AddOn } from './add-on.js';
import type { Layout } from './help-model.js';

/** A class that argclass can build: its constructor takes no arguments. */
export type Class<Instance extends object = object> = new () => Instance;

/** A value that Tab offers, with a description for the shells that show one. */
export type Candidate = string | { readonly value: string; readonly help?: string };

/** What Tab offers for a field: paths, a fixed list, or the answer of a function. */
export type Completer =
  | 'file'
  | 'directory'
  | readonly Candidate[]
  | ((context: { readonly word: string }) => readonly Candidate[] | PromiseLike<readonly Candidate[]>);

/** Checks one value, and returns the reason to refuse it or `undefined` to accept it. */
export type Validator<Value> = (value: Value) => string | undefined;

/** The keys that `@flag`, `@option` and `@free` share. */
export interface FieldSpec {
  /** What the field is for, shown in help. */
  readonly help?: string;
  /** Leaves the field out of help, completions and suggestions. */
  readonly hidden?: boolean;
  /** The help heading to list the field under. */
  readonly section?: string;
  /** Warns when the field is used. A string says what to use instead. */
  readonly deprecated?: boolean | string;
  /** The variable to fall back on: a name, `true` to derive one, or `false` for none. */
  readonly env?: string | boolean;
  /** Some source other than a default must give a value. */
  readonly required?: boolean;
  /** Required when any of these fields is given. */
  readonly requiredIf?: readonly string[];
  /** When this field is given, all of these must be too. */
  readonly requires?: readonly string[];
  /** Cannot be given together with any of these fields. */
  readonly conflicts?: readonly string[];
}

/** The keys that `@flag` and `@option` share. */
export interface NamedSpec extends FieldSpec {
  /** The short name: a character, `true` for the first letter, or `false` for none. */
  readonly short?: string | boolean;
  /** The long name, without dashes, or `false` for none. The default is the field's name in kebab case. */
  readonly long?: string | false;
  /** More names. One character makes a short name. */
  readonly aliases?: readonly string[];
  /** Accepted after a subcommand too, at any depth. */
  readonly global?: boolean;
  /** Giving it twice is an error. */
  readonly once?: boolean;
}

/** What `@flag` takes. */
export interface FlagSpec<Count = boolean> extends NamedSpec {
  /** Counts occurrences, as in `-vvv`. Implied by a number initialiser. */
  readonly count?: Count;
  /** Adds `--no-NAME`. Implied by the initialiser `true`. */
  readonly negatable?: boolean;
  /** Whether the flag asks for help. Implied by the long name `help`. */
  readonly helpFlag?: boolean;
  /** Gives text to print instead of running, as `--version` does. */
  readonly exit?: () => string;
}

/** The keys that `@option` and `@free` share and that have no bearing on the field's type. */
export interface ValueSpec extends FieldSpec {
  /** The value's name in help, such as `FILE`. A tuple takes one name for each word, between spaces. */
  readonly meta?: string;
  /** Masks the value in errors and keeps it out of help. */
  readonly secret?: boolean;
  /** What Tab offers for the value. */
  readonly complete?: Completer;
}

/** What `@command` takes. */
export interface CommandSpec<Key = string, Required = boolean> {
  /** A command must be chosen. */
  readonly required?: Required;
  /** The key of the command to run when none is named. */
  readonly default?: Key;
}

/** What `@flatten` takes. */
export interface FlattenSpec {
  /** Goes before each long name: `log` gives `--log-level`. */
  readonly prefix?: string;
}

/** The keys that `@program` and `@subcommand` share. */
export interface ClassSpec {
  /** The name as it is typed. */
  readonly name?: string;
  /** What the command does, in a line or so. */
  readonly help?: string;
  /** Longer text for the end of the command's own help. */
  readonly discussion?: string;
  /** Command lines to show in help, each with an optional explanation. */
  readonly examples?: readonly (string | { readonly command: string; readonly help?: string })[];
  /** Replaces the synopsis that follows `Usage: `. */
  readonly usage?: string;
  /** Rows that help shows among the options, but that are not parsed. */
  readonly helpRows?: readonly { readonly label: string; readonly help?: string }[];
  /** Lists options and commands in alphabetical order. */
  readonly sort?: boolean;
  /** Gives each flag and option its first letter as a short name, else the capital, else none. */
  readonly autoShorts?: boolean;
  /** Makes every flag and option, from here down, read a variable that starts with this. */
  readonly envPrefix?: string;
  /** `false` drops the built-in `-h, --help`. */
  readonly helpFlag?: boolean;
  /** Asks for help when the command is given no words. */
  readonly helpWhenEmpty?: boolean;
  /** The first positional ends the options. */
  readonly stopAtFirstFree?: boolean;
  /** Sets of fields of which at least `min` and at most `max` may be given. */
  readonly groups?: readonly { readonly fields: readonly string[]; readonly min?: number; readonly max?: number }[];
  /** Defaults for every field of the class. `required` skips flags, and fields that have a `default`. */
  readonly fields?: { readonly short?: boolean; readonly long?: false; readonly required?: boolean };
}

/** The parts of a `package.json` that describe a program. */
export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly description?: string;
  readonly bin?: string | object;
}

/** What `@program` takes. */
export interface ProgramSpec extends ClassSpec {
  /** Adds `-V, --version`. */
  readonly version?: string;
  /** `import.meta.url` or a parsed `package.json`, for the name, version and help that are not given here. */
  readonly package?: string | Manifest;
  /** `'gnu'` reads the command line exactly as `getopt_long` does. */
  readonly syntax?: 'default' | 'gnu';
  /** `-name` means `--name`, and short names do not cluster. */
  readonly longOnly?: boolean;
  /** Accepts any unique prefix of a long name. */
  readonly abbreviations?: boolean;
  /** Turns the help model into text. */
  readonly layout?: Layout;
  /** The exit code of a usage error. The default is 2. */
  readonly usageExitCode?: number;
  /** Add-ons, such as `completions()` and `configFile()`. */
  readonly use?: readonly AddOn[];
}

/** What `@subcommand` takes. */
export interface SubcommandSpec extends ClassSpec {
  /** More names for the command. */
  readonly aliases?: readonly string[];
  /** Leaves the command out of help, completions and suggestions. */
  readonly hidden?: boolean;
  /** Warns when the command is used. A string says what to use instead. */
  readonly deprecated?: boolean | string;
}
