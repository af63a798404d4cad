import {
  bigintType,
  booleanType,
  dateType,
  numberType,
  refuse,
  stringType,
  urlClass,
  urlType,
  type Converter,
} from './conversions.js';
import * as say from './messages.js';
import { forbid } from './schema-error.js';
import type { StandardSchema } from './value-types.js';

interface AnyType extends Partial<StandardSchema> {
  readonly '~valueType'?: Converter;
  readonly fromArg?: (text: string) => unknown;
}

interface StandardResult {
  readonly value?: unknown;
  readonly issues?: readonly { readonly message: string }[];
}

/** The converter for anything that the `type` key takes for one word. */
export function converterFor(type: unknown, where: string): Converter {
  const known = builtInFor(type);
  if (known) return known;
  const { '~valueType': valueType, '~standard': standard, fromArg } = Object(type) as AnyType;
  if (valueType) return valueType;
  forbid('limits' in Object(type), where, 'that is a validator; give it to `validate`');
  if (standard) return custom((text) => after(standard.validate(text) as StandardResult, unwrap));
  if (fromArg) return custom(fromArg.bind(type));
  // Only a class has a read-only `prototype`, and calling one would blame the person at the keyboard.
  const callable = typeof type === 'function' && Object.getOwnPropertyDescriptor(type, 'prototype')?.writable !== false;
  forbid(!callable, where, 'give a `type` such as Number, a function, a schema, or a class with a static fromArg');
  return custom(type as (text: string) => unknown);
}

/** The converter for `String`, `Number` and the other built-in types. */
export function builtInFor(type: unknown): Converter | undefined {
  if (type === String) return stringType;
  if (type === Number) return numberType;
  if (type === BigInt) return bigintType;
  if (type === Boolean) return booleanType;
  if (type === Date) return dateType;
  return type && type === urlClass() ? urlType : undefined;
}

/** Whether a value is a promise, from this realm or another. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof value === 'object' && typeof (value as Promise<unknown> | null)?.then === 'function';
}

function after<Value>(value: Value, next: (value: Value) => unknown): unknown {
  return isPromise(value) ? value.then(next as (value: unknown) => unknown) : next(value);
}

function custom(parse: (text: string) => unknown): Converter {
  return { name: 'custom', parse: (text) => after(parse(text), refuseNonsense) };
}

function refuseNonsense(value: unknown): unknown {
  if (value instanceof Date && isNaN(+value)) refuse('');
  return Number.isNaN(value) ? refuse(say.notNumber) : value;
}

function unwrap({ value, issues }: StandardResult): unknown {
  return issues ? refuse(issues.map((issue) => issue.message).join('; ')) : value;
}
