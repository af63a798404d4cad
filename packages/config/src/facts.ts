// What `argclass/docs` can learn from this entry's add-ons. The core knows nothing of it.
import type { AddOn, Field, Schema } from '@argclass/schema';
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

/** An add-on that may be one of this entry's. */
export interface MarkedAddOn extends AddOn {
  readonly '~configFile'?: ConfigFacts;
  readonly '~responseFiles'?: { readonly syntax?: string | undefined };
}
