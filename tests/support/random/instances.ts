// Instances that are made by hand, as a program makes one for `toArgv`.
import { isAccepted, type Built } from './build.js';
import type { Dice } from './dice.js';
import { awkwardText } from './lines.js';
import { causesOf, COMMANDS, EXTERNAL, fieldsOf, isPositional, isRequired, plansIn, rivalsOf } from './plan.js';
import type { FieldPlan, Plan } from './plan.js';
import {
  absentValue,
  canBeTurnedOff,
  hasNegativeForm,
  isOn,
  isUnsayable,
  leavesGap,
  negativeValue,
  valueFor,
  type Values,
} from './values.js';

/** An instance, and each command that it has chosen with the values of its fields. */
export interface Made {
  instance: object;
  levels: { plan: Plan; values: Values }[];
}

/** An instance whose every value can be said by itself. */
export function instanceOf(dice: Dice, root: Plan, built: Built, plan = root): Made {
  const isExternal = plansIn(root).some(({ commands }) => commands[EXTERNAL] === plan);
  const values = isExternal ? externalValues(dice, root, plan) : valuesFor(dice, root, plan);
  const make = (each: Plan): object => {
    const fields = each.fields.map(({ key, nested }) => [key, nested ? make(nested) : values[key]]);
    return Object.assign(new (built.classes.get(each)!)(), Object.fromEntries(fields));
  };
  const chosen = dice.pick(Object.values(plan.commands));
  const below = chosen && instanceOf(dice, root, built, chosen);
  return {
    instance: Object.assign(make(plan), below && { command: below.instance }),
    levels: [{ plan, values }, ...(below?.levels ?? [])],
  };
}

function externalValues(dice: Dice, root: Plan, plan: Plan): Values {
  const words = dice.some(4, () => awkwardText(dice, root), 1);
  const isOwn = isAccepted(words[0]) && ![...COMMANDS, EXTERNAL].includes(words[0]);
  return isOwn ? { [plan.fields[0].key]: words } : externalValues(dice, root, plan);
}

function valuesFor(dice: Dice, root: Plan, plan: Plan): Values {
  const fields = fieldsOf(plan);
  const values: Values = {};
  const sayable = (field: FieldPlan, tries = 20): unknown => {
    const value = valueFor(dice, root, field);
    const isImpliedOver = causesOf(field, fields).length > 0 && !isOn(field, value) && !canBeTurnedOff(field, root);
    return (isImpliedOver || isUnsayable(field, value, root)) && tries ? sayable(field, tries - 1) : value;
  };
  const given = new Set<string>();
  // Of two rivals, the one that comes first here is given.
  for (const field of dice.oneIn(2) ? fields : fields.toReversed()) {
    // `undefined` would stand for whatever is implied.
    const isNeeded = isRequired(field) || causesOf(field, fields).length > 0;
    const isOverridden = rivalsOf(field, fields).some((key) => given.has(key));
    if (isNeeded || (!isOverridden && !dice.oneIn(5))) given.add(field.key);
    values[field.key] = given.has(field.key) ? sayable(field) : absentValue(field);
    // A negative form cancels nothing, so it can stand beside a rival.
    if (isOverridden && hasNegativeForm(field) && !dice.oneIn(3)) values[field.key] = negativeValue(field);
  }
  const givenValues = Object.fromEntries([...given].map((key) => [key, values[key]]));
  if (leavesGap(fields, givenValues))
    for (const field of fields.filter(isPositional)) values[field.key] ??= sayable(field);
  return values;
}
