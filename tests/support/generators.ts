// Random classes, and random values for them, for the property tests.
import { command, flag, flatten, free, option, Options } from 'argclass';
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
];

const text = fc.oneof(fc.constantFrom(...AWKWARD_WORDS), fc.string({ unit: 'binary', maxLength: 6 }));
const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constant(-0));
const some = <Value>(item: fc.Arbitrary<Value>) => fc.array(item, { minLength: 1, maxLength: 3 });
const key = text.filter((each) => each !== '' && !each.includes('='));

type Definition = Parameters<typeof Options.define>[0][string];
type Kind = [make: (names: { short?: string; long?: false }) => Definition, values: fc.Arbitrary<unknown>];

const NAMED: Kind[] = [
  [(names) => flag(names), fc.boolean()],
  [(names) => flag({ ...names, negatable: true }), fc.boolean()],
  [(names) => flag({ ...names, count: true }), fc.nat(30)],
  [(names) => option(names), fc.option(text, { nil: undefined })],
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
];

const POSITIONALS: Kind[][] = [
  [],
  [[() => free(), fc.option(text, { nil: undefined })]],
  [
    [() => free({ default: 5 }), fc.oneof(number, fc.constant(5))],
    [() => free({ rest: true }), fc.array(text, { maxLength: 3 })],
  ],
  [
    [() => free({ minCount: 1 }), some(text)],
    [() => free({ default: 'out' }), fc.oneof(text, fc.constant('out'))],
  ],
  [[() => free({ type: [Number, String], multi: true }), some(fc.tuple(number, text))]],
];

/** A class, a way to make instances of it by hand, and the words that mean something to it. */
export interface Generated {
  target: new () => object;
  instances: fc.Arbitrary<object>;
  words: string[];
}

function generated(depth: number, spec: object): fc.Arbitrary<Generated> {
  const named = fc.array(fc.tuple(fc.constantFrom(...NAMED), fc.constantFrom('long', 'short', 'both'), fc.boolean()), {
    maxLength: 5,
  });
  const below = depth ? fc.option(fc.tuple(generated(depth - 1, {}), generated(depth - 1, {}))) : fc.constant(null);
  return fc
    .tuple(named, fc.constantFrom(...POSITIONALS), below, fc.boolean())
    .map(([options, frees, children, flat]) => {
      const fields: Record<string, Definition> = {};
      const values: Record<string, fc.Arbitrary<unknown>> = {};
      const words: string[] = [];
      options.forEach(([[make, value], naming, global], index) => {
        const short = 'abc1e'[index];
        const names = {
          ...(naming === 'long' ? {} : { short }),
          ...(naming === 'short' ? { long: false as const } : {}),
          global,
        };
        fields[`opt${index}`] = make(names);
        values[`opt${index}`] = value;
        words.push(
          `-${short}`,
          `-${short}${short}`,
          `-${short}=1`,
          `--opt${index}`,
          `--opt${index}=1`,
          `--no-opt${index}`,
          '--op',
        );
      });
      if (flat) {
        const Nested = Options.define({ level: option({ default: 0 }) });
        fields.log = flatten(Nested, { prefix: 'log' });
        values.log = number.map((level) => Object.assign(new Nested(), { level }));
        words.push('--log-level');
      }
      if (children) {
        fields.command = command({ One: children[0].target, Two: children[1].target }, flat ? { default: 'One' } : {});
        values.command = fc.oneof(children[0].instances, children[1].instances);
        words.push('one', 'two', 'one', 'two', ...children[0].words, ...children[1].words);
      } else {
        frees.forEach(([make, value], index) => ([fields[`free${index}`], values[`free${index}`]] = [make({}), value]));
      }
      const target = Options.define(fields, spec);
      return { target, words, instances: fc.record(values).map((each) => Object.assign(new target(), each)) };
    });
}

/** Programs up to three commands deep, in every syntax. */
export const programs = fc
  .constantFrom(
    {},
    {},
    { syntax: 'gnu' },
    { longOnly: true },
    { abbreviations: true, stopAtFirstFree: true, helpWhenEmpty: true },
  )
  .chain((spec) => generated(2, spec));
