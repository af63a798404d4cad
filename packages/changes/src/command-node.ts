import type { CommandDescription, Description, FieldDescription, SubcommandDescription } from '@argclass/description';

/** A described command at its place in a program, where it inherits options. */
export interface CommandNode {
  readonly program: Description;
  readonly command: CommandDescription;
  readonly parent: CommandNode | undefined;
  /** The member of the parent's enum that leads here. */
  readonly entry: SubcommandDescription | undefined;
  readonly path: readonly string[];
  /** Each name that is accepted here, with its dashes. */
  readonly names: ReadonlyMap<string, FieldDescription>;
  /** The commands that hold this one in the description, and itself. Past a cycle they differ from its parents. */
  readonly outline: readonly CommandDescription[];
}

/** The node of the program itself. */
export function rootNode(program: Description): CommandNode {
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

/** The node of a subcommand. */
export function childNode(parent: CommandNode, entry: SubcommandDescription): CommandNode {
  const target = entry.command;
  const outline = typeof target === 'number' ? parent.outline.slice(0, target + 1) : [...parent.outline, target];
  const command = outline.at(-1) ?? parent.command;
  const path = [...parent.path, entry.name];
  return { program: parent.program, command, parent, entry, path, names: namesIn(command, parent), outline };
}

/** The nodes whose required fields and groups apply when this one is run. */
export function demandingNodes(node: CommandNode): CommandNode[] {
  return node.parent && !node.entry?.standalone ? [...demandingNodes(node.parent), node] : [node];
}

/** A node, its default command, that one's default command, and so on: those that a word is offered to in turn. */
export function defaultChain(node: CommandNode, above: readonly CommandNode[] = []): CommandNode[] {
  const chain = [...above, node];
  const entry = defaultEntryOf(node);
  const next = entry && childNode(node, entry);
  return next && !chain.some(({ command }) => command === next.command) ? defaultChain(next, chain) : chain;
}

/** The subcommand that runs when none is named. */
export function defaultEntryOf(node: CommandNode): SubcommandDescription | undefined {
  const name = node.command.defaultSubcommand;
  return name === null ? undefined : subcommandNamed(node, name);
}

/** The subcommand that takes unknown commands. */
export function externalOf({ command }: CommandNode): SubcommandDescription | undefined {
  return command.subcommands.find(({ external }) => external);
}

/** The subcommands that have a name to type. */
export function namedSubcommands({ command }: CommandNode): SubcommandDescription[] {
  return command.subcommands.filter(({ external }) => !external);
}

/** The subcommand that has a name or an alias. */
export function subcommandNamed(node: CommandNode, word: string): SubcommandDescription | undefined {
  return namedSubcommands(node).find(({ name, aliases }) => name === word || aliases.includes(word));
}

/** The positionals that a command's words are dealt out to, in order. */
export function freesOf({ command }: CommandNode): FieldDescription[] {
  return command.fields.filter(({ kind, afterDashes, unknown }) => kind === 'free' && !afterDashes && !unknown);
}

/** A command's field for what follows `--`, or for unknown options. */
export function freeFor(role: 'afterDashes' | 'unknown', { command }: CommandNode): FieldDescription | undefined {
  return command.fields.find((field) => field[role]);
}

/** The greedy options that can be given among a command's words, which as a default command's include its parent's. */
export function greedyOptionsAt(node: CommandNode): FieldDescription[] {
  const { parent, entry, names } = node;
  const isDefault = !!parent && entry?.name === parent.command.defaultSubcommand;
  return [...[...names.values()].filter(({ greedy }) => greedy), ...(isDefault ? greedyOptionsAt(parent) : [])];
}

/** The field that a rule means by a key: the command's own, else that of the nearest parent. */
export function fieldWithKey(node: CommandNode, key: string): FieldDescription {
  const field = node.command.fields.find((each) => each.key === key);
  if (field) return field;
  if (!node.parent) throw new TypeError(`the description has a rule about '${key}', which is not a field`);
  return fieldWithKey(node.parent, key);
}

/** Whether a command has a field for words that are not options. */
export function takesPositionals({ fields }: CommandDescription): boolean {
  return fields.some(({ kind, unknown }) => kind === 'free' && !unknown);
}

function namesIn(command: CommandDescription, parent?: CommandNode): Map<string, FieldDescription> {
  const names = new Map([...(parent?.names ?? [])].filter(([, field]) => field.global));
  for (const field of command.fields) {
    for (const name of [...field.names, ...field.negations]) names.set(name, field);
  }
  return names;
}
