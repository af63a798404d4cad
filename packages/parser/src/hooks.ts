// The places where an add-on joins a parse. A hook gives its answer, and the parser acts on it.
import type { AddOn, Entry, SchemaHooks } from '@argclass/schema';
import type { CommandLine, Parse, Request, Steps } from './state.js';
import type { Offer } from './values/offers.js';
import type { Secrecy, WordSource } from './words/word-source.js';

/** An answer, or a promise of one. */
export type Eventually<Value> = Value | PromiseLike<Value>;

/**
 * What an add-on may do during a parse, in the order in which it is asked. Tab and config files are written on these.
 * `defineAddOn` writes them for any other add-on, which sees a read-only view in place of the `Parse`.
 */
export interface Hooks extends SchemaHooks {
  /** Gives a text to print in place of a parse, before any word is read. */
  intercept?(line: CommandLine): Steps<string> | undefined;
  /** Whether an argument would stand for other words, where an option or a positional could stand. */
  expands?(word: string): boolean;
  /** Gives the words to read in place of argv. It is asked only if `expands` holds for one. */
  wordSource?(line: CommandLine, secrecy: Secrecy, warn: (message: string) => void): WordSource;
  answer?(parse: Parse): Eventually<Request | undefined>;
  chooseCommand?(parse: Parse): Eventually<Entry | undefined>;
  supplyVariables?(parse: Parse): Eventually<readonly Offer[]>;
  supplyConfig?(parse: Parse): Eventually<readonly Offer[]>;
  supplyMissing?(parse: Parse): Eventually<void>;
  afterParse?(parse: Parse): Eventually<void>;
}

/** The hooks of the add-ons that have a say in a parse. */
export function hooksOf({ mode, scopes }: Parse): readonly Hooks[] {
  return mode.usesAddOns ? scopes[0].schema.addOns : [];
}

/** Wraps hooks as the opaque add-on that users pass to `use`. */
export function asAddOn(hooks: Hooks): AddOn {
  return { '~addOn': hooks };
}
