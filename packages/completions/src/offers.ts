import { deepest, type CommandLine, type Steps } from '@argclass/parser';
import type { Field } from '@argclass/schema';
import { commandOffers, isInConflict, optionOffers } from './names.js';
import type { Offer, Reply } from './protocol.js';
import { readLine, type PartialLine, type Value } from './read-line.js';
import { valueReply } from './values.js';
import { wordingIn } from './wording.js';

/** All that could stand where the last of `words` does, matching or not. The parser says, by reading a word there. */
export function* offersFor(outer: CommandLine, words: readonly string[]): Steps<Reply> {
  const before = words.slice(0, -1);
  const word = words.at(-1)!;
  const line = yield* readLine(outer, before);
  if (!line.isWhole) return { offers: [] };
  // An empty word goes wherever one without a dash would, but names no command and so loads none.
  const plain = yield* readLine(outer, [...before, '']);
  const isDashed = word.startsWith('-');
  const probe = isDashed ? yield* readLine(outer, words) : plain;

  const value = probe.values.get(before.length);
  if (value && value.field.kind !== 'free') return yield* valueReply(value, word, outer.canWait);
  // An option is waiting for its value, so the name of another would be a mistake.
  if (plain.values.get(before.length)?.field.kind === 'option') return { offers: [] };

  // The deepest command, then the default commands that it hands other words to.
  const open = plain.parse.scopes.slice(line.parse.scopes.length - 1);
  const { ended } = line.parse.cursor;
  if (asksForHelp(line, before)) return { offers: commandOffers(open[0]!.schema, word) };
  const options = ended ? [] : optionOffers(plain.parse, open, word);
  if (isDashed && !ended && (word === '-' || !value)) return { offers: options };

  const help: Offer = { text: 'help', help: wordingIn(outer.schema.catalogue).helpCommand };
  const commands = open.flatMap(({ schema }) =>
    schema.commands ? [...commandOffers(schema, word), ...(schema.commands.names.has('help') ? [] : [help])] : [],
  );
  const replies: Reply[] = [];
  for (const free of yield* freesFor(outer, plain, before)) replies.push(yield* valueReply(free, word, outer.canWait));
  if (!commands.length && !replies.length) return { offers: options };
  return merge([{ offers: commands }, ...replies]);
}

/** Whether the built-in `help` is on the line: the parser keeps no note of it, and takes it for nothing else. */
function asksForHelp({ parse: { scopes }, values }: PartialLine, words: readonly string[]): boolean {
  const named = scopes.slice(1).filter(({ schema }) => schema.parent!.commands!.names.get('help') === schema.entry);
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
    if (hasRoom && !field.spec.hidden && !isInConflict(parse, field)) found.set(field, value);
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
