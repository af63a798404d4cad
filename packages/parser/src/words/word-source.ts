// How an add-on gives the parser other words than those of argv, as response files do.
import type { Echo } from '../errors/error-state.js';
import type { Span, UsageError } from '../errors/usage-error.js';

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
