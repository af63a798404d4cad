// Questions about a described command and all that are below it.
import type { CommandDescription } from './description.js';

type Parent = Pick<CommandDescription, 'subcommands'>;

/** Whether a command or one below it passes a test. */
export function someCommandFrom(top: CommandDescription, passes: (command: CommandDescription) => boolean): boolean {
  return passes(top) || commandsBelow(top).some(passes);
}

/** Whether a command below this one can do without its required fields, which then hold their defaults. */
export function hasStandalone(top: Parent): boolean {
  return [top, ...commandsBelow(top)].some(({ subcommands }) => subcommands.some(({ standalone }) => standalone));
}

/** A subcommand that leads back to a command above it is a number, and is not followed. */
function commandsBelow({ subcommands }: Parent): CommandDescription[] {
  return subcommands.flatMap(({ command }) =>
    typeof command === 'number' ? [] : [command, ...commandsBelow(command)],
  );
}
