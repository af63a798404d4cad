// Walks the tree of commands downwards, and compiles each one as it is reached.
import { classOf, NEEDS_ASYNC } from '../declare/commands.js';
import type { Class } from '../declare/specs.js';
import type { Entry, Schema } from '../model/schema.js';
import { ancestorWith } from '../model/tree.js';
import { ensure } from '../schema-error.js';
import { schemas } from './cache.js';
import { compile } from './compile.js';
import { schemaOf } from './root.js';

/** The schema of a subcommand, compiled when it is first reached. A lazy one must have been loaded. */
export function subschemaOf(parent: Schema, entry: Entry): Schema {
  const known = schemas.get(entry);
  if (known) return known;
  const target = classOf(entry.member);
  ensure(target, entry.where, NEEDS_ASYNC);
  const schema = compile(target, { parent, entry });
  schemas.set(entry, schema);
  return schema;
}

/** The schema of a command that is not being run, or `undefined` if it is not loaded or has a mistake. */
export function peekSubschema(parent: Schema, entry: Entry | undefined): Schema | undefined {
  try {
    return entry && subschemaOf(parent, entry);
  } catch {
    return undefined;
  }
}

/** A command, its default command, that one's default command, and so on, as far as they are loaded. */
export function defaultChain(schema: Schema): Schema[] {
  const next = peekSubschema(schema, schema.commands?.default);
  return next && !ancestorWith(schema, next.target) ? [schema, ...defaultChain(next)] : [schema];
}

/** A command and every command below it that is loaded. `subschema` says what to do about a mistake in one. */
export function commandsFrom(schema: Schema, subschema = peekSubschema): Schema[] {
  const below = (schema.commands?.entries ?? []).flatMap((entry) => {
    const target = classOf(entry.member);
    const child = target && !ancestorWith(schema, target) && subschema(schema, entry);
    return child ? commandsFrom(child, subschema) : [];
  });
  return [schema, ...below];
}

/**
 * Compiles a class and all its subcommands, lazy ones aside, and throws the first `SchemaError`.
 *
 * @example
 * test('the command line is sound', () => checkSchema(Forge));
 */
export function checkSchema(target: Class): void {
  commandsFrom(schemaOf(target), (parent, entry) => entry && subschemaOf(parent, entry));
}
