// Random values for the fields of a plan, and what argclass should make of them. None of this asks argclass.
import type { Dice } from './dice.js';
import { collectionOf, entriesOf } from './keys.js';
import { awkwardText } from './lines.js';
import { hasField, hasKey, type Exclusions } from './soundness.js';
import { causesOf, COMMANDS, EXTERNAL, rivalsOf, isPositional, isRequired, type FieldPlan, type Plan } from './plan.js';
import { isTuple, typeOf, TYPES } from './types.js';

/** What some fields hold, by their keys. */
export type Values = Record<string, unknown>;

/** What this file cannot draw values for. A test that starts from values excludes these; one that starts from lines need not. */
export const BEYOND_VALUES: Exclusions = {
  'each value is drawn alone, and these refuse some values or sets of them': hasKey(
    'conflicts',
    'requires',
    'requiredIf',
    'groups',
    'validate',
  ),
  'such a flag ends the parse before the other values are checked': hasKey('helpFlag', 'exit'),
  'the arguments cannot be told from what they were folded into': hasKey('reduce'),
  'an overridden field neither implies nor is implied, so the two rules would have to be worked out together': hasField(
    (field, all) => rivalsOf(field, all).length && (field.spec.implies || causesOf(field, all).length),
  ),
};

/** A negative form is made from a long name, unless it has a name of its own. */
export function hasNegativeForm({ spec }: FieldPlan) {
  const { negatable, long, aliases } = spec;
  return !!negatable && (long !== false || !!negatable.long || !!aliases?.[0][1]);
}

function collected(field: FieldPlan, items: unknown[]) {
  const collection = collectionOf(field);
  if (collection === 'map') return new Map(items as [unknown, unknown][]);
  return { one: items[0], array: items, set: new Set(items) }[collection];
}

/** The items of a value: one, unless its field collects. */
export function itemsOf(field: FieldPlan, value: unknown): unknown[] {
  if (value === undefined) return [];
  return collectionOf(field) === 'one' ? [value] : [...(value as Iterable<unknown>)];
}

/** A value of a field's type. A line cannot always give it. */
export function valueFor(dice: Dice, root: Plan, field: FieldPlan): unknown {
  const { kind, spec, flags } = field;
  if (flags) return dice.pick(Object.keys(flags));
  if (kind === 'flag')
    return spec.count ? +isRequired(field) + dice.below(dice.pick([4, 31])) : isRequired(field) || dice.oneIn(2);
  const type = TYPES[typeOf(field)];
  const item = () => {
    const usual = spec.choices
      ? type.read!(dice.pick(spec.choices))
      : type.draw({ dice, text: () => awkwardText(dice, root) });
    return entriesOf(field).reduce((value, entry) => (entry.item ? entry.item(dice, field, value) : value), usual);
  };
  if (collectionOf(field) === 'one')
    return hasNegativeForm(field) && !isRequired(field) && dice.oneIn(3) ? false : item();
  return collected(field, dice.some(spec.maxCount ?? 3, item, spec.minCount ?? (spec.required ? 1 : 0)));
}

/** The value of what a class gives a field, in `default` or `implies`. */
export function presetFor(field: FieldPlan, preset: unknown): unknown {
  if (typeof preset !== 'string' || field.flags) return preset;
  return collected(field, [TYPES[typeOf(field)].read?.(preset)]);
}

/** What a field holds after its negative form. */
export function negativeValue(field: FieldPlan): unknown {
  return field.kind === 'flag' ? absentValue(field) : (collected(field, []) ?? false);
}

/** What a field holds when nothing gives it a value. */
export function absentValue(field: FieldPlan): unknown {
  const { kind, spec } = field;
  if (kind === 'flag') return spec.count ? 0 : false;
  return spec.default === undefined || spec.default.empty ? collected(field, []) : presetFor(field, spec.default);
}

/** Whether a value counts as given, for a rule: it is not off, and is empty only where an argument says so. */
export function isOn(field: FieldPlan, value: unknown) {
  if (field.kind === 'flag') return !!value;
  if (value === undefined || (value === false && hasNegativeForm(field))) return false;
  return itemsOf(field, value).length > 0 || (!!field.spec.separator && !hasNegativeForm(field));
}

/** Whether a line can say that a field is off or empty, as it must where another value is implied. */
export function canBeTurnedOff(field: FieldPlan, root: Plan) {
  const isGnu = root.spec.syntax === 'gnu';
  if (field.kind === 'flag') return !isGnu || hasNegativeForm(field);
  return hasNegativeForm(field) || !!field.spec.separator;
}

/** Whether a word could be taken for an option. */
export const isDashed = (word: unknown) => /^[-—–]./s.test(String(word)) || Object.is(word, -0);

/** Whether a value has something that the syntax of its field may be unable to say. */
export function isUnsayable(field: FieldPlan, value: unknown, root: Plan) {
  const { kind, spec } = field;
  const isGnu = root.spec.syntax === 'gnu';
  // Under gnu syntax a flag takes no value, so a count can only be reached by repeating it.
  if (kind === 'flag') return isGnu && !!spec.once && Number(value) > 1;
  if (kind === 'switches' || (value === false && spec.negatable)) return false;
  const [type, items] = [typeOf(field), itemsOf(field, value)];
  // A `bare` value need not be a pair.
  const pairs = items.filter(Array.isArray) as [string, unknown][];
  const isCut = (part: unknown) => part === '' || String(part).includes(',');
  const endsRun = (item: unknown) => {
    if (spec.until) return item === spec.until;
    return (
      !spec.greedy ||
      item === spec.bare ||
      isDashed(item) ||
      [...COMMANDS, EXTERNAL, 'help'].includes(String(item)) ||
      /^@/.test(String(item))
    );
  };
  return [
    // Only a negative form or an empty list between separators takes a default away.
    !items.length && !canBeTurnedOff(field, root) && itemsOf(field, absentValue(field)).length > 0,
    // Equal items fall together.
    items.length < (spec.minCount ?? 0),
    (spec.separator || type === 'list') && items.flat().some(isCut),
    type.startsWith('key') && pairs.some(([key]) => /^$|=/.test(key)),
    spec.keepUntil && items.at(-1) === spec.until,
    // Only the first word of a tuple can be attached to the name.
    kind === 'option' &&
      isTuple(field) &&
      pairs.some(
        ([, last]) => typeof last === 'string' && (spec.allowDash ? /^[—–]./s.test(last) : !isGnu && isDashed(last)),
      ),
    // Under gnu syntax there is no way to attach an empty value to a short name.
    isGnu && spec.long === false && 'bare' in spec && [items.flat().join(), ...items.map(String)].includes(''),
    // With `once`, all the items must follow one name, and nothing among them may end the run.
    spec.once && items.length > 1 && !spec.separator && items.flat().some(endsRun),
  ].some(Boolean);
}

/** Whether a positional is left out that would take a word which is meant for another. */
export function leavesGap(fields: FieldPlan[], values: Values) {
  const positionals = fields.filter(isPositional);
  // Even an empty list is a word, where it has a separator.
  const spare = (field: FieldPlan) =>
    (field.spec.separator && !isRequired(field) && field.key in values) ||
    itemsOf(field, values[field.key]).length > (field.spec.minCount ?? +isRequired(field));
  // Before a `rest` field, the positionals are filled strictly in order.
  const hasRest = positionals.some(({ spec }) => spec.rest);
  const isList = (field: FieldPlan) => collectionOf(field) !== 'one';
  return positionals.some(
    (field, place) =>
      !isList(field) &&
      values[field.key] === undefined &&
      !isRequired(field) &&
      positionals.some(
        (other, at) => (hasRest && at > place && isRequired(other)) || (spare(other) && (at > place || isList(other))),
      ),
  );
}
