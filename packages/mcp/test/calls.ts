// Calls of a random program's tool, and what each should come to.
import type { Dice } from '../../../tests/support/random/dice.js';
import { collectionOf } from '../../../tests/support/random/keys.js';
import {
  causesOf,
  EXTERNAL,
  fieldsOf,
  isPositional,
  isRequired,
  rivalsOf,
} from '../../../tests/support/random/plan.js';
import type { FieldPlan, Plan } from '../../../tests/support/random/plan.js';
import { hasField, hasKey, type Exclusions } from '../../../tests/support/random/soundness.js';
import { typeOf } from '../../../tests/support/random/types.js';
import {
  absentValue,
  BEYOND_VALUES,
  canBeTurnedOff,
  isDashed,
  isOn,
  isUnsayable,
  itemsOf,
  leavesGap,
  presetFor,
  valueFor,
  type Values,
} from '../../../tests/support/random/values.js';
import { jsonOf, pathToTool } from './served-program.js';

/** What the programs for these calls do without. */
export const excluding: Exclusions = {
  ...BEYOND_VALUES,
  'such a field or choice is kept from the agent': hasKey('hidden', 'secret', 'choiceHelp'),
  'no call can give unknown options': hasField((field) => field.spec.unknown && isRequired(field)),
  'the input is a text that stands for the value, and the two are compared': hasField(
    (field) =>
      ['bigint', 'date', 'duration'].includes(typeOf(field)) ||
      (typeOf(field).startsWith('key') && collectionOf(field) !== 'map'),
  ),
  'which of several implied values wins is for the tests of the parser': hasField((field, all) => {
    const causes = causesOf(field, all);
    return causes.length > (field.spec.implies ? 0 : 1);
  }),
};

/** Makes a tool of one command that has none beneath it. */
export function chooseTool(dice: Dice, plan: Plan) {
  const name = dice.pick(Object.keys(plan.commands).filter((each) => each !== EXTERNAL));
  if (name) chooseTool(dice, plan.commands[name]);
  else plan.spec.effect = 'write';
}

/** A call: the values that it stands for, and the input that gives them. */
export interface Call {
  values: Values;
  input: Values;
}

/** A call that fits the schema of a plan's tool. */
export function callFor(dice: Dice, plan: Plan): Call {
  const draw = (field: FieldPlan): unknown => {
    const value = valueFor(dice, plan, field);
    // No process can be given a NUL or a lone surrogate.
    return /\\u(0000|d[89a-f])/.test(jsonOf([value])) ? draw(field) : value;
  };
  const offered = pathToTool(plan)
    .flatMap(fieldsOf)
    .filter(({ spec }) => !spec.unknown);
  const given = offered.filter((field) => isRequired(field) || dice.oneIn(2));
  const values = Object.fromEntries(given.map((field) => [field.key, draw(field)]));
  const names = propertiesOf(plan);
  const input = Object.fromEntries(given.map(({ key }) => [names.get(key), values[key]]));
  return { values, input: JSON.parse(jsonOf(input)) };
}

/** The property for each field, by its key. Of two with one name, the upper gets its command's name in front. */
function propertiesOf(root: Plan) {
  const path = pathToTool(root);
  const names = new Map<string, string>();
  for (const [depth, plan] of [...path.entries()].reverse()) {
    const owner = depth ? Object.entries(path[depth - 1].commands).find(([, each]) => each === plan)![0] : 'app';
    for (const { key, spec, holder } of fieldsOf(plan)) {
      const name = (holder ? `${holder.spec.prefix}-` : '') + (spec.long || key);
      const candidates = [name, `${owner}-${name}`, `${owner}-${name}-2`];
      names.set(
        key,
        candidates.find((each) => ![...names.values()].includes(each))!,
      );
    }
  }
  return names;
}

/** What `run` must see: the input, and nothing else changed. */
export function valuesAfter(plan: Plan, { values }: Call) {
  const fields = pathToTool(plan).flatMap(fieldsOf);
  const unasked = fields.map((field) => {
    const cause = causesOf(field, fields).find((each) => isOn(each, values[each.key]));
    return [field.key, cause ? presetFor(field, cause.spec.implies[field.key]) : absentValue(field)];
  });
  return JSON.parse(jsonOf({ ...Object.fromEntries(unasked), ...values }));
}

/** Whether a call has something that a command line may be unable to say. Any other call must be passed. */
export function mayBeRefused(root: Plan, { values }: Call) {
  const isSpecial = (word: unknown) => isDashed(word) || String(word).startsWith('@');
  return pathToTool(root).some((plan) => {
    const fields = fieldsOf(plan);
    const isGiven = (field: FieldPlan) => isOn(field, values[field.key]);
    // There `--` cannot protect a positional, as it would end the subcommand's options or start another field.
    const isExposed = !plan.spec.effect || fields.some(({ spec }) => spec.afterDashes);
    const isRefusable = (field: FieldPlan) => {
      const value = values[field.key];
      if (isUnsayable(field, value, root)) return true;
      if (isPositional(field) && isExposed && itemsOf(field, value).flat().some(isSpecial)) return true;
      if (isGiven(field)) return fields.some((each) => isGiven(each) && rivalsOf(field, fields).includes(each.key));
      return causesOf(field, fields).some(isGiven) && !canBeTurnedOff(field, root);
    };
    return leavesGap(fields, values) || fields.some((field) => field.key in values && isRefusable(field));
  });
}
