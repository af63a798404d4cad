// The places on a command line where a name can stand, each in both releases.
import type { FieldDescription } from '@argclass/description';
import { defaultChain, defaultEntryOf } from './command-node.js';
import { startOf, type Place } from './meanings.js';
import type { Pair } from './pair.js';

/** Where the same earlier words have led, in each release. */
export interface PlacePair {
  readonly before: Place;
  readonly after: Place;
  /** The new field for each old one of those commands. */
  readonly successors: ReadonlyMap<FieldDescription, FieldDescription>;
}

/** The places from a command's name on: at it and at each default command, before and after their positionals. */
export function placePairsOf(pair: Pair): PlacePair[] {
  const pairs = defaultPairs(pair);
  const { successors, after: last } = pairs.at(-1) ?? pair;
  const olds = pairs.map(({ before }) => before);
  const news = [...pairs.flatMap(({ entered }) => entered), ...defaultChain(last).slice(1)];
  return pairs.flatMap(({ before: old, entered }) =>
    entered.flatMap((next) => {
      const [before, after] = [startOf(olds, old), startOf(news, next)];
      const start = { before, after, successors };
      if (!before.awaitsPositional || !old.command.subcommands.length) return [start];
      return [
        start,
        { before: { ...before, awaitsPositional: false }, after: { ...after, awaitsPositional: false }, successors },
      ];
    }),
  );
}

/** Every name that some command of a place's chain accepts. */
export function namesAt({ chain }: Place): Set<string> {
  return new Set(chain.flatMap(({ names }) => [...names.keys()]));
}

/** A pair and those of its default commands, for as long as they are the default in both releases. */
function defaultPairs(pair: Pair): Pair[] {
  const entry = defaultEntryOf(pair.before);
  const child = entry && pair.children.get(entry);
  return child && child.named.entry === defaultEntryOf(pair.after) ? [pair, ...defaultPairs(child)] : [pair];
}
