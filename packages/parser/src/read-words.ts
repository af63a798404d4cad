import { forbid, NEEDS_ASYNC, subschemaOf, type Entry } from '@argclass/schema';
import { nextToken, type Token } from './cursor.js';
import { findOption, readOption } from './read-option.js';
import { deepest, enter, rethrowUnlessWaived, type Parse, type Scope } from './state.js';
import { unexpectedArgument, unknownCommand, unknownOption } from './unknown-words.js';

/** The main loop: reads the deepest command's words, and returns the subcommand that takes over, if one does. */
export function readCommand(parse: Parse): Entry | undefined {
  const { cursor } = parse;
  const scope = deepest(parse);
  const { commands, spec, names } = scope.schema;
  for (let empty = true; ; empty = false) {
    try {
      const token = parse.held ? takeHeld(parse) : nextToken(cursor);
      if (!token) {
        if (empty && spec.helpWhenEmpty && !cursor.ended) parse.asked ??= { kind: 'help' };
        return parse.asked ? undefined : commands?.default;
      }
      if (token !== 'free') {
        const field = names.get(cursor.text) ?? findOption(parse, scope.schema, token);
        if (field) readOption(parse, field);
        else return leaveToDefault(parse, scope, token);
      } else if (!commands) readFree(parse, scope);
      else if (commands.names.has(cursor.text)) return commands.names.get(cursor.text);
      else if (cursor.text === 'help') parse.asked ??= { kind: 'help' };
      else return leaveToDefault(parse, scope, token);
    } catch (error) {
      rethrowUnlessWaived(parse, error);
      cursor.offset = 0;
    }
  }
}

/** Goes down into a subcommand. */
export function enterCommand(parse: Parse, entry: Entry): void {
  // Refused even if it is loaded already, so that a program cannot pass its tests and then fail on its own.
  forbid(!parse.canWait && typeof entry.member !== 'function', entry.where, NEEDS_ASYNC);
  enter(parse, subschemaOf(deepest(parse).schema, entry));
}

/** The token that a parent left. A positional is read again, since here `-1` may be an option. */
function takeHeld(parse: Parse): Token | undefined {
  const { held, cursor } = parse;
  parse.held = undefined;
  if (held !== 'free') return held;
  cursor.index--;
  return nextToken(cursor);
}

/** Hands a word that this command cannot use to its default command, or else throws. */
function leaveToDefault(parse: Parse, { schema }: Scope, token: Token): Entry {
  const entry = schema.commands?.default;
  // `app --help --jobs 2` asks about `app`, not about its default command.
  if (entry && (!parse.asked || parse.observe)) {
    parse.held = token;
    return entry;
  }
  throw token === 'free' ? unknownCommand(parse, schema) : unknownOption(parse, schema, token);
}

/** Notes a positional word. Which field gets it is settled at the end, when their number is known. */
function readFree(parse: Parse, scope: Scope): void {
  const { cursor } = parse;
  const { freeWords, restFrom, spec } = scope.schema;
  if (scope.frees.length >= freeWords) throw unexpectedArgument(parse, scope);
  const count = scope.frees.push(cursor.index);
  // glibc stops at the first positional when this variable is set, even to nothing.
  if (count > restFrom || spec.stopAtFirstFree || (cursor.gnu && parse.env.POSIXLY_CORRECT !== undefined)) {
    cursor.ended = true;
  }
}
