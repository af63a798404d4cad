// Works out which command and which field of the new release carries on each one of the old.
import type { FieldDescription, SubcommandDescription } from '../description.js';
import { defaultChain, freesOf, subcommandNamed, subscope, type Scope } from './scope.js';

/** One command in both releases. */
export interface Pair {
  readonly before: Scope;
  readonly after: Scope;
  /**
   * The new commands that the old one's words are offered to, from the one with its name down to `after`.
   * There are more than one if a command with no subcommands has become a default command.
   */
  readonly entered: readonly Scope[];
  /** The new field for each old one of this command and its parents, unless it is gone. */
  readonly successors: ReadonlyMap<FieldDescription, FieldDescription>;
  /** By old subcommand, unless it is gone. Empty the second time round a cycle. */
  readonly children: ReadonlyMap<SubcommandDescription, Pair>;
}

/** Notes a breaking change. The same words about the same subject are listed once, however many commands share it. */
export type Report = (subject: object, message: string) => void;

/** Pairs two commands, and all that are below them. */
export function pairUp(before: Scope, named: Scope, above: readonly Pair[] = []): Pair {
  const entered = before.command.subcommands.length ? [named] : defaultChain(named);
  const after = entered.at(-1)!;
  const successors = new Map(above.at(-1)?.successors);
  for (const field of before.command.fields) {
    // `--version` stays with the program when its other options move to a default command.
    const successor = optionAfter(field, after) ?? (field.asks ? optionAfter(field, named) : undefined);
    if (successor) successors.set(field, successor);
  }
  pairFrees(freesOf(before), freesOf(after), successors);

  const children = new Map<SubcommandDescription, Pair>();
  const pair = { before, after, entered, successors, children };
  if (above.some((each) => each.before.command === before.command && each.after.command === after.command)) return pair;
  for (const old of before.command.subcommands) {
    const next = subcommandAfter(old, after);
    if (next) children.set(old, pairUp(subscope(before, old), subscope(after, next), [...above, pair]));
  }
  return pair;
}

/** The new subcommand that answers to an old one's name, else to one of its aliases. */
export function subcommandAfter(old: SubcommandDescription, after: Scope): SubcommandDescription | undefined {
  return [old.name, ...old.aliases].map((name) => subcommandNamed(after, name)).find(Boolean);
}

/** The old fields that a new one carries on: none if it is an addition, and several if they were merged. */
export function originsOf({ successors }: Pair, field: FieldDescription): FieldDescription[] {
  return [...successors].filter(([, successor]) => successor === field).map(([origin]) => origin);
}

/** Scripts know an option by its names, so they come before its key. A short name alone may have been moved. */
function optionAfter(old: FieldDescription, after: Scope): FieldDescription | undefined {
  if (old.kind === 'free') return undefined;
  const longs = old.names.filter((name) => name[1] === '-');
  const byName = (name: string): FieldDescription | undefined => after.names.get(name);
  const sameKey = after.command.fields.find(({ key, kind }) => key === old.key && kind === old.kind);
  return longs.map(byName).find(Boolean) ?? (longs.length ? undefined : byName(old.label)) ?? sameKey;
}

/** Scripts know a positional by its place, so one that has lost its key is taken to be renamed. */
function pairFrees(
  olds: readonly FieldDescription[],
  news: readonly FieldDescription[],
  successors: Map<FieldDescription, FieldDescription>,
): void {
  const unclaimed = news.filter(({ key }) => !olds.some((old) => old.key === key));
  for (const old of olds) {
    const successor = news.find(({ key }) => key === old.key) ?? unclaimed.shift();
    if (successor) successors.set(old, successor);
  }
}
