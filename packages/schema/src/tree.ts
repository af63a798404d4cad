import type { Lazy } from './commands.js';
import { compile } from './compile.js';
import { inheritedMetadata } from './metadata.js';
import type { Entry, Schema } from './model.js';
import { forbid } from './schema-error.js';
import type { Class } from './specs.js';

const schemas = new WeakMap<Class | Entry, Schema>();
const loaded = new WeakMap<Lazy, Class>();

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

/** Why something cannot be done by a synchronous call. */
export const NEEDS_ASYNC = 'is lazy or asynchronous; use parseAsync or main';

/** The class behind a member of an enum, or `undefined` for a lazy one that is not loaded yet. */
export function classOf(member: Class | Lazy): Class | undefined {
  return typeof member === 'function' ? member : loaded.get(member);
}

/** Loads a command, if it is lazy and not loaded yet. */
export async function load({ member, where }: Entry): Promise<void> {
  if (classOf(member)) return;
  const target = await (member as Lazy)['~load']();
  forbid(typeof target !== 'function', where, 'lazy() must give the class, as in import(...).then((m) => m.Class)');
  loaded.set(member as Lazy, target);
}

/** The schemas from the root down to this one. */
export function lineage(schema: Schema): Schema[] {
  return schema.parent ? [...lineage(schema.parent), schema] : [schema];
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

/** Whether a class or any command below it could have a secret. It compiles nothing, and assumes so of a lazy one. */
export function mayHoldSecret(member: Class | Lazy): boolean {
  return (
    typeof member !== 'function' ||
    [...inheritedMetadata(member).fields.values()].some(
      ({ spec, target = {} }) =>
        spec.secret || (typeof target === 'function' ? [target] : Object.values(target)).some(mayHoldSecret),
    )
  );
}

function remember(key: Class | Entry, schema: Schema): Schema {
  schemas.set(key, schema);
  return schema;
}
