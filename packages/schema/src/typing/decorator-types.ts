// The types of the decorators, which hand a spec and its field to a verdict.
import type { FieldDefaults, ProgramSpec, SubcommandSpec } from '../declare/class-specs.js';
import type { InstanceOf } from '../declare/commands.js';
import type { CollectingKey } from '../declare/keys.js';
import type {
  Class,
  CollectingSpec,
  CommandSpec,
  FlagSpec,
  FlattenSpec,
  FreeKeys,
  OptionKeys,
  SwitchesSpec,
  SwitchSpec,
  ValueSpec,
} from '../declare/specs.js';
import type {
  Declared,
  Defined,
  FieldType,
  FoldedKind,
  Given,
  LikelyItem,
  OwnerType,
  Shape,
  Unsure,
  Widened,
} from './inference.js';
import type {
  CollectingClassVerdict,
  FlagVerdict,
  ImpliesVerdict,
  NestedVerdict,
  SwitchesVerdict,
} from './other-verdicts.js';
import type {
  AsWritten,
  ClassIfUncalled,
  CommandClasses,
  Fix,
  MistakenChoices,
  MistakenType,
  NotAnEnum,
  OwnerIfUncalled,
  Uncalled,
} from './slips.js';
import type { ChoicesSpec, TypeSpec, Unwrapped } from './value-types.js';
import type { Either, ValueVerdict } from './verdicts.js';

/** A legacy decorator's key, or a standard decorator's context: on a fault, the fix takes its place. */
type Checked<Key, Verdict> = Key extends { readonly static: true } | { readonly private: true }
  ? 'argclass: a static or #private field cannot be parsed; use a plain field'
  : [Verdict] extends [never]
    ? Key
    : undefined extends string
      ? 'argclass: turn on `strictNullChecks` (or `strict`), which the check of a field needs'
      : Verdict;

/** A verdict on a field, or else that on its `implies`. */
type WithImplies<Verdict, Implies, Owner, Key> = [Implies] extends [object]
  ? Either<Verdict, ImpliesVerdict<Implies, OwnerType<Owner, Key>>>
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
    key: Checked<Key, WithImplies<ValueVerdict<Spec, FieldType<Owner, Key>, Reflect>, Spec['implies'], Owner, Key>>,
  ): void;
}

/** What `@flag(...)` returns. */
export interface FlagDecorator<Count, Required, Implies = undefined> extends FieldDefinition<
  Count extends true ? number : boolean
> {
  <Owner, Key extends FieldKey>(
    owner: Owner,
    key: Checked<Key, WithImplies<FlagVerdict<Count, Required, FieldType<Owner, Key>>, Implies, Owner, Key>>,
  ): void;
}

/** What `@switches(...)` returns. `Unset` is `undefined` where the field may be given nothing. */
export interface SwitchesDecorator<Keys, Unset, Implies = undefined> extends FieldDefinition<Keys | Unset> {
  <Owner, Key extends FieldKey>(
    owner: Owner,
    key: Checked<Key, WithImplies<SwitchesVerdict<Keys, FieldType<Owner, Key>>, Implies, Owner, Key>>,
  ): void;
}

/** What `@command(...)` and `@flatten(...)` return. */
export interface NestedDecorator<Value> extends FieldDefinition<Value> {
  <Owner, Key extends FieldKey>(owner: Owner, key: Checked<Key, NestedVerdict<Value, FieldType<Owner, Key>>>): void;
}

/** What `@program(...)` and `@subcommand(...)` return. */
export type CommandDecorator = (target: abstract new () => object, context?: unknown) => void;

/** The type of `program` and of `subcommand`. Only a class whose fields collect by default needs checking. */
interface ClassFactory<Spec> {
  <Written = unknown>(
    spec:
      | (AsWritten<Written> & Spec & { readonly fields: FieldDefaults & { readonly multi: true } })
      | ClassIfUncalled<Written>,
  ): <Instance>(
    target: (abstract new () => Instance) &
      ([CollectingClassVerdict<Instance>] extends [never] ? unknown : CollectingClassVerdict<Instance>),
    context?: unknown,
  ) => void;
  <Written = unknown>(spec?: string | (AsWritten<Written> & Spec) | ClassIfUncalled<Written>): CommandDecorator;
}

/** The type of `program`. */
export type ProgramFactory = ClassFactory<ProgramSpec>;

/** The type of `subcommand`. */
export type SubcommandFactory = ClassFactory<SubcommandSpec>;

/**
 * Always `Result`. The dead branch lets the compiler infer the decorated field from where the call stands, which
 * is how `validate` and `reduce` get the types of their arguments with no annotation.
 */
type Placed<Result, Owner, Key> = [Key] extends [never] ? (owner: Owner, key: Key) => void : NoInfer<Result>;

/** Gives the argument of an inline `type: (text) => ...` its type. */
type InlineParser = (text: string) => never;

/** The keys of `@option` and `@free` whose types tell those of the arguments of `validate` and `reduce`. */
interface TypedSpec<Type, Choices, Default, Checked, Reason, SoFar, Folded, Reduced> {
  /** How an argument becomes a value. An array of types takes that many arguments. */
  readonly type?: Type | InlineParser;
  /** The values to accept: an array, or a TypeScript enum. */
  readonly choices?: Choices;
  /** The value when no source gives one. A string is parsed as if typed. */
  readonly default?: Default;
  /** Checks each value, from any source. */
  readonly validate?: ((value: Checked) => Reason) | readonly ((value: Checked) => Reason)[];
  /** Folds each value into the field, starting from its default. */
  readonly reduce?: (soFar: SoFar, value: Folded) => Reduced;
}

type Known<Field, Default> = unknown extends Field ? Widened<Default> : Field;

/** The type of `option` and of `free`. */
export interface ValueFactory<Kind extends 'option' | 'free', Reflect> {
  <
    Owner = unknown,
    Key = unknown,
    const Type extends TypeSpec | MistakenType | undefined = undefined,
    const Choices extends ChoicesSpec | MistakenChoices | undefined = undefined,
    const Default = undefined,
    const Bare = undefined,
    const Implies extends object | undefined = undefined,
    Checked = LikelyItem<Type, Choices, Default, FieldType<Owner, Key>>,
    Reason extends string | undefined = never,
    SoFar = Known<FieldType<Owner, Key>, Default>,
    Folded = Declared<Type, Choices, FoldedKind<Known<FieldType<Owner, Key>, Default>>>,
    Reduced = never,
    Written = unknown,
    Second = never,
  >(
    spec?:
      | string
      | OwnerIfUncalled<Second>
      | (AsWritten<Written> &
          ValueSpec &
          CollectingSpec & { readonly required?: boolean | undefined } & (Kind extends 'option'
            ? OptionKeys & { readonly bare?: Bare; readonly implies?: Implies }
            : FreeKeys) &
          TypedSpec<Type, Choices, Default, Checked, Reason, SoFar, Folded, Reduced>),
    none?: Uncalled<Second>,
  ): Placed<
    ValueDecorator<
      {
        type: Unwrapped<Type>;
        choices: Choices;
        default: Default;
        bare: Bare;
        required: Given<Written, 'required'>;
        multi: Given<Written, 'multi'>;
        separator: Given<Written, 'separator'>;
        counted: Given<Written, CollectingKey<'always' | 'if-true'>>;
        unsure: Unsure<Exclude<Written, string>>;
        checked: [Reason] extends [never] ? unknown : Checked;
        soFar: SoFar;
        folded: Folded;
        reduced: Reduced;
        negatable: Given<Written, 'negatable'>;
        greedy: Given<Written, 'greedy'>;
        implies: Implies;
        choiceHelp: Given<Written, 'choiceHelp'>;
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
  const Implies extends object | undefined = undefined,
  Written = unknown,
  Second = never,
>(
  spec?:
    | string
    | OwnerIfUncalled<Second>
    | (AsWritten<Written> &
        FlagSpec<Count, string | PromiseLike<string>> & { readonly required?: Required; readonly implies?: Implies }),
  none?: Uncalled<Second>,
) => FlagDecorator<NoInfer<Count>, NoInfer<Required>, NoInfer<Implies>>;

/** The type of `switches`. */
export type SwitchesFactory = <
  Keys extends string,
  const Implies extends object | undefined = undefined,
  Written = unknown,
>(
  flags: { readonly [Key in Keys]: string | SwitchSpec },
  spec?: string | (AsWritten<Written> & SwitchesSpec<NoInfer<Keys>> & { readonly implies?: Implies }),
) => NoInfer<
  SwitchesDecorator<
    Keys,
    [Written] extends [{ readonly required: true } | { readonly default: string }] ? never : undefined,
    Implies
  >
>;

/** The type of `command`. */
export type CommandFactory = <
  Commands extends CommandClasses,
  Default extends (keyof Commands & string) | undefined = undefined,
  Required extends boolean | undefined = undefined,
  Written = unknown,
>(
  commands: Commands | Fix<NotAnEnum>,
  spec?: AsWritten<Written> & CommandSpec<Default, Required, NoInfer<keyof Commands & string>>,
) => NestedDecorator<
  NoInfer<
    | InstanceOf<Commands[keyof Commands]>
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
