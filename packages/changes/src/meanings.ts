// What the parser takes the name of an option for. The order of the commands is that of its `readName`.
import type { FieldDescription, SwitchDescription } from '@argclass/description';
import { resolveName } from '@argclass/parser';
import { freesOf, type CommandNode } from './command-node.js';

/** A place on the command line, among a command that was named and its default commands. */
export interface Place {
  readonly chain: readonly CommandNode[];
  /** The command of the chain that earlier words have led to. */
  readonly current: CommandNode;
  /** Whether a positional is still to come before its default command can take over. */
  readonly awaitsPositional: boolean;
}

/** What the name of an option stands for. */
export interface Meaning {
  readonly field: FieldDescription;
  /** The name in full. */
  readonly name: string;
  readonly node: CommandNode;
}

/** The place at the start of a command's words. */
export function startOf(chain: readonly CommandNode[], current: CommandNode): Place {
  return { chain, current, awaitsPositional: freesOf(current).length > 0 };
}

/** One meaning, none if the name is unknown, or several if it is ambiguous. */
export function meaningsAt({ chain, current, awaitsPositional }: Place, typed: string): Meaning[] {
  const depth = chain.indexOf(current);
  const fallback = awaitsPositional ? undefined : chain[depth + 1];
  // An exact name of the default command comes before a prefix of one of this command's.
  const isDefaults = !current.names.has(typed) && !!fallback?.names.has(typed);
  const own = isDefaults ? [] : meaningsIn(current, typed);
  if (own.length) return own;
  if (fallback) return meaningsAt(startOf(chain, fallback), typed);
  const ofParents = chain.slice(0, depth).map((parent) => meaningsIn(parent, typed));
  return ofParents.findLast((meanings) => meanings.length > 0) ?? [];
}

/** The same within one command. */
export function meaningsIn(node: CommandNode, typed: string): Meaning[] {
  return resolveName(node.names, typed, node.program).flatMap((name) => {
    const field = node.names.get(name);
    return field ? { field, name, node } : [];
  });
}

/** Whether a name turns its field off. */
export function negates({ field, name }: Meaning): boolean {
  return field.negations.includes(name);
}

/** The switch that a name belongs to, if its field has switches. */
export function switchOf({ field, name }: Meaning): SwitchDescription | undefined {
  return field.switches?.find(({ names }) => names.includes(name));
}

/** What a message calls the thing that a name stands for. */
export function labelOfMeaning(meaning: Meaning): string {
  return negates(meaning) ? meaning.name : (switchOf(meaning) ?? meaning.field).label;
}

/** Whether a name with its dashes is a long one. */
export function isLong(name: string): boolean {
  return name.startsWith('--');
}

/** Whether a name is one such as `-4`, which a command that has no such name takes for a number. */
export function isDigit(name: string): boolean {
  return /^-\d$/.test(name);
}
