import type { Class } from '../declare/specs.js';
import type { Schema, SchemaHooks } from '../model/schema.js';
import { rejectUnknown } from '../schema-error.js';
import { schemas } from './cache.js';
import { compile } from './compile.js';

/** The schema of a class that is the root of a program. */
export function schemaOf(target: Class): Schema {
  const known = schemas.get(target);
  if (known) return known;
  const schema = compile(target);
  schemas.set(target, schema);
  try {
    for (const addOn of schema.addOns) checkAddOn(addOn, schema);
  } catch (error) {
    schemas.delete(target);
    throw error;
  }
  return schema;
}

function checkAddOn(addOn: SchemaHooks, schema: Schema): void {
  for (const key of addOn.steeredBy ?? []) {
    const keys = schema.fields.filter(({ builtIn }) => !builtIn).map((field) => field.key);
    if (!keys.includes(key)) rejectUnknown(`${schema.where}: ${addOn.name}`, 'field', key, keys);
  }
  addOn.check?.(schema);
}
