import { urlClass } from './conversions.js';

/** A deep copy of a default, so that no two parses share it. An instance of a user's class cannot be copied safely. */
export function copy(value: unknown): unknown {
  return typeof value !== 'object' || !value ? value : Array.isArray(value) ? value.map(copy) : copyObject(value);
}

function copyObject(value: object): unknown {
  const maker = value.constructor as (new (from: unknown) => object) | undefined;
  if (maker === Set || maker === Map) return new maker(copy([...(value as Iterable<unknown>)]));
  if (maker && (maker === Date || maker === urlClass())) return new maker(value);
  return maker && maker !== Object ? value : Object.fromEntries(copy(Object.entries(value)) as [string, unknown][]);
}
