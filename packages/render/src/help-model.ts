import { defaultChain, hasNoShownName, lineage, standaloneDepth, visibleEntries } from '@argclass/schema';
import type { Entry, Field, Group, Schema } from '@argclass/schema';
import { escapeControls, type Catalogue, type HelpField, type HelpModel, type HelpRow } from '@argclass/text';
import { helpFields, usageOf } from './help-field.js';
import { deprecationNote, present } from './notes.js';

/** Who the program is, from its class, its manifest or its file's name. */
export interface Identity {
  readonly name: string;
  readonly version: string | undefined;
  readonly help: string | undefined;
}

/** How the help is to be used. */
export interface HelpSettings {
  readonly width: number;
  readonly color: boolean;
  /** Whether the command line asked for it, and whether by a short name. */
  readonly requested?: boolean;
  readonly isBrief?: boolean | undefined;
  /** The default to show for a field, where that is not the one that it has here and now. */
  readonly initialOf?: (field: Field) => unknown;
}

/** Gathers all that help can say about one command. */
export function helpModel(schema: Schema, identity: Identity, settings: HelpSettings): HelpModel {
  const { catalogue } = schema;
  const { width, color, requested, isBrief, initialOf = (field) => field.published.initial } = settings;
  const program = escapeControls(identity.name);
  const chain = defaultChain(schema);
  const fullHelpOption = isBrief ? fullHelpOptionOf(chain) : undefined;

  const rowsIn = (owner: Schema, fields: readonly Field[]): HelpField[] => {
    // The first command of the chain to know a name gets it.
    const leadsTo = (name: string, field: Field): boolean =>
      chain.find(({ names }) => names.has(name))?.names.get(name) === field;
    const rows = fields.flatMap((field) =>
      helpFields(field, { schema: owner, leadsTo, withDetails: !fullHelpOption, initialOf }),
    );
    const defaultCommand = owner === schema || hasNoShownName(owner) ? undefined : owner.entry?.name;
    return defaultCommand ? rows.map((row) => ({ ...row, defaultCommand })) : rows;
  };
  const shared = visibleOptions(schema).filter((field) => field.builtIn || field.depth < schema.path.length);
  const options = [...chain.flatMap((each) => rowsIn(each, ownOptions(each))), ...rowsIn(schema, shared)];
  const commands = visibleEntries(schema).map((entry) => commandRow(entry, schema));
  if (schema.sort) {
    options.sort(byName((option) => option.long ?? option.short ?? option.name));
    commands.sort(byName((row) => row.label));
  }
  return {
    name: lineage(schema)
      .flatMap((each) => nameOf(each, program))
      .join(' '),
    version: identity.version,
    help: schema.parent ? schema.help : identity.help,
    discussion: schema.discussion,
    synopsis: schema.usage ?? synopsis(chain, program),
    usage: schema.usage,
    positionals: chain.flatMap((each) => rowsIn(each, visiblePositionals(each))),
    options,
    rows: schema.helpRows.map((row) => ({ ...row, notes: [] })),
    commands,
    rules: chain.flatMap(({ groups }) => groups.flatMap((group) => ruleOf(group, catalogue))),
    examples: schema.examples,
    width,
    color,
    catalogue,
    ...(requested && { requested }),
    ...(fullHelpOption && { fullHelpOption }),
  };
}

/** The command's own flags and options, then the global ones of its parents, then the built-ins. */
function visibleOptions(schema: Schema): Field[] {
  const accepted = [...new Set(schema.names.values())].filter(isVisible);
  const inherited = accepted.filter(({ depth, builtIn }) => !builtIn && depth < schema.path.length);
  return [...ownOptions(schema), ...inherited, ...accepted.filter(({ builtIn }) => builtIn)];
}

function ownOptions({ fields }: Schema): Field[] {
  return fields.filter((field) => field.kind !== 'free' && !field.builtIn && isVisible(field));
}

function visiblePositionals({ frees, unknown, afterDashes }: Schema): Field[] {
  return [unknown, ...frees, afterDashes].filter((field) => !!field).filter(isVisible);
}

/** The option that gives the long help, where there is more to it than to the short one. */
function fullHelpOptionOf(chain: readonly Schema[]): string | undefined {
  const fields = chain.flatMap((each) => [...visibleOptions(each), ...visiblePositionals(each)]);
  if (!fields.some(({ details }) => details)) return undefined;
  return [...chain[0]!.names].find(([name, field]) => field.request === 'help' && name === field.long)?.[0];
}

function nameOf(schema: Schema, program: string): string[] {
  return hasNoShownName(schema) ? [] : [schema.entry?.name ?? program];
}

/** One line for the command, or two where a hidden default command has words of its own. */
function synopsis(chain: readonly Schema[], program: string): string {
  const [schema, fallback] = chain as [Schema, ...Schema[]];
  const { commands, catalogue } = schema;
  const { commandPlaceholder } = catalogue.help;
  const hasNames = !!commands && (visibleEntries(schema).length > 0 || !!commands.external);
  const isRequired = commands?.required && !commands.default;
  const named = [
    ...wordsOf(schema, program),
    ...(hasNames ? [isRequired ? commandPlaceholder : `[${commandPlaceholder}]`] : []),
  ];
  if (!fallback || !hasNoShownName(fallback)) return named.join(' ');
  const unnamed = wordsOf(fallback, program).join(' ');
  return hasNames ? `${unnamed}\n${[...wordsOf(schema, program), commandPlaceholder].join(' ')}` : unnamed;
}

function wordsOf(schema: Schema, program: string): string[] {
  const options = visibleOptions(schema);
  const firstDepth = standaloneDepth(schema);
  const isRequired = ({ least, depth }: Field): boolean => least > 0 && depth >= firstDepth;
  // A parent's required option has to be typed before the subcommand, as have its positionals.
  const before = (parent: Schema): Field[] => [
    ...ownOptions(parent).filter((field) => isRequired(field) && !options.includes(field)),
    ...parent.frees,
  ];
  return [
    ...lineage(schema).flatMap((each) => [
      ...nameOf(each, program),
      ...(each === schema ? [] : before(each).map(usageOf)),
    ]),
    ...(options.every(isRequired) ? [] : [`[${schema.catalogue.help.optionsPlaceholder}]`]),
    ...[...options.filter(isRequired), ...visiblePositionals(schema)].map(usageOf),
  ];
}

function commandRow(entry: Entry, { commands, catalogue, notes: hasNotes }: Schema): HelpRow {
  const { help = '', aliases, deprecated, section } = entry;
  const notes = [
    aliases.length && catalogue.notes.aliases(aliases),
    entry === commands?.default && catalogue.notes.isDefault,
    deprecationNote(deprecated, catalogue),
  ];
  return {
    label: entry.name,
    help,
    notes: hasNotes ? present(notes) : [],
    ...(section && { section }),
  };
}

/** The sentence for a group. A `conflicts` pair has notes instead. */
function ruleOf({ fields, min, max, owner }: Group, { help }: Catalogue): string[] {
  const labels = fields.filter(isVisible).map((field) => field.label);
  if (owner || !labels.length) return [];
  if (min === max) return [help.exactly(min, labels)];
  if (max === Infinity) return [help.atLeast(min, labels)];
  return [min ? help.between(min, max, labels) : help.atMost(max, labels)];
}

function byName<Row>(nameOf: (row: Row) => string): (a: Row, b: Row) => number {
  // A fixed locale, so that help is the same on every machine.
  return (a, b) => nameOf(a).localeCompare(nameOf(b), 'en');
}

function isVisible(field: Field): boolean {
  return !field.hidden;
}
