// A stored format: every later release reads what this one writes. `docs/breaking-changes.md` specifies it.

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
  readonly command: CommandDescription;
}

/** The program itself, or one of its subcommands. */
export interface CommandDescription {
  readonly help: string | null;
  readonly stopAtFirstFree: boolean;
  readonly helpWhenEmpty: boolean;
  /** Its own fields. The global ones of its parents are listed there. */
  readonly fields: readonly FieldDescription[];
  /** At least `min` and at most `max` of the fields with these keys may be given. */
  readonly groups: readonly { readonly fields: readonly string[]; readonly min: number; readonly max: number | null }[];
  /** When the field with the key `cause` is given, `field` must be. */
  readonly needs: readonly { readonly cause: string; readonly field: string }[];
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
  /** A number if it leads back to a command above it: that command's depth, where the program's is 0. */
  readonly command: CommandDescription | number;
}

/** A flag, an option or a positional. */
export interface FieldDescription {
  readonly key: string;
  readonly kind: 'flag' | 'option' | 'free';
  /** What a message calls it: `--out`, `-o` or `FILE`. */
  readonly label: string;
  readonly help: string | null;
  readonly names: readonly string[];
  readonly negations: readonly string[];
  readonly env: string | null;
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
  /** The fewest values. It is 0 for a required list that may be given as an empty word. */
  readonly minCount: number;
  readonly maxCount: number | null;
  readonly separator: string | null;
  readonly once: boolean;
  readonly allowDash: boolean;
  readonly rest: boolean;
  readonly default: Preset;
  readonly bare: Preset;
}

/** What one word may be. A limit that is absent does not apply. */
export interface TypeDescription {
  readonly name: string;
  readonly choices?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly patterns?: readonly string[];
}

/** A value that the class supplies: its words, `null` for none, or `'unknown'` if it may not be written down. */
export type Preset = readonly string[] | null | 'unknown';
