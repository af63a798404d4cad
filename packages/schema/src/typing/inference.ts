// The compiler's mirror of `compile/field-type.ts`: from a spec and a field's declared type, what will a parse produce?
import type { Output, Unwrapped, UrlShape, ValueType } from './value-types.js';

/** The keys of an `@option` or `@free` spec that bear on the field's type. An absent key is `undefined`. */
export interface Shape {
  readonly type: unknown;
  readonly choices: unknown;
  readonly default: unknown;
  readonly bare: unknown;
  readonly required: unknown;
  readonly multi: unknown;
  readonly separator: unknown;
  /** Any other key that makes the field collect, such as `minCount` or `rest`. */
  readonly counted: unknown;
  /** The keys whose values may turn out to be `undefined`. */
  readonly unsure: unknown;
  /** What `validate` takes. */
  readonly checked: unknown;
  /** What `reduce` takes and returns. `reduced` is `never` when there is no `reduce`. */
  readonly soFar: unknown;
  readonly folded: unknown;
  readonly reduced: unknown;
  readonly negatable?: unknown;
  readonly greedy?: unknown;
  readonly implies?: unknown;
  readonly choiceHelp?: unknown;
}

/** The value that a spec, as it was written, gives a key. `Unsure` tells whether it may be `undefined` too. */
export type Given<Written, Key> = Written extends object
  ? Key extends keyof Written
    ? [Written[Key]] extends [undefined]
      ? undefined
      : Exclude<Written[Key], undefined>
    : undefined
  : undefined;

/** Whether an option may have a negative form. */
export type IsNegatable<Spec extends Shape> = [Extract<Spec['negatable'], true | object>] extends [never]
  ? false
  : true;

/** A field's type without the `false` that only its negative form gives it. */
type WithoutFalse<Value> = boolean extends Value ? Value : Exclude<Value, false>;

/** The keys of a spec, as it was written, that may or may not be `undefined`. */
export type Unsure<Written> = [Written] extends [never]
  ? never
  : {
      [Key in keyof Written]-?: undefined extends Written[Key]
        ? [Written[Key]] extends [undefined]
          ? never
          : Key
        : never;
    }[keyof Written];

export type Is<Actual, Wanted> = [Actual] extends [Wanted] ? true : false;
export type Collection = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

/** The declared type of the field that a decorator is called on, in either mode. Private fields are `unknown`. */
export type FieldType<Owner, Key> = Key extends { readonly access: { get(owner: never): infer Value } }
  ? Value
  : Key extends keyof Owner
    ? Owner[Key]
    : unknown;

/** The instance of the class that a decorator is called on, in either mode. */
export type OwnerType<Owner, Key> = Key extends { readonly access: { get(owner: infer Instance): unknown } }
  ? Instance
  : Owner;

/** What a collection holds. */
export type ItemOf<Value> =
  Value extends ReadonlyMap<infer Key, infer Item>
    ? [Key, Item]
    : Value extends ReadonlySet<infer Item> | readonly (infer Item)[]
      ? Item
      : Value;

/** The type that is read off a sample value at run time. */
export type KindOf<Sample> = Sample extends string
  ? string
  : Sample extends number
    ? number
    : Sample extends boolean
      ? boolean
      : Sample extends bigint
        ? bigint
        : Sample extends Date | UrlShape
          ? Sample
          : unknown;

export type Choice<Choices> = Choices extends readonly (infer Item)[] ? Item : Choices[keyof Choices];

/** The words that `choices` accepts, in lower case. */
export type ChoiceText<Choices> = Lowercase<
  Choices extends readonly (infer Item extends string | number)[]
    ? `${Item}`
    : { [Name in keyof Choices & string]: Choices[Name] extends string ? `${Choices[Name]}` : Name }[keyof Choices &
        string]
>;

/** The value of one occurrence, where `type` or `choices` says so, else `Otherwise`. */
export type Declared<Type, Choices, Otherwise> = [Type] extends [undefined]
  ? [Choices] extends [undefined]
    ? Otherwise
    : Choice<Choices>
  : [Choices] extends [undefined]
    ? Output<Unwrapped<Type>>
    : [Type, Choice<Choices>] extends [StringConstructor, string] | [NumberConstructor, number]
      ? Choice<Choices>
      : Output<Unwrapped<Type>>;

/** The value of one occurrence, as a `default` implies it. */
export type FromDefault<Default> = [Default] extends [null | undefined]
  ? string
  : [Default] extends [ReadonlyMap<unknown, unknown>]
    ? [string, string]
    : [Default] extends [readonly [unknown, ...unknown[]]]
      ? KindOf<ItemOf<Default>>
      : // A collection that may be empty has no item to read a type from.
        [Default] extends [Collection]
        ? string
        : KindOf<Default>;

/** What an unannotated `validate` or `reduce` is handed. The verdict checks it against the real value. */
export type LikelyItem<Type, Choices, Default, Field> = Declared<
  Type,
  Choices,
  unknown extends Field
    ? FromDefault<Default>
    : WithoutFalse<NonNullable<Field>> extends infer Present
      ? Present extends ReadonlyMap<unknown, unknown>
        ? [string, string]
        : ItemOf<Present>
      : never
>;

/** With `reduce`, only a primitive says what a word is: anything else is the thing being built. */
export type FoldedKind<Start, Field = Start> = [Start] extends [number | bigint | boolean]
  ? KindOf<Start>
  : // The field might start as a number, or might not.
    [Extract<[Start] extends [undefined] ? Field : Start, number | bigint | boolean>] extends [never]
    ? string
    : unknown;

/** A `default` without its literal types and `readonly` marks. */
export type Widened<Value> = Value extends string | number | boolean | bigint
  ? KindOf<Value>
  : Value extends readonly (infer Item)[]
    ? ([Item] extends [never] ? string : Widened<Item>)[]
    : Value;

/** The `default`, unless it is the `false` of a negative form, which says nothing of the type. */
export type TypedDefault<Spec extends Shape> = [IsNegatable<Spec>, Spec['default']] extends [true, false]
  ? undefined
  : Spec['default'];

/** Whether the spec alone makes the field collect. */
type AsksToCollect<Spec extends Shape> = [Spec['multi']] extends [boolean]
  ? Spec['multi']
  : [Spec['counted']] extends [undefined | false]
    ? [Spec['separator']] extends [undefined]
      ? false
      : Spec['type'] extends readonly unknown[]
        ? false
        : true
    : true;

/** Whether a field that starts as `Start` collects. A type whose value is an array takes an array as one value. */
export type Collects<Spec extends Shape, Start> =
  AsksToCollect<Spec> extends false
    ? [Spec['multi']] extends [false]
      ? false
      : [Start] extends [readonly unknown[]]
        ? Spec['type'] extends readonly unknown[] | ValueType<readonly unknown[]>
          ? false
          : true
        : Is<Start, Collection>
    : true;

/** The collection that holds the items of a field that starts as `Start`. */
export type Container<Start, Item> = [Start] extends [ReadonlyMap<unknown, unknown>]
  ? [Item] extends [readonly [infer Key, infer Value]]
    ? Map<Key, Value>
    : unknown
  : [Start] extends [ReadonlySet<unknown>]
    ? Set<Item>
    : Item[];

/** The type of a field of `Options.define`, where there is nothing but the spec to go by. */
export type Defined<Spec extends Shape> = [Spec['reduced']] extends [never]
  ? Declared<Spec['type'], Spec['choices'], FromDefault<TypedDefault<Spec>>> extends infer Item
    ? Collects<Spec, Spec['default']> extends true
      ? Container<Spec['default'], Item>
      : | Item
        | Extract<Spec['default'], null>
        | (IsNegatable<Spec> extends true ? false : never)
        | ('default' extends Spec['unsure']
            ? undefined
            : [Spec['default']] extends [undefined]
              ? [Spec['required']] extends [true]
                ? never
                : undefined
              : never)
    : never
  : Spec['soFar'] | ([Spec['default']] extends [undefined] ? undefined : never);
