// One command as a tool: which of its fields an agent may give, and under what names.
import { SchemaError, UsageError } from 'argclass';
import { printable, type CommandModel, type FieldModel } from 'argclass/extend';
import { isWithin, LEVELS, nothingToServe, servableFrom, toolNameOf, type Reached } from './commands.js';
import type { Inputs, Launch } from './launch.js';
import { isPublic, propertiesOf, type Properties } from './properties.js';
import { wordingIn } from './wording.js';

/** A command that is served. */
export interface Tool extends Reached, Properties {
  readonly name: string;
  /** What every call gives. */
  readonly fixed: Inputs;
  /** The groups of its commands, less what every call gives. */
  readonly groups: CommandModel['groups'];
  readonly launch: Launch;
}

/** The tools to serve. It throws if there are none. */
export async function toolsFor(launch: Launch, warn: (message: string) => void): Promise<Tool[]> {
  const { invocation, level, include } = launch;
  const wording = wordingIn(invocation.catalogue);
  const all = await servableFrom(invocation.commands[0], (path, error) => {
    const reason = error instanceof Error ? error.message : String(error);
    warn(wording.cannotLoad(printable(path.join(' ')), printable(reason, 300)));
  });
  if (!all.length) throw nothingToServe();
  const included = all.filter(({ command }) => include(command.path));
  const mildest = LEVELS.find((each) => included.some(({ command }) => isWithin(each, command)));
  if (!mildest) throw new SchemaError('mcp(): `include` leaves no command to serve; have it return true for one');
  const served = included.filter(({ command }) => isWithin(level, command));
  if (!served.length) throw new UsageError(wording.nothingAtLevel(level), { hint: wording.tryLevel(mildest) });
  return served.map((reached) => toolOf(reached, toolNameOf(reached.command, all), launch));
}

function toolOf(reached: Reached, name: string, launch: Launch): Tool {
  const { command, lineage } = reached;
  const fields = lineage.flatMap((each) => each.fields);
  const fixed = new Map([...launch.fixed].filter(([field]) => fields.includes(field)));
  const isSet = (field: FieldModel): boolean => fixed.has(field) && launch.invocation.isGiven(field);

  // A pair of which one cancels the other is a group of at most one, since a call's input has no order.
  const overrides = command.overrides.map((pair) => ({ fields: pair, min: 0, max: 1 }));
  const groups = [...lineage.flatMap((each) => groupsOf(each, reached)), ...overrides].map(({ fields, min, max }) => {
    const used = fields.filter(isSet).length;
    return { fields: fields.filter((field) => !fixed.has(field)), min: Math.max(0, min - used), max: max - used };
  });
  const ruledOut = groups.flatMap((group) => (group.max > 0 ? [] : group.fields));
  const isOffered = (field: FieldModel): boolean => isPublic(field) && !fixed.has(field) && !ruledOut.includes(field);
  return { name, command, lineage, ...propertiesOf(lineage, isOffered), fixed, groups, launch };
}

/** Whether what a command requires is still required when `served`, which is it or is below it, runs. */
export function mayRequire(command: CommandModel, served: Reached): boolean {
  return !served.lineage.some(({ standalone, path }) => standalone && path.length > command.path.length);
}

function groupsOf(command: CommandModel, served: Reached): CommandModel['groups'] {
  return mayRequire(command, served) ? command.groups : command.groups.map((group) => ({ ...group, min: 0 }));
}
