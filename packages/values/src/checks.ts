// The mistakes that an author can make in calling a value type. Plain JavaScript has no other check.
import { SchemaError } from 'argclass';

/** Throws a `SchemaError` about the value type `name` unless `condition` holds. */
export function ensure(condition: unknown, name: string, fix: string): asserts condition {
  if (!condition) throw new SchemaError(`${name}: ${fix}`);
}

/** Throws unless a value type was called with an object of these keys, or with nothing. */
export function checkOptions(name: string, options: unknown, ...keys: string[]): void {
  const fix = keys.length ? `call it as ${name}() or ${name}({ ${keys.join(', ')} })` : `call it as ${name}()`;
  const isKnown = (key: string): boolean => keys.includes(key);
  ensure(
    options === undefined || (typeof options === 'object' && Object.keys(options ?? {}).every(isKnown)),
    name,
    fix,
  );
}
