import type { CommandDescription, Description, FieldDescription, SubcommandDescription } from '../description.js';

/** A described command at its place in a program, where it inherits options. */
export interface Scope {
  readonly program: Description;
  readonly command: CommandDescription;
  readonly parent: Scope | undefined;
  /** The member of the parent's enum that leads here. */
  readonly entry: SubcommandDescription | undefined;
  readonly path: readonly string[];
  /** Each name that is accepted here, with its dashes. */
  readonly names: ReadonlyMap<string, FieldDescription>;
  /** The commands that hold this one in the description, and itself. Past a cycle they differ from its parents. */
  readonly outline: readonly CommandDescription[];
}

/** The scope of the program itself. */
export function rootScope(program: Description): Scope {
  const { command } = program;
  return {
    program,
    command,
    parent: undefined,
    entry: undefined,
    path: [],
    names: namesIn(command),
    outline: [command],
  };
}

/** The scope of a subcommand. */
export function subscope(parent: Scope, entry: SubcommandDescription): Scope {
  const target = entry.command;
  const outline = typeof target === 'number' ? parent.outline.slice(0, target + 1) : [...parent.outline, target];
  const command = outline.at(-1) ?? parent.command;
  const path = [...parent.path, entry.name];
  return { program: parent.program, command, parent, entry, path, names: namesIn(command, parent), outline };
}

/** The scopes from the root down to this one. */
export function lineageOf(scope: Scope): Scope[] {
  return scope.parent ? [...lineageOf(scope.parent), scope] : [scope];
}

/** The scopes whose required fields and groups apply when this one is run. */
export function demandingScopes(scope: Scope): Scope[] {
  return scope.parent && !scope.entry?.standalone ? [...demandingScopes(scope.parent), scope] : [scope];
}

/** A scope, its default command, that one's default command, and so on: those that a word is offered to in turn. */
export function defaultChain(scope: Scope, above: readonly Scope[] = []): Scope[] {
  const chain = [...above, scope];
  const entry = defaultEntryOf(scope);
  const next = entry && subscope(scope, entry);
  return next && !chain.some(({ command }) => command === next.command) ? defaultChain(next, chain) : chain;
}

/** The subcommand that runs when none is named. */
export function defaultEntryOf(scope: Scope): SubcommandDescription | undefined {
  const name = scope.command.defaultSubcommand;
  return name === null ? undefined : subcommandNamed(scope, name);
}

/** The subcommand that takes unknown commands. */
export function externalOf({ command }: Scope): SubcommandDescription | undefined {
  return command.subcommands.find(({ external }) => external);
}

/** The subcommands that have a name to type. */
export function namedSubcommands({ command }: Scope): SubcommandDescription[] {
  return command.subcommands.filter(({ external }) => !external);
}

/** The subcommand that has a name or an alias. */
export function subcommandNamed(scope: Scope, word: string): SubcommandDescription | undefined {
  return namedSubcommands(scope).find(({ name, aliases }) => name === word || aliases.includes(word));
}

/** The positionals that a command's words are dealt out to, in order. */
export function freesOf({ command }: Scope): FieldDescription[] {
  return command.fields.filter(({ kind, afterDashes, unknown }) => kind === 'free' && !afterDashes && !unknown);
}

/** A command's field for what follows `--`, or for unknown options. */
export function freeFor(role: 'afterDashes' | 'unknown', { command }: Scope): FieldDescription | undefined {
  return command.fields.find((field) => field[role]);
}

/** The greedy options that can be given among a command's words, which as a default command's include its parent's. */
export function greedyOptionsAt(scope: Scope): FieldDescription[] {
  const { parent, entry, names } = scope;
  const isDefault = !!parent && entry?.name === parent.command.defaultSubcommand;
  return [...[...names.values()].filter(({ greedy }) => greedy), ...(isDefault ? greedyOptionsAt(parent) : [])];
}

/** The field that a rule means by a key: the command's own, else that of the nearest parent. */
export function fieldWithKey(scope: Scope, key: string): FieldDescription {
  const field = scope.command.fields.find((each) => each.key === key);
  if (field) return field;
  if (!scope.parent) throw new TypeError(`the description has a rule about '${key}', which is not a field`);
  return fieldWithKey(scope.parent, key);
}

/** Whether a command or one below it passes a test. */
export function someCommandFrom(top: CommandDescription, passes: (command: CommandDescription) => boolean): boolean {
  return (
    passes(top) ||
    top.subcommands.some(({ command }) => typeof command !== 'number' && someCommandFrom(command, passes))
  );
}

/** Whether a command below this one can do without its required fields, which then hold their defaults. */
export function hasStandalone({ subcommands }: Pick<CommandDescription, 'subcommands'>): boolean {
  return subcommands.some(
    ({ standalone, command }) => standalone || (typeof command !== 'number' && hasStandalone(command)),
  );
}

/** Whether a command has a field for words that are not options. */
export function takesPositionals({ fields }: CommandDescription): boolean {
  return fields.some(({ kind, unknown }) => kind === 'free' && !unknown);
}

function namesIn(command: CommandDescription, parent?: Scope): Map<string, FieldDescription> {
  const names = new Map([...(parent?.names ?? [])].filter(([, field]) => field.global));
  for (const field of command.fields) {
    for (const name of [...field.names, ...field.negations]) names.set(name, field);
  }
  return names;
}
