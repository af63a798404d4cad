// What the man page and the Markdown both say.
import type { HelpModel } from '@argclass/text';
import type { ManualWording } from './wording.js';

/** All that there is to say about a program. Hidden fields and commands are left out. */
export interface Manual {
  readonly wording: ManualWording;
  readonly version: string | undefined;
  readonly program: Chapter;
  /** Every subcommand, each before those below it. */
  readonly commands: readonly Chapter[];
  readonly environment: readonly Item[];
  readonly exitStatus: readonly Item[];
}

/** One command. A hidden default command has no chapter, and what it takes is in its parent's. */
export interface Chapter extends Pick<HelpModel, 'name' | 'synopsis' | 'examples'> {
  readonly help: string;
  readonly discussion: string;
  readonly arguments: readonly Item[];
  readonly options: readonly Item[];
  /** The fields that have a `section`, by its title. */
  readonly sections: ReadonlyMap<string, readonly Item[]>;
  /** The labels of the options that are explained in a chapter above. */
  readonly inherited: readonly string[];
  /** Sentences about its groups of fields. */
  readonly rules: string;
  readonly subcommands: readonly CommandItem[];
  /** The subcommands that have a `section`, by its title. */
  readonly commandSections: ReadonlyMap<string, readonly CommandItem[]>;
  /** A sentence about the commands that cannot be listed, if it takes any. */
  readonly otherCommands: string;
}

/** Something that is typed, and the text that explains it. */
export interface Item {
  readonly label: string;
  readonly text: string;
  /** Its values, where each has a text of its own. */
  readonly choices?: readonly Item[] | undefined;
  /** Longer text, which follows those. */
  readonly details?: string | undefined;
}

/** A subcommand, with the name of the chapter that explains it. */
export interface CommandItem extends Item {
  readonly chapter: string;
}
