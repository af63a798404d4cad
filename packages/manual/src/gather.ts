// Gathers a manual from the help model of each command.
import { identityOf } from '@argclass/options/internal';
import { helpModel } from '@argclass/render';
import { defaultChain, hasNoShownName, type Class, type Field, type Schema } from '@argclass/schema';
import type { HelpField, HelpModel, HelpRow } from '@argclass/text';
import { declaredName, defaultsOf, treeOf, UNKNOWN, type Branch, type Tree } from '@argclass/tree';
import type { Chapter, CommandItem, Item, Manual } from './manual.js';
import { environmentOf, exitStatusOf } from './surroundings.js';
import { wordingIn, type ManualWording } from './wording.js';

type ModelOf = (schema: Schema) => HelpModel;

/** The model is not laid out here, but must not depend on the terminal. */
const STYLE = { width: 80, color: false };

/** Gathers the manual. A program with no name of its own takes `fallbackName`, else that of the running script. */
export async function manualOf(target: Class, fallbackName?: string): Promise<Manual> {
  const root = await treeOf(target);
  const identity = identityOf(root.schema);
  const name = declaredName(root.schema) ?? fallbackName ?? identity.name;
  const below = treesBelow(root);
  const schemas = [root, ...below].map(({ schema }) => schema);

  // Help shows what a field holds here and now. A page is read elsewhere, so it gets the default that holds anywhere.
  const defaults = new Map(schemas.flatMap((schema) => [...defaultsOf(schema)]));
  const initialOf = (field: Field): unknown => (defaults.get(field) === UNKNOWN ? undefined : defaults.get(field));
  const modelOf: ModelOf = (schema) => helpModel(schema, { ...identity, name }, { ...STYLE, initialOf });

  const wording = wordingIn(root.schema.catalogue);
  return {
    wording,
    version: identity.version,
    program: chapterOf(root, modelOf, wording),
    commands: below.filter(({ schema }) => !hasNoShownName(schema)).map((tree) => chapterOf(tree, modelOf, wording)),
    environment: environmentOf(root.schema, schemas, (schema) => modelOf(schema).name, wording),
    exitStatus: exitStatusOf(root.schema, schemas, wording),
  };
}

/** The commands that the manual covers: those that are listed, and hidden default ones. */
function treesBelow({ schema, branches }: Tree): Tree[] {
  const covered = branches.filter(({ entry }) => isListed(entry) || entry === schema.commands?.default);
  if (schema.sort) covered.sort((a, b) => a.entry.name.localeCompare(b.entry.name, 'en'));
  return covered.flatMap(({ tree }) => (tree ? [tree, ...treesBelow(tree)] : []));
}

function isListed({ hidden, isExternal }: Branch['entry']): boolean {
  return !hidden && !isExternal;
}

/** A command, and the hidden default commands that its words go to. */
function withHiddenDefaults(tree: Tree): Tree[] {
  const fallback = tree.branches.find(({ entry }) => entry === tree.schema.commands?.default)?.tree;
  return fallback && hasNoShownName(fallback.schema) ? [tree, ...withHiddenDefaults(fallback)] : [tree];
}

function chapterOf(tree: Tree, modelOf: ModelOf, wording: ManualWording): Chapter {
  const { schema } = tree;
  const model = modelOf(schema);
  const parts = withHiddenDefaults(tree);
  const isExplainedAbove = (row: HelpField): boolean => !!schema.parent && !!(row.builtIn || row.inherited);
  // A default command that is listed has a chapter of its own. The model has its rules after this command's.
  const rows = [...model.positionals, ...model.options].filter((row) => !row.defaultCommand);
  const listedDefault = defaultChain(schema)[parts.length];
  const ruleCount = model.rules.length - (listedDefault ? modelOf(listedDefault).rules.length : 0);

  const own = rows.filter((row) => !isExplainedAbove(row));
  const plain = own.filter((row) => !titleOf(row));
  const commands = parts.flatMap((part) => commandRows(part, modelOf, wording));
  const commandItem = (row: (typeof commands)[number]): CommandItem => ({ ...itemOf(row), chapter: row.chapter });
  return {
    name: model.name,
    synopsis: model.synopsis,
    examples: model.examples,
    help: model.help ?? '',
    discussion: model.discussion ?? '',
    arguments: plain.filter(({ kind }) => kind === 'free').map(itemOf),
    options: [...plain.filter(({ kind }) => kind !== 'free'), ...model.rows].map(itemOf),
    sections: bySection(own, itemOf),
    inherited: rows.filter(isExplainedAbove).map(({ label }) => label),
    rules: model.rules.slice(0, ruleCount).join('\n'),
    subcommands: commands.filter((row) => !titleOf(row)).map(commandItem),
    commandSections: bySection(commands, commandItem),
    otherCommands: parts.some((part) => part.schema.commands?.external) ? wording.externalCommands : '',
  };
}

function commandRows(
  { schema, branches }: Tree,
  modelOf: ModelOf,
  wording: ManualWording,
): (HelpRow & { chapter: string })[] {
  return modelOf(schema).commands.flatMap((row) => {
    const branch = branches.find(({ entry }) => isListed(entry) && entry.name === row.label);
    if (!branch) return [];
    const chapter = modelOf(branch.repeats ?? branch.tree.schema);
    const notes = branch.repeats ? [...row.notes, wording.sameAs(chapter.name)] : row.notes;
    // A lazy command may keep its help in its class.
    return { ...row, help: row.help || (chapter.help ?? ''), notes, chapter: chapter.name };
  });
}

function bySection<Row extends HelpRow, Made>(rows: readonly Row[], make: (row: Row) => Made): Map<string, Made[]> {
  const sections = new Map<string, Made[]>();
  for (const row of rows) {
    const title = titleOf(row);
    if (title) sections.set(title, [...(sections.get(title) ?? []), make(row)]);
  }
  return sections;
}

function titleOf({ section }: HelpRow): string | undefined {
  return section?.replace(/:$/, '').trim();
}

function itemOf({ label, help, notes, choiceRows, details }: HelpRow & Partial<HelpField>): Item {
  const text = [help.trimEnd(), ...notes.map((note) => `(${note})`)].filter(Boolean).join(' ');
  return { label, text, choices: choiceRows?.map(itemOf), details };
}
