// What can be told of a class without compiling it, so that a mistake in the class changes no answer.
import type { Lazy } from '../declare/commands.js';
import { declarationsOf } from '../declare/metadata.js';
import type { Class } from '../declare/specs.js';
import type { Schema } from '../model/schema.js';
import { lineage } from '../model/tree.js';

/** Whether a class, or one of its base classes, has any of argclass's decorators. */
export function isDecorated(target: Class): boolean {
  const { fields, spec } = declarationsOf(target);
  return fields.size > 0 || Object.keys(spec).length > 0;
}

/** The subcommands of a class, and the classes that are flattened into it. */
export function membersOf(target: Class): (Class | Lazy)[] {
  return [...declarationsOf(target).fields.values()].flatMap(({ target: nested = {} }) =>
    typeof nested === 'function' ? [nested] : Object.values(nested),
  );
}

/** Whether a class, or any below it, has a secret. A lazy command's fields are unknown, so it counts as having one. */
export function declaresSecret(member: Class | Lazy): boolean {
  if (typeof member !== 'function') return true;
  const declarations = [...declarationsOf(member).fields.values()];
  return declarations.some(({ spec }) => spec.secret) || membersOf(member).some(declaresSecret);
}

/** Whether a command, one above it or one that could still follow it has a secret. */
export function mayHoldSecret(schema: Schema): boolean {
  return lineage(schema).some(({ fields }) => fields.some(({ secret }) => secret)) || declaresSecret(schema.target);
}
