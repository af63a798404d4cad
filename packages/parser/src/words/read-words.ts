import { classOf, ensure, load, NEEDS_ASYNC, subschemaOf, type Entry } from '@argclass/schema';
import { pastedDash, unexpectedArgument } from '../errors/unknown-words.js';
import { enter } from '../start.js';
import { deepest, isStrict, rethrowUnlessWaived, type Parse, type Scope, type Steps } from '../state.js';
import { nextToken, type Token } from './cursor.js';
import { pastedName } from './look-alikes.js';
import { readCommandName, readOtherName } from './other-takers.js';
import { readOption } from './read-option.js';

/** Reads every word that is left, after going down into `chosen` if that is given. It waits only for lazy commands. */
export function* readWords(parse: Parse, chosen?: Entry): Steps {
  let entry = chosen;
  do {
    if (entry) yield* enterCommand(parse, entry);
    // To tell an unknown option from one of the default command's, that has to be loaded.
    const { unknown, commands } = deepest(parse).schema;
    if (unknown && commands?.default) yield* loadIfLazy(parse, commands.default);
    entry = readCommand(parse);
  } while (entry);
}

/** The main loop: reads the deepest command's words, and returns the subcommand that takes over, if one does. */
function readCommand(parse: Parse): Entry | undefined {
  const scope = deepest(parse);
  for (let isFirst = true; ; isFirst = false) {
    try {
      const token = takeToken(parse);
      if (!token) return endOfWords(parse, scope, isFirst);
      const subcommand = token === 'free' ? readFree(parse, scope) : readName(parse, scope, token);
      if (subcommand) return subcommand;
    } catch (error) {
      rethrowUnlessWaived(parse, error);
      parse.cursor.offset = 0;
    }
  }
}

/** Goes down into a subcommand. */
function* enterCommand(parse: Parse, entry: Entry): Steps {
  // Refused even if it is loaded already, so that a program cannot pass its tests and then fail on its own.
  ensure(parse.canWait || typeof entry.member === 'function', entry.where, NEEDS_ASYNC);
  yield* loadIfLazy(parse, entry);
  enter(parse, subschemaOf(deepest(parse).schema, entry));
}

function* loadIfLazy({ canWait }: Parse, entry: Entry): Steps {
  if (canWait && !classOf(entry.member)) yield load(entry);
}

/** The next token, or the one that a parent left. A positional is read again, since here `-1` may be an option. */
function takeToken(parse: Parse): Token | undefined {
  const { passedOn, cursor } = parse;
  parse.passedOn = undefined;
  if (passedOn === 'free') cursor.index--;
  else if (passedOn) return passedOn;
  return nextToken(cursor);
}

function endOfWords(parse: Parse, scope: Scope, hadNone: boolean): Entry | undefined {
  const { helpWhenEmpty, commands } = scope.schema;
  scope.isEmpty = hadNone && !!helpWhenEmpty && !parse.cursor.ended;
  return isStrict(parse) && !scope.isEmpty ? commands?.default : undefined;
}

/** Reads a word that is no option. Which field gets a positional is settled at the end, when their number is known. */
function readFree(parse: Parse, scope: Scope): Entry | undefined {
  const { cursor } = parse;
  const { commands, afterDashes, freeWords, restFrom, stopAtFirstFree } = scope.schema;
  const meant = cursor.ended ? undefined : pastedName(parse, cursor.text);
  if (meant) throw pastedDash(parse, meant);
  if (afterDashes && cursor.sawDashes) return void scope.afterDashes.push(cursor.index);
  if (scope.frees.length >= freeWords) {
    if (commands) return readCommandName(parse, scope);
    throw unexpectedArgument(parse, scope);
  }
  const count = scope.frees.push(cursor.index);
  // glibc stops at the first positional when this variable is set, even to nothing.
  const stops = count > restFrom || stopAtFirstFree || (cursor.gnu && parse.env.POSIXLY_CORRECT !== undefined);
  if (stops && !commands) cursor.ended = true;
  return undefined;
}

function readName(parse: Parse, scope: Scope, token: Token): Entry | undefined {
  const { text } = parse.cursor;
  const field = scope.schema.names.get(text);
  return field ? void readOption(parse, field, text) : readOtherName(parse, scope, token);
}
