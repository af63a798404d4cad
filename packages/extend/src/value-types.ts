import { asValueType, converterFor, DETACHED, ensure, textOf } from '@argclass/schema';
import type { Converter, Output, Validator, ValidatorSpec, ValueType, ValueTypeSpec, WordType } from '@argclass/schema';

/**
 * Makes a type for the `type` key from a parser, and from what help, Tab and `toArgv` should know of it.
 *
 * @example
 * const percent = defineValueType({
 *   parse: (text) => (/^\d+%$/.test(text) ? parseInt(text) : refuse('expected a percentage, such as 50%')),
 *   format: (value) => `${value}%`,
 * });
 */
export function defineValueType<Value>(spec: ValueTypeSpec<Value>): ValueType<Value> {
  ensure(typeof spec?.parse === 'function', 'defineValueType', 'give it an object with a `parse` function');
  const { name = 'custom', kind = spec.name === undefined ? 'custom' : 'other' } = spec;
  return asValueType({ ...spec, name, kind });
}

/**
 * Makes a validator that brings a note for help, and that can word its reasons from the program's catalogue.
 *
 * @example
 * const even = defineValidator<number>({ check: (n) => (n % 2 ? 'must be even' : undefined), note: 'even' });
 */
export function defineValidator<Value>(spec: ValidatorSpec<Value>): Validator<Value> {
  ensure(typeof spec?.check === 'function', 'defineValidator', 'give it an object with a `check` function');
  return Object.assign((value: Value) => spec.check(value, DETACHED), { '~validator': spec });
}

/**
 * Anything that the `type` key takes for one argument, as a value type's spec, so that one type can be built on others.
 * `where` names the caller in a `SchemaError`.
 */
export function valueTypeOf<Type extends WordType>(
  type: Type,
  where = 'valueTypeOf',
): ValueTypeSpec<Output<Type>> & { readonly name: string; format(value: Output<Type>): string } {
  const converter = converterFor(type, where) as Converter<Output<Type>>;
  return { ...converter, format: (value) => textOf(converter, value) };
}
