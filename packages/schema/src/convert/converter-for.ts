import { ensure } from '../schema-error.js';
import { builtInFor } from './built-in.js';
import { refuse, type Converter, type ValueContext } from './converter.js';
import { whenReady } from './promises.js';
import type { AnySchema } from './schema-libraries.js';
import { standardConverter } from './standard-schema.js';

interface AnyType extends Partial<AnySchema> {
  readonly '~valueType'?: Converter;
  readonly fromArg?: (text: string) => unknown;
  /** The syntax tree of an Effect schema. */
  readonly ast?: unknown;
}

/** The converter for anything that the `type` key takes for one word. */
export function converterFor(type: unknown, where: string): Converter {
  return builtInFor(type) ?? converterForOwn(type, where);
}

function converterForOwn(type: unknown, where: string): Converter {
  if (isDefaultedSchema(type)) return withoutNonsense(standardConverter(type[0], type[2]));
  const { '~valueType': valueType, '~standard': standard, fromArg, ast } = Object(type) as AnyType;
  if (valueType) return valueType;
  ensure(!('~validator' in Object(type)), where, 'that is a validator; give it to `validate`');
  if (standard) return withoutNonsense(standardConverter(type as AnySchema));
  if (fromArg) return withoutNonsense({ name: 'custom', kind: 'custom', parse: (text) => fromArg.call(type, text) });
  ensure(!ast, where, 'wrap an Effect schema as a Standard Schema, as in Schema.standardSchemaV1(...)');
  ensure(
    isCallable(type),
    where,
    'give a `type` such as Number, a function, a schema, or a class with a static fromArg',
  );
  // The text is the only argument, as `parseInt` would take a second for the radix.
  return withoutNonsense({ name: 'custom', kind: 'custom', parse: (text) => type(text) });
}

/** Whether a `type` is a list of types, one for each word of the value. */
export function isTupleType(type: unknown): type is readonly unknown[] {
  return Array.isArray(type) && !isDefaultedSchema(type);
}

/** Whether a `type` is what arktype's `.default()` gives: the schema, `'='` and the default. */
function isDefaultedSchema(type: unknown): type is readonly [AnySchema, '=', unknown] {
  return Array.isArray(type) && type[1] === '=' && '~standard' in Object(type[0]);
}

/** Only a class has a read-only `prototype`, and calling one would blame the person at the keyboard. */
function isCallable(type: unknown): type is (text: string) => unknown {
  return typeof type === 'function' && Object.getOwnPropertyDescriptor(type, 'prototype')?.writable !== false;
}

/** Users' own code often answers a bad text with `NaN` or an invalid date, where it should have thrown. */
function withoutNonsense(converter: Converter): Converter {
  const parse = (text: string, context: ValueContext): unknown =>
    whenReady(converter.parse(text, context), (value) => {
      if (value instanceof Date && isNaN(value.getTime())) refuse('');
      return Number.isNaN(value) ? refuse(context.catalogue.types.notNumber) : value;
    });
  return { ...converter, parse };
}
