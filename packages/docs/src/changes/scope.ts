import type { CommandDescription, Description, FieldDescription, SubcommandDescription } from '../description.js';

/** A described command at its place in a program, where it inherits options. */
export interface Scope {
  readonly program: Description;
  readonly command: CommandDescription;
  readonly parent: Scope | undefined;
  readonly path: readonly string[];
  /** Each name that is accepted here, with its dashes. */
  readonly names: ReadonlyMap<string, FieldDescription>;
  /** The commands that hold this one in the description, and itself. Past a cycle they differ from its parents. */
  readonly outline: readonly CommandDescription[];
}

/** What the name of an option stands for. */
export interface Meaning {
  readonly field: FieldDescription;
  /** The name in full. */
  readonly name: string;
  readonly scope: Scope;
}

/** The scope of the program itself. */
export function rootScope(program: Description): Scope {
  return newScope(program, [program.command], undefined, []);
}

/** The scope of a subcommand. */
export function subscope(parent: Scope, { name, command }: SubcommandDescription): Scope {
  const outline = typeof command === 'number' ? parent.outline.slice(0, command + 1) : [...parent.outline, command];
  return newScope(parent.program, outline, parent, [...parent.path, name]);
}

/** The scopes from the root down to this one. */
export function lineageOf(scope: Scope): Scope[] {
  return scope.parent ? [...lineageOf(scope.parent), scope] : [scope];
}

/** A scope, its default command, that one's default command, and so on: those that a word is offered to in turn. */
export function defaultChain(scope: Scope): Scope[] {
  const chain = [scope];
  for (let last = scope; last.command.defaultSubcommand !== null; chain.push(last)) {
    const next = subscope(last, subcommandNamed(last, last.command.defaultSubcommand)!);
    if (chain.some(({ command }) => command === next.command)) break;
    last = next;
  }
  return chain;
}

/** The subcommand that has a name or an alias. */
export function subcommandNamed({ command }: Scope, word: string): SubcommandDescription | undefined {
  return command.subcommands.find(({ name, aliases }) => name === word || aliases.includes(word));
}

/** A command's positionals, in order. */
export function freesOf({ command }: Scope): FieldDescription[] {
  return command.fields.filter((field) => field.kind === 'free');
}

/** The field that a rule means by a key: the command's own, else that of the nearest parent. */
export function fieldWithKey(scope: Scope, key: string): FieldDescription {
  return scope.command.fields.find((field) => field.key === key) ?? fieldWithKey(scope.parent!, key);
}

/** What the parser takes a name for: one meaning, none if it is unknown, or several if it is ambiguous. */
export function meaningsOf(chain: readonly Scope[], word: string): Meaning[] {
  for (const scope of chain) {
    const { names, program } = scope;
    const full = program.longOnly && word[1] !== '-' && !names.has(word) ? '-' + word : word;
    const mayBePrefix = !names.has(full) && program.abbreviations && full[1] === '-';
    const matches = mayBePrefix ? [...names.keys()].filter((name) => name.startsWith(full)) : [full];
    const meanings = matches
      .filter((name) => names.has(name))
      .map((name) => ({ field: names.get(name)!, name, scope }));
    const [first] = meanings;
    if (!first) continue;
    const agree = meanings.every((each) => each.field === first.field && negates(each) === negates(first));
    return agree ? [first] : meanings;
  }
  return [];
}

/** Whether a name turns its flag off. */
export function negates({ field, name }: Meaning): boolean {
  return field.negations.includes(name);
}

function newScope(program: Description, outline: Scope['outline'], parent: Scope['parent'], path: string[]): Scope {
  const command = outline.at(-1)!;
  const names = new Map([...(parent?.names ?? [])].filter(([, field]) => field.global));
  for (const field of command.fields) {
    for (const name of [...field.names, ...field.negations]) names.set(name, field);
  }
  return { program, command, parent, path, names, outline };
}
