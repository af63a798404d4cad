import type { CommandEnum, CommandOf } from './commands.js';
import type { Defined, FieldType, FoldedKind, LikelyItem, Declared, Shape, Unsure, Widened } from './inference.js';
import type { Class, CommandSpec, FlagSpec, FlattenSpec, NamedSpec, ValueSpec } from './specs.js';
import type { ChoicesSpec, TypeSpec } from './value-types.js';
import type { FlagVerdict, NestedVerdict, ValueVerdict } from './verdicts.js';

/** A legacy decorator's key, or a standard decorator's context: on a fault, the mend takes its place. */
type Checked<Key, Verdict> = Key extends { readonly static: true } | { readonly private: true }
  ? 'argclass: a static or #private field cannot be parsed; use a plain field'
  : [Verdict] extends [never]
    ? Key
    : undefined extends string
      ? 'argclass: turn on `strictNullChecks` (or `strict`), which the check of a field needs'
      : Verdict;

type FieldKey = string | { readonly kind: 'field'; readonly name: string };

/** A field of `Options.define`: what any field decorator's call returns. */
export interface FieldDefinition<Value = unknown, Fault = never> {
  /** For the compiler alone. */
  readonly '~field': { readonly value: Value; readonly fault: Fault };
}

/** What `@option(...)` and `@free(...)` return. One signature serves legacy and standard decorators. */
export interface ValueDecorator<Spec extends Shape, Reflect> extends FieldDefinition<
  Defined<Spec>,
  ValueVerdict<Spec, Defined<Spec>, false>
> {
  <Owner, Key extends FieldKey>(
    owner: Owner,
    key: Checked<Key, ValueVerdict<Spec, FieldType<Owner, Key>, Reflect>>,
  ): void;
}

/** What `@flag(...)` returns. */
export interface FlagDecorator<Count, Required> extends FieldDefinition<Count extends true ? number : boolean> {
  <Owner, Key extends FieldKey>(
    owner: Owner,
    key: Checked<Key, FlagVerdict<Count, Required, FieldType<Owner, Key>>>,
  ): void;
}

/** What `@command(...)` and `@flatten(...)` return. */
export interface NestedDecorator<Value> extends FieldDefinition<Value> {
  <Owner, Key extends FieldKey>(owner: Owner, key: Checked<Key, NestedVerdict<Value, FieldType<Owner, Key>>>): void;
}

/** What `@program(...)` and `@subcommand(...)` return. */
export type CommandDecorator = (target: abstract new () => object, context?: unknown) => void;

/**
 * Always `Result`. The dead branch lets the compiler infer the decorated field from where the call stands, which
 * is how `validate` and `reduce` get the types of their arguments with no annotation.
 */
type Placed<Result, Owner, Key> = [Key] extends [never] ? (owner: Owner, key: Key) => void : NoInfer<Result>;

/** Always `unknown`. The dead branch captures a spec as it was written: an optional key would hide an `undefined`. */
type AsWritten<Written> = [Written] extends [never] ? Written : unknown;

/** Gives the argument of an inline `type: (text) => ...` its type. */
type InlineParser = (text: string) => never;

/** The keys of `@option` and `@free` that bear on the field's type. */
interface TypedSpec<Type, Choices, Default, Multi, Min, Max, Separator, Checked, Reason, SoFar, Folded, Reduced> {
  /** How a word becomes a value. An array of types takes that many words. */
  readonly type?: Type | InlineParser;
  /** The values to accept: an array, or a TypeScript enum. */
  readonly choices?: Choices;
  /** The value when no source gives one. A string is parsed as if typed. */
  readonly default?: Default;
  /** Whether each occurrence adds to a collection. Implied by an array, `Set` or `Map` initialiser. */
  readonly multi?: Multi;
  /** The fewest values to accept. */
  readonly minCount?: Min;
  /** The most values to accept. */
  readonly maxCount?: Max;
  /** Splits each word into several values. */
  readonly separator?: Separator;
  /** Checks each value, from any source. */
  readonly validate?: ((value: Checked) => Reason) | readonly ((value: Checked) => Reason)[];
  /** Folds each value into the field, starting from its default. */
  readonly reduce?: (soFar: SoFar, value: Folded) => Reduced;
}

/** The keys that `@option` has and `@free` has not. */
interface OptionKeys<Bare> extends NamedSpec {
  /** The value when none is attached, as in `--color[=WHEN]`. A string is parsed as if typed. */
  readonly bare?: Bare;
  /** Takes the next word as the value even if it starts with a dash. */
  readonly allowDash?: boolean;
}

/** The key that `@free` has and `@option` has not. */
interface FreeKeys<Rest> {
  /** From this field's first word on, takes everything as it stands. */
  readonly rest?: Rest;
}

type Known<Field, Default> = unknown extends Field ? Widened<Default> : Field;

/** The type of `option` and of `free`. */
export interface ValueFactory<Kind extends 'option' | 'free', Reflect> {
  <
    Owner = unknown,
    Key = unknown,
    const Type extends TypeSpec | undefined = undefined,
    const Choices extends ChoicesSpec | undefined = undefined,
    const Default = undefined,
    const Bare = undefined,
    Required extends boolean | undefined = undefined,
    Multi extends boolean | undefined = undefined,
    Rest extends boolean | undefined = undefined,
    Min extends number | undefined = undefined,
    Max extends number | undefined = undefined,
    Separator extends string | undefined = undefined,
    Checked = LikelyItem<Type, Choices, Default, FieldType<Owner, Key>>,
    Reason extends string | undefined = never,
    SoFar = Known<FieldType<Owner, Key>, Default>,
    Folded = Declared<Type, Choices, FoldedKind<Known<FieldType<Owner, Key>, Default>>>,
    Reduced = never,
    Written = unknown,
  >(
    spec?:
      | string
      | (AsWritten<Written> &
          ValueSpec & { readonly required?: Required } & (Kind extends 'option' ? OptionKeys<Bare> : FreeKeys<Rest>) &
          TypedSpec<Type, Choices, Default, Multi, Min, Max, Separator, Checked, Reason, SoFar, Folded, Reduced>),
  ): Placed<
    ValueDecorator<
      {
        type: Type;
        choices: Choices;
        default: Default;
        bare: Bare;
        required: Required;
        multi: Multi;
        separator: Separator;
        counted: Min | Max | Rest;
        unsure: Unsure<Exclude<Written, string>>;
        checked: [Reason] extends [never] ? unknown : Checked;
        soFar: SoFar;
        folded: Folded;
        reduced: Reduced;
      },
      Reflect
    >,
    Owner,
    Key
  >;
}

/** The type of `flag`. */
export type FlagFactory = <
  Count extends boolean | undefined = undefined,
  Required extends boolean | undefined = undefined,
>(
  spec?: string | (FlagSpec<Count> & { readonly required?: Required }),
) => FlagDecorator<NoInfer<Count>, NoInfer<Required>>;

/** The type of `command`. */
export type CommandFactory = <
  Commands extends CommandEnum,
  Default extends (keyof Commands & string) | undefined = undefined,
  Required extends boolean | undefined = undefined,
  Written = unknown,
>(
  commands: Commands,
  spec?: AsWritten<Written> & CommandSpec<Default, Required>,
) => NestedDecorator<
  NoInfer<
    | CommandOf<Commands>
    | ([Required, Extract<Unsure<Written>, 'required'>] extends [true, never]
        ? never
        : [Default, Extract<Unsure<Written>, 'default'>] extends [string, never]
          ? never
          : undefined)
  >
>;

/** The type of `flatten`. */
export type FlattenFactory = <Instance extends object>(
  nested: Class<Instance>,
  spec?: FlattenSpec,
) => NestedDecorator<NoInfer<Instance>>;
