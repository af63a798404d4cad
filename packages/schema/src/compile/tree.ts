import { classOf, NEEDS_ASYNC } from '../declare/commands.js';
import type { Class } from '../declare/specs.js';
import type { Entry, Schema, SchemaHooks } from '../model/schema.js';
import { ancestorWith, lineage } from '../model/tree.js';
import { ensure, rejectUnknown } from '../schema-error.js';
import { schemas } from './cache.js';
import { compile } from './compile.js';
import { declaresSecret } from './uncompiled.js';

/** The schema of a class that is the root of a program. */
export function schemaOf(target: Class): Schema {
  const known = schemas.get(target);
  if (known) return known;
  const schema = remember(target, compile(target));
  try {
    for (const addOn of schema.addOns) checkAddOn(addOn, schema);
  } catch (error) {
    schemas.delete(target);
    throw error;
  }
  return schema;
}

/** The schema of a subcommand, compiled when it is first reached. A lazy one must have been loaded. */
export function subschemaOf(parent: Schema, entry: Entry): Schema {
  const known = schemas.get(entry);
  if (known) return known;
  const target = classOf(entry.member);
  ensure(target, entry.where, NEEDS_ASYNC);
  return remember(entry, compile(target, { parent, entry }));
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

/** Whether a command, one above it or one that could still follow it has a secret. */
export function mayHoldSecret(schema: Schema): boolean {
  return lineage(schema).some(({ fields }) => fields.some(({ secret }) => secret)) || declaresSecret(schema.target);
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

function checkAddOn(addOn: SchemaHooks, schema: Schema): void {
  for (const key of addOn.steeredBy ?? []) {
    const keys = schema.fields.filter(({ builtIn }) => !builtIn).map((field) => field.key);
    if (!keys.includes(key)) rejectUnknown(`${schema.where}: ${addOn.name}`, 'field', key, keys);
  }
  addOn.check?.(schema);
}

function remember(key: Class | Entry, schema: Schema): Schema {
  schemas.set(key, schema);
  return schema;
}
