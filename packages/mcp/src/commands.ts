// Which commands are served, and under what names.
import { SchemaError } from 'argclass';
import type { CommandModel, SubcommandModel } from 'argclass/extend';
import { LONGEST_NAME, withHash } from './names.js';

/** The effects, from the mildest. `--mcp` names the strongest that is served. */
export const LEVELS = ['read', 'write', 'destructive'] as const;
export type Level = (typeof LEVELS)[number];

/** A command, and the way to it. */
export interface Reached {
  readonly command: CommandModel;
  /** The commands from the root down to this one. */
  readonly lineage: readonly CommandModel[];
}

/** Hears of a lazy command that could not be loaded. */
type OnFailure = (path: readonly string[], error: unknown) => void;

/** Each command from this one down that could be a tool. It loads the lazy ones, unless they are hidden. */
export async function servableFrom(
  command: CommandModel,
  onFailure: OnFailure,
  above: readonly CommandModel[] = [],
): Promise<Reached[]> {
  const lineage = [...above, command];
  // One that needs a subcommand would run its default in its place, whatever the effect of that is.
  const found: Reached[] = command.effect && !command.needsSubcommand ? [{ command, lineage }] : [];
  for (const entry of command.subcommands.filter(isListed)) {
    const subcommand = await entry.load().catch((error: unknown) => {
      if (error instanceof SchemaError) throw error;
      // On the command line, too, the other commands would still work.
      onFailure([...command.path, entry.name], error);
    });
    if (subcommand) found.push(...(await servableFrom(subcommand, onFailure, lineage)));
  }
  return found;
}

/** The error for a program that has no such command. */
export function nothingToServe(): SchemaError {
  return new SchemaError("mcp(): no command can be served; give one that is not hidden an `effect`, such as 'read'");
}

/** Whether a level of `--mcp` serves a command. */
export function isWithin(level: Level, { effect }: CommandModel): boolean {
  return !!effect && LEVELS.indexOf(effect) <= LEVELS.indexOf(level);
}

/**
 * The name of a command's tool, among all that could be served. Where several would have one name, each gets a hash of
 * its path, so that a name which a client was told to trust never passes to another command.
 */
export function toolNameOf(command: CommandModel, all: readonly Reached[]): string {
  const name = plainNameOf(command);
  if (all.every(({ command: other }) => other === command || plainNameOf(other) !== name)) return name;
  return withHash(name, command.path.join(' '));
}

function plainNameOf({ name, path }: CommandModel): string {
  return (path.join('_') || name).replace(/[^\w-]/gu, '_').slice(0, LONGEST_NAME) || '_';
}

function isListed({ hidden, isExternal, isForAddOn }: SubcommandModel): boolean {
  return !hidden && !isExternal && !isForAddOn;
}
