// The verdict on `@option` and `@free`. Each verdict is `never` when a spec fits its field, and otherwise the fix, which the compiler prints.
import type { CollectingKey } from '../declare/keys.js';
import type {
  Choice,
  ChoiceText,
  Collection,
  Collects,
  Container,
  Declared,
  FoldedKind,
  FromDefault,
  Is,
  IsNegatable,
  ItemOf,
  KindOf,
  Shape,
  TypedDefault,
} from './inference.js';
import type { SlipVerdict } from './slips.js';
import type { ValueType } from './value-types.js';

/** The first of two verdicts that finds a fault. */
export type Either<First, Second> = [First] extends [never] ? Second : First;
/** The fix, unless something holds. */
export type Unless<Holds, Fix extends string> = [Holds] extends [true] ? never : `argclass: ${Fix}`;

/** Numbers as text. The compiler lets any number stand for a numeric enum, but not once both are written out. */
type Spelled<Value> = Value extends number ? { number: `${Value}` } : Value;
type SpelledInside<Value> = Value extends readonly unknown[]
  ? { [Key in keyof Value]: Spelled<Value[Key]> }
  : Spelled<Value>;
/** Whether a value can stand in a place. */
export type Fits<Value, Place> = Is<Value, Place> extends true ? Is<SpelledInside<Value>, SpelledInside<Place>> : false;

/** What the field holds before a parse: the `default`, else the initialiser that it is assumed to have. */
type Start<Spec extends Shape, Field> = [Spec['default']] extends [undefined]
  ? true extends Spec['required']
    ? undefined
    : [Field] extends [NonNullable<Field>]
      ? Field
      : undefined
  : Spec['default'];

/** What `design:type` can convey of a field's type. */
type Reflected<Field, Otherwise> = [Field] extends [Collection | ((...args: never) => unknown)]
  ? Otherwise
  : [Field] extends [object]
    ? Field
    : KindOf<Field>;

/** The value of one occurrence. */
type Item<Spec extends Shape, Field, Reflect> = Declared<
  Spec['type'],
  Spec['choices'],
  [Spec['reduced']] extends [never]
    ? (
        [Spec['default']] extends [undefined]
          ? [Start<Spec, Field>] extends [ReadonlyMap<unknown, unknown>]
            ? [string, string]
            : [Start<Spec, Field>] extends [undefined | Collection]
              ? string
              : // It may start as `false`, and then there is no value to read a type from.
                [IsNegatable<Spec>, false] extends [true, Field]
                ? string
                : KindOf<Field>
          : FromDefault<TypedDefault<Spec>>
      ) extends infer Inferred
      ? Reflect extends true
        ? IsNegatable<Spec> extends true
          ? Inferred
          : Reflected<NonNullable<Field>, Inferred>
        : Inferred
      : never
    : FoldedKind<Start<Spec, Field>, Field>
>;

type Untyped<Spec extends Shape> = Is<Spec['type'] | Spec['choices'], undefined>;

/** Why an item does not fit the place it is to fill. */
type ItemFix<Spec extends Shape, Place> =
  Untyped<Spec> extends true
    ? [NonNullable<Place>] extends [string | number]
      ? Fits<KindOf<NonNullable<Place>>, Place> extends true
        ? 'add `type`, such as { type: Number }, or the field would be given a string'
        : 'add `choices` that list the values of this type (annotate a readonly field, as in `: number`)'
      : 'add `type`, to say how a word becomes a value of this type'
    : string[] extends Spec['choices']
      ? "`choices` does not fit the field's type; add `as const` to the array"
      : [Place] extends [readonly [unknown, unknown]]
        ? "`type` does not fit the field's pairs; use `keyValue(...)` for a Map, or a tuple of types"
        : "what `type` or `choices` produces does not fit the field's type; change one of them";

type SingleVerdict<Spec extends Shape, Field, Value> = Unless<
  Fits<Value, Field>,
  [NonNullable<Field>] extends [readonly unknown[]]
    ? [Spec['multi']] extends [false]
      ? "with `multi: false`, `type` must produce the field's whole array"
      : [Value] extends [ItemOf<NonNullable<Field>>]
        ? [Spec['required']] extends [true]
          ? 'use `minCount: 1` in place of `required`, or add `multi: true`, so that the field collects'
          : 'add `multi: true`, so that the field collects'
        : ItemFix<Spec, ItemOf<NonNullable<Field>>>
    : [NonNullable<Field>] extends [Collection]
      ? 'a Set or a Map needs an initialiser, no `?`, and `minCount: 1` in place of `required`'
      : ItemFix<Spec, IsNegatable<Spec> extends true ? Exclude<Field, false> : Field>
>;

/** The keys that ask something of a field that does not collect. */
type SingleKeysVerdict<Spec extends Shape, Field> = Either<
  Unless<
    IsNegatable<Spec> extends true ? Is<false, Field> : true,
    '`negatable` sets this field to false, so add `| false` to its type'
  >,
  Unless<
    [Spec['greedy'], Spec['bare']] extends [true, undefined] ? false : true,
    '`greedy` needs a field that collects, or `bare`: declare the field as an array, or drop `greedy`'
  >
>;

/** With a `type` and no `choices` they may come from a schema, and are checked when the class is first used. */
type ChoiceHelpVerdict<Spec extends Shape> = [Spec['choiceHelp']] extends [object]
  ? [Spec['choices']] extends [undefined]
    ? Unless<[Spec['type']] extends [undefined] ? false : true, '`choiceHelp` needs `choices`; add them, or drop it'>
    : Unless<
        string extends keyof Spec['choiceHelp']
          ? true
          : Is<Lowercase<`${keyof Spec['choiceHelp'] & (string | number)}`>, ChoiceText<Spec['choices']>>,
        'each key of `choiceHelp` must be one of the `choices`'
      >
  : never;

type CollectedVerdict<Spec extends Shape, Field, Value> = [NonNullable<Field>] extends [Collection]
  ? Either<
      Unless<Fits<Value, ItemOf<NonNullable<Field>>>, ItemFix<Spec, ItemOf<NonNullable<Field>>>>,
      Unless<
        Is<Container<Start<Spec, Field>, ItemOf<NonNullable<Field>>>, Field>,
        'declare the field as a plain array, or give its Set or Map an initialiser, and no `?`, `required` or string `default`'
      >
    >
  : Unless<
      Is<Value[], Field>,
      'keys such as `multi`, `minCount`, `separator`, `rest` and `until` collect values: declare the field as an array'
    >;

type ReducedVerdict<Spec extends Shape, Field, Value> = Either<
  Unless<Is<Value, Spec['folded']>, 'add a `type` that produces what `reduce` takes as its second argument'>,
  Unless<
    | Is<Spec['reduced'] | (Spec['default'] extends string ? Value : never), Field>
    | Is<Start<Spec, Field> extends undefined ? Field | undefined : Field, Spec['soFar']>,
    "`reduce` must take and return the field's type, and `undefined` too unless there is an initialiser or a `default`"
  >
>;

/** A string is parsed as if typed, so the compiler can check it against `choices` only. */
type TextFits<Spec extends Shape, Text> = [Spec['choices']] extends [undefined]
  ? true
  : string extends Text
    ? true
    : [Spec['separator']] extends [undefined]
      ? Is<Lowercase<Text & string>, ChoiceText<Spec['choices']>> extends true
        ? true
        : Is<Text, Choice<Spec['choices']>>
      : true;

/** A value from a spec without its `readonly` marks. */
export type Writable<Value> = Value extends readonly unknown[]
  ? { -readonly [Key in keyof Value]: Writable<Value[Key]> }
  : Value;

type PresetFits<Spec extends Shape, Preset, Place> = [Preset] extends [undefined]
  ? true
  : [Preset] extends [string]
    ? TextFits<Spec, Preset>
    : Is<Writable<Preset>, Place>;

type PresetVerdict<Spec extends Shape, Field, Slot> = Either<
  Unless<
    PresetFits<Spec, Spec['default'], Field>,
    "`default` must be a value of the field's type, or a string that parses to one"
  >,
  Unless<
    PresetFits<Spec, Spec['bare'], Slot>,
    "`bare` must be a value of the field's type, or a string that parses to one"
  >
>;

/** An array from a user's parser could be the whole value or one item, and nothing at run time can tell which. */
type AmbiguityVerdict<Spec extends Shape, Field, Value> = [Spec['type']] extends [
  undefined | readonly unknown[] | ValueType<unknown>,
]
  ? never
  : Unless<
      [Extract<unknown extends Value ? Field : Value, Collection>] extends [never] ? true : Is<Spec['multi'], boolean>,
      "this `type` returns a collection: add `multi: false` if that is the field's whole value, or `multi: true` to collect them"
    >;

type Verdict<Spec extends Shape, Field, Value> = Either<
  [Spec['reduced']] extends [never]
    ? Either<
        AmbiguityVerdict<Spec, Field, Value>,
        Collects<Spec, Start<Spec, Field>> extends true
          ? Either<CollectedVerdict<Spec, Field, Value>, PresetVerdict<Spec, Field, ItemOf<NonNullable<Field>>>>
          : Either<
              Either<SingleVerdict<Spec, Field, Value>, SingleKeysVerdict<Spec, Field>>,
              PresetVerdict<Spec, Field, Field>
            >
      >
    : Either<ReducedVerdict<Spec, Field, Value>, PresetVerdict<Spec, Field, Value>>,
  Unless<Is<Value, Spec['checked']>, '`validate` is called with each value of the field, and must take that type'>
>;

/** A key that decides the field's type must be known when the class is compiled. */
export type LiteralVerdict<Switch> = Unless<
  boolean extends Switch ? false : true,
  'write `multi`, `rest`, `count` and their like as a plain `true` or `false`'
>;

/** A key that may be `undefined`, or a `required` that may be false, must leave the field sound in that case too. */
type UnsureVerdict<Spec extends Shape, Field> = Either<
  Unless<
    'default' extends Spec['unsure']
      ? Absent<Spec, Field>
      : boolean extends Spec['required']
        ? Absent<Spec, Field>
        : 'required' extends Spec['unsure']
          ? Absent<Spec, Field>
          : true,
    'this `default` or `required` may not apply, so mark the field with `?`'
  >,
  Unless<
    [Extract<Spec['unsure'], CollectingKey | 'multi'>] extends [never]
      ? true
      : [Spec['multi'], Extract<Spec['unsure'], 'multi'>] extends [true, never]
        ? true
        : Is<Start<Spec, Field>, Collection>,
    'a key that collects may be `undefined` here, so add `multi: true` or give the field an initialiser'
  >
>;
type Absent<Spec extends Shape, Field> = undefined extends Field ? true : [Spec['multi']] extends [true] ? true : false;

/** The verdict on `@option` and `@free`. */
export type ValueVerdict<Spec extends Shape, Field, Reflect> = Either<
  SlipVerdict<Spec, Field>,
  FieldVerdict<Spec, Field, Reflect>
>;

type FieldVerdict<Spec extends Shape, Field, Reflect> = unknown extends Field
  ? never
  : Either<
      LiteralVerdict<Spec['multi']> | LiteralVerdict<Spec['counted']>,
      Either<
        Verdict<Spec, Field, Item<Spec, Field, Reflect>>,
        Either<UnsureVerdict<Spec, Field>, ChoiceHelpVerdict<Spec>>
      >
    >;
