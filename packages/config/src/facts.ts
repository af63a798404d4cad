// What `argclass/docs` can learn from this entry's add-ons. The core knows nothing of it.
import type { AddOn, Field, Schema } from '@argclass/schema';

/** What a description needs to know of `configFile()`. */
export interface ConfigFacts {
  /** The keys of a config file that set each field of a command. */
  keysOf(schema: Schema): ReadonlyMap<Field, readonly string[]>;
}

/** An add-on that may be one of this entry's. */
export interface MarkedAddOn extends AddOn {
  readonly '~configFile'?: ConfigFacts;
  readonly '~responseFiles'?: object;
}
