// The places where an add-on joins a parse. A hook gives its answer, and the parser acts on it.
import type { Entry, Env, Field, Schema, SchemaHooks } from '@argclass/schema';
import type { Echo } from './errors/explain.js';
import type { Span, UsageError } from './errors/usage-error.js';
import type { Parse, Request, Source, Steps } from './state.js';

/** An answer, or a promise of one. */
export type Eventually<Value> = Value | PromiseLike<Value>;

/**
 * What an add-on may do during a parse, in the order in which it is asked. Only `defineAddOn` writes those that are
 * given the `Parse`; what it hands on is a view.
 */
export interface Hooks extends SchemaHooks {
  /** Names the add-on in a `SchemaError`. */
  readonly name: string;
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

/** A command line that has not been read yet. */
export interface CommandLine {
  readonly schema: Schema;
  readonly argv: readonly string[];
  readonly env: Env;
  readonly canWait: boolean;
}

/**
 * One part of what a field is given: a text for its type, `true` for its name alone, `false` for its negative form,
 * or data for a field whose type is a Standard Schema.
 */
export type InputPart = string | boolean | { readonly data: unknown };

/** What a field is given: its parts in order, or one text that is split as an environment variable's is. */
export type FieldInput = string | readonly InputPart[];

/** What a source other than the command line has for a field. It is read only if nothing stronger rules it out. */
export interface Offer {
  readonly field: Field;
  readonly input: FieldInput;
  readonly source: Source;
  /** What an error calls it, such as its variable, or its key and file. */
  readonly name: string;
  readonly relativeTo?: string | undefined;
}

/** Words that are made as the parser asks for them, since only it knows where an option could stand. */
export interface WordSource {
  /** The words so far. */
  readonly words: readonly string[];
  /** Adds one word, if there is one left. `expand` is true where an option or a positional could stand. */
  feed(expand: boolean): void;
  /** The place in argv that led to the word at a place in `words`. */
  argvIndexOf(index: number): number;
  /** An error's place, and its echo, in terms of argv. */
  relocate(error: Readonly<UsageError>, echo: Echo): Relocation;
}

/** Where an error is, in terms of argv. */
export interface Relocation {
  readonly place?: { readonly message?: string; readonly index: number; readonly span: Span };
  readonly echo: Echo;
}

/** What the parser knows of secrets at the moment when it is asked. */
export interface Secrecy {
  /** Whether any word of the line could be one. */
  lineMayHoldSecret(): boolean;
  /** Whether the next word could be one. */
  nextMayBeSecret(): boolean;
}
