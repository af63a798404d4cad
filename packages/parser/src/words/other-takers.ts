// What becomes of a word that is not the deepest command's as it stands: a subcommand's name, a prefix, or another's option.
import { defaultChain, peekSubschema, type Entry, type Schema } from '@argclass/schema';
import { ambiguousOption, unknownCommand, unknownOption } from '../errors/unknown-words.js';
import { openScopes, type Parse, type Scope } from '../state.js';
import type { Token } from './cursor.js';
import { readOption } from './read-option.js';
import { resolveName } from './resolve-name.js';

/** Finds the subcommand that a word names, or else the external or the default command that takes it. */
export function readCommandName(parse: Parse, { schema }: Scope): Entry | undefined {
  const { text } = parse.cursor;
  const { names, external, default: fallback } = schema.commands!;
  const named = names.get(text);
  if (named) return named;
  if (text === 'help') return void (parse.request ??= { kind: 'help' });
  const isExternal = !!external && !parse.request && (!external.accepts || external.accepts(text));
  const taker = isExternal ? external.entry : fallback;
  if (!passOn(parse, taker, 'free')) throw unknownCommand(parse, schema);
  return taker;
}

/** Finds a taker for a name that is not this command's as it stands: the default command, a parent, or `unknown`. */
export function readOtherName(parse: Parse, scope: Scope, token: Token): Entry | undefined {
  const { cursor } = parse;
  const { schema } = scope;
  // A default command cannot take over while a positional that comes before it is missing.
  const fallback = scope.frees.length >= schema.freeWords ? schema.commands?.default : undefined;
  // An exact name of the default command comes before a prefix of one of these.
  const isDefaults = typeof fallback?.member === 'function' && peekSubschema(schema, fallback)?.names.has(cursor.text);
  if (!isDefaults && readIfKnown(parse, schema)) return undefined;
  const isForDefault = !schema.unknown || defaultChain(schema).some((each) => namesFor(parse, each).length > 0);
  if (isForDefault && passOn(parse, fallback, token)) return fallback;

  const scopes = openScopes(parse);
  if (scopes.slice(1).some((parent) => readIfKnown(parse, parent.schema))) return undefined;
  const collector = scopes.find((each) => each.schema.unknown);
  if (!collector || cursor.start > 0) throw unknownOption(parse, token);
  collector.unknown.push(cursor.index);
  cursor.offset = 0;
  return undefined;
}

/** Reads the option if its name, in any spelling that the syntax allows, is one of a command's. */
function readIfKnown(parse: Parse, schema: Schema): boolean {
  const matches = namesFor(parse, schema);
  const [name] = matches;
  if (matches.length > 1) throw ambiguousOption(parse, schema, matches);
  if (name) readOption(parse, schema.names.get(name)!, name);
  return !!name;
}

function namesFor({ cursor }: Parse, { names, program }: Schema): string[] {
  // The dash in `-a-` is a letter of a cluster, and not the start of a long name.
  return cursor.start > 0 && cursor.text === '--' ? [] : resolveName(names, cursor.text, program);
}

/** Leaves the token for a command that takes what its parent cannot use. It returns whether that may be done. */
function passOn(parse: Parse, taker: Entry | undefined, token: Token): boolean {
  // `app --help --jobs 2` asks about `app`, not about its default command.
  if (!taker || (parse.request && !parse.mode.isTolerant)) return false;
  parse.passedOn = token;
  return true;
}
