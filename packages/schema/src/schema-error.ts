import { brand } from './brand.js';

/** A mistake in a class. The message names `Class.field` and the mend. */
export class SchemaError extends Error {}
brand(SchemaError, 'SchemaError');

/** Throws a `SchemaError` about `where` if `faulty` is truthy. */
export function forbid(faulty: unknown, where: string, problem: string): void {
  if (faulty) throw new SchemaError(`${where}: ${problem}`);
}
