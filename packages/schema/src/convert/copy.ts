import { urlClass } from './built-in.js';

/** A deep copy of a default, so that no two parses share it. An instance of a user's class cannot be copied safely. */
export function copy(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(copy);
  const maker = value.constructor as (new (from: unknown) => object) | undefined;
  if (maker === Set || maker === Map) return new maker(copy([...(value as Iterable<unknown>)]));
  if (maker && (maker === Date || maker === urlClass())) return new maker(value);
  return maker && maker !== Object ? value : Object.fromEntries(copy(Object.entries(value)) as [string, unknown][]);
}
