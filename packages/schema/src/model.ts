import type { Lazy } from './commands.js';
import type { Converter } from './conversions.js';
import type { AnyClassSpec, AnySpec } from './metadata.js';
import type { Class, SubcommandSpec, Validator } from './specs.js';

/**
 * One command, compiled. A class has one schema for each place it stands in a tree, since its variables, its
 * inherited options and its built-ins depend on that place.
 */
export interface Schema {
  readonly target: Class;
  /** The class's name, for `SchemaError`s alone. */
  readonly where: string;
  readonly spec: AnyClassSpec;
  /** The root's spec, which sets the syntax for the whole tree. */
  readonly program: AnyClassSpec;
  /** The hooks of the root's add-ons. A subcommand has none. */
  readonly addOns: readonly SchemaHooks[];
  readonly parent: Schema | undefined;
  /** The entry in the parent's enum that leads here. */
  readonly entry: Entry | undefined;
  /** The names of the commands from the root to here. Its length is the depth. */
  readonly path: readonly string[];
  /** The start of each derived variable name, and whether every flag and option gets one. */
  readonly env: { readonly stem: string; readonly automatic: boolean };
  /** The fields of this command: those of flattened classes too, and the built-ins last. */
  readonly fields: readonly Field[];
  /** Those that have a variable or a string default. */
  readonly fallbacks: readonly Field[];
  readonly frees: readonly Field[];
  /** The most positional words that it takes, and how many come before those of a `rest` field. */
  readonly freeWords: number;
  readonly restFrom: number;
  /** Each name that is accepted here, with its dashes. Global options of the parents are among them. */
  readonly names: ReadonlyMap<string, Field>;
  /** How to fill an instance. */
  readonly holder: Holder;
  readonly commands: Commands | undefined;
  /** Fields that cannot all be given, or cannot all be absent. A `conflicts` pair is a group too. */
  readonly groups: readonly Group[];
  readonly needs: readonly Need[];
  /** Whether there is any rule to check: a group, a need, or something required. */
  readonly constrained: boolean;
}

/** A flag, an option or a positional. */
export interface Field {
  readonly kind: 'flag' | 'option' | 'free';
  /** The property's name, behind those of the `@flatten` fields that hold it, as in `log.level`. */
  readonly key: string;
  /** The field's name in kebab case. */
  readonly name: string;
  /** `Class.field`, for `SchemaError`s alone. */
  readonly where: string;
  readonly spec: AnySpec;
  /** The depth of the command that owns it, and its place in that schema's `fields`. */
  readonly depth: number;
  readonly index: number;
  /** Its names with their dashes: the main ones, and then all of them. */
  readonly short: string | undefined;
  readonly long: string | undefined;
  readonly names: readonly string[];
  /** The `--no-x` names. */
  readonly negations: readonly string[];
  /** What a message calls it when it was not typed: `--out`, `-o` or `FILE`. */
  readonly label: string;
  /** A name for each word of the value. */
  readonly placeholders: readonly string[];
  /** A converter for each word of the value. */
  readonly types: readonly Converter[];
  /** Whether the value is an array of those words. */
  readonly tuple: boolean;
  readonly validators: readonly Validator<unknown>[];
  /** How occurrences add up. `last` keeps only the last. */
  readonly collect: 'last' | 'count' | 'array' | 'set' | 'map' | 'reduce';
  /** The fewest and the most values. A field with `least` above 0 is required. */
  readonly least: number;
  readonly most: number;
  /** The spec's `default`, else the initialiser's value. */
  readonly initial: unknown;
  readonly env: string | undefined;
  /** What it asks for in place of a run. */
  readonly asks: 'help' | 'version' | 'exit' | undefined;
  /** A built-in has no property on the instance. */
  readonly builtIn: boolean;
  // Copies from the spec, whose shape varies, for the parser's hot path.
  readonly separator: string | undefined;
  readonly bare: unknown;
  readonly default: unknown;
  readonly once: boolean;
  readonly secret: boolean;
  readonly allowDash: boolean;
}

/** A class whose instance holds fields: the command's own, or a flattened one. */
export interface Holder {
  readonly target: Class;
  /** Each decorated property, in order. The `@command` field has neither a `field` nor a `holder`. */
  readonly slots: readonly Slot[];
  /** Whether a new instance has its properties out of order, as it can with `useDefineForClassFields` off. */
  readonly reorder: boolean;
}

export interface Slot {
  readonly property: string;
  readonly field: Field | undefined;
  readonly holder: Holder | undefined;
}

/** The `@command` field. */
export interface Commands {
  readonly key: string;
  readonly required: boolean;
  readonly default: Entry | undefined;
  readonly entries: readonly Entry[];
  /** By name and by alias. */
  readonly names: ReadonlyMap<string, Entry>;
}

/** A member of a subcommand enum, as its parent knows it without compiling it. */
export interface Entry {
  readonly key: string;
  readonly name: string;
  readonly where: string;
  readonly spec: SubcommandSpec;
  readonly member: Class | Lazy;
  /** Added by an add-on, so never assigned to the `@command` field. */
  readonly builtIn: boolean;
}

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

/** What an add-on may do to a schema. The parser's hooks extend this. */
export interface SchemaHooks {
  /** Built-in options for the root, by key. */
  readonly options?: Readonly<Record<string, AnySpec>>;
  /** Built-in commands for a root that has subcommands, by key. */
  readonly commands?: Readonly<Record<string, Class>>;
  /** For a description: whether it expands `@file` words. */
  readonly expands?: true;
  /** For a description: the keys of a config file that set each field of a command. */
  configKeys?(schema: Schema): ReadonlyMap<Field, readonly string[]>;
  /** Checks the root schema, once. */
  check?(schema: Schema): void;
}
