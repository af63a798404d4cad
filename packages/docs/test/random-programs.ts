// Small programs as plain data, with few names to choose from so that they often meet, and small changes to them.
import { checkSchema, command, flag, free, option, Options, SchemaError, switches } from 'argclass';
import { integer } from 'argclass/values';

type Spec = Record<string, unknown>;

interface FieldPlan {
  kind: 'flag' | 'option' | 'free' | 'switches';
  /** A renamed field keeps the digits of its key, by which the test knows it. */
  key: string;
  spec: Spec;
  /** The names of each switch, by its value. */
  flags?: Record<string, Spec>;
}

export interface Plan {
  spec: Spec;
  fields: FieldPlan[];
  commands: Record<string, Plan>;
  commandSpec: Spec;
}

const LONGS = ['all', 'also', 'bar', 'base', 'bases', 'a', 'no-all', 'verbose', 'ab'];
const SHORTS = ['a', 'b', 'A', 'h', '1'];
const COMMANDS = ['go', 'run', 'x'];
const VALUES = ['1', '7', '-1', 'x', 'X', 'y', '', '1,7', 'false'];
const SWITCHES = ['x', 'y', 'z'];
export const VARIABLES = ['ONE', 'TWO'];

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

  /** A plan with no mistake in it. */
  soundPlan(): Plan {
    const plan = this.plan();
    return classFor(plan) ? plan : this.soundPlan();
  }

  private plan(depth = 0): Plan {
    const plan: Plan = { spec: {}, fields: [], commands: {}, commandSpec: {} };
    if (depth < 2 && !this.below(2 + depth * 3)) {
      for (let count = 2; count--;) plan.commands[this.pick(COMMANDS)] = this.plan(depth + 1);
      if (this.below(2)) plan.commandSpec.default = this.pick(Object.keys(plan.commands));
      if (!this.below(4)) this.setExternal(plan);
    }
    // A field that clashes with another is left out.
    this.some(4, () => {
      const fields = [...plan.fields];
      this.addField(plan);
      if (!classFor(plan)) plan.fields = fields;
    });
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
      () => this.setExternal(plan),
      () => delete plan.commandSpec.external,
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
      () => delete field!.flags?.[this.pick(SWITCHES)],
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
      words.push(...this.some(4, () => this.words(this.below(6) ? this.pick(named) : undefined)).flat());
      const name: string | undefined = this.below(5) ? this.pick(Object.keys(plan.commands)) : undefined;
      const positionals = plan.fields.filter(({ kind, spec }) => kind === 'free' && spec.required);
      plan = name ? plan.commands[name] : undefined;
      if (plan)
        words.push(
          ...positionals.map(() => this.pick(VALUES)),
          this.pick([name!, ...((plan.spec.aliases as string[]) ?? [])]),
        );
    }
    return words;
  }

  env(variables: string[]) {
    return Object.fromEntries(
      this.some(Math.min(variables.length, 1), () => [this.pick(variables), this.pick(VALUES)]),
    );
  }

  private words(field: FieldPlan | undefined): string[] {
    const value = this.pick(VALUES);
    const stray = this.pick(['--', '-']) + this.pick([...LONGS, ...SHORTS]);
    if (field?.spec.unknown) return [stray];
    if (field?.spec.afterDashes) return ['--', value];
    if (!field || field.kind === 'free') return [this.below(3) ? value : this.pick([...COMMANDS, '--', stray])];
    const { negatable } = field.spec;
    const forms = field.flags
      ? Object.values(field.flags)
      : [field.spec, ...(typeof negatable === 'object' ? [negatable] : [])];
    const {
      long = 'all',
      short,
      aliases = [],
    } = this.pick(forms) as { long?: string; short?: string; aliases?: string[] };
    const full = this.pick(['', '', '', 'no-']) + this.pick([long, ...aliases]);
    const cut = full.slice(0, 1 + this.below(full.length));
    const letter = `-${short ?? long[0]}`;
    const name = this.pick([`--${full}`, `--${full}`, `--${cut}`, `-${cut}`, letter, letter + this.pick(SHORTS)]);
    if (field.kind !== 'option') return [this.below(5) ? name : `${name}=${value}`];
    if (field.spec.until) return [name, value, ...this.some(2, () => this.pick(['7', '-a', ';', '+']))];
    if (field.spec.greedy) return [name, ...this.some(3, () => this.pick([...VALUES, ...COMMANDS]))];
    return this.pick([
      [name, value],
      [name, value],
      [letter + this.pick(LONGS).slice(1)],
      [`${name}=${value}`],
      [name, value, '7'],
      [name],
      [name, '-a'],
    ]);
  }

  private addField(plan: Plan) {
    const kind = this.pick(KINDS);
    const field: FieldPlan = { kind, key: `f${this.keys++}`, spec: {} };
    const isBesideCommands = kind === 'free' && Object.keys(plan.commands).length > 0;
    if (isBesideCommands) field.spec = this.pick([{ required: true }, { unknown: true }]);
    else if (kind === 'free') field.spec = this.pick([{}, {}, {}, { afterDashes: true }, { unknown: true }]);
    else if (kind === 'switches') field.flags = { x: this.names(), y: this.names() };
    else field.spec = this.names();
    this.some(isBesideCommands ? 0 : 3, () => this.setFieldKey(plan, field));
    plan.fields.splice(this.below(plan.fields.length + 1), 0, field);
  }

  private names(): Spec {
    return { long: this.pick(LONGS), ...(this.below(4) ? {} : { short: this.pick(SHORTS) }) };
  }

  private setExternal(plan: Plan) {
    const words: FieldPlan = { kind: 'free', key: `f${this.keys++}`, spec: { multi: true } };
    plan.commands.plugin ??= { spec: {}, fields: [words], commands: {}, commandSpec: {} };
    plan.commandSpec.external = { command: 'plugin', accepts: !this.below(2) };
  }

  private setFieldKey(plan: Plan, { kind, spec, flags }: FieldPlan) {
    if (flags && this.below(2)) return void (flags[this.pick(SWITCHES)] = this.names());
    const target = this.pick(plan.fields) as FieldPlan | undefined;
    const other = [target?.key];
    const choices: Spec[] = [{ required: true }, { env: this.pick(VARIABLES) }, { hidden: true }];
    if (other[0]) choices.push({ conflicts: other }, { requires: other }, { requiredIf: other });
    if (kind !== 'free') choices.push({ global: true }, { global: true }, { once: true });
    if (kind !== 'free' && target) {
      const value =
        { flag: !this.below(3), switches: this.pick(SWITCHES) }[target.kind as string] ?? this.pick(['1', '7']);
      choices.push(...[0, 1].flatMap(() => [{ overrides: other }, { implies: { [target.key]: value } }]));
    }
    if (kind === 'flag' || kind === 'option') {
      choices.push({ long: this.pick(LONGS) }, { aliases: [this.pick(LONGS)] }, { short: this.pick(SHORTS) });
      choices.push({ negatable: true }, { negatable: this.names() }, { negatable: { env: this.pick(VARIABLES) } });
    }
    if (kind === 'option') {
      choices.push({ greedy: true, multi: true }, { greedy: true, multi: true }, { greedy: true, bare: '1' });
      choices.push({ until: this.pick([';', '+']) }, { until: ';', keepUntil: true });
    }
    if (kind === 'free') choices.push({ afterDashes: true }, { unknown: true });
    if (kind === 'flag') choices.push({ count: true });
    else if (kind === 'switches') choices.push({ default: this.pick(SWITCHES) });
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
    choices.push(
      { autoShorts: 'all' },
      { helpWhenEmpty: 'error' },
      { fields: { [this.pick(['negatable', 'multi'])]: true } },
    );
    choices.push({ groups: [{ fields, ...this.pick([{ min: 1 }, { max: 1 }, { max: 2 }, { min: 1, max: 1 }]) }] });
    if (isRoot) choices.push({ abbreviations: true }, { abbreviations: true }, { syntax: 'gnu' }, { longOnly: true });
    else choices.push({ aliases: [this.pick(COMMANDS)] }, { standalone: true }, { standalone: true });
    Object.assign(plan.spec, this.pick(choices));
  }
}

const KINDS = ['flag', 'flag', 'option', 'option', 'option', 'free', 'free', 'switches'] as const;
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
  const decorators = { flag, option, free, switches, command } as Record<string, (...given: unknown[]) => unknown>;
  const made = fields.map(({ kind, key, spec, flags }) => {
    const full = spec.type ? { ...spec, type: TYPES[spec.type as string] } : spec;
    return [key, flags ? decorators.switches(flags, full) : decorators[kind](full)];
  });
  const external = commandSpec.external as Spec | undefined;
  const accepts = external?.accepts ? (name: string) => name !== '7' : undefined;
  const fullCommandSpec = { ...commandSpec, external: external && { ...external, accepts } };
  const members = Object.entries(commands).map(([name, plan]) => [name, define(plan)]);
  if (members.length) made.push(['command', decorators.command(Object.fromEntries(members), fullCommandSpec)]);
  return Options.define(Object.fromEntries(made), spec) as typeof Options;
}
