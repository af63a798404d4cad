// What `argclass/docs` can learn from this entry's add-ons. The core knows nothing of it.
import type { Hooks } from '@argclass/parser';
import { rootOf, type Field, type Schema } from '@argclass/schema';
import type { Keys } from './config-file/keys.js';

export type { Keys };

/** What a description and a JSON Schema need to know of `configFile()`. */
export interface ConfigFacts {
  /** The keys of a config file that set each field of a command. */
  keysOf(schema: Schema): ReadonlyMap<Field, readonly string[]>;
  /** All that a command's table may name, with the fields that no file can set. */
  tableOf(schema: Schema): Keys;
  isSettable(field: Field): boolean;
  /** The name of the folder that holds the user's own file, where one is looked for. */
  readonly app: string | undefined;
}

/** What a description needs to know of `responseFiles()`. */
export interface ResponseFileFacts {
  readonly syntax: string | undefined;
}

/** The hooks of an add-on that may be one of this entry's. */
export interface ConfigHooks extends Hooks {
  readonly configFacts?: ConfigFacts;
  readonly responseFileFacts?: ResponseFileFacts;
}

/** The facts of each `configFile()` of the program that a command is in. */
export function configFactsOf(schema: Schema): ConfigFacts[] {
  return rootOf(schema).addOns.flatMap(({ configFacts }: ConfigHooks) => configFacts ?? []);
}

/** The facts of that program's `responseFiles()`, if it has one. */
export function responseFileFactsOf(schema: Schema): ResponseFileFacts | undefined {
  return rootOf(schema).addOns.flatMap(({ responseFileFacts }: ConfigHooks) => responseFileFacts ?? [])[0];
}
