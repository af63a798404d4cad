// What the generator knows of each key of a field. A new key needs one entry here, and nothing else.
import type { FieldKey } from '@argclass/schema';
import type { Dice } from './dice.js';
import { LONGS, SHORTS, SWITCHES, VALUES, COMMANDS, VARIABLES, type FieldPlan, type Spec } from './plan.js';
import { MAP, SET, TYPES } from './types.js';

/** Where a key is being added. */
interface Site {
  dice: Dice;
  kind: FieldPlan['kind'];
  /** Another field of the class, for a rule to name. */
  other: FieldPlan | undefined;
}

/** A key that is drawn. */
export interface KeyEntry {
  /** The ways to use it, each with the keys that it needs. One that makes a mistake of the class is not kept. */
  uses(site: Site): Spec[];
  /** How much more often than the rarest it is drawn. */
  weight?: number;
  /** What the decorator is given, where the plan has only a name or a mark for that. */
  build?(planned: never): unknown;
  /** Whether it makes an array of its field. */
  collects?: boolean;
  /** The arguments that give its field something, where those are unusual. `name` is one of the field's names. */
  words?(dice: Dice, name: string): string[];
  /** One of the values or items that it brings, where the type would not give it. `usual` is one of the type's. */
  item?(dice: Dice, field: FieldPlan, usual: unknown): unknown;
}

/** A key that is not drawn from this table, and why. */
interface IdleEntry {
  idle: string;
}

const ONLY_HELP = { idle: 'It changes only the wording of help, which no property reads.' };

/** Names for a switch or a negative form. */
export const namesFrom = (dice: Dice): Spec => ({
  long: dice.pick(LONGS),
  ...(dice.oneIn(3) && { short: dice.pick(SHORTS) }),
});

const rule = (key: string, weight: number): KeyEntry => ({
  weight,
  uses: ({ other }) => (other ? [{ [key]: [other.key] }] : []),
});

const plain = (key: string, weight: number): KeyEntry => ({ weight, uses: () => [{ [key]: true }] });

function impliedFor(dice: Dice, { kind, spec, flags }: FieldPlan) {
  if (flags) return dice.pick(Object.keys(flags));
  if (kind === 'flag') return spec.count ? 2 : !dice.oneIn(3);
  return typeof spec.default === 'number' && dice.oneIn(2) ? 3 : dice.pick(['1', '7']);
}

export const KEYS: Record<FieldKey, KeyEntry | IdleEntry> = {
  help: ONLY_HELP,
  details: ONLY_HELP,
  defaultHelp: ONLY_HELP,
  notes: ONLY_HELP,
  section: ONLY_HELP,
  prompt: { idle: 'Only prompts() reads it, and no property runs that add-on.' },
  complete: { idle: 'It offers values, and the property of Tab is about the names of options and commands.' },
  meta: { uses: () => [{ meta: 'WORD' }] },
  hidden: plain('hidden', 2),
  deprecated: { uses: () => [{ deprecated: 'use another' }] },
  secret: plain('secret', 2),
  env: { weight: 3, uses: ({ dice }) => [{ env: dice.pick(VARIABLES) }] },

  required: plain('required', 3),
  requiredIf: rule('requiredIf', 3),
  requires: rule('requires', 3),
  conflicts: rule('conflicts', 3),
  overrides: {
    weight: 8,
    uses: ({ other }) =>
      other ? [{}, {}, { negatable: true }].map((each) => ({ ...each, overrides: [other.key] })) : [],
  },
  implies: {
    weight: 6,
    uses: ({ dice, other }) => (other ? [{ implies: { [other.key]: impliedFor(dice, other) } }] : []),
  },
  validate: {
    uses: () => [{ validate: 'y' }],
    build: (refused: string) => (value: unknown) => (value === refused ? 'it is taken' : undefined),
  },

  long: { weight: 3, uses: ({ dice }) => [{ long: dice.pick(LONGS) }, { long: false, short: dice.pick(SHORTS) }] },
  short: { weight: 2, uses: ({ dice }) => [{ short: dice.pick(SHORTS) }] },
  aliases: { weight: 2, uses: ({ dice }) => [{ aliases: [dice.pick(LONGS)] }] },
  global: plain('global', 8),
  once: plain('once', 3),
  count: plain('count', 8),
  helpFlag: plain('helpFlag', 1),
  exit: { uses: () => [{ exit: 'some text' }], build: (text: string) => () => text },
  negatable: {
    weight: 9,
    uses: ({ dice, kind }) => [
      { negatable: true },
      { negatable: namesFrom(dice) },
      { negatable: { env: dice.pick(VARIABLES) } },
      { negatable: dice.oneIn(2) || namesFrom(dice), ...(kind === 'option' && { default: ['x'] }) },
    ],
  },

  type: {
    weight: 20,
    uses: ({ dice }) => [
      ...Object.keys(TYPES).map((type) => ({ type })),
      ...['number', 'number', 'small', 'positive', 'textNumber'].map((type) => ({ type })),
      ...['textText', 'numberText'].map((type) => ({ type, multi: true, ...(dice.oneIn(2) && { minCount: 1 }) })),
    ],
    build: (name: string) => TYPES[name].declared,
  },
  default: {
    weight: 12,
    uses({ dice, kind }) {
      if (kind === 'switches') return [{ default: dice.pick(SWITCHES) }];
      const maps = ['keyNumber', 'keyInteger', 'textText'].map((type) => ({ default: MAP, type }));
      return [...['1', '7', 'x', 1, 5, ['x'], SET, MAP].map((value) => ({ default: value })), ...maps];
    },
    build: (value: Spec) => (value.empty ? { set: new Set(), map: new Map() }[value.empty as string] : value),
  },
  choices: {
    weight: 3,
    uses: ({ dice }) => [
      { choices: ['1', ...dice.some(3, () => dice.pick(['7', 'x', 'X', 'y']))] },
      { choices: ['1', ...dice.some(4, () => dice.pick(['-b', '', '@file', '--', 'go']), 2)] },
    ],
  },
  choiceHelp: { uses: ({ dice }) => [{ choices: ['1', '7'], choiceHelp: { 7: dice.pick(['seven', false]) } }] },

  multi: { ...plain('multi', 4), collects: true },
  minCount: { weight: 2, collects: true, uses: ({ dice }) => [{ minCount: 1 + dice.below(2) }] },
  maxCount: { weight: 2, collects: true, uses: ({ dice }) => [{ maxCount: 1 + dice.below(3) }] },
  separator: {
    weight: 4,
    collects: true,
    uses: () => [{ separator: ',' }, { separator: ',' }, { separator: ',', type: 'number', default: [1] }],
  },
  reduce: {
    uses: () => [{ reduce: '+', default: 'x' }],
    build: (joint: string) => (all: unknown, one: unknown) => `${all}${joint}${one}`,
  },

  bare: {
    weight: 3,
    uses: ({ dice }) => [{ bare: dice.pick(['1', '7']) }, { bare: true }],
    item: (dice, { spec }, usual) => (typeof spec.bare !== 'string' && dice.oneIn(2) ? spec.bare : usual),
  },
  allowDash: {
    weight: 4,
    uses: () =>
      [{}, {}, { type: 'numberText', multi: true }, { type: 'textText', default: MAP }].map((each) => ({
        ...each,
        allowDash: true,
      })),
  },
  greedy: {
    weight: 10,
    uses: () =>
      [
        ...[{ multi: true }, { multi: true }, { multi: true, maxCount: 3 }, { multi: true, type: 'textNumber' }],
        ...[{ bare: '1' }, { bare: true }, { bare: 7, type: 'number' }],
      ].map((each) => ({ ...each, greedy: true })),
    words: (dice, name) => [name, ...dice.some(3, () => dice.pick([...VALUES, ...COMMANDS]))],
  },
  until: {
    weight: 3,
    collects: true,
    uses: () => [{ until: ';' }, { until: '+' }],
    words: (dice, name) => [name, dice.pick(VALUES), ...dice.some(2, () => dice.pick(['7', '-a', ';', '+']))],
    item: (dice, { spec }, usual) => (typeof usual === 'string' && !spec.choices && dice.oneIn(3) ? spec.until : usual),
  },
  keepUntil: { weight: 3, uses: () => [{ until: ';', keepUntil: true }] },

  rest: { ...plain('rest', 16), collects: true },
  afterDashes: { ...plain('afterDashes', 3), collects: true, words: (dice) => ['--', dice.pick(VALUES)] },
  unknown: {
    ...plain('unknown', 2),
    collects: true,
    words: (dice) => [dice.pick(['--', '-']) + dice.pick([...LONGS, ...SHORTS, 'zz'])],
    item: (dice) => dice.pick(['--zz', '--zz=1', '-z', '-za', '--zz=--']),
  },

  external: { idle: 'It belongs to @command, so `programs.ts` draws it with the commands.' },
  prefix: { idle: 'It belongs to @flatten, so `programs.ts` draws it with the flattened class.' },
};

/** The entries of the keys that a field has. */
export function entriesOf({ spec }: FieldPlan): KeyEntry[] {
  return Object.keys(spec).flatMap((key) => (KEYS[key as keyof typeof KEYS] as KeyEntry | undefined) ?? []);
}

/** How the values of a field are held. */
export function collectionOf(field: FieldPlan): 'one' | 'array' | 'set' | 'map' {
  const { default: initial } = field.spec;
  return (
    initial?.empty ?? (Array.isArray(initial) || entriesOf(field).some(({ collects }) => collects) ? 'array' : 'one')
  );
}
