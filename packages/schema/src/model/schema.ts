import type { Catalogue } from '@argclass/text';
import type { Lazy } from '../declare/commands.js';
import type { Declaration } from '../declare/metadata.js';
import type { Class } from '../declare/specs.js';
import type { Field } from './field.js';
import type { CommandSettings, ListingSettings, ProgramSettings } from './settings.js';

/**
 * One command, compiled. A class has one schema for each place it stands in a tree, since its variables, its
 * inherited options and its built-ins depend on that place.
 */
export interface Schema extends CommandSettings, Positionals, Rules {
  readonly target: Class;
  /** The class's name, for `SchemaError`s alone. */
  readonly where: string;
  readonly program: ProgramSettings;
  readonly catalogue: Catalogue;
  /** The hooks of the root's add-ons. A subcommand has none. */
  readonly addOns: readonly SchemaHooks[];
  readonly parent: Schema | undefined;
  /** The entry in the parent's enum that leads here. */
  readonly entry: Entry | undefined;
  /** The names of the commands from the root to here. Its length is the depth. */
  readonly path: readonly string[];
  /** The start of each derived variable name, and whether every flag and option gets one. */
  readonly env: { readonly stem: string; readonly automatic: boolean };
  readonly autoShorts: boolean | 'all';
  /** The fields of this command: those of flattened classes too, and the built-ins last. */
  readonly fields: readonly Field[];
  /** Those that read a variable. */
  readonly withVariables: readonly Field[];
  /** Those whose default has to be parsed: a string, or that of a Standard Schema. */
  readonly withParsedDefaults: readonly Field[];
  /** Each name that is accepted here, with its dashes. Global options of the parents are among them. */
  readonly names: ReadonlyMap<string, Field>;
  /** How to fill an instance. */
  readonly holder: Holder;
  readonly commands: Commands | undefined;
}

/** A command's `@free` fields. */
export interface Positionals {
  /** Those that the positional words are dealt out to. Beside `commands`, they come before a command's name. */
  readonly frees: readonly Field[];
  /** The most words that those take, and how many come before the words of a `rest` field. */
  readonly freeWords: number;
  readonly restFrom: number;
  readonly afterDashes: Field | undefined;
  readonly unknown: Field | undefined;
}

/** What a command's specs say of fields together. */
export interface Rules {
  /** Fields that cannot all be given, or cannot all be absent. A `conflicts` pair is a group too. */
  readonly groups: readonly Group[];
  readonly needs: readonly Need[];
  readonly implications: readonly Implication[];
  /** The fields that each one cancels, whichever of the two says so. The parents' rules are among these. */
  readonly overrides: ReadonlyMap<Field, readonly Field[]>;
}

/** A class whose instance holds fields: the command's own, or a flattened one. */
export interface Holder {
  readonly target: Class;
  /** Each decorated property, in order. The `@command` field has neither a `field` nor a `holder`. */
  readonly slots: readonly Slot[];
  /** Whether a new instance has its properties out of order, as it can with `useDefineForClassFields` off. */
  readonly reorder: boolean;
}

/** A decorated property. */
export interface Slot {
  readonly property: string;
  readonly field: Field | undefined;
  readonly holder: Holder | undefined;
  /** For a flattened class: what stands before its long names, without the dash. */
  readonly prefix?: string | undefined;
}

/** The `@command` field. */
export interface Commands {
  readonly key: string;
  readonly required: boolean;
  readonly default: Entry | undefined;
  /** The entry that takes unknown commands, and the test of their names if there is one. */
  readonly external: { readonly entry: Entry; readonly accepts: ((name: string) => boolean) | undefined } | undefined;
  readonly entries: readonly Entry[];
  /** By name and by alias. */
  readonly names: ReadonlyMap<string, Entry>;
}

/** A member of a subcommand enum, as its parent knows it without compiling it. */
export interface Entry extends ListingSettings {
  readonly key: string;
  readonly name: string;
  readonly where: string;
  readonly member: Class | Lazy;
  /** It takes unknown commands, so its name cannot be typed. */
  readonly isExternal: boolean;
  /** The add-on that brought it, if one did. Its instance is then not assigned to the `@command` field. */
  readonly addOn: SchemaHooks | undefined;
}

/** At least `min` and at most `max` of some fields may be given. */
export interface Group {
  readonly fields: readonly Field[];
  readonly min: number;
  readonly max: number;
  /** The field whose `conflicts` made this group, if one did. */
  readonly owner: Field | undefined;
}

/** When `cause` is given, `field` must be. */
export interface Need {
  readonly field: Field;
  readonly cause: Field;
  /** The one of the two whose spec says so. */
  readonly owner: Field;
}

/** When `cause` is given, `field` defaults to `value`. */
export interface Implication {
  readonly cause: Field;
  readonly field: Field;
  readonly value: unknown;
}

/** What an add-on may do to a schema. The parser's hooks extend this. */
export interface SchemaHooks {
  /** Names the add-on in a `SchemaError`. */
  readonly name: string;
  /** Built-in options for the root, by key. */
  options?(catalogue: Catalogue): Readonly<Record<string, Declaration>>;
  /** Built-in commands for a root that has subcommands, by key. */
  commands?(catalogue: Catalogue): Readonly<Record<string, Class>>;
  /** The keys of the root's own fields that it reads. */
  readonly steeredBy?: readonly string[] | undefined;
  /** Checks the root schema, once. */
  check?(schema: Schema): void;
}
