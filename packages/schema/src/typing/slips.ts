// The habits of other parsers, and other slips in a call. Each type accepts nothing new, and makes the compiler print the fix.
import type { Lazy } from '../declare/commands.js';
import type { Class } from '../declare/specs.js';
import type { Is, Shape } from './inference.js';

type Callable = (...values: never[]) => unknown;
type AddParentheses = 'argclass: add parentheses after the name of the decorator';

/** No value has this type. In a union it only shows its text. */
export interface Fix<Text> {
  readonly '~fix': Text & { readonly '~fix': never };
}

/**
 * Captures a spec as it was written, through the dead branch: an optional key would hide an `undefined`. It is
 * `unknown`, unless the spec has another parser's name for `help`.
 */
export type AsWritten<Written> = [Written] extends [never]
  ? Written
  : [Written] extends [{ readonly description: unknown } | { readonly describe: unknown } | { readonly desc: unknown }]
    ? { readonly [Key in 'description' | 'describe' | 'desc']?: 'argclass: this key is called `help`' } & object
    : unknown;

/** The second parameter of a field decorator's factory. It is given where the parentheses were left out, and by `map`. */
export type Uncalled<Given> = [Given] extends [number] ? Given : AddParentheses;

/** Lets the first argument of such a use pass, so that the compiler reports the second. */
export type OwnerIfUncalled<Given> = [Given] extends [never] ? never : unknown extends Given ? never : object;

/** What `@program` and `@subcommand` are given where the parentheses were left out. */
export type ClassIfUncalled<Written> = [Written] extends [abstract new () => object] ? Fix<AddParentheses> : never;

/** A subcommand enum. */
export interface CommandClasses {
  readonly [key: string]:
    | Class
    | Lazy
    | Fix<'argclass: @command goes on a field, with classes; to describe a class, use @program or @subcommand'>;
}

/** What is said of an array or a class in place of a subcommand enum. */
export type NotAnEnum = 'argclass: list the classes in an object, as in @command({ Build, Clean })';

/** What is said of a class in place of the arguments to parse. The dead branch captures what was given. */
export type ClassAsArgv<Given> = [Given] extends [never]
  ? Given & readonly string[]
  : [Given] extends [Class]
    ? readonly 'argclass: call the method on your own class, as in Cli.parse()'[]
    : never;

/** What `type` takes only so that the verdict can refuse it in words. */
export type MistakenType = string & {};

/** The same for `choices`. */
export type MistakenChoices = () => unknown;

/** The verdict on a `type`, `choices` or `default` that is not the right sort of thing. */
export type SlipVerdict<Spec extends Shape, Field> =
  IsOnly<Spec['type'], MistakenType> extends true
    ? 'argclass: `type` takes a class or a function and not its name, as in { type: Number }'
    : IsOnly<Spec['choices'], Callable> extends true
      ? 'argclass: `choices` takes an array and not a function, so call it, or use `validate` and `complete`'
      : [IsOnly<Spec['default'], Callable>, Is<Spec['default'], Field>] extends [true, false]
        ? 'argclass: `default` takes a value and not a function, so call it, or give the field an initialiser'
        : never;

/** `any` and `never` fit everything, and are no slip. */
type IsOnly<Actual, Wanted> = [Actual] extends [Wanted] ? ([Actual] extends [symbol] ? false : true) : false;
