// Small programs as plain data, with few names to choose from so that they often meet, and small changes to them.
import { checkSchema, command, flag, free, option, Options, SchemaError } from 'argclass';
import { integer } from 'argclass/values';

type Spec = Record<string, unknown>;

interface FieldPlan {
  kind: 'flag' | 'option' | 'free';
  /** A renamed field keeps the digits of its key, by which the test knows it. */
  key: string;
  spec: Spec;
}

export interface Plan {
  spec: Spec;
  fields: FieldPlan[];
  commands: Record<string, Plan>;
  commandSpec: Spec;
}

const LONGS = ['all', 'also', 'bar', 'base', 'bases', 'a', 'no-all', 'verbose'];
const SHORTS = ['a', 'b', 'A', 'h', '1'];
const COMMANDS = ['go', 'run', 'x'];
const VALUES = ['1', '7', '-1', 'x', 'X', 'y', '', '1,7', 'false'];
const VARIABLES = ['ONE', 'TWO'];

/** Draws plans, changes and lines from a seed. */
export class Dice {
  private keys = 0;

  constructor(private state: number) {}

  below(count: number) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * count);
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)];
  }

  some<Item>(most: number, draw: () => Item) {
    return Array.from({ length: this.below(most + 1) }, draw);
  }

  plan(depth = 0): Plan {
    const plan: Plan = { spec: {}, fields: [], commands: {}, commandSpec: {} };
    if (depth < 2 && !this.below(2 + depth * 3)) {
      for (let count = 2; count--;) plan.commands[this.pick(COMMANDS)] = this.plan(depth + 1);
      if (this.below(2)) plan.commandSpec.default = this.pick(Object.keys(plan.commands));
    }
    this.some(4, () => this.addField(plan));
    this.some(2, () => this.setClassKey(plan, !depth));
    return plan;
  }

  /** A copy of a plan with one thing changed, somewhere in its tree. */
  change(original: Plan): Plan {
    const root = JSON.parse(JSON.stringify(original)) as Plan;
    const plan = this.pick(plansIn(root));
    const field = this.pick(plan.fields) as FieldPlan | undefined;
    const remove = () => plan.fields.splice(plan.fields.indexOf(field!), 1);
    const names = Object.keys(plan.commands);
    const ofPlan = [
      () => this.addField(plan),
      () => this.addField(plan),
      () => this.setClassKey(plan, plan === root),
      () => delete plan.spec[this.pick(Object.keys(plan.spec))],
      () => (plan.commands[this.pick([...COMMANDS, 'help'])] ??= this.plan(2)),
      () => delete plan.commands[this.pick(names)],
      () => (plan.commandSpec = this.pick([{}, { required: true }, { default: this.pick(names) }])),
      () => {
        const moved = { ...plan, spec: {} };
        Object.assign(plan, { fields: [], commands: { go: moved }, commandSpec: { default: 'go' } });
      },
    ];
    const ofField = [
      remove,
      () => this.setFieldKey(plan, field!),
      () => this.setFieldKey(plan, field!),
      () => this.setFieldKey(plan, field!),
      () => delete field!.spec[this.pick(Object.keys(field!.spec))],
      () => delete field!.spec[this.pick(Object.keys(field!.spec))],
      () => (field!.key += 'x'),
      () => plan.fields.reverse(),
      () => this.pick(plansIn(root)).fields.push(...remove()),
    ];
    this.pick<() => unknown>(field ? [...ofPlan, ...ofField] : ofPlan)();
    return root;
  }

  /** Words that are likely to mean something to a plan. */
  line(root: Plan) {
    const words: string[] = [];
    for (let plan: Plan | undefined = root, visible: FieldPlan[] = []; plan;) {
      const fallback = plan.commands[plan.commandSpec.default as string] as Plan | undefined;
      visible = [...visible.filter(({ spec }) => spec.global), ...plan.fields];
      const named = [...visible, ...(fallback?.fields ?? [])];
      words.push(...this.some(3, () => this.words(this.pick(named))).flat());
      const name: string | undefined = this.below(5) ? this.pick(Object.keys(plan.commands)) : undefined;
      plan = name ? plan.commands[name] : undefined;
      if (plan) words.push(this.pick([name!, ...((plan.spec.aliases as string[]) ?? [])]));
    }
    return words;
  }

  env() {
    return Object.fromEntries(this.some(1, () => [this.pick(VARIABLES), this.pick(VALUES)]));
  }

  private words(field: FieldPlan | undefined): string[] {
    const value = this.pick(VALUES);
    if (!field || field.kind === 'free') return [this.below(4) ? value : this.pick([...COMMANDS, '--', '-a', '-b'])];
    const { long, short, aliases = [] } = field.spec as { long: string; short?: string; aliases?: string[] };
    const full = this.pick(['', '', '', 'no-']) + this.pick([long, ...aliases]);
    const cut = full.slice(0, 1 + this.below(full.length));
    const letter = `-${short ?? long[0]}`;
    const name = this.pick([`--${full}`, `--${full}`, `--${cut}`, `-${cut}`, letter, letter + this.pick(SHORTS)]);
    if (field.kind === 'flag') return [this.below(5) ? name : `${name}=${value}`];
    return this.pick([[name, value], [name, value], [`${name}=${value}`], [name, value, '7'], [name], [name, '-a']]);
  }

  private addField(plan: Plan) {
    const kinds = Object.keys(plan.commands).length ? (['flag', 'option'] as const) : KINDS;
    const kind = this.pick(kinds);
    const field = { kind, key: `f${this.keys++}`, spec: kind === 'free' ? {} : { long: this.pick(LONGS) } };
    this.some(3, () => this.setFieldKey(plan, field));
    plan.fields.splice(this.below(plan.fields.length + 1), 0, field);
  }

  private setFieldKey(plan: Plan, { kind, spec }: FieldPlan) {
    const other = [this.pick(plan.fields)?.key];
    const choices: Spec[] = [{ required: true }, { env: this.pick(VARIABLES) }, { hidden: true }];
    if (other[0]) choices.push({ conflicts: other }, { requires: other }, { requiredIf: other });
    if (kind !== 'free') {
      choices.push({ long: this.pick(LONGS) }, { aliases: [this.pick(LONGS)] }, { short: this.pick(SHORTS) });
      choices.push({ global: true }, { global: true }, { once: true });
    }
    if (kind === 'flag') choices.push({ negatable: true }, { count: true });
    else {
      choices.push({ type: this.pick(Object.keys(TYPES)) }, { default: this.pick(['1', '7']) }, { separator: ',' });
      choices.push({ multi: true }, { minCount: 1 + this.below(2) }, { maxCount: 1 + this.below(2) });
      choices.push({ choices: ['1', ...this.some(3, () => this.pick(['7', 'x', 'X', 'y']))] });
      choices.push(...(kind === 'free' ? [{ rest: true }] : [{ bare: this.pick(['1', '7']) }, { allowDash: true }]));
    }
    Object.assign(spec, this.pick(choices));
  }

  private setClassKey(plan: Plan, isRoot: boolean) {
    const fields = plan.fields.filter(() => this.below(3)).map(({ key }) => key);
    const choices: Spec[] = [{ autoShorts: true }, { stopAtFirstFree: true }, { helpWhenEmpty: true }];
    choices.push({ groups: [{ fields, ...this.pick([{ min: 1 }, { max: 1 }, { max: 2 }, { min: 1, max: 1 }]) }] });
    if (isRoot) choices.push({ abbreviations: true }, { abbreviations: true }, { syntax: 'gnu' }, { longOnly: true });
    else choices.push({ aliases: [this.pick(COMMANDS)] });
    Object.assign(plan.spec, this.pick(choices));
  }
}

const KINDS = ['flag', 'option', 'free'] as const;
const TYPES: Spec = {
  number: Number,
  small: integer({ max: 5 }),
  positive: integer({ min: 0 }),
  pair: [String, String],
};

function plansIn(plan: Plan): Plan[] {
  return [plan, ...Object.values(plan.commands).flatMap(plansIn)];
}

/** The class for a plan, or `undefined` if the plan has a mistake. */
export function classFor(plan: Plan) {
  try {
    const target = define(plan);
    checkSchema(target);
    return target;
  } catch (error) {
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}

function define({ spec, fields, commands, commandSpec }: Plan): typeof Options {
  const decorators = { flag, option, free, command } as Record<string, (...given: unknown[]) => unknown>;
  const made = fields.map(({ kind, key, spec }) => [
    key,
    decorators[kind](spec.type ? { ...spec, type: TYPES[spec.type as string] } : spec),
  ]);
  const members = Object.entries(commands).map(([name, plan]) => [name, define(plan)]);
  if (members.length) made.push(['command', decorators.command(Object.fromEntries(members), commandSpec)]);
  return Options.define(Object.fromEntries(made), spec) as typeof Options;
}
