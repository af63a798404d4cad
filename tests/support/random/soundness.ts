// Which plans a test may be given.
import { compiles } from './build.js';
import { collectionOf } from './keys.js';
import { causesOf, fieldsOf, plansIn, type FieldPlan, type Plan } from './plan.js';
import { isTuple, typeOf, TYPES } from './types.js';

/** What a test must do without: the reason for each thing, and how to tell that a command has it. */
export type Exclusions = Record<string, (command: Plan) => boolean>;

/** Tells a command that has a field like this. */
export const hasField = (isLike: (field: FieldPlan, all: FieldPlan[]) => unknown) => (command: Plan) =>
  fieldsOf(command).some((field, _, all) => isLike(field, all));

/** Tells a command that has one of these keys, on its class or on a field. */
export const hasKey =
  (...keys: string[]) =>
  (command: Plan) =>
    [command, ...fieldsOf(command)].some(({ spec }) => keys.some((key) => key in spec));

/** Whether a field's keys disagree in a way that argclass leaves to the compiler and to the author. */
function isAtOdds(field: FieldPlan, all: FieldPlan[]) {
  const { kind, spec } = field;
  if (kind === 'flag' || kind === 'switches') return false;
  const [type, collection] = [typeOf(field), collectionOf(field)];
  const fits = (value: unknown) => typeof value === type && !spec.choices;
  const implied = causesOf(field, all).map((cause) => cause.spec.implies[field.key]);
  return [
    [spec.default, ...implied].some((value) => typeof value === 'number' && (!fits(value) || collection !== 'one')),
    Array.isArray(spec.default) && !fits(spec.default[0]),
    typeof spec.bare === 'number' && !fits(spec.bare),
    spec.bare === true && collection !== 'one',
    spec.choices && type !== 'string' && (type !== 'number' || spec.choices.some((each: string) => !Number(each))),
    spec.separator && /list/i.test(type),
    spec.once && spec.minCount > 1,
    collection === 'map' && !TYPES[type].isPair,
    spec.reduce && (type !== 'string' || collection !== 'one'),
    spec.unknown && (type !== 'string' || collection !== 'array'),
    // There it parts the words of one value, which `collects` does not tell.
    spec.separator && isTuple(field),
  ].some(Boolean);
}

/** Whether a plan has no mistake, and nothing that is excluded. */
export function isSound(plan: Plan, exclusions: Exclusions) {
  const faults = [hasField(isAtOdds), ...Object.values(exclusions)];
  return !plansIn(plan).some((command) => faults.some((isIn) => isIn(command))) && compiles(plan);
}
