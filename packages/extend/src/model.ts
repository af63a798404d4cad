// What an add-on can know of a program. Every part of it is read-only, and holds no secret.
import type { Effect } from '@argclass/schema';

/** A command, at its place in the program. */
export interface CommandModel {
  /** Its name as it is typed, which for the root is the program's. */
  readonly name: string;
  /** The names of the commands from the root to here. The root's is empty. */
  readonly path: readonly string[];
  /** The program's version. */
  readonly version: string | undefined;
  readonly help: string | undefined;
  readonly discussion: string | undefined;
  readonly effect: Effect | undefined;
  /** Whether its parents' required fields are not required for it. */
  readonly standalone: boolean;
  readonly parent: CommandModel | undefined;
  /** Its own fields, the flattened and the built-in ones too. */
  readonly fields: readonly FieldModel[];
  readonly subcommands: readonly SubcommandModel[];
  /** Whether it cannot run by itself, as one of its subcommands is required or is the default. */
  readonly needsSubcommand: boolean;
  /** At least `min` and at most `max` of these fields may be given. A `conflicts` pair is a group too. */
  readonly groups: readonly { readonly fields: readonly FieldModel[]; readonly min: number; readonly max: number }[];
  /** When `cause` is given, `field` must be. */
  readonly needs: readonly { readonly cause: FieldModel; readonly field: FieldModel }[];
  /** When `cause` is given, `field` has another default. */
  readonly implications: readonly { readonly cause: FieldModel; readonly field: FieldModel }[];
  /** The pairs of fields, here and above, of which the later cancels the earlier. */
  readonly overrides: readonly (readonly [FieldModel, FieldModel])[];
}

/** A subcommand as its parent knows it, without loading or compiling it. */
export interface SubcommandModel {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly help: string | undefined;
  readonly hidden: boolean;
  readonly deprecated: boolean;
  /** A lazy command's class may have one where its entry has not. */
  readonly effect: Effect | undefined;
  readonly isDefault: boolean;
  /** It takes unknown commands, so its name cannot be typed. */
  readonly isExternal: boolean;
  /** An add-on brought it. */
  readonly isForAddOn: boolean;
  /** Loads and compiles it. A lazy command that leads back to a class above it gives `undefined`. */
  load(): Promise<CommandModel | undefined>;
}

/** A flag, an option, a positional or a set of switches. */
export interface FieldModel {
  readonly kind: 'flag' | 'option' | 'free' | 'switches';
  /** The property's name, behind those of the `@flatten` fields that hold it, as in `log.level`. */
  readonly key: string;
  /** Its long name without the dashes, or else the property's name in kebab case. */
  readonly name: string;
  /** What a message calls it: `--out`, `-o` or `FILE`. */
  readonly label: string;
  /** Its names with their dashes, and those that turn it off. */
  readonly names: readonly string[];
  readonly negations: readonly string[];
  /** The environment variable that sets it, and the one that turns it off. */
  readonly env: string | undefined;
  readonly negativeEnv: string | undefined;
  readonly help: string | undefined;
  readonly details: string | undefined;
  /** The notes of its types and validators, such as `1 to 65535`. */
  readonly notes: readonly string[];
  readonly prompt: string | boolean | undefined;
  readonly hidden: boolean;
  readonly deprecated: boolean;
  readonly secret: boolean;
  readonly global: boolean;
  readonly required: boolean;
  /** What it holds: one value, a count, or all that it is given, as a list or as the entries of a `Map`. */
  readonly holds: 'one' | 'count' | 'list' | 'entries';
  readonly minCount: number;
  readonly maxCount: number;
  /** A name for each argument of one value. A tuple has several, and a flag none. */
  readonly placeholders: readonly string[];
  /** Where an argument on the command line is split into several parts. */
  readonly separator: string | undefined;
  /** The choices that may be shown, which for switches are their keys. */
  readonly choices: readonly { readonly value: string; readonly help: string | undefined }[] | undefined;
  /** The default as it would be typed, part by part, where there is one that may be shown. */
  readonly default: readonly string[] | undefined;
  /** Whether its name alone gives it a value. */
  readonly hasBare: boolean;
  /** Whether it asks for help, the version or other text in place of a run. */
  readonly asksForText: boolean;
  /** Whether it collects unknown options. */
  readonly takesUnknown: boolean;
  /** Whether an add-on brought it, or is steered by it. */
  readonly isForAddOn: boolean;
}
