import {
  escapeControls,
  isMulti,
  lineage,
  say,
  textOf,
  type Field,
  type HelpDefault,
  type HelpField,
  type Schema,
} from '@argclass/schema';

/** What help says about a field, in the command that `schema` describes. */
export function helpField(field: Field, schema: Schema): HelpField {
  const { spec, kind, types } = field;
  // A subcommand may have taken some of a global option's names.
  const names = field.names.filter((name) => schema.names.get(name) === field);
  const short = names.find((name) => name === field.short);
  const long = names.find((name) => name === field.long) ?? (short ? undefined : names.find((name) => name[1] === '-'));
  const main = [short ?? (long ? undefined : names[0]), long];
  const negatable = field.negations.length > 0;
  const shown = [main[0], negatable ? long?.replace('--', '--[no-]') : long].filter(Boolean).join(', ');
  const choices = field.tuple ? undefined : types[0]!.choices;
  const preset = defaultOf(field);

  const labels = (fields: readonly Field[]): string[] => [
    ...new Set(fields.filter((each) => each !== field && !each.spec.hidden).map((each) => each.label)),
  ];
  const needs = lineage(schema).flatMap((each) => each.needs);
  const groups = lineage(schema).flatMap((each) => each.groups);
  const facts: Partial<Record<keyof typeof say.notes, readonly unknown[] | undefined>> = {
    choices,
    // An empty initialiser is only there to give the field a type.
    default: preset && (preset.text || preset.explicit) ? [preset.text || "''"] : [],
    bare: field.bare === undefined || field.secret ? [] : [textsOf(field, field.bare)],
    separator: field.separator ? [`'${escapeControls(field.separator)}'`] : [],
    minCount: field.least > 1 ? [field.least] : [],
    maxCount: field.most < Infinity ? [field.most] : [],
    aliases: names.filter((name) => !main.includes(name)),
    env: field.env ? [field.env] : [],
    requires: labels(needs.filter((need) => need.cause === field && need.owner === field).map((need) => need.field)),
    requiredIf: labels(needs.filter((need) => need.field === field && need.owner === field).map((need) => need.cause)),
    conflicts: labels(groups.flatMap((group) => (group.owner && group.fields.includes(field) ? group.fields : []))),
  };
  const notes = [
    ...new Set([...types, ...field.validators].map((each) => (each as { note?: string }).note)),
    ...Object.entries(facts).map(
      ([key, items]) => items?.length && `${say.notes[key as keyof typeof facts]}: ${items.join(', ')}`,
    ),
    kind === 'option' && isMulti(field) && !field.once && say.notes.repeatable,
    deprecationNote(spec.deprecated),
  ];
  return {
    label: shown + valueLabel(field, !!long),
    help: spec.help ?? '',
    notes: notes.filter(Boolean) as string[],
    kind,
    name: field.name,
    short: main[0]?.slice(1),
    long: long?.slice(2),
    meta: spec.meta,
    placeholders: field.placeholders,
    section: spec.section,
    required: field.least > 0,
    multi: isMulti(field),
    bare: field.bare !== undefined,
    negatable,
    default: preset,
    choices,
    env: field.env,
  };
}

/** A field as it stands in a synopsis: `--out FILE`, `FILE` or `[FILE]...`. */
export function usageOf(field: Field): string {
  if (field.kind !== 'free') return field.label + valueLabel(field, !!field.long);
  return field.least ? valueLabel(field) : `[${field.label}]${isMulti(field) ? '...' : ''}`;
}

/** The note for a field or a command that is deprecated. */
export function deprecationNote(deprecated: boolean | string | undefined): string | false | undefined {
  return deprecated && say.notes.deprecated + (deprecated === true ? '' : ': ' + deprecated);
}

function valueLabel(field: Field, afterLong?: boolean): string {
  const value = field.placeholders.join(field.separator ?? ' ');
  if (field.kind === 'free') return value + (isMulti(field) ? '...' : '');
  return value && (field.bare === undefined ? ' ' + value : `[${afterLong ? '=' : ''}${value}]`);
}

function defaultOf(field: Field): HelpDefault | undefined {
  const { initial, kind } = field;
  const explicit = field.default !== undefined;
  if (initial == null || field.secret || (field.least && !explicit) || (kind === 'flag' && !initial)) return undefined;
  // What `reduce` builds is not a value that could be typed.
  if (field.collect === 'reduce' && typeof initial === 'object') return undefined;
  const text = textsOf(field, initial, isMulti(field) && typeof initial === 'object');
  if (!text && typeof initial === 'object') return undefined;
  return { text, explicit, isString: typeof initial === 'string' && field.types[0]!.name === 'string' };
}

function textsOf({ types, tuple, separator }: Field, value: unknown, isList?: boolean): string {
  const words = (item: unknown): string =>
    tuple
      ? (item as unknown[]).map((part, at) => textOf(types[at]!, part)).join(separator ?? ' ')
      : textOf(types[0]!, item);
  const text =
    typeof value === 'string'
      ? value
      : (isList ? [...(value as unknown[])] : [value]).map(words).join(separator ?? ', ');
  // A user's class with no `toString` has nothing to show.
  return text.includes('[object ') ? '' : escapeControls(text);
}
