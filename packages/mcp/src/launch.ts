// The command line that starts the server.
import { UsageError } from 'argclass';
import { printable } from 'argclass/extend';
import type { CommandModel, FieldModel, InputPart, Invocation } from 'argclass/extend';
import { LEVELS, type Level } from './commands.js';
import { wordingIn } from './wording.js';

/** What each field is given. */
export type Inputs = ReadonlyMap<FieldModel, readonly InputPart[]>;

/** How the server was started. */
export interface Launch {
  readonly invocation: Invocation;
  readonly level: Level;
  readonly include: (path: readonly string[]) => boolean;
  /** What was given beside `--mcp`. */
  readonly fixed: Inputs;
}

/** Whether a field is `--mcp`. */
export function isOwnOption({ isForAddOn, key, names }: FieldModel): boolean {
  return isForAddOn && key === 'mcp' && names.includes('--mcp');
}

/** What the command line gives besides `--mcp`. */
export function givenBeside(invocation: Invocation): Inputs {
  const wording = wordingIn(invocation.catalogue);
  const typed = [...invocation.typed()];
  const named = invocation.commands.find(isNamed);

  // With a space, `--mcp read` would serve more than its author meant to.
  const isBare = typed.some(([field, parts]) => isOwnOption(field) && parts.at(-1) === true);
  const positionals = typed.flatMap(([field, parts]) => (field.kind === 'free' ? parts : []));
  const meant = LEVELS.find((level) => level === named?.name || positionals.includes(level));
  if (isBare && meant) {
    throw new UsageError(invocation.catalogue.errors.unexpectedArgument(meant), { hint: wording.attachLevel(meant) });
  }
  if (named) throw new UsageError(wording.namesCommand(printable(named.name)));
  return new Map(typed.filter(([field]) => !isOwnOption(field)));
}

/** Whether a command was reached by a name, and not as its parent's default. */
function isNamed({ parent, name }: CommandModel): boolean {
  return !!parent && !parent.subcommands.some((each) => each.isDefault && each.name === name);
}
