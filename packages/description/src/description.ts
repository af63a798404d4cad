// A stored format: every later release reads what this one writes. `docs/breaking-changes.md` specifies it.
// Keys that came after release 1.0 are optional, and are left out where they do not apply.
import type { Preset } from '@argclass/tree';

/** What a program accepts, as plain JSON. */
export interface Description {
  readonly formatVersion: 1;
  /** `null` if the program goes by the name of its script. */
  readonly name: string | null;
  readonly syntax: 'default' | 'gnu';
  readonly longOnly: boolean;
  readonly abbreviations: boolean;
  readonly usageExitCode: number;
  /** Whether it uses `configFile()`. */
  readonly configFiles: boolean;
  /** Whether it uses `responseFiles()`. */
  readonly responseFiles: boolean;
  /** The `syntax` that it gives to that, if any. */
  readonly responseFileSyntax?: string;
  readonly command: CommandDescription;
}

/** The program itself, or one of its subcommands. */
export interface CommandDescription {
  readonly help: string | null;
  readonly stopAtFirstFree: boolean;
  readonly helpWhenEmpty: boolean;
  /** Whether that help comes with a usage error. */
  readonly emptyIsError?: boolean;
  readonly effect?: 'read' | 'write' | 'destructive';
  /** Its own fields. The global ones of its parents are listed there. */
  readonly fields: readonly FieldDescription[];
  /** At least `min` and at most `max` of the fields with these keys may be given. */
  readonly groups: readonly { readonly fields: readonly string[]; readonly min: number; readonly max: number | null }[];
  /** When the field with the key `cause` is given, `field` must be. */
  readonly needs: readonly { readonly cause: string; readonly field: string }[];
  /** Of the two fields with these keys, the one that is typed last cancels the other. */
  readonly overrides?: readonly { readonly field: string; readonly other: string }[];
  /** When the field with the key `cause` is given, `field` defaults to `value`. */
  readonly implies?: readonly { readonly cause: string; readonly field: string; readonly value: Preset }[];
  readonly subcommandRequired: boolean;
  readonly defaultSubcommand: string | null;
  readonly subcommands: readonly SubcommandDescription[];
}

/** A member of a subcommand enum. */
export interface SubcommandDescription {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly hidden: boolean;
  readonly deprecated: boolean;
  /** Whether it can do without the required fields of the commands above it. */
  readonly standalone?: boolean;
  /** It takes unknown commands, all of them or those that `accepts` passes. Its own name cannot be typed. */
  readonly external?: 'all' | 'some';
  /** A number if it leads back to a command above it: that command's depth, where the program's is 0. */
  readonly command: CommandDescription | number;
}

/** A flag, an option or a positional. A set of switches counts as a flag. */
export interface FieldDescription {
  readonly key: string;
  readonly kind: 'flag' | 'option' | 'free';
  /** What a message calls it: `--out`, `-o` or `FILE`. */
  readonly label: string;
  readonly help: string | null;
  readonly names: readonly string[];
  readonly negations: readonly string[];
  readonly switches?: readonly SwitchDescription[];
  readonly env: string | null;
  /** The variable that turns it off. */
  readonly negativeEnv?: string;
  /** Its keys in its command's table of a config file. Absent where no file can set it. */
  readonly configKeys?: readonly string[];
  readonly global: boolean;
  readonly hidden: boolean;
  readonly deprecated: boolean;
  readonly secret: boolean;
  readonly asks: 'help' | 'version' | 'exit' | null;
  /** One for each word of the value. */
  readonly types: readonly TypeDescription[];
  /** How many of the user's own validators it has. */
  readonly validators: number;
  readonly required: boolean;
  readonly multi: boolean;
  /** The fewest values. It is 0 for a required list that may be given as an empty word or by its negative form. */
  readonly minCount: number;
  readonly maxCount: number | null;
  readonly separator: string | null;
  readonly once: boolean;
  readonly allowDash: boolean;
  readonly rest: boolean;
  readonly greedy?: boolean;
  readonly until?: string;
  readonly keepUntil?: boolean;
  readonly afterDashes?: boolean;
  readonly unknown?: boolean;
  readonly default: Preset;
  readonly bare: Preset;
}

/** One flag of a set of switches. */
export interface SwitchDescription {
  /** What it sets the field to. */
  readonly value: string;
  readonly label: string;
  readonly help: string | null;
  readonly names: readonly string[];
  readonly hidden: boolean;
}

/** What one word may be. A limit that is absent does not apply. */
export interface TypeDescription {
  readonly name: string;
  readonly choices?: readonly string[];
  /** The values of a Standard Schema, or `null` if it has no list of them. Where it is absent, they are not known. */
  readonly schemaChoices?: readonly string[] | null;
  readonly min?: number;
  readonly max?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly patterns?: readonly string[];
}
