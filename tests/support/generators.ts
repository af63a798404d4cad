// Random classes, and random values for them, for the property tests.
import { command, flag, flatten, free, option, Options, switches } from 'argclass';
import { duration, integer, keyValue, list } from 'argclass/values';
import fc from 'fast-check';

/** `npm run fuzz` sets these for a longer run with a new seed. */
export const runs = (quick: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 2024),
  numRuns: quick * Number(process.env.FUZZ_FACTOR ?? 1),
});

export const AWKWARD_WORDS = [
  ...[
    '',
    ' ',
    '-',
    '--',
    '---',
    '=',
    '-=',
    '--=',
    '--=x',
    '-5',
    '-.5e3',
    '1e999',
    '@x',
    'a,b',
    'k=v',
    'help',
    '--help',
  ],
  ...['__proto__', '--__proto__', 'constructor', '--constructor=x', '--toString', '\0', '\x1b[2J', '-\n', 'a\r\nb'],
  ...['\ud800', '-\ud800', '--\udc00=x', '-😀', '\u202e', "it's", '$&'],
  // As they are pasted from a web page.
  ...['—help', '–h', '−5'],
];

const text = fc.oneof(fc.constantFrom(...AWKWARD_WORDS), fc.string({ unit: 'binary', maxLength: 6 }));
const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constant(-0));
const some = <Value>(item: fc.Arbitrary<Value>) => fc.array(item, { minLength: 1, maxLength: 3 });
const key = text.filter((each) => each !== '' && !each.includes('='));

type Definition = Parameters<typeof Options.define>[0][string];
type Names = { short?: string; long?: false; global?: boolean };
type Kind = [make: (names: Names, index: number) => Definition, values: fc.Arbitrary<unknown>];

const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined });
const any = <Value>(item: fc.Arbitrary<Value>) => fc.array(item, { maxLength: 3 });
const negative = (index: number) => ({ long: `off${index}`, short: 'NMKJI'[index] });
const modes = ({ global, ...names }: Names, index: number, spec: object) =>
  switches({ [`opt${index}`]: names, [`alt${index}`]: 'another', quiet: negative(index) }, { global, ...spec });

const NAMED: Kind[] = [
  [(names) => flag(names), fc.boolean()],
  [(names) => flag({ ...names, negatable: true }), fc.boolean()],
  [(names) => flag({ ...names, count: true }), fc.nat(30)],
  [(names) => option(names), maybe(text)],
  [(names) => option({ ...names, default: 'x', once: true }), text],
  // Under gnu syntax there is no way to attach an empty value to a short name.
  [(names) => option({ ...names, bare: 'on', secret: true }), text.filter(Boolean)],
  [(names) => option({ ...names, default: 1 }), number],
  [(names) => option({ ...names, required: true, type: BigInt }), fc.bigInt()],
  [(names) => option({ ...names, type: Boolean }), fc.boolean()],
  [
    (names) => option({ ...names, type: Date }),
    fc.date({ min: new Date('0001-01-01'), max: new Date('9999-01-01'), noInvalidDate: true }),
  ],
  [(names) => option({ ...names, choices: ['a', '-b', ''] }), fc.constantFrom('a', '-b', '')],
  [(names) => option({ ...names, default: ['x'] }), some(text)],
  [(names) => option({ ...names, type: Number, separator: ',', default: [1] }), fc.array(number, { maxLength: 3 })],
  [(names) => option({ ...names, default: new Set<string>() }), some(text).map((items) => new Set(items))],
  [
    (names) => option({ ...names, type: keyValue(String, Number), default: new Map() }),
    some(fc.tuple(key, number)).map((entries) => new Map(entries)),
  ],
  [(names) => option({ ...names, type: [String, Number] }), fc.tuple(text, number)],
  [(names) => option({ ...names, type: [Number, String], multi: true, allowDash: true }), some(fc.tuple(number, text))],
  [(names) => option({ ...names, type: list(integer()) }), fc.array(fc.integer(), { maxLength: 3 })],
  [(names) => option({ ...names, type: duration() }), fc.nat()],
  [(names, index) => modes(names, index, {}), maybe(fc.constant('quiet'))],
  [(names, index) => modes(names, index, { once: true, required: true }), fc.constant('quiet')],
  [(names, index) => flag({ ...names, negatable: negative(index) }), fc.boolean()],
  [(names, index) => option({ ...names, negatable: negative(index), default: ['x'] }), any(text)],
  [(names, index) => option({ ...names, negatable: negative(index) }), maybe(fc.oneof(text, fc.constant(false)))],
  [(names) => option({ ...names, greedy: true, multi: true, maxCount: 3 }), any(text)],
  [(names) => option({ ...names, greedy: true, multi: true, type: [String, Number] }), any(fc.tuple(text, number))],
  [(names) => option({ ...names, greedy: true, type: Number, bare: 7 }), maybe(fc.oneof(number, fc.constant(7)))],
  [(names) => option({ ...names, until: ';' }), any(fc.oneof(text, fc.constant(';')))],
  [
    (names) => option({ ...names, until: ';', keepUntil: true }),
    any(some(text)).map((lists) => lists.flatMap((each) => [';', ...each]).slice(1)),
  ],
];

const POSITIONALS: Kind[][] = [
  [],
  [[() => free(), maybe(text)]],
  [
    [() => free({ default: 5 }), fc.oneof(number, fc.constant(5))],
    [() => free({ rest: true }), fc.array(text, { maxLength: 3 })],
  ],
  [
    [() => free({ minCount: 1 }), some(text)],
    [() => free({ default: 'out' }), fc.oneof(text, fc.constant('out'))],
  ],
  [[() => free({ type: [Number, String], multi: true }), some(fc.tuple(number, text))]],
  [[() => free({ afterDashes: true }), any(text)]],
  [
    [() => free({ multi: true }), any(text)],
    [() => free({ afterDashes: true }), any(text)],
  ],
  [
    [() => free({ rest: true }), any(text)],
    [() => free({ afterDashes: true }), any(text)],
  ],
];

/** Fields that stand or fall together, with values for all of them. */
interface Part {
  fields: Record<string, Definition>;
  values: fc.Arbitrary<object>;
  words: string[];
}

const Nested = Options.define({ level: option({ default: 0 }), tag: option() }, { fields: { multi: true } });
const UNKNOWN_OPTIONS = ['--zz', '--zz=1', '-z', '-za', '--zz=--'];

const PARTS: Part[] = [
  {
    fields: { log: flatten(Nested, { prefix: 'log' }) },
    values: fc.record({ level: number, tag: any(text) }).map((each) => ({ log: Object.assign(new Nested(), each) })),
    words: ['--log-level', '--log-tag=x'],
  },
  {
    fields: {
      wrap: option({ short: 'w', default: ['x'], negatable: true }),
      raw: flag({ short: 'r', overrides: ['wrap'] }),
    },
    values: fc.oneof(
      fc.record({ wrap: any(text), raw: fc.constant(false) }),
      fc.record({ wrap: fc.constantFrom(['x'], []), raw: fc.constant(true) }),
    ),
    words: ['--raw', '-rw1', '--wrap=1', '--no-wrap'],
  },
  {
    fields: {
      pretty: flag({ short: 'p', implies: { width: '80', tint: true } }),
      width: option({ default: 0 }),
      tint: flag({ negatable: true, implies: { width: 3 } }),
    },
    values: fc.record({ pretty: fc.boolean(), width: fc.constantFrom(0, 3, 80), tint: fc.boolean() }),
    words: ['-p', '--tint', '--no-tint', '--width=0'],
  },
  {
    fields: { others: free({ unknown: true }) },
    values: fc.record({ others: any(fc.constantFrom(...UNKNOWN_OPTIONS)) }),
    words: UNKNOWN_OPTIONS,
  },
];

const External = Options.define({ words: free({ multi: true }) });
const isPlugin = (name: string) => !['one', 'two', 'help', '1'].includes(name);
const externals = fc
  .tuple(text.filter(isPlugin), any(text))
  .map(([name, others]) => Object.assign(new External(), { words: [name, ...others] }));

/** A class, a way to make instances of it by hand, and the words that mean something to it. */
export interface Generated {
  target: new () => object;
  instances: fc.Arbitrary<object>;
  words: string[];
}

function namedPart([[make, value], naming, global]: [Kind, string, boolean], index: number): Part {
  const short = 'abc1e'[index];
  const long = `opt${index}`;
  const names = { ...(naming !== 'long' && { short }), ...(naming === 'short' && { long: false as const }), global };
  const shorts = [`-${short}`, `-${short}${short}`, `-${short}=1`, `-${'NMKJI'[index]}${short}`];
  const longs = [`--${long}`, `--${long}=1`, `--no-${long}`, `--off${index}`, `--alt${index}`, '--op'];
  return {
    fields: { [long]: make(names, index) },
    values: fc.record({ [long]: value }),
    words: [...shorts, ...longs, `-${long}`, `—${long}`, ';'],
  };
}

function freePart([make, value]: Kind, index: number): Part {
  return { fields: { [`free${index}`]: make({}, index) }, values: fc.record({ [`free${index}`]: value }), words: [] };
}

function commandParts(depth: number): fc.Arbitrary<Part[]> {
  const child = fc
    .constantFrom({}, {}, { standalone: true }, { fields: { negatable: true } }, { helpWhenEmpty: 'error' })
    .chain((spec) => generated(depth - 1, spec));
  const keys = fc.subarray(['default', 'external', 'positional']);
  return fc.tuple(child, child, keys).map(([one, two, chosen]) => {
    const hasExternal = chosen.includes('external');
    const members = { One: one.target, Two: two.target, ...(hasExternal && { External }) };
    const spec = {
      ...(chosen.includes('default') && { default: 'One' }),
      ...(hasExternal && { external: { command: 'External', accepts: isPlugin } }),
    };
    const instances = fc.oneof(one.instances, two.instances, ...(hasExternal ? [externals] : []));
    const project: Kind = [() => free({ required: true }), fc.oneof(text, fc.constantFrom('one', 'x'))];
    return [
      ...(chosen.includes('positional') ? [freePart(project, 0)] : []),
      {
        fields: { command: command(members, spec as object) },
        values: fc.record({ command: instances }),
        words: ['one', 'two', 'one', 'two', ...one.words, ...two.words],
      },
    ];
  });
}

function generated(depth: number, spec: object): fc.Arbitrary<Generated> {
  const naming = fc.constantFrom('long', 'short', 'both');
  const named = fc.array(fc.tuple(fc.constantFrom(...NAMED), naming, fc.boolean()), { maxLength: 5 });
  const frees = fc.constantFrom(...POSITIONALS).map((kinds) => kinds.map(freePart));
  const last = depth ? fc.oneof(frees, { arbitrary: commandParts(depth), weight: 2 }) : frees;
  return fc.tuple(named, fc.subarray(PARTS), last).map(([options, extras, ending]) => {
    const parts = [...options.map(namedPart), ...extras, ...ending];
    const target = Options.define(Object.assign({}, ...parts.map(({ fields }) => fields)), spec);
    return {
      target,
      words: parts.flatMap(({ words }) => words),
      instances: fc.tuple(...parts.map(({ values }) => values)).map((each) => Object.assign(new target(), ...each)),
    };
  });
}

const SYNTAXES = [
  {},
  { autoShorts: 'all', helpWhenEmpty: 'error' },
  { syntax: 'gnu' },
  { longOnly: true },
  { abbreviations: true, stopAtFirstFree: true, helpWhenEmpty: true },
];

/** Programs up to three commands deep, in every syntax, with more keys for the root. */
export function programsWith(keys: object): fc.Arbitrary<Generated> {
  return fc.constantFrom<object>(...SYNTAXES).chain((spec) => generated(2, { ...spec, ...keys }));
}

export const programs = programsWith({});

/** An argument that most often means something to a program. */
export function argumentFor({ words }: Generated): fc.Arbitrary<string> {
  return fc.oneof(
    { arbitrary: fc.constantFrom('1', ...words), weight: 4 },
    fc.constantFrom('1', 'x', '--'),
    fc.constantFrom(...AWKWARD_WORDS),
    fc.string({ unit: 'binary' }),
  );
}
