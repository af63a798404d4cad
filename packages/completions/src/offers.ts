import type { Parse, Steps } from '@argclass/parser';
import type { Field } from '@argclass/schema';
import { commandOffers, isInConflict, optionOffers } from './names.js';
import type { Offer, Reply } from './protocol.js';
import { read, type Reading, type Value } from './reading.js';
import { valueReply } from './values.js';

const HELP: Offer = { text: 'help', help: 'print the help of a command' };

/** What Tab offers for the last of `words`. The parser says what could stand there, by reading a word in its place. */
export function* offersFor(outer: Parse, words: readonly string[]): Steps<Reply> {
  const before = words.slice(0, -1);
  const word = words.at(-1)!;
  const matching = (offers: Offer[]): Offer[] => offers.filter(({ text }) => text.startsWith(word));
  const line = yield* read(outer, before);
  if (!line.whole) return { offers: [] };
  // An empty word goes wherever one without a dash would, but names no command and so loads none.
  const plain = yield* read(outer, [...before, '']);
  const isDashed = word.startsWith('-');
  const probe = isDashed ? yield* read(outer, words) : plain;

  const value = probe.values.get(before.length);
  if (value && value.field.kind !== 'free') return yield* valueReply(value, word, outer.canWait);
  // An option is waiting for its value, so the name of another would be a mistake.
  if (plain.values.get(before.length)?.field.kind === 'option') return { offers: [] };

  // The deepest command, then the default commands that it hands other words to.
  const open = plain.scopes.slice(line.scopes.length - 1);
  if (asksForHelp(line, before)) return { offers: matching(commandOffers(open[0]!.schema, word)) };
  const options = line.ended ? [] : matching(optionOffers(plain.scopes, open, word));
  if (isDashed && !line.ended && (word === '-' || !value)) return { offers: options };

  const commands = open.flatMap(({ schema }) =>
    schema.commands ? [...commandOffers(schema, word), ...(schema.commands.names.has('help') ? [] : [HELP])] : [],
  );
  const replies: Reply[] = [];
  for (const free of yield* freesFor(outer, plain, before)) replies.push(yield* valueReply(free, word, outer.canWait));
  if (!commands.length && !replies.length) return { offers: options };
  return merge([{ offers: matching(commands) }, ...replies]);
}

/** Whether the built-in `help` is on the line: the parser keeps no note of it, and takes it for nothing else. */
function asksForHelp({ scopes, values }: Reading, words: readonly string[]): boolean {
  const named = scopes.slice(1).filter(({ schema }) => schema.parent!.commands!.names.get('help') === schema.entry);
  const unused = words.filter((word, index) => word === 'help' && !values.has(index));
  return !!scopes[0]!.schema.commands && unused.length > named.length;
}

/** Each positional that the next word could be. In `cp SRC... DEST`, that depends on how many will follow it. */
function* freesFor(outer: Parse, plain: Reading, before: readonly string[]): Steps<Value[]> {
  const { schema, frees } = plain.scopes.at(-1)!;
  const toFillAll = schema.frees.reduce((sum, { least, types }) => sum + Math.max(least, 1) * types.length, 0);
  const most = schema.frees.length > 1 ? Math.min(toFillAll, schema.freeWords - frees.length) : 0;
  const found = new Map<Field, Value>();
  for (let more = 0; more <= most; more++) {
    const { values, scopes } = more ? yield* read(outer, [...before, ''], more) : plain;
    const value = values.get(before.length);
    if (!value || found.has(value.field)) continue;
    const { field, place } = value;
    const hasRoom = place < field.most * field.types.length;
    if (hasRoom && !field.spec.hidden && !isInConflict(scopes, field)) found.set(field, value);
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
