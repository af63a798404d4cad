// The table of keys. The run-time checks, the compile-time checks and the ESLint plugin all follow it, and it does not
// compile unless it has exactly the keys of the specs, each with exactly the decorators that take it.
import type { FieldDefaults, GroupSpec, LazySpec, ProgramSpec, SubcommandSpec } from './class-specs.js';
import type {
  CommandSpec,
  FlagSpec,
  FlattenSpec,
  FreeSpec,
  NegativeSpec,
  OptionSpec,
  SwitchesSpec,
  SwitchSpec,
} from './specs.js';

/** What the table says of one key. */
export interface KeyRule<Key extends PropertyKey = string> {
  /** The decorators that take it. */
  readonly on: readonly string[];
  /** What its value must be, where a mistake would otherwise pass in silence: an array, an object, or one of a list. */
  readonly shape?: 'array' | 'object' | readonly string[];
  /** Whether it makes a field collect: with any value, only as `true`, or as any text unless the field is a tuple. */
  readonly collects?: 'always' | 'if-true' | 'unless-tuple';
  /** The keys that it cannot stand beside. */
  readonly excludes?: readonly Key[];
}

/** Some decorators, each with its spec. */
type Takers = readonly (readonly [name: string, spec: object])[];

type KeyOfAny<All extends Takers> = { [Place in keyof All]: keyof All[Place][1] }[number];

type TakersOf<Key, All> = All extends readonly [readonly [infer Name, infer Spec], ...infer Others]
  ? readonly [...(Key extends keyof Spec ? [Name] : []), ...TakersOf<Key, Others>]
  : readonly [];

type KeyTable<All extends Takers> = {
  readonly [Key in KeyOfAny<All>]: KeyRule<KeyOfAny<All>> & { readonly on: TakersOf<Key, All> };
};

const FIELD = ['flag', 'option', 'free', 'switches'] as const;
const NAMED = ['flag', 'option', 'switches'] as const;
const VALUED = ['option', 'free'] as const;

/** The keys of the field decorators. */
export const FIELD_KEYS = {
  help: { on: FIELD },
  details: { on: FIELD },
  defaultHelp: { on: FIELD },
  notes: { on: FIELD },
  prompt: { on: FIELD },
  hidden: { on: FIELD },
  section: { on: FIELD },
  deprecated: { on: FIELD },
  env: { on: FIELD },
  required: { on: [...FIELD, 'command'] },
  requiredIf: { on: FIELD, shape: 'array' },
  requires: { on: FIELD, shape: 'array' },
  conflicts: { on: FIELD, shape: 'array' },

  global: { on: NAMED },
  once: { on: NAMED },
  overrides: { on: NAMED, shape: 'array' },
  implies: { on: NAMED, shape: 'object' },
  short: { on: ['flag', 'option'] },
  long: { on: ['flag', 'option'] },
  aliases: { on: ['flag', 'option'], shape: 'array' },

  type: { on: VALUED },
  choices: { on: VALUED },
  choiceHelp: { on: VALUED, shape: 'object' },
  meta: { on: VALUED },
  default: { on: [...VALUED, 'switches', 'command'] },
  validate: { on: VALUED },
  multi: { on: VALUED },
  minCount: { on: VALUED, collects: 'always' },
  maxCount: { on: VALUED, collects: 'always' },
  separator: { on: VALUED, collects: 'unless-tuple' },
  reduce: { on: VALUED },
  secret: { on: VALUED },
  complete: { on: VALUED },

  count: { on: ['flag'] },
  helpFlag: { on: ['flag'] },
  exit: { on: ['flag'] },

  bare: { on: ['option'] },
  allowDash: { on: ['option'] },
  until: { on: ['option'], collects: 'always', excludes: ['greedy', 'bare', 'separator'] },
  keepUntil: { on: ['option'], excludes: ['choices', 'minCount', 'maxCount'] },
  greedy: { on: ['option'], excludes: ['allowDash'] },
  negatable: { on: ['flag', 'option'], excludes: ['reduce'] },

  rest: { on: ['free'], collects: 'if-true' },
  afterDashes: { on: ['free'], collects: 'if-true', excludes: ['rest', 'unknown'] },
  unknown: { on: ['free'], collects: 'if-true', excludes: ['rest', 'separator', 'choices'] },

  external: { on: ['command'], shape: 'object' },
  prefix: { on: ['flatten'] },
} as const satisfies KeyTable<
  [
    ['flag', FlagSpec],
    ['option', OptionSpec],
    ['free', FreeSpec],
    ['switches', SwitchesSpec],
    ['command', CommandSpec],
    ['flatten', FlattenSpec],
  ]
>;

const CLASS = ['program', 'subcommand'] as const;
const LISTED = ['subcommand', 'lazy'] as const;

/** The keys of the class decorators, and of `lazy`. `Options.define` takes those of both decorators. */
export const CLASS_KEYS = {
  name: { on: CLASS },
  help: { on: [...CLASS, 'lazy'] },
  discussion: { on: CLASS },
  examples: { on: CLASS, shape: 'array' },
  usage: { on: CLASS },
  helpRows: { on: CLASS, shape: 'array' },
  sort: { on: CLASS },
  notes: { on: CLASS },
  effect: { on: [...CLASS, 'lazy'], shape: ['read', 'write', 'destructive'] },
  autoShorts: { on: CLASS },
  envPrefix: { on: CLASS },
  helpFlag: { on: CLASS },
  helpWhenEmpty: { on: CLASS },
  stopAtFirstFree: { on: CLASS },
  groups: { on: CLASS, shape: 'array' },
  fields: { on: CLASS },

  version: { on: ['program'] },
  package: { on: ['program'] },
  syntax: { on: ['program'] },
  longOnly: { on: ['program'] },
  abbreviations: { on: ['program'] },
  layout: { on: ['program'] },
  usageExitCode: { on: ['program'] },
  use: { on: ['program'], shape: 'array' },
  text: { on: ['program'], shape: 'object' },
  onError: { on: ['program'] },

  aliases: { on: LISTED, shape: 'array' },
  hidden: { on: LISTED },
  deprecated: { on: LISTED },
  section: { on: LISTED },
  standalone: { on: LISTED },
} as const satisfies KeyTable<[['program', ProgramSpec], ['subcommand', SubcommandSpec], ['lazy', LazySpec]]>;

/** The keys of the objects that stand inside a spec. */
export const INNER_KEYS = {
  short: { on: ['switch', 'negatable', 'fields'] },
  long: { on: ['switch', 'negatable', 'fields'] },
  aliases: { on: ['switch'], shape: 'array' },
  help: { on: ['switch', 'negatable'] },
  hidden: { on: ['switch'] },
  env: { on: ['negatable'] },
  required: { on: ['fields'] },
  negatable: { on: ['fields'] },
  multi: { on: ['fields'] },
  command: { on: ['external'] },
  accepts: { on: ['external'] },
  fields: { on: ['group'] },
  min: { on: ['group'] },
  max: { on: ['group'] },
} as const satisfies KeyTable<
  [
    ['switch', SwitchSpec],
    ['negatable', NegativeSpec],
    ['fields', FieldDefaults],
    ['external', NonNullable<CommandSpec['external']>],
    ['group', GroupSpec],
  ]
>;

/** The decorators of a field that holds a value, and those of a class. */
export const DECORATORS = { field: FIELD, class: CLASS } as const;

/** A key of any field decorator. */
export type FieldKey = keyof typeof FIELD_KEYS;

/** A key of either class decorator. */
export type ClassKey = keyof typeof CLASS_KEYS;

/** The keys that make a field collect, in any of these ways. */
export type CollectingKey<Way = NonNullable<KeyRule['collects']>> = {
  [Key in FieldKey]: (typeof FIELD_KEYS)[Key] extends { readonly collects: Way } ? Key : never;
}[FieldKey];

/** What the table says of a key that a field's spec has. Any other text has no rule. */
export function fieldKeyRule(key: string): KeyRule<FieldKey> | undefined {
  return Object.hasOwn(FIELD_KEYS, key) ? FIELD_KEYS[key as FieldKey] : undefined;
}
