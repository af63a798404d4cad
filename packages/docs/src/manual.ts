// What the man page and the Markdown both say, gathered from the help model of each command.
import { identityOf } from '@argclass/options/internal';
import { helpModel } from '@argclass/render';
import type { Class, Field, Schema } from '@argclass/schema';
import type { HelpModel, HelpRow } from '@argclass/text';
import { declaredName, treeOf, type Tree } from './command-tree.js';
import { defaultsOf, UNKNOWN } from './defaults.js';

/** All that there is to say about a program. Hidden fields and commands are left out. */
export interface Manual {
  readonly version: string | undefined;
  readonly program: Chapter;
  /** Every subcommand, each before those below it. */
  readonly commands: readonly Chapter[];
  readonly environment: readonly Item[];
  readonly exitStatus: readonly Item[];
}

/** One command. */
export interface Chapter extends Pick<HelpModel, 'name' | 'synopsis' | 'examples'> {
  readonly help: string;
  readonly discussion: string;
  readonly arguments: readonly Item[];
  readonly options: readonly Item[];
  /** The fields that have a `section`, by its title. */
  readonly sections: ReadonlyMap<string, readonly Item[]>;
  /** The labels of the options that are explained in a chapter above. */
  readonly inherited: readonly string[];
  /** Sentences about its groups of fields. */
  readonly rules: string;
  /** Each with the name of the chapter that explains it. */
  readonly subcommands: readonly (Item & { readonly chapter: string })[];
}

/** Something that is typed, and the text that explains it. */
export interface Item {
  readonly label: string;
  readonly text: string;
}

/** The model is not laid out here, but must not depend on the terminal. */
const STYLE = { width: 80, color: false };

/** Gathers the manual. A program with no name of its own takes `fallbackName`, else that of the running script. */
export async function manualOf(target: Class, fallbackName?: string): Promise<Manual> {
  const root = await treeOf(target);
  const identity = identityOf(root.schema);
  const name = declaredName(root.schema) ?? fallbackName ?? identity.name;
  const pageModel = (schema: Schema): HelpModel => {
    // Help shows what a field holds here and now. A page is read elsewhere, so it gets the default that holds anywhere.
    const defaults = defaultsOf(schema);
    const initialOf = (field: Field): unknown => (defaults.get(field) === UNKNOWN ? undefined : defaults.get(field));
    return helpModel(schema, { ...identity, name }, { ...STYLE, initialOf });
  };

  const trees = visibleTrees(root);
  const [program, ...commands] = trees.map((tree) => chapterOf(tree, pageModel));
  const schemas = trees.map(({ schema }) => schema);
  return {
    version: identity.version,
    program: program!,
    commands,
    environment: environmentOf(schemas, name),
    exitStatus: exitStatusOf(root.schema),
  };
}

function visibleTrees(tree: Tree): Tree[] {
  const branches = tree.branches.filter(({ entry }) => !entry.spec.hidden && !entry.isExternal);
  if (tree.schema.spec.sort) branches.sort((a, b) => a.entry.name.localeCompare(b.entry.name, 'en'));
  return [tree, ...branches.flatMap((branch) => (branch.tree ? visibleTrees(branch.tree) : []))];
}

function chapterOf({ schema, branches }: Tree, pageModel: (schema: Schema) => HelpModel): Chapter {
  const model = pageModel(schema);
  const positionals: Item[] = [];
  const options: Item[] = [];
  const sections = new Map<string, Item[]>();
  const inherited: string[] = [];

  [...model.positionals, ...model.options].forEach((row) => {
    // A default command has a chapter of its own, unless it is hidden.
    if (row.defaultCommand) return;
    if (schema.parent && (row.builtIn || row.inherited)) return inherited.push(row.label);
    const item = itemOf(row);
    const title = row.section?.replace(/:$/, '').trim();
    if (title) sections.set(title, [...(sections.get(title) ?? []), item]);
    else (row.kind === 'free' ? positionals : options).push(item);
  });

  const subcommands = model.commands.map((row) => {
    const { tree, repeats } = branches.find(({ entry }) => entry.name === row.label)!;
    const chapter = pageModel(repeats ?? tree.schema);
    // A lazy command may keep its help in its class.
    const help = row.help || (chapter.help ?? '');
    const notes = repeats ? [...row.notes, `same as ${chapter.name}`] : row.notes;
    return { ...itemOf({ label: row.label, help, notes }), chapter: chapter.name };
  });
  return {
    name: model.name,
    synopsis: model.synopsis,
    examples: model.examples,
    help: model.help ?? '',
    discussion: model.discussion ?? '',
    arguments: positionals,
    options: [...options, ...model.rows.map(itemOf)],
    sections,
    inherited,
    rules: model.rules.join('\n'),
    subcommands,
  };
}

function itemOf({ label, help, notes }: HelpRow): Item {
  return { label, text: [help.trimEnd(), ...notes.map((note) => `(${note})`)].filter(Boolean).join(' ') };
}

function environmentOf(schemas: readonly Schema[], program: string): Item[] {
  const uses = new Map<string, string[]>();
  const add = (name: string, use: string): unknown => uses.set(name, [...(uses.get(name) ?? []), use]);
  for (const { fields, path } of schemas) {
    for (const { env, label, spec } of fields) {
      const owner = path.length ? ` of ${[program, ...path].join(' ')}` : '';
      if (env && !spec.hidden) add(env, `Sets ${label}${owner}, unless the command line does.`);
    }
  }
  add('NO_COLOR', 'Turns off color in help and error messages.');
  add('FORCE_COLOR', 'Turns that color on even in a pipe, or off if it is 0.');
  if (schemas[0]!.program.syntax === 'gnu') add('POSIXLY_CORRECT', 'Ends the options at the first argument.');
  return [...uses].map(([label, texts]) => ({ label, text: texts.join('\n') }));
}

function exitStatusOf({ program: { usageExitCode = 2 } }: Schema): Item[] {
  const success = { label: '0', text: 'Success.' };
  if (usageExitCode === 1)
    return [success, { label: '1', text: 'Failure, or a command line that was not understood.' }];
  return [
    success,
    { label: '1', text: 'Failure.' },
    { label: String(usageExitCode), text: 'The command line was not understood.' },
  ];
}
