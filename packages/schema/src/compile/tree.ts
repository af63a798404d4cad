// Walks the tree of commands downwards, and compiles each one as it is reached.
import { classOf, NEEDS_ASYNC } from '../declare/commands.js';
import type { Class } from '../declare/specs.js';
import type { Entry, Schema } from '../model/schema.js';
import { lineage } from '../model/tree.js';
import { ensure, SchemaError } from '../schema-error.js';
import { schemas } from './cache.js';
import { compile } from './compile.js';
import { schemaOf } from './root.js';

/** The schema of a subcommand, compiled when it is first reached. A lazy one must have been loaded. */
export function subschemaOf(parent: Schema, entry: Entry): Schema {
  const known = schemas.get(entry);
  if (known) return known;
  const target = classOf(entry.member);
  ensure(target, entry.where, NEEDS_ASYNC);
  try {
    const schema = compile(target, { parent, entry });
    schemas.set(entry, schema);
    return schema;
  } catch (error) {
    throw withPath(error, target, parent, entry);
  }
}

/** A function that makes classes gives them all one name, which then does not tell which command has the mistake. */
function withPath(error: unknown, { name }: Class, parent: Schema, entry: Entry): unknown {
  const isAmbiguous = error instanceof SchemaError && name !== entry.key && error.message.startsWith(name);
  const path = [...parent.path, entry.name].join(' ');
  return isAmbiguous && !error.message.includes(path + '.')
    ? new SchemaError(`${error.message} (in the command '${path}')`)
    : error;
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
  const chain = [schema];
  let next = peekSubschema(schema, schema.commands?.default);
  const above = next && classesDownTo(schema);
  for (; next && !above?.has(next.target); next = peekSubschema(next, next.commands?.default)) {
    chain.push(next);
    above?.add(next.target);
  }
  return chain;
}

/** A command and every command below it that is loaded. `subschema` says what to do about a mistake in one. */
export function commandsFrom(top: Schema, subschema = peekSubschema): Schema[] {
  const found: Schema[] = [];
  const above = classesDownTo(top);
  const visit = (schema: Schema): void => {
    found.push(schema);
    for (const entry of schema.commands?.entries ?? []) {
      const target = classOf(entry.member);
      const child = target && !above.has(target) && subschema(schema, entry);
      if (!child) continue;
      above.add(target);
      visit(child);
      above.delete(target);
    }
  };
  visit(top);
  return found;
}

/** The classes of a command and of those above it. A lazy command can lead back to one. */
function classesDownTo(schema: Schema): Set<Class> {
  return new Set(lineage(schema).map(({ target }) => target));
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
