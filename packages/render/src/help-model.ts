import {
  escapeControls,
  lineage,
  say,
  type Entry,
  type Field,
  type HelpModel,
  type HelpRow,
  type Schema,
} from '@argclass/schema';
import { deprecationNote, helpField, usageOf } from './help-field.js';

/** Who the program is, from its class, its manifest or its file's name. */
export interface Identity {
  readonly name: string;
  readonly version: string | undefined;
  readonly help: string | undefined;
}

/** Gathers all that help can say about one command. */
export function helpModel(schema: Schema, identity: Identity, width: number, color: boolean): HelpModel {
  const { spec, groups, commands } = schema;
  const program = escapeControls(identity.name);
  const options = visibleOptions(schema).map((field) => helpField(field, schema));
  const entries = (commands?.entries ?? []).filter((entry) => !entry.spec.hidden);
  const commandRows = entries.map((entry) => commandRow(entry, entry === commands!.default));
  if (spec.sort) {
    options.sort(byName((option) => option.long ?? option.short ?? option.name));
    commandRows.sort(byName((row) => row.label));
  }
  return {
    name: [program, ...schema.path].join(' '),
    version: identity.version,
    help: spec.help ?? (schema.entry ? schema.entry.spec.help : identity.help),
    discussion: spec.discussion,
    synopsis: spec.usage ?? synopsis(schema, program),
    usage: spec.usage,
    positionals: schema.frees.filter(isVisible).map((field) => helpField(field, schema)),
    options,
    rows: (spec.helpRows ?? []).map(({ label, help = '' }) => ({ label, help, notes: [] })),
    commands: commandRows,
    rules: groups.flatMap(({ fields, min, max, owner }) => {
      const labels = fields.filter(isVisible).map((field) => field.label);
      return owner || !labels[0] ? [] : say.groupRule(labels, min, max);
    }),
    examples: (spec.examples ?? []).map((example) => (typeof example === 'string' ? { command: example } : example)),
    width,
    color,
  };
}

/** The command's own flags and options, then the global ones of its parents, then the built-ins. */
function visibleOptions({ names, fields, path }: Schema): Field[] {
  const rank = (field: Field): number => (field.builtIn ? 2 : +(field.depth < path.length));
  const accepted = new Set(names.values());
  return [...new Set([...fields, ...accepted])]
    .filter((field) => accepted.has(field) && isVisible(field))
    .sort((a, b) => rank(a) - rank(b));
}

function synopsis(schema: Schema, program: string): string {
  const { commands, frees } = schema;
  const options = visibleOptions(schema);
  const required = (fields: readonly Field[]): string[] => fields.filter((field) => field.least).map(usageOf);
  return [
    // A parent's required option has to be typed before the subcommand.
    ...lineage(schema).flatMap((each) => [
      each.entry?.name ?? program,
      ...(each === schema ? [] : required(each.fields.filter((field) => isVisible(field) && !options.includes(field)))),
    ]),
    options.some((field) => !field.least) && '[OPTIONS]',
    ...required(options),
    ...frees.filter(isVisible).map(usageOf),
    commands && (commands.required && !commands.default ? 'COMMAND' : '[COMMAND]'),
  ]
    .filter(Boolean)
    .join(' ');
}

function commandRow({ name, spec }: Entry, isDefault: boolean): HelpRow {
  const notes = [
    spec.aliases?.length && `${say.notes.aliases}: ${spec.aliases.join(', ')}`,
    isDefault && say.notes.default,
    deprecationNote(spec.deprecated),
  ];
  return { label: name, help: spec.help ?? '', notes: notes.filter(Boolean) as string[] };
}

function byName<Row>(nameOf: (row: Row) => string): (a: Row, b: Row) => number {
  // A fixed locale, so that help is the same on every machine.
  return (a, b) => nameOf(a).localeCompare(nameOf(b), 'en');
}

function isVisible(field: Field): boolean {
  return !field.spec.hidden;
}
