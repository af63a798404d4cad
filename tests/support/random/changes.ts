// Small changes to a plan, such as a program's author makes between two releases.
import { COMMANDS, plansIn, SWITCHES, type FieldPlan, type Plan } from './plan.js';
import type { Author } from './programs.js';

/** A copy of a plan with one thing changed, somewhere in its tree. It may not be sound. */
export function changed(author: Author, original: Plan): Plan {
  const { dice } = author;
  const root = JSON.parse(JSON.stringify(original)) as Plan;
  const plan = dice.pick(plansIn(root));
  const field = dice.pick(plan.fields) as FieldPlan | undefined;
  const remove = () => plan.fields.splice(plan.fields.indexOf(field!), 1);
  const names = Object.keys(plan.commands);
  const ofPlan = [
    () => author.addField(plan),
    () => author.addField(plan),
    () => author.setClassKey(plan, plan === root),
    () => delete plan.spec[dice.pick(Object.keys(plan.spec))],
    () => (plan.commands[dice.pick([...COMMANDS, 'help'])] ??= author.command(Infinity)),
    () => delete plan.commands[dice.pick(names)],
    () => (plan.commandSpec = dice.pick([{}, { required: true }, { default: dice.pick(names) }])),
    () => author.setExternal(plan),
    () => delete plan.commandSpec.external,
    () => {
      const moved = { ...plan, spec: {} };
      Object.assign(plan, { fields: [], commands: { go: moved }, commandSpec: { default: 'go' } });
    },
  ];
  const ofField = [
    remove,
    () => author.setFieldKey(plan, field!),
    () => author.setFieldKey(plan, field!),
    () => author.setFieldKey(plan, field!),
    () => delete field!.spec[dice.pick(Object.keys(field!.spec))],
    () => delete field!.spec[dice.pick(Object.keys(field!.spec))],
    () => (field!.key += 'x'),
    () => plan.fields.reverse(),
    () => delete field!.flags?.[dice.pick(SWITCHES)],
    () => dice.pick(plansIn(root)).fields.push(...remove()),
  ];
  dice.pick<() => unknown>(field ? [...ofPlan, ...ofField] : ofPlan)();
  return root;
}
