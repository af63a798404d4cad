import { nearest } from '@argclass/text';
import { brand } from './brand.js';

/** A mistake in a class. The message names `Class.field` and the fix. */
export class SchemaError extends Error {}
brand(SchemaError, 'SchemaError');

/** Throws a `SchemaError` about `where`. */
export function reject(where: string, problem: string): never {
  throw new SchemaError(`${where}: ${problem}`);
}

/** Throws a `SchemaError` about `where` unless `condition` holds. */
export function ensure(condition: unknown, where: string, problem: string): asserts condition {
  if (!condition) reject(where, problem);
}

/** Throws for a name that is not among the known ones, with the nearest or else all of them. */
export function rejectUnknown(where: string, what: string, name: string, known: readonly string[]): never {
  const guess = nearest(name, known);
  const all = known.length ? 'use ' + known.join(', ') : 'there are none';
  reject(where, `unknown ${what} '${name}'; ${guess ? `did you mean '${guess}'?` : all}`);
}
