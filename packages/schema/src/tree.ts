import { classOf, NEEDS_ASYNC } from './commands.js';
import { compile } from './compile.js';
import { lineage } from './lineage.js';
import type { Entry, Schema } from './model.js';
import { forbid } from './schema-error.js';
import type { Class } from './specs.js';

const schemas = new WeakMap<Class | Entry, Schema>();

/** The schema of a class that is the root of a program. */
export function schemaOf(target: Class): Schema {
  return schemas.get(target) ?? remember(target, compile(target));
}

/** The schema of a subcommand, compiled when it is first reached. A lazy one must have been loaded. */
export function subschemaOf(parent: Schema, entry: Entry): Schema {
  const schema = schemas.get(entry);
  if (schema) return schema;
  const target = classOf(entry.member);
  forbid(!target, entry.where, NEEDS_ASYNC);
  return remember(entry, compile(target!, parent, entry));
}

/** Compiles a class and all its subcommands, lazy ones aside, and throws the first `SchemaError`. */
export function checkSchema(target: Class): void {
  const visit = (schema: Schema): void => {
    for (const entry of schema.commands?.entries ?? []) {
      const child = classOf(entry.member);
      // A lazy command can lead back to a class above it.
      if (child && !lineage(schema).some((above) => above.target === child)) visit(subschemaOf(schema, entry));
    }
  };
  visit(schemaOf(target));
}

function remember(key: Class | Entry, schema: Schema): Schema {
  schemas.set(key, schema);
  return schema;
}
