// Works out which command and which field of the new release carries on each one of the old.
import type { FieldDescription, SubcommandDescription } from '@argclass/description';
import {
  defaultChain,
  externalOf,
  freeFor,
  freesOf,
  subcommandNamed,
  childNode,
  type CommandNode,
} from './command-node.js';
import { isLong } from './meanings.js';

/** One command in both releases. */
export interface Pair {
  readonly before: CommandNode;
  /** The new command that has the old one's name. */
  readonly named: CommandNode;
  /** The one that does its work. It is another if a command with no subcommands has become a default command. */
  readonly after: CommandNode;
  /** The new commands that the old one's words are offered to, from `named` down to `after`. */
  readonly entered: readonly CommandNode[];
  /** The new field for each old one of this command and its parents, unless it is gone. */
  readonly successors: ReadonlyMap<FieldDescription, FieldDescription>;
  /** By old subcommand, unless it is gone. Empty the second time round a cycle. */
  readonly children: ReadonlyMap<SubcommandDescription, Pair>;
}

/** Notes a breaking change. The same words about the same subject are listed once, however many commands share it. */
export type Report = (subject: object, message: string) => void;

/** Pairs two commands, and all that are below them. */
export function pairUp(before: CommandNode, named: CommandNode, above: readonly Pair[] = []): Pair {
  const entered = before.command.subcommands.length ? [named] : defaultChain(named);
  const after = entered.at(-1) ?? named;
  const successors = new Map(above.at(-1)?.successors);
  for (const field of before.command.fields) {
    const successor = field.kind === 'free' ? undefined : optionAmong(field, entered);
    if (successor) successors.set(field, successor);
  }
  pairFrees(before, after, successors);

  const children = new Map<SubcommandDescription, Pair>();
  const pair = { before, named, after, entered, successors, children };
  const isCycle = above.some((each) => each.before.command === before.command && each.after.command === after.command);
  for (const old of isCycle ? [] : before.command.subcommands) {
    const next = subcommandAfter(old, after);
    if (next) children.set(old, pairUp(childNode(before, old), childNode(after, next), [...above, pair]));
  }
  return pair;
}

/** The new subcommand that answers to an old one's name, else to one of its aliases. */
export function subcommandAfter(old: SubcommandDescription, after: CommandNode): SubcommandDescription | undefined {
  if (old.external) return externalOf(after);
  return [old.name, ...old.aliases].map((name) => subcommandNamed(after, name)).find(Boolean);
}

/** The old fields that a new one carries on: none if it is an addition, and several if they were merged. */
export function originsOf({ successors }: Pair, field: FieldDescription): FieldDescription[] {
  return [...successors].filter(([, successor]) => successor === field).map(([origin]) => origin);
}

/** An option such as `--version` may stay with the program when the others move to a default command. */
function optionAmong(old: FieldDescription, entered: readonly CommandNode[]): FieldDescription | undefined {
  return entered.map((node) => optionAfter(old, node)).findLast(Boolean);
}

/** Scripts know an option by its names, so they come before its key. A short name alone may have been moved. */
function optionAfter(old: FieldDescription, after: CommandNode): FieldDescription | undefined {
  const longs = old.names.filter(isLong);
  const byName = (longs.length ? longs : old.names.slice(0, 1)).map((name) => after.names.get(name)).find(Boolean);
  return byName ?? after.command.fields.find(({ key, kind }) => key === old.key && kind === old.kind);
}

/** Scripts know a positional by its place or its role, so one that has lost its key is taken to be renamed. */
function pairFrees(before: CommandNode, after: CommandNode, successors: Map<FieldDescription, FieldDescription>): void {
  const [olds, news] = [freesOf(before), freesOf(after)];
  const unclaimed = news.filter(({ key }) => !olds.some((old) => old.key === key));
  for (const old of olds) {
    const successor = news.find(({ key }) => key === old.key) ?? unclaimed.shift();
    if (successor) successors.set(old, successor);
  }
  for (const role of ['afterDashes', 'unknown'] as const) {
    const [old, successor] = [freeFor(role, before), freeFor(role, after)];
    if (old && successor) successors.set(old, successor);
  }
}
