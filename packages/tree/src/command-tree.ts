import { identityOf } from '@argclass/options/internal';
import {
  ancestorWith,
  classOf,
  ensure,
  load,
  schemaOf,
  subschemaOf,
  type Class,
  type Entry,
  type Schema,
} from '@argclass/schema';

/** A command, with every command below it loaded and compiled. */
export interface Tree {
  readonly schema: Schema;
  readonly branches: readonly Branch[];
}

/** A subcommand. One that leads back to a class above it has that command's schema in place of a tree. */
export type Branch =
  | { readonly entry: Entry; readonly tree: Tree; readonly repeats?: undefined }
  | { readonly entry: Entry; readonly tree?: undefined; readonly repeats: Schema };

/** A lazy command that makes a new class each time never comes back to one above it. */
const MAX_DEPTH = 32;

/** Loads and compiles a whole program. */
export function treeOf(target: Class): Promise<Tree> {
  return grow(schemaOf(target));
}

/** The name that a program gives itself, or `undefined` if it goes by that of the running script. */
export function declaredName(root: Schema): string | undefined {
  const { name, package: manifest } = root.program;
  const isNamed = typeof manifest === 'string' || manifest?.name || hasOneCommand(manifest?.bin);
  return name ?? (isNamed ? identityOf(root).name : undefined);
}

function hasOneCommand(bin: string | object | undefined): boolean {
  return typeof bin === 'object' && Object.keys(bin).length === 1;
}

async function grow(schema: Schema): Promise<Tree> {
  ensure(
    schema.path.length <= MAX_DEPTH,
    schema.where,
    `is over ${MAX_DEPTH} commands deep; have lazy() reuse a class`,
  );
  const branches: Branch[] = [];
  for (const entry of schema.commands?.entries ?? []) {
    await load(entry);
    const repeats = ancestorWith(schema, classOf(entry.member));
    branches.push(repeats ? { entry, repeats } : { entry, tree: await grow(subschemaOf(schema, entry)) });
  }
  return { schema, branches };
}
