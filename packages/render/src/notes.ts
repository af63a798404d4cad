// What help adds in brackets after a row's own text.
import {
  isMulti,
  itemsOfValue,
  lineage,
  rulesAbout,
  shownTexts,
  visibleChoices,
  visibleSwitches,
  type Field,
  type Schema,
} from '@argclass/schema';
import { escapeControls, textOfPhrase, type Catalogue, type HelpDefault } from '@argclass/text';

/** A note, or a falsy value where there is none. */
export type MaybeNote = string | false | 0 | undefined;

/** A note that the short help leaves to the long one. */
export interface FinePrint {
  readonly finePrint: MaybeNote;
}

export type Note = MaybeNote | FinePrint;

/** The notes on what a field's value may be. `preset` is its default, and `aliases` the names that its label lacks. */
export function valueNotes(
  field: Field,
  preset: HelpDefault | undefined,
  aliases: readonly string[],
  catalogue: Catalogue,
): Note[] {
  const { notes } = catalogue;
  const { types, validators, published, separator, least, most, env } = field;
  const choices = listedChoices(field);
  return [
    ...[...new Set([...types, ...validators].map(({ note }) => textOfPhrase(note, catalogue)))].map(finePrint),
    choices?.length && !hasChoiceRows(field) && notes.choices(choices),
    // An empty initialiser is only there to give the field a type.
    preset && (preset.text || preset.explicit) && notes.default(preset.text || "''"),
    published.bare !== undefined && notes.bare(textOfValue(field, published.bare, [published.bare]) || "''"),
    finePrint(separator && notes.separator(escapeControls(separator))),
    finePrint(least > 1 && notes.minCount(least)),
    finePrint(most < Infinity && notes.maxCount(most)),
    aliasNote(aliases, catalogue),
    env && notes.env(env),
  ];
}

/** The notes on how a field stands with others, and on whether it may be used again or at all. */
export function ruleNotes(field: Field, schema: Schema): Note[] {
  const { notes } = schema.catalogue;
  const { kind, once, greedy, until, deprecated } = field;
  const list = (note: (labels: string[]) => string, fields: readonly Field[], labelsOf = wholeLabel): MaybeNote => {
    const labels = new Set(fields.filter((each) => each !== field && !each.hidden).flatMap(labelsOf));
    return labels.size && note([...labels]);
  };
  const rules = lineage(schema).map((each) => rulesAbout(each, field));
  const needs = rules.flatMap((each) => each.needs).filter(({ owner }) => owner === field);
  const conflicts = rules
    .flatMap((each) => each.groups)
    .filter(({ owner }) => owner)
    .flatMap(({ fields }) => fields);
  const implied = rules
    .flatMap((each) => each.implications)
    .filter((each) => each.cause === field && !each.field.hidden && !each.field.secret)
    .map((each) => asTyped(each.field, each.value));
  return [
    list(
      notes.requires,
      needs.map((need) => need.field),
    ),
    list(
      notes.requiredIf,
      needs.map((need) => need.cause),
    ),
    finePrint(list(notes.conflicts, conflicts, eachLabel)),
    finePrint(list(notes.overrides, schema.overrides.get(field) ?? [], eachLabel)),
    implied.length && notes.implies(implied),
    finePrint(kind === 'option' && isMulti(field) && !once && !greedy && !until && notes.repeatable),
    deprecationNote(deprecated, schema.catalogue),
  ];
}

/** The note for a field or a command that is deprecated. */
export function deprecationNote(deprecated: boolean | string | undefined, { notes }: Catalogue): MaybeNote {
  return deprecated && notes.deprecated(deprecated === true ? '' : deprecated);
}

/** The note on the names that a row's label lacks. */
export function aliasNote(aliases: readonly string[], { notes }: Catalogue): Note {
  return finePrint(aliases.length && notes.aliases(aliases));
}

/** The notes that there are. */
export function present(notes: readonly Note[], withFinePrint = true): string[] {
  return notes.flatMap((note) => (typeof note === 'object' ? withFinePrint && note.finePrint : note) || []);
}

/** The choices that help lists for a field. */
export function listedChoices(field: Field): readonly string[] | undefined {
  return field.tuple || field.kind === 'switches' ? undefined : visibleChoices(field);
}

/** Whether a field's choices get a row each, in place of a note. */
export function hasChoiceRows({ choiceHelp }: Field): boolean {
  return Object.values(choiceHelp ?? {}).some(Boolean);
}

/** A field's default as help shows it. `initial` is the value, where there is one that may be shown. */
export function defaultOf(field: Field, initial: unknown): HelpDefault | undefined {
  const { kind, defaultHelp } = field;
  if (defaultHelp === false) return undefined;
  if (defaultHelp) return { text: defaultHelp, explicit: true, isString: false };
  const explicit = field.initialFrom !== 'initialiser';
  if (initial == null || (field.least && !explicit) || (kind === 'flag' && !initial)) return undefined;
  // What `reduce` builds is not a value that could be typed.
  if (field.collect === 'reduce' && typeof initial === 'object') return undefined;
  const text = textOfValue(field, initial);
  if (!text && typeof initial === 'object') return undefined;
  return { text, explicit, isString: typeof initial === 'string' && field.types[0].kind === 'string' };
}

function finePrint(note: MaybeNote): FinePrint {
  return { finePrint: note };
}

/** Any one flag of `@switches` meets a requirement, which the field's own label says. */
function wholeLabel({ label }: Field): string[] {
  return [label];
}

function eachLabel(field: Field): string[] {
  return (field.kind === 'switches' ? visibleSwitches(field) : [field]).map(({ label }) => label);
}

/** The option that would give a field a value. */
function asTyped(field: Field, value: unknown): string {
  const { kind, label, negations, switches } = field;
  if (kind === 'switches') return switches.find((each) => each.value === value)?.label ?? label;
  if (value === false && negations[0]) return negations[0];
  if (value === true && kind === 'flag') return label;
  return `${label}=${textOfValue(field, value)}`;
}

function textOfValue(field: Field, value: unknown, items = itemsOfValue(field, value)): string {
  if (typeof value === 'string') return escapeControls(value);
  const { separator } = field;
  const texts = shownTexts(field, items) ?? [];
  return escapeControls(texts.map((parts) => parts.join(separator ?? ' ')).join(separator ?? ', '));
}
