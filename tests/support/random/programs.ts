// Draws plans, a field at a time. A step that would make a mistake of the plan is taken back.
import { FIELD_KEYS, type FieldKey } from '@argclass/schema';
import type { Dice } from './dice.js';
import { KEYS, namesFrom } from './keys.js';
import {
  COMMANDS,
  emptyPlan,
  EXTERNAL,
  LONGS,
  SHORTS,
  SWITCHES,
  type FieldPlan,
  type Plan,
  type Spec,
} from './plan.js';
import { isSound, type Exclusions } from './soundness.js';

/** What sort of programs a test wants. */
export interface Wanted {
  /** The most flags and options that a command starts with. */
  size?: number;
  excluding?: Exclusions;
  /** A program to add a few fields to, in place of drawing all of one. */
  start?: Plan;
}

/** The keys that each decorator takes, each as many times as its weight. */
const drawsFor = (kind: string) =>
  Object.entries(KEYS).flatMap(([key, entry]) => {
    const isTaken = (FIELD_KEYS[key as FieldKey].on as readonly string[]).includes(kind);
    return isTaken && 'uses' in entry ? new Array<typeof entry>(entry.weight ?? 1).fill(entry) : [];
  });
const DRAWS = Object.fromEntries(['flag', 'option', 'free', 'switches'].map((kind) => [kind, drawsFor(kind)]));

const NAMED = ['flag', 'flag', 'flag', 'option', 'option', 'option', 'option', 'option', 'option', 'switches'] as const;
const DEEPEST = 2;

/** Draws a program and the parts that may be added to it. */
export class Author {
  private keys = 0;

  constructor(
    readonly dice: Dice,
    private readonly wanted: Wanted,
  ) {}

  isSound(plan: Plan) {
    return isSound(plan, this.wanted.excluding ?? {});
  }

  /** A program up to three commands deep. */
  program(): Plan {
    if (!this.wanted.start) return this.command(0);
    const plan = structuredClone(this.wanted.start);
    this.dice.some(3, () => this.addField(plan));
    return plan;
  }

  command(depth: number): Plan {
    const { dice } = this;
    const plan = emptyPlan();
    if (!depth) plan.spec = dice.pick([{}, {}, { syntax: 'gnu' }, { longOnly: true }, { abbreviations: true }]);
    const hasCommands = depth < DEEPEST && dice.below(5) < 3 - depth;
    // An empty command stands in for the real ones, which would be checked again at every step.
    if (hasCommands) plan.commands.go = emptyPlan();
    const kinds: FieldPlan['kind'][] = [
      ...dice.some(this.wanted.size ?? 8, () => dice.pick(NAMED)),
      ...dice.some(hasCommands ? 2 : 3, () => 'free' as const),
      ...(dice.oneIn(5) ? ['flatten' as const] : []),
    ];
    for (const kind of kinds) this.addField(plan, kind);
    dice.some(2, () => this.attempt(plan, () => this.setClassKey(plan, !depth)));
    if (hasCommands) this.attempt(plan, () => this.setCommands(plan, depth));
    return plan;
  }

  private setCommands(plan: Plan, depth: number) {
    const { dice } = this;
    const leftOut = dice.pick(COMMANDS);
    const names = COMMANDS.filter((name) => name !== leftOut);
    plan.commands = Object.fromEntries(names.map((name) => [name, this.command(depth + 1)]));
    if (dice.oneIn(2)) plan.commandSpec.default = dice.pick(names);
    if (dice.oneIn(2)) this.setExternal(plan);
  }

  /** Makes a random change to a command. One that is not sound is taken back, and drawn again a few times. */
  private attempt(plan: Plan, change: () => unknown) {
    for (let tries = 3; tries--;) {
      const { spec, fields, commands, commandSpec } = plan;
      const before = {
        spec: { ...spec },
        fields: [...fields],
        commands: { ...commands },
        commandSpec: { ...commandSpec },
      };
      change();
      if (this.isSound(plan)) return;
      Object.assign(plan, before);
    }
  }

  addField(plan: Plan, kind: FieldPlan['kind'] = this.dice.pick([...NAMED, 'free', 'free', 'free', 'free'])) {
    const { dice } = this;
    this.attempt(plan, () => {
      const field = this.bareField(plan, kind);
      if (kind === 'option') dice.some(3, () => this.setFieldKey(plan, field), 1);
      else dice.some(kind === 'free' ? 2 : 3, () => this.setFieldKey(plan, field));
      plan.fields.splice(dice.below(plan.fields.length + 1), 0, field);
    });
  }

  /** Names that no field of a command has yet, as far as a glance can tell. */
  private freshNames(plan: Plan): Spec {
    const { dice } = this;
    const unused = (names: string[], key: string) =>
      dice.pick(names.filter((name) => plan.fields.every(({ spec }) => spec[key] !== name)));
    const short = dice.oneIn(2) && unused(SHORTS, 'short');
    const long = !dice.oneIn(4) && unused(LONGS, 'long');
    return short && dice.oneIn(3) ? { short, long: false } : { ...(long && { long }), ...(short && { short }) };
  }

  private bareField(plan: Plan, kind: FieldPlan['kind']): FieldPlan {
    const { dice } = this;
    const key = `f${this.keys++}`;
    if (kind === 'switches')
      return { kind, key, spec: {}, flags: { x: this.freshNames(plan), y: { long: `${key}-y` } } };
    if (kind === 'flatten') {
      const nested = { ...emptyPlan(), spec: dice.pick([{}, { fields: { multi: true } }]) };
      dice.some(2, () => this.addField(nested, dice.pick(NAMED)), 1);
      return { kind, key, spec: { prefix: 'log' }, nested };
    }
    if (kind !== 'free') return { kind, key, spec: this.freshNames(plan) };
    // Beside commands, a positional must be required.
    const roles = Object.keys(plan.commands).length
      ? [{ required: true }]
      : [{}, {}, {}, { required: true }, { afterDashes: true }];
    return { kind, key, spec: dice.pick<Spec>([...roles, { unknown: true }]) };
  }

  setFieldKey(plan: Plan, field: FieldPlan) {
    const { dice } = this;
    const { kind, spec, flags, nested } = field;
    if (nested) return void (spec.prefix = dice.pick(['log', 'all']));
    if (flags && dice.oneIn(3)) return void (flags[dice.pick(SWITCHES)] = namesFrom(dice));
    const other = dice.pick(plan.fields.filter((each) => each !== field && !each.nested));
    Object.assign(spec, dice.pick(dice.pick(DRAWS[kind]).uses({ dice, kind, other })));
  }

  setClassKey(plan: Plan, isRoot: boolean) {
    const { dice } = this;
    const fields = plan.fields.filter(({ nested }) => !nested && !dice.oneIn(3)).map(({ key }) => key);
    const ofRoot = [
      { abbreviations: true },
      { abbreviations: true },
      { syntax: 'gnu' },
      { syntax: 'default' },
      { longOnly: true },
    ];
    const ofSubcommand = [{ aliases: [dice.pick(COMMANDS)] }, { standalone: true }, { standalone: true }];
    const choices: Spec[] = [
      ...[{ autoShorts: true }, { autoShorts: 'all' }, { helpWhenEmpty: true }, { helpWhenEmpty: 'error' }],
      ...[{ stopAtFirstFree: true }, { stopAtFirstFree: true }],
      { fields: { [dice.pick(['negatable', 'negatable', 'multi'])]: true } },
      { groups: [{ fields, ...dice.pick([{ min: 1 }, { max: 1 }, { max: 2 }, { min: 1, max: 1 }]) }] },
      ...(isRoot ? ofRoot : ofSubcommand),
    ];
    Object.assign(plan.spec, dice.pick(choices));
  }

  setExternal(plan: Plan) {
    const words: FieldPlan = { kind: 'free', key: `f${this.keys++}`, spec: { multi: true } };
    plan.commands[EXTERNAL] ??= { ...emptyPlan(), fields: [words] };
    plan.commandSpec.external = { command: EXTERNAL, accepts: this.dice.oneIn(2) };
  }
}
