// The rows of help for one field.
import {
  helpOf,
  isMulti,
  visibleSwitches,
  type Field,
  type Names,
  type Projection,
  type Schema,
} from '@argclass/schema';
import type { HelpField } from '@argclass/text';
import {
  aliasNote,
  defaultOf,
  hasChoiceRows,
  listedChoices,
  present,
  ruleNotes,
  valueNotes,
  type Note,
} from './notes.js';

/** Where a field is being listed. */
export interface Listing {
  /** The command whose names and rules apply. */
  readonly schema: Schema;
  /** Whether a name still leads to the field there, as another command may have taken it. */
  leadsTo(name: string, field: Field): boolean;
  /** False for the short help, which has no details and only the main notes. */
  readonly withDetails: boolean;
  /** The default to show for a field. */
  initialOf(field: Field): unknown;
}

/** The settings that a row has no member for. */
type InLabel = 'greedy' | 'until';
type InNotes = 'defaultHelp' | 'deprecated' | 'once' | 'choiceHelp' | 'separator';
type NotInHelp =
  | 'prompt'
  | 'hidden'
  | 'global'
  | 'reduce'
  | 'secret'
  | 'complete'
  | 'exit'
  | 'allowDash'
  | 'keepUntil'
  | 'rest'
  | 'unknown';

/** The names of one row: those in its label, and the others. */
interface RowNames {
  readonly short: string | undefined;
  readonly long: string | undefined;
  readonly aliases: readonly string[];
}

/** What help says about a field: one row, or one for each switch, and another for a negative form that has names. */
export function helpFields(field: Field, listing: Listing): HelpField[] {
  if (field.kind === 'switches') return switchRows(field, listing);
  const { kind, negations, negativeForm: negative } = field;
  const { schema } = listing;
  const names = rowNames(field, field, listing);
  const negatable = negations.length > 0 && !negative;
  const preset = defaultOf(field, listing.initialOf(field));
  const choices = listedChoices(field);
  const notes = [...valueNotes(field, preset, names.aliases, schema.catalogue), ...ruleNotes(field, schema)];
  const row: HelpField = {
    ...plainRow(field, names, helpOf(field), notes, listing),
    label: namesLabel(names, negatable) + valueLabel(field, !!names.long),
    kind,
    meta: field.meta,
    placeholders: field.placeholders,
    required: field.least > 0,
    multi: isMulti(field),
    bare: field.hasBare,
    afterDashes: field.afterDashes || undefined,
    negatable,
    default: preset,
    choices,
    env: field.env,
    details: listing.withDetails ? field.details : undefined,
    choiceRows: hasChoiceRows(field)
      ? choices?.map((label) => ({ label, help: field.choiceHelp?.[label] || '', notes: [] }))
      : undefined,
  };
  const isListed = kind === 'free' || !!(names.short ?? names.long);
  if (!negative) return isListed ? [row] : [];
  const negativeRow = negationRow(field, negative.help ?? schema.catalogue.help.opposite(field.label), listing);
  const isOnlyNegative = !!negative.help && !row.help && negativeRow.length > 0;
  if (isOnlyNegative || !isListed) return negativeRow.map((each) => ({ ...each, details: row.details }));
  return [row, ...negativeRow];
}

/** A field as it stands in a synopsis: `--out FILE`, `FILE` or `[FILE]...`. */
export function usageOf(field: Field): string {
  if (field.kind === 'switches') return `(${field.label})`;
  if (field.kind !== 'free') return field.label + valueLabel(field, !!field.long);
  if (field.least) return valueLabel(field);
  return field.afterDashes ? `[${valueLabel(field)}]` : `[${field.label}]${isMulti(field) ? '...' : ''}`;
}

/** The rules hold for each flag, so each row has them. The variable is noted on the first, and details follow the last. */
function switchRows(field: Field, listing: Listing): HelpField[] {
  const { schema } = listing;
  const { notes } = schema.catalogue;
  const { env } = field;
  const initial = field.defaultHelp === undefined ? listing.initialOf(field) : undefined;
  const noted = [field.defaultHelp && notes.default(field.defaultHelp), env && notes.env(env)];
  const rules = ruleNotes(field, schema);
  return visibleSwitches(field)
    .filter(({ names }) => names.some((name) => listing.leadsTo(name, field)))
    .map((each, place, all) => {
      const names = rowNames(each, field, listing);
      const own = [each.value === initial && notes.isDefault, aliasNote(names.aliases, schema.catalogue)];
      const row = plainRow(field, names, each.help ?? field.help, [...own, ...(place ? [] : noted), ...rules], listing);
      return { ...row, details: place === all.length - 1 && listing.withDetails ? field.details : undefined };
    });
}

function negationRow(field: Field, help: string, listing: Listing): HelpField[] {
  const { catalogue } = listing.schema;
  const { negations, negativeEnv } = field;
  const short = negations.find((name) => !name.startsWith('--'));
  const names = rowNames({ short, long: negations.find((name) => name !== short), names: negations }, field, listing);
  const own = [aliasNote(names.aliases, catalogue), negativeEnv && catalogue.notes.env(negativeEnv)];
  return (names.short ?? names.long) ? [{ ...plainRow(field, names, help, own, listing), env: negativeEnv }] : [];
}

/** The row of a flag that takes no value and has no default. */
function plainRow(
  field: Field,
  names: RowNames,
  help = '',
  notes: readonly Note[],
  { schema, withDetails }: Listing,
): Projection<HelpField, InLabel | InNotes | NotInHelp> {
  const hasNotes = field.notes ?? schema.notes;
  return {
    label: namesLabel(names, false),
    help,
    notes: hasNotes ? present(notes, withDetails) : [],
    kind: 'flag',
    name: field.name,
    short: names.short?.slice(1),
    long: names.long?.slice(2),
    meta: undefined,
    placeholders: [],
    section: field.section,
    required: false,
    multi: false,
    bare: false,
    afterDashes: undefined,
    negatable: false,
    default: undefined,
    choices: undefined,
    env: undefined,
    details: undefined,
    choiceRows: undefined,
    defaultCommand: undefined,
    inherited: field.depth < schema.path.length,
    builtIn: field.builtIn,
  };
}

/** Where a main name has been taken, an alias stands in for it. */
function rowNames(wanted: Names, field: Field, { leadsTo }: Listing): RowNames {
  const names = wanted.names.filter((name) => leadsTo(name, field));
  let short = names.find((name) => name === wanted.short);
  let long = names.find((name) => name === wanted.long);
  if (!short) long ??= names.find((name) => name.startsWith('--'));
  if (!long) short ??= names[0];
  return { short, long, aliases: names.filter((name) => name !== short && name !== long) };
}

function namesLabel({ short, long }: RowNames, negatable: boolean): string {
  return [short, negatable ? long?.replace('--', '--[no-]') : long].filter(Boolean).join(', ');
}

function valueLabel(field: Field, afterLong?: boolean): string {
  const { hasBare, greedy, until, afterDashes } = field;
  const takesMany = isMulti(field) && (field.kind === 'free' || greedy || until);
  const value = field.placeholders.join(field.separator ?? ' ') + (takesMany ? '...' : '');
  if (field.kind === 'free') return afterDashes ? '-- ' + value : value;
  if (field.kind !== 'option') return '';
  if (until) return ` ${value} [${until}]`;
  if (!hasBare) return ' ' + value;
  return greedy ? ` [${value}]` : `[${afterLong ? '=' : ''}${value}]`;
}
