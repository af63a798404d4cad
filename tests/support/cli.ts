import { checkSchema, parse, SchemaError, tryParse } from 'argclass';

type Class<Instance extends object> = new () => Instance;
type Line = string | string[];
type Env = Record<string, string>;

const wordsOf = (line: Line) => (typeof line === 'string' ? line.split(' ').filter(Boolean) : line);

/** Parses a line, split at spaces, with only the variables given. */
export function ok<Instance extends object>(target: Class<Instance>, line: Line = '', env: Env = {}) {
  return parse(target, wordsOf(line), { env });
}

/** The `UsageError` of a line that must fail. */
export function fails(target: Class<object>, line: Line = '', env: Env = {}) {
  const result = tryParse(target, wordsOf(line), { env });
  if (result.ok) throw new Error(`expected an error, but got ${JSON.stringify(result.value)}`);
  return result.error;
}

/** The message of the `SchemaError` of a class that must have one. */
export function mistake(target: Class<object>) {
  try {
    checkSchema(target);
  } catch (error) {
    if (error instanceof SchemaError) return error.message;
    throw error;
  }
  throw new Error('expected a SchemaError');
}

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>()` compiles only if the value's type is exactly `T`. It returns the value. */
export function typeOf<Actual>(value: Actual) {
  return { is: <Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [never]) => mismatch[0] ?? value };
}
