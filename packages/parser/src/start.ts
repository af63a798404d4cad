// Starts a parse, and takes it down into a command.
import { lineage, rootOf, type Schema, type Streams } from '@argclass/schema';
import type { Mode } from './mode.js';
import type { Binding, CommandLine, Parse, Scope } from './state.js';
import { newCursor } from './words/cursor.js';
import type { WordSource } from './words/word-source.js';

/** Starts a parse at the root command. */
export function newParse(
  { schema, argv, env, canWait }: CommandLine,
  mode: Mode,
  streams: Partial<Streams> = {},
): Parse {
  const parse: Parse = {
    catalogue: schema.catalogue,
    canWait,
    streams,
    mode,
    argv,
    env,
    cursor: newCursor(argv, schema.program),
    scopes: [] as Scope[] as Parse['scopes'],
    request: undefined,
    waivedFrom: Infinity,
    passedOn: undefined,
    pending: [],
    warnings: [],
    masks: new Map(),
    dropped: new Set(),
    checking: undefined,
  };
  enter(parse, schema);
  return parse;
}

/** Starts a parse with no variables at any command, as if its parents had been given nothing. */
export function newParseAt(schema: Schema, argv: readonly string[], mode: Mode): Parse {
  const parse = newParse({ schema: rootOf(schema), argv, env: {}, canWait: true }, mode);
  for (const each of lineage(schema).slice(1)) enter(parse, each);
  return parse;
}

/** Makes a command the deepest one. */
export function enter(parse: Parse, schema: Schema): void {
  parse.cursor.names = schema.names;
  parse.cursor.awaitsDashes = !!schema.afterDashes;
  if (schema.entry?.isExternal) parse.cursor.ended = true;
  parse.scopes.push({
    parse,
    schema,
    wasPassedWords: !!parse.passedOn,
    bindings: new Array<Binding | undefined>(schema.fields.length),
    frees: [],
    afterDashes: [],
    unknown: [],
    isEmpty: false,
    instance: undefined,
  });
}

/** Reads from a source of words in place of argv. */
export function readFrom({ cursor }: Parse, source: WordSource): void {
  cursor.source = source;
  cursor.words = source.words;
}
