import type { Env, Field, Schema, ValueContext } from '@argclass/schema';
import { UsageError } from './errors/usage-error.js';
import type { Mode } from './mode.js';
import type { Cursor, Token } from './words/cursor.js';

/** Where a field's value came from. `indexes` has the place in argv where each occurrence starts. */
export type Source =
  | { readonly kind: 'argv'; readonly indexes: readonly number[]; readonly prompted?: true }
  | { readonly kind: 'env'; readonly name: string; readonly file?: string }
  | { readonly kind: 'config'; readonly file: string }
  | { readonly kind: 'default'; readonly impliedBy?: string };

/** A parse that may have to wait. It yields what it is waiting for, and only where that is allowed. */
export type Steps<Result = void> = Generator<unknown, Result, void>;

/** The index of a value that is not from the command line. */
export const NO_WORD = -1;

/** A command line that has not been read yet. */
export interface CommandLine {
  readonly schema: Schema;
  readonly argv: readonly string[];
  readonly env: Env;
  readonly canWait: boolean;
}

/** The state of one parse. It serves as the context of value types, too. */
export interface Parse extends ValueContext {
  readonly mode: Mode;
  readonly argv: readonly string[];
  readonly env: Env;
  readonly cursor: Cursor;
  /** One for each command, from the root down to the deepest so far. */
  readonly scopes: [Scope, ...Scope[]];
  /** What was asked for in place of a run. */
  request: Request | undefined;
  /** Errors in this word and later ones are ignored, as help was asked for there. */
  waivedFrom: number;
  /** A token that a parent could not use, left for its default or external command. */
  passedOn: Token | undefined;
  /** What is left to do for asynchronous types, in order. */
  readonly pending: (() => unknown)[];
  /** What add-ons have to say, which `parseOrExit` and `main` print. */
  readonly warnings: string[];
  /** For each word that holds a secret, where the secret starts. */
  readonly masks: Map<number, number>;
  /** The fields whose values from weaker sources were dropped for a conflict. */
  readonly dropped: Set<Field>;
  /** The defaults that an add-on read before their turn, which are not to be parsed twice. */
  earlyDefaults?: Map<Field, Binding>;
  /** The scope of the instance whose `afterParse` is running. */
  checking: Scope | undefined;
}

/** What was asked for in place of a run. */
export interface Request {
  readonly kind: 'help' | 'version' | 'exit';
  /** For help: whether it was asked for by a short name. */
  readonly isBrief?: boolean;
  /** For `exit`: gives the text to print, or else is an add-on's own run. */
  readonly text?: (() => string | PromiseLike<string>) | undefined;
  readonly run?: (context: never) => unknown;
  /** Whether an add-on gave it before any word was read, so that none is to be. */
  readonly isForUnreadLine?: boolean;
}

/** What one command has been given. */
export interface Scope {
  readonly parse: Parse;
  readonly schema: Schema;
  /** Whether it was reached by a word other than its name, as a default or an external command is. */
  readonly wasPassedWords: boolean;
  /** By field index. */
  readonly bindings: (Binding | undefined)[];
  /** The places of the positional words, of those after `--` that have a field of their own, and of unknown options. */
  readonly frees: number[];
  readonly afterDashes: number[];
  readonly unknown: number[];
  /** Whether it got no words, where its class has `helpWhenEmpty`. */
  isEmpty: boolean;
  instance: object | undefined;
  /** In the copy that a flattened instance keeps: the start of its fields' keys, such as `log.`. */
  readonly stem?: string;
}

/** What one field has been given. It all comes from one source. */
export interface Binding {
  readonly field: Field;
  /** `undefined` for the command line. */
  readonly source: Source | undefined;
  /** What an error calls it: the name as it was typed, or its variable, or its key and file. */
  name: string;
  /** Where each occurrence starts. */
  readonly indexes: number[];
  items: unknown[];
  /** The words so far of a tuple that is not complete. */
  parts: unknown[] | undefined;
  /** Whether the last occurrence was an option's negative form. */
  isNegated: boolean;
  /** Where each item came from, for `reduce` and in a mode that does not convert. */
  fragments?: Fragment[];
  /** The field's whole value, where a rule gave one that needs no parsing. */
  whole?: { readonly value: unknown };
  /** The context for its types, where that is not the parse's own. */
  context?: ValueContext;
}

/** A text, and where it stands: at `start` in the word at `index`. */
export interface Fragment {
  readonly text: string;
  readonly index: number;
  readonly start: number;
}

/** The deepest command so far. */
export function deepest({ scopes }: Parse): Scope {
  return scopes[scopes.length - 1]!;
}

/** The deepest command, then each above it that passed its words on and so still has a say in them. */
export function openScopes({ scopes }: Parse): Scope[] {
  return scopes.slice(scopes.findLastIndex(({ wasPassedWords }) => !wasPassedWords)).reverse();
}

/** What a field has been given, if anything. */
export function bindingOf(parse: Parse, field: Field): Binding | undefined {
  return parse.scopes[field.depth]?.bindings[field.index];
}

/** Sets what a field has been given, or with `undefined` takes that away. */
export function setBinding(parse: Parse, field: Field, binding: Binding | undefined): void {
  parse.scopes[field.depth]!.bindings[field.index] = binding;
}

/** What every field has been given, from the root down. */
export function bindingsOf({ scopes }: Parse): Binding[] {
  return scopes.flatMap((scope) => scope.bindings.filter((binding) => !!binding));
}

/** Where a field's value came from, in terms of argv. */
export function sourceOfBinding({ cursor }: Parse, binding: Binding | undefined): Source {
  if (!binding) return { kind: 'default' };
  return (
    binding.source ?? {
      kind: 'argv',
      indexes: binding.indexes.map((index) => cursor.source?.argvIndexOf(index) ?? index),
    }
  );
}

/** Whether a binding counts for the rules. A flag that is set to false does not, nor does a negative form. */
export function isGiven(binding: Binding | undefined): binding is Binding {
  return !!binding && !binding.isNegated && (binding.field.kind !== 'flag' || !!binding.items.at(-1));
}

/** Whether the rules and `afterParse` apply: the line is whole, and is to be run. */
export function isStrict({ mode, request }: Parse): boolean {
  return mode.isWhole && !request;
}

/** Does something, and passes over an error of it that is waived. */
export function unlessWaived(parse: Parse, work: () => void): void {
  try {
    work();
  } catch (error) {
    rethrowUnlessWaived(parse, error);
  }
}

/** Rethrows an error, unless the mode or a request for help waives it. One that has no word counts as after them all. */
export function rethrowUnlessWaived(parse: Parse, error: unknown): void {
  if (!(error instanceof UsageError)) throw error;
  const isWaived = parse.mode.isTolerant || (!isStrict(parse) && (error.index ?? Infinity) >= parse.waivedFrom);
  if (!isWaived) throw error;
}
