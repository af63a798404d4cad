import { forbid, NEEDS_ASYNC, type Field, type Schema, type SchemaHooks } from '@argclass/schema';
import { newCursor, type Cursor, type Token } from './cursor.js';
import { UsageError } from './usage-error.js';

/** Environment variables. */
export type Env = Readonly<Record<string, string | undefined>>;

/** Where a field's value came from. `indexes` has the place in argv where each occurrence starts. */
export type Source =
  | { readonly kind: 'argv'; readonly indexes: readonly number[] }
  | { readonly kind: 'env'; readonly name: string }
  | { readonly kind: 'config'; readonly file: string }
  | { readonly kind: 'default' };

/** A parse that may have to wait. It yields what it is waiting for, and only where that is allowed. */
export type Steps<Result = void> = Generator<unknown, Result, void>;

/** The state of one parse. */
export interface Parse {
  readonly cursor: Cursor;
  readonly env: Env;
  hooks: readonly Hooks[];
  /** Whether the caller can wait for lazy commands and asynchronous types. */
  readonly canWait: boolean;
  /** One for each command, from the root down to the deepest so far. */
  readonly scopes: Scope[];
  /** The text that was asked for in place of a run. */
  asked: Asked | undefined;
  /** Errors in this word and later ones are ignored. */
  waivedFrom: number;
  /** A token that a parent could not use, left for its default command. */
  held: Token | undefined;
  /** What is left to do for asynchronous types, in order. */
  pending: (() => unknown)[] | undefined;
  /** For each word that holds a secret, where the secret starts. */
  masks: Map<number, number> | undefined;
  /** The scope of the instance whose `afterParse` is running. */
  checking?: Scope | undefined;
  /** Takes each value in place of their types, so that Tab runs none of the user's parsers. */
  observe: ((binding: Binding, piece: Piece) => void) | undefined;
  /** Maps a place in the cursor's words to one in argv, where response files make them differ. */
  argvIndex: ((index: number) => number) | undefined;
}

export interface Asked {
  readonly kind: 'help' | 'version' | 'exit';
  readonly text?: (() => string) | undefined;
}

/** What one command has been given. */
export interface Scope {
  readonly parse: Parse;
  readonly schema: Schema;
  /** Whether it is a default command that was reached by a word other than its name. */
  readonly implied: boolean;
  /** By field index. */
  readonly bindings: (Binding | undefined)[];
  /** The places of the positional words. */
  readonly frees: number[];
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
  /** For `reduce`, where each item came from. */
  pieces?: Piece[];
}

/** A text, and where it stands: at `start` in the word at `index`. */
export interface Piece {
  readonly text: string;
  readonly index: number;
  readonly start: number;
}

/** What an add-on may do during a parse. */
export interface Hooks extends SchemaHooks {
  /** Runs before the first word is read. */
  start?(parse: Parse): Steps | undefined;
  /** Runs after the words are read and before any other source is. */
  read?(parse: Parse): void;
  /** Runs after the environment is read and before the rules are checked. */
  supply?(parse: Parse): void;
  /** Amends an error that has its `Echo`. */
  explain?(error: UsageError, parse: Parse): void;
}

/** Starts a parse of `words` at the root command. */
export function newParse(schema: Schema, words: readonly string[], env: Env, canWait: boolean): Parse {
  const { syntax, longOnly } = schema.program;
  const parse: Parse = {
    cursor: newCursor(words, syntax === 'gnu', !!longOnly),
    env,
    hooks: schema.addOns,
    canWait,
    scopes: [],
    asked: undefined,
    waivedFrom: Infinity,
    held: undefined,
    pending: undefined,
    masks: undefined,
    observe: undefined,
    argvIndex: undefined,
  };
  enter(parse, schema);
  return parse;
}

/** Makes a command the deepest one. */
export function enter(parse: Parse, schema: Schema): void {
  parse.cursor.names = schema.names;
  parse.scopes.push({
    parse,
    schema,
    implied: !!parse.held,
    bindings: new Array<Binding | undefined>(schema.fields.length),
    frees: [],
    instance: undefined,
  });
}

/** The deepest command so far. */
export function deepest({ scopes }: Parse): Scope {
  return scopes[scopes.length - 1]!;
}

/** What a field has been given, if anything. */
export function bindingOf(parse: Parse, field: Field): Binding | undefined {
  return parse.scopes[field.depth]!.bindings[field.index];
}

/** What every field has been given, from the root down. */
export function bindingsOf({ scopes }: Parse): Binding[] {
  return scopes.flatMap((scope) => scope.bindings.filter((binding) => !!binding));
}

/** Rethrows an error, unless a request for help waives it. One that has no word counts as after them all. */
export function rethrowUnlessWaived(parse: Parse, error: unknown): void {
  const waived = error instanceof UsageError && parse.asked && (error.index ?? Infinity) >= parse.waivedFrom;
  if (!waived) throw error;
}

/** Throws unless the caller can wait for `promise`. */
export function expectToWait(parse: Parse, promise: Promise<unknown>, where: string): void {
  // If the parse fails first, nobody will be there to hear a rejection.
  promise.then(undefined, () => undefined);
  forbid(!parse.canWait, where, NEEDS_ASYNC);
}
