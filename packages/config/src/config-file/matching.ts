import type { Entry, Schema } from '@argclass/schema';
import type { Input } from '../formats/tree.js';

/** A file that is being matched against a program. */
export interface Matching {
  /** The commands that were chosen, from the root down. */
  readonly chosen: readonly Schema[];
  readonly input: Input;
  /** The key of the field that names the file. */
  readonly option: string | undefined;
  readonly warn: (message: string) => void;
  /** The lazy default commands that have been loaded to check this file. */
  readonly loaded: ReadonlySet<Entry>;
  /** Asks for another, which may have a key that nothing else has. It returns whether that can be loaded. */
  readonly askToLoad: (entry: Entry) => boolean;
}

/** Whether a subcommand is one of those that were chosen. */
export function isChosen({ chosen }: Matching, parent: Schema, entry: Entry): boolean {
  return chosen[parent.path.length + 1]?.entry === entry;
}

/** Whether a subcommand's keys are known. Even a lazy command that an earlier parse loaded is left alone, so that one parse cannot change the next. */
export function isLookedInto(matching: Matching, parent: Schema, entry: Entry): boolean {
  return typeof entry.member === 'function' || isChosen(matching, parent, entry) || matching.loaded.has(entry);
}
