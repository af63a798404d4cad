// What the class decorators take.
import type { Layout, Translation } from '@argclass/text';
import type { Env, OutputStream } from './streams.js';

/** An add-on for `@program({ use })`. Make one with `defineAddOn`; what it holds is private to argclass. */
export interface AddOn {
  readonly '~addOn': unknown;
}

/** What running a command does. */
export type Effect = 'read' | 'write' | 'destructive';

/** What `onError` is given besides the error. */
export interface ErrorContext {
  readonly argv: readonly string[];
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Env;
}

/** The keys that `@program` and `@subcommand` share. */
export interface ClassSpec {
  /** The name as it is typed. */
  readonly name?: string;
  /** What the command does, in a line or so. */
  readonly help?: string;
  /** Longer text for the command's own help, where it follows the summary. */
  readonly discussion?: string;
  /** Command lines to show in help, each with an optional explanation. */
  readonly examples?: readonly (string | { readonly command: string; readonly help?: string })[];
  /** Replaces the synopsis that follows `Usage: `. */
  readonly usage?: string;
  /** Rows that help shows among the options, but that are not parsed. */
  readonly helpRows?: readonly { readonly label: string; readonly help?: string }[];
  /** Lists options and commands in alphabetical order. */
  readonly sort?: boolean;
  /** Gives each flag and option its first letter as a short name, else the capital, else none. `'all'` covers subcommands too. */
  readonly autoShorts?: boolean | 'all';
  /** Makes every flag and option, from here down, read a variable that starts with this. */
  readonly envPrefix?: string;
  /** `false` drops the built-in `-h, --help`. */
  readonly helpFlag?: boolean;
  /** Shows help when no argument is given. With `'error'`, that is a usage error. */
  readonly helpWhenEmpty?: boolean | 'error';
  /** `false` drops the notes that help adds to this command's rows, such as defaults and choices. */
  readonly notes?: boolean;
  /** What running the command does, for `prompts()` and `mcp()`. A subcommand does not take it from its parent. */
  readonly effect?: Effect;
  /** The first positional ends the options. */
  readonly stopAtFirstFree?: boolean;
  /** Sets of fields of which at least `min` and at most `max` may be given. */
  readonly groups?: readonly { readonly fields: readonly string[]; readonly min?: number; readonly max?: number }[];
  /** Defaults for every field of the class. */
  readonly fields?: FieldDefaults;
}

/** What a class's `fields` key takes. */
export interface FieldDefaults {
  readonly short?: boolean;
  readonly long?: false;
  /** Skips flags, and fields that have a `default`. */
  readonly required?: boolean;
  /** For flags. */
  readonly negatable?: boolean;
  /**
   * `true` makes each option and positional collect, unless it is required or has a default. `false` makes the value
   * of a function or a schema the field's whole value, where an initialiser would have made it collect.
   */
  readonly multi?: boolean;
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
  /** Replaces any part of what argclass says, as to translate it. */
  readonly text?: Translation;
  /** Hears of any failure under `main`. A number is the exit code, and means that it has reported the error. */
  readonly onError?: (error: unknown, context: ErrorContext) => number | void | PromiseLike<number | void>;
}

/** What `@subcommand` takes. */
export interface SubcommandSpec extends ClassSpec {
  /** More names for the command. */
  readonly aliases?: readonly string[];
  /** Leaves the command out of help, completions and suggestions. */
  readonly hidden?: boolean;
  /** Warns when the command is used. A string says what to use instead. */
  readonly deprecated?: boolean | string;
  /** The heading to list the command under, in its parent's help. */
  readonly section?: string;
  /** The required fields of the commands above are not required for this one, as for `login` or `init`. */
  readonly standalone?: boolean;
}

/** What `lazy` takes: all that is known of a command without loading it. */
export type LazySpec = Pick<
  SubcommandSpec,
  'help' | 'aliases' | 'hidden' | 'deprecated' | 'section' | 'standalone' | 'effect'
>;

/** One of a class's `groups`. */
export type GroupSpec = NonNullable<ClassSpec['groups']>[number];
