// The verdicts on the decorators that take no value, and on `implies`. `verdicts.ts` says how they work.
import type { Is } from './inference.js';
import type { Either, Fits, LiteralVerdict, Unless, Writable } from './verdicts.js';

/** The verdict on `@flag`. */
export type FlagVerdict<Count, Required, Field> = unknown extends Field
  ? never
  : Either<
      LiteralVerdict<Count>,
      [Count] extends [true]
        ? Unless<Fits<number, Field>, 'with `count`, declare the field as a number'>
        : [NonNullable<Field>] extends [number]
          ? Unless<
              [Count] extends [undefined]
                ? Fits<number, Field> | Is<Field, number> | (true extends Required ? false : true)
                : false,
              'add `count: true` and declare the field as `number`, or make it a boolean'
            >
          : Unless<
              Is<boolean, Field> | Is<Extract<Field, number>, never>,
              'a flag is a `boolean`, or a `number` that counts; use @option for a field that takes a value'
            >
    >;

/** The verdict on `@command` and `@flatten`. */
export type NestedVerdict<Value, Field> = Either<
  Unless<
    Is<NonNullable<Value>, Field>,
    // The compiler falls back on `object` where it could not read the classes.
    object extends Value
      ? 'list the classes in an object, as in @command({ Build, Clean }), and declare the field as `CommandOf` it'
      : 'declare the field as `CommandOf<typeof TheEnum>`, or as the class that is flattened'
  >,
  Unless<Is<Value, Field>, 'add `required: true` or a `default`, or mark the field with `?`'>
>;

/** The verdict on `@switches`. */
export type SwitchesVerdict<Keys, Field> = Unless<
  Is<Keys, Field>,
  "declare the field as the union of the keys of its flags, as in `mode: 'fast' | 'safe' = 'safe'`"
>;

/** The verdict on `implies`. A name that the class lacks may be a parent's, so it is checked at run time. */
export type ImpliesVerdict<Implies, Instance> = [Implies] extends [object]
  ? string extends keyof Implies
    ? never
    : {
        [Name in keyof Implies & keyof Instance & string]: Unless<
          ImpliedFits<Writable<Implies[Name]>, Instance[Name]>,
          `give \`implies.${Name}\` a value of that field's type`
        >;
      }[keyof Implies & keyof Instance & string]
  : never;

/** A string is parsed as if typed, which a flag does not allow, and which cannot add to a union of strings. */
type ImpliedFits<Value, Field> = [Value] extends [Field]
  ? true
  : [Value] extends [string]
    ? [NonNullable<Field>] extends [string | boolean]
      ? string extends Value
        ? Is<NonNullable<Field>, string>
        : false
      : true
    : false;

/** The verdict on a class that has `fields: { multi: true }`, which the check of each field cannot see. */
export type CollectingClassVerdict<Instance> = {
  [Name in keyof Instance & string]-?: undefined extends Instance[Name]
    ? Unless<
        Is<NonNullable<Instance[Name]>, readonly unknown[]>,
        `\`fields.multi\` could make \`${Name}\` collect; give it a default, or put \`multi\` on each field instead`
      >
    : never;
}[keyof Instance & string];
