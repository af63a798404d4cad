import { deepest, type CommandLine, type Steps } from '@argclass/parser';
import { choicesOfType, wordsPerValue, type Field, type Schema } from '@argclass/schema';
import { commandOffers, fieldsInConflict, optionOffers } from './names.js';
import { openCommands } from './open-commands.js';
import type { Offer, Reply } from './protocol.js';
import { readLine, type PartialLine, type Value } from './read-line.js';
import { valueReply } from './values.js';
import { wordingIn } from './wording.js';

/** All that could stand where the last of `words` does, matching or not. The parser says, by reading a word there. */
export function* offersFor(outer: CommandLine, words: readonly string[]): Steps<Reply> {
  const before = words.slice(0, -1);
  const word = words.at(-1) ?? '';
  const line = yield* readLine(outer, before);
  if (!line.isWhole) return { offers: [] };
  // An empty word goes wherever one without a dash would, but names no command and so loads none.
  const plain = yield* readLine(outer, [...before, '']);
  const isDashed = word.startsWith('-');
  const probe = isDashed ? yield* readLine(outer, words) : plain;

  const value = probe.values.get(before.length);
  const next = plain.values.get(before.length);
  const optionValue = next?.field.kind === 'option' ? next : undefined;
  const isNeeded = !!optionValue && !mayBeLeftOff(optionValue);
  const isOnlyValue = !!value && value.field.kind !== 'free' && (value.start > 0 || isNeeded);
  if (isOnlyValue) return yield* valueReply(value, word, outer.canWait);
  // An option is waiting for its value, so the name of another would be a mistake.
  if (isNeeded) return { offers: [] };

  const { parse } = line;
  const { schema } = deepest(parse);
  if (asksForHelp(line, before)) return { offers: commandOffers(schema, word) };
  const { forOptions, forCommands } = yield* openCommands(parse);
  const options = parse.cursor.ended ? [] : optionOffers(parse, forOptions, word);
  // The start of a name is an unknown option only until it is finished.
  const isNoValue = !value || word === '-' || !!value.field.unknown;
  if (isDashed && !parse.cursor.ended && isNoValue)
    return { offers: [...options, ...(yield* unknownOffers(forOptions, word, outer))] };

  // A greedy option stops at the name of a subcommand, and takes any other word.
  const commands = forCommands
    .filter((each) => !optionValue || each === schema)
    .flatMap((each) => commandNames(each, word));
  const replies: Reply[] = [];
  for (const each of optionValue ? [optionValue] : yield* freesFor(outer, plain, before)) {
    replies.push(yield* valueReply(each, word, outer.canWait));
  }
  if (!commands.length && !replies.length) return { offers: options };
  return merge([{ offers: commands }, ...replies]);
}

/** Whether a greedy option could do without the value that starts at this word. */
function mayBeLeftOff({ field, place }: Value): boolean {
  return field.greedy && place % wordsPerValue(field) === 0 && (place > 0 || field.hasBare);
}

/** The options that an `unknown` field passes on, where its `complete` knows them. */
function* unknownOffers(open: readonly Schema[], word: string, { canWait }: CommandLine): Steps<readonly Offer[]> {
  const field = open.find(({ unknown }) => unknown)?.unknown;
  if (!field?.complete || field.hidden) return [];
  return (yield* valueReply({ field, start: 0, place: 0 }, word, canWait)).offers;
}

function commandNames(schema: Schema, word: string): Offer[] {
  const help: Offer = { text: 'help', help: wordingIn(schema.catalogue).helpCommand };
  const hasBuiltInHelp = !!schema.commands && !schema.commands.names.has('help');
  return [...commandOffers(schema, word), ...(hasBuiltInHelp ? [help] : [])];
}

/** Whether the built-in `help` is on the line: the parser keeps no note of it, and takes it for nothing else. */
function asksForHelp({ parse: { scopes }, values }: PartialLine, words: readonly string[]): boolean {
  const named = scopes.slice(1).filter(({ schema }) => schema.parent?.commands?.names.get('help') === schema.entry);
  const unused = words.filter((word, index) => word === 'help' && !values.has(index));
  return !!scopes[0].schema.commands && unused.length > named.length;
}

/** Each positional that the next word could be. In `cp SRC... DEST`, that depends on how many will follow it. */
function* freesFor(outer: CommandLine, plain: PartialLine, before: readonly string[]): Steps<Value[]> {
  const { schema, frees } = deepest(plain.parse);
  const toFillAll = schema.frees.reduce((sum, { least, types }) => sum + Math.max(least, 1) * types.length, 0);
  const most = schema.frees.length > 1 ? Math.min(toFillAll, schema.freeWords - frees.length) : 0;
  const found = new Map<Field, Value>();
  for (let more = 0; more <= most; more++) {
    const { values, parse } = more ? yield* readLine(outer, [...before, ''], more) : plain;
    const value = values.get(before.length);
    if (!value || found.has(value.field)) continue;
    const { field, place } = value;
    const hasRoom = place < field.most * field.types.length;
    // A file is no guess at the name of an external command.
    const isCommandName = !!schema.entry?.isExternal && frees[0] === before.length;
    const isUnguessable = isCommandName && !field.complete && !choicesOfType(field.types[0]);
    if (hasRoom && !isUnguessable && !field.hidden && !fieldsInConflict(parse, schema).has(field))
      found.set(field, value);
  }
  return [...found.values()];
}

/** A reply has one `keep`. Where they differ, a separator has been typed, and that tells which field is meant. */
function merge(replies: readonly Reply[]): Reply {
  const keep = replies.reduce((longest, { keep = '' }) => (keep.length > longest.length ? keep : longest), '');
  const meant = replies.filter((reply) => (reply.keep ?? '') === keep);
  const paths = meant.map((reply) => reply.paths);
  return {
    keep,
    offers: meant.flatMap((reply) => reply.offers),
    paths: paths.includes('files') ? 'files' : paths.find(Boolean),
  };
}
