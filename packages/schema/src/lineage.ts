import type { Schema } from './model.js';

/** The schemas from the root down to this one. */
export function lineage(schema: Schema): Schema[] {
  return schema.parent ? [...lineage(schema.parent), schema] : [schema];
}
