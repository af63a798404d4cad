// Walks the compiled tree upwards. `compile/tree.ts` walks it downwards, which compiles what it reaches.
import type { Entry, Schema } from './schema.js';

/** The nodes from the root of a tree down to this one. */
export function lineage<Node extends { readonly parent: Node | undefined }>(node: Node): Node[] {
  const nodes: Node[] = [];
  for (let each: Node | undefined = node; each; each = each.parent) nodes.push(each);
  return nodes.reverse();
}

/** The schema of the program that a command is in. */
export function rootOf(schema: Schema): Schema {
  return schema.parent ? rootOf(schema.parent) : schema;
}

/** The command, at or above this one, that has a class. A lazy command can lead back to one. */
export function ancestorWith(schema: Schema, target: object | undefined): Schema | undefined {
  return lineage(schema).find((above) => above.target === target);
}

/** The subcommands that help, Tab and hints may name. */
export function visibleEntries({ commands }: Schema): Entry[] {
  return commands?.entries.filter(({ hidden, isExternal }) => !hidden && !isExternal) ?? [];
}

/** Whether a command has no name that may be shown: it is external, or a hidden default. */
export function hasNoShownName({ entry, parent }: Schema): boolean {
  return !!entry && (entry.isExternal || (entry.hidden && parent?.commands?.default === entry));
}

/** The depth above which no field is required, once a command has been reached. */
export function standaloneDepth(schema: Schema): number {
  if (schema.standalone || !schema.parent) return schema.path.length;
  return standaloneDepth(schema.parent);
}
