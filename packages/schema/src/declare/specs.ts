// What the field decorators take.
import type { ChoicesSpec, TypeSpec } from '../typing/value-types.js';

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
  /** Longer text for `--help`, man pages and Markdown. Where a command has any, `-h` is the short help. */
  readonly details?: string;
  /** What help shows in place of the default, or `false` for nothing. */
  readonly defaultHelp?: string | false;
  /** `false` drops the notes that help adds, such as the default and the choices. */
  readonly notes?: boolean;
  /** For `prompts()`: the question to ask, `true` to ask even if the field is optional, or `false` never to ask. */
  readonly prompt?: string | boolean;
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

/** The names of a flag or an option. */
export interface NameSpec {
  /** The short name: a character, `true` for the first letter, or `false` for none. */
  readonly short?: string | boolean;
  /** The long name, without dashes, or `false` for none. The default is the field's name in kebab case. */
  readonly long?: string | false;
  /** More names. One character makes a short name. */
  readonly aliases?: readonly string[];
}

/** The keys that `@flag`, `@option` and `@switches` share. */
export interface NamedFieldSpec extends FieldSpec {
  /** Accepted after a subcommand too, at any depth. */
  readonly global?: boolean;
  /** Giving it twice is an error. */
  readonly once?: boolean;
  /** Of this field and these, the one that is typed last cancels the others. */
  readonly overrides?: readonly string[];
  /** When this field is given, those fields default to those values. A string is parsed as if typed. */
  readonly implies?: { readonly [field: string]: unknown };
}

/** The keys that `@flag` and `@option` share. */
export interface NamedSpec extends NamedFieldSpec, NameSpec {}

/** The negative form of a flag or an option, which gets a row of its own in help. */
export interface NegativeSpec {
  /** Its long name, without dashes, or `false` for none. The default is `no-` and the field's long name. */
  readonly long?: string | false;
  /** Its short name, a character. */
  readonly short?: string;
  /** What it does. Where the field has no `help` of its own, only this form is listed. */
  readonly help?: string;
  /** An environment variable that works as `NO_COLOR` does, or `true` to derive its name. */
  readonly env?: string | boolean;
}

/** One flag of `@switches`. */
export interface SwitchSpec extends NameSpec {
  /** What the flag does, shown in help. */
  readonly help?: string;
  /** Leaves the flag out of help, completions and suggestions. */
  readonly hidden?: boolean;
}

/** What `@switches` takes after its flags. */
export interface SwitchesSpec<Key = string> extends NamedFieldSpec {
  /** The key that the field holds when no source gives one. */
  readonly default?: Key;
}

/** What `@flag` takes. `Text` is what `exit` returns, which may be a promise. */
export interface FlagSpec<Count = boolean, Text = string> extends NamedSpec {
  /** Counts occurrences, as in `-vvv`. Implied by a number initialiser. */
  readonly count?: Count;
  /** Adds `--no-NAME`, or a negative form with names of its own. Implied by the initialiser `true`. */
  readonly negatable?: boolean | NegativeSpec;
  /** Whether the flag asks for help. Implied by the long name `help`. */
  readonly helpFlag?: boolean;
  /** Gives text to print instead of running, as `--version` does. Under `main` it may be asynchronous. */
  readonly exit?: () => Text;
}

/** The keys that `@option` and `@free` share and that have no bearing on the field's type. */
export interface ValueSpec extends FieldSpec {
  /** The value's name in help, such as `FILE`. A tuple takes one name for each word, between spaces. */
  readonly meta?: string;
  /** Masks the value in errors and keeps it out of help. */
  readonly secret?: boolean;
  /** What Tab offers for the value. */
  readonly complete?: Completer;
  /** A text for each choice, shown in help and on Tab. `false` hides that choice. */
  readonly choiceHelp?: { readonly [choice: string]: string | false };
}

/** The keys of `@option` and `@free` that say how values add up. */
export interface CollectingSpec {
  /** Whether each occurrence adds to a collection. Implied by an array, `Set` or `Map` initialiser. */
  readonly multi?: boolean | undefined;
  /** The fewest values to accept. */
  readonly minCount?: number | undefined;
  /** The most values to accept. */
  readonly maxCount?: number | undefined;
  /** Splits each argument into several values. */
  readonly separator?: string | undefined;
}

/** The keys that `@option` has and `@free` has not. */
export interface OptionKeys extends NamedSpec {
  /** The value when none is attached, as in `--color[=WHEN]`. A string is parsed as if typed. */
  readonly bare?: unknown;
  /** Takes the next argument as the value even if it starts with a dash. */
  readonly allowDash?: boolean;
  /** Adds `--no-NAME`, which empties a collection and sets any other field to `false`. */
  readonly negatable?: boolean | NegativeSpec;
  /** Takes following arguments that do not look like options: all where it collects, or one where it has `bare`. */
  readonly greedy?: boolean;
  /** Collects every following argument as it stands, up to this one or the end. */
  readonly until?: string;
  /** Puts the `until` argument between one occurrence's strings and the next's, so that they can be told apart. */
  readonly keepUntil?: boolean;
}

/** The keys that `@free` has and `@option` has not. */
export interface FreeKeys {
  /** From this field's first argument on, takes everything as it stands. */
  readonly rest?: boolean | undefined;
  /** Collects what follows `--`, which then goes to no other field. */
  readonly afterDashes?: boolean;
  /** Collects unknown options as they were typed. */
  readonly unknown?: boolean;
}

/** The keys of `@option` and `@free` that say what one value is. */
export interface TypeKeys<Value> {
  /** How an argument becomes a value. An array of types takes that many arguments. */
  readonly type?: TypeSpec;
  /** The values to accept: an array, or a TypeScript enum. */
  readonly choices?: ChoicesSpec;
  /** The value when no source gives one. A string is parsed as if typed. */
  readonly default?: unknown;
  /** Checks each value, from any source. */
  readonly validate?: Validator<Value> | readonly Validator<Value>[];
  /** Folds each value into the field, starting from its default. */
  readonly reduce?: (soFar: Value, value: Value) => unknown;
}

/** What `@option` takes. To share a spec between fields, write it `as const satisfies OptionSpec`. */
export interface OptionSpec extends ValueSpec, CollectingSpec, OptionKeys, TypeKeys<never> {}

/** What `@free` takes. To share a spec between fields, write it `as const satisfies FreeSpec`. */
export interface FreeSpec extends ValueSpec, CollectingSpec, FreeKeys, TypeKeys<never> {}

/** What `@command` takes. */
export interface CommandSpec<Key = string, Required = boolean, External = string> {
  /** A command must be chosen. */
  readonly required?: Required;
  /** The key of the command to run when none is named. */
  readonly default?: Key;
  /** The key of a command that gets an unknown command's name and all later arguments, unless `accepts` says no. */
  readonly external?: { readonly command: External; readonly accepts?: (name: string) => boolean };
}

/** What `@flatten` takes. */
export interface FlattenSpec {
  /** Goes before each long name: `log` gives `--log-level`. */
  readonly prefix?: string;
}
