// Random programs, random calls of them, and what each call should come to.
import fc from 'fast-check';
import { partnerAt, type CommandPlan, type Kind, type Plan } from './generated-program.js';

type Input = Record<string, unknown>;

const AWKWARD = [
  ...['', ' ', '-', '--', '-x', '-5', '-h', '--help', '--mcp', '--mcp=destructive', '--partner0', '\u2014partner0'],
  ...['@file', '@@', '@', 'sub', 'other', 'help', ';', 'a,b', 'a=b', '=', 'true', 'false', '"\'\\', 'a\nb', '$HOME'],
  ...['é😀', '__proto__', '--env-file=none', '--argclass-complete=1'],
];
const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.constantFrom('a', 'b', 'file.txt'), fc.string({ maxLength: 4 }));
const texts = fc.array(text, { maxLength: 3 });
const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constantFrom(-1.5, 1e21, 2 ** 53, 1e-7));
const objectOf = (value: fc.Arbitrary<unknown>) =>
  fc.array(fc.tuple(text, value), { maxLength: 3 }).map((entries) => Object.fromEntries(entries));

const VALUES: Record<Kind, fc.Arbitrary<unknown>> = {
  ...{ flag: fc.boolean(), flagOn: fc.boolean(), namedNegative: fc.boolean(), boolean: fc.boolean() },
  ...{ overrides: fc.boolean(), implies: fc.boolean(), count: fc.nat(12) },
  switches: fc.constantFrom('up', 'down', 'upSide'),
  choice: fc.constantFrom('-x', '@file', 'sub', '--'),
  bare: fc.oneof(text, fc.constant(true)),
  negatable: fc.oneof(text, fc.constant(false)),
  ...{ string: text, global: text, shortOnly: text, required: text, optional: text, number, freeNumber: number },
  ...{ strings: texts, clearable: texts, separated: texts, greedy: texts, until: texts, list: texts },
  ...{ keepUntil: texts, frees: texts, rest: texts, afterDashes: texts },
  ...{ map: objectOf(text), integerMap: objectOf(fc.integer()), tupleMap: objectOf(text) },
  ...{ tuple: fc.tuple(text, number), freeTuple: fc.tuple(text, number) },
  tuples: fc.array(fc.tuple(text, text), { maxLength: 2 }),
};

const REQUIRED: Kind[] = ['required', 'freeNumber', 'freeTuple'];
const POSITIONAL: Kind[] = [...REQUIRED, 'optional', 'frees', 'rest', 'afterDashes'];
const NAMED = (Object.keys(VALUES) as Kind[]).filter((kind) => !POSITIONAL.includes(kind));
const BEFORE_NAME: Kind[][] = [[], [], [], ['required'], ['freeTuple']];
const OF_TOOL: Kind[][] = [
  ...[[], ['required'], ['frees'], ['rest'], ['afterDashes'], ['optional', 'optional'], ['frees', 'required']],
  ...[
    ['freeNumber', 'rest'],
    ['freeTuple', 'optional'],
    ['frees', 'afterDashes'],
    ['optional', 'frees'],
  ],
] as Kind[][];

/** What a field holds when a call leaves it out, where that is not `undefined`. */
const ABSENT: Partial<Record<Kind, unknown>> = {
  ...{ flag: false, flagOn: false, namedNegative: false, overrides: false, implies: false, count: 0 },
  ...{ strings: [], separated: [], greedy: [], until: [], tuples: [], frees: [], rest: [], afterDashes: [] },
  ...{ keepUntil: [], clearable: ['default'], map: {}, integerMap: {}, tupleMap: {} },
};

function commandAt(depth: number, isTool: boolean): fc.Arbitrary<CommandPlan> {
  const kinds = fc.tuple(
    fc.array(fc.constantFrom(...NAMED), { maxLength: 4 }),
    fc.constantFrom(...(isTool ? OF_TOOL : BEFORE_NAME)),
  );
  // Each key has a first letter of its own, for a short name.
  const keyAt = (place: number) => 'abcdefgijklmnopqrs'[depth * 6 + place] + 'key';
  return fc.record({
    fields: kinds.map((both) => both.flat().map((kind, place) => ({ key: keyAt(place), kind }))),
    hasUnknown: fc.boolean(),
    sibling: fc.constantFrom('plain', 'default', 'external'),
    spec: fc.record({ helpWhenEmpty: fc.boolean(), stopAtFirstFree: fc.boolean() }, { requiredKeys: [] }),
  });
}

export const plans: fc.Arbitrary<Plan> = fc.record({
  commands: fc
    .integer({ min: 1, max: 3 })
    .chain((length) => fc.tuple(...Array.from({ length }, (_, depth) => commandAt(depth, depth === length - 1)))),
  spec: fc.record(
    { syntax: fc.constantFrom('gnu', 'default'), longOnly: fc.boolean(), abbreviations: fc.boolean() },
    { requiredKeys: [] },
  ),
});

/** Inputs that fit the schema of a plan's tool, as they are after a trip through JSON. */
export function inputsFor({ commands }: Plan): fc.Arbitrary<Input> {
  const fields = commands.flatMap((each) => each.fields);
  const partners = commands.map((_, depth) => [partnerAt(depth), fc.boolean()]);
  const requiredKeys = fields.filter(({ kind }) => REQUIRED.includes(kind)).map(({ key }) => key);
  const all: Record<string, fc.Arbitrary<unknown>> = Object.fromEntries([
    ...fields.map(({ key, kind }) => [key, VALUES[kind]]),
    ...partners,
  ]);
  return fc.record(all, { requiredKeys }).map((input) => JSON.parse(JSON.stringify(input)));
}

/** What `run` must see: the input, and nothing else changed. */
export function valuesFor({ commands }: Plan, input: Input) {
  const absent = commands.flatMap(({ fields, hasUnknown }, depth) => [
    ...fields.flatMap(({ key, kind }) => (kind in ABSENT ? [[key, ABSENT[kind]]] : [])),
    [partnerAt(depth), fields.some(({ key, kind }) => kind === 'implies' && input[key])],
    ...(hasUnknown ? [['unknown', []]] : []),
  ]);
  return { ...Object.fromEntries(absent), ...input };
}

/** Whether a call has something that a command line may be unable to say. Any other call must be passed. */
export function mayBeRefused({ commands, spec }: Plan, input: Input) {
  const isSpecial = (word: unknown) => /^[-@\u2014]./s.test(String(word)) || word === '@';
  return commands.some(({ fields }, depth) => {
    // There `--` cannot protect a positional, as it would end the subcommand's options or start another field.
    const isExposed = depth < commands.length - 1 || fields.some(({ kind }) => kind === 'afterDashes');
    const partner = input[partnerAt(depth)];
    return fields.some(({ key, kind }, place) => {
      if (!(key in input)) return false;
      const value = input[key];
      const items = [value].flat() as string[];
      if (kind === 'overrides') return value && partner;
      if (kind === 'implies') return value && partner === false && spec.syntax === 'gnu';
      if (kind === 'separated' || kind === 'list') return items.some((item) => item.includes(',') || !item);
      if (kind === 'map' || kind === 'integerMap') return Object.keys(value!).some((each) => /^$|=/.test(each));
      if (kind === 'keepUntil') return items.at(-1) === ';';
      if (kind === 'tuples') return spec.syntax !== 'gnu' && items.some((pair) => isSpecial(pair[1]));
      if (kind === 'tupleMap') return Object.values(value!).includes('\u2014partner0');
      if (!POSITIONAL.includes(kind) || kind === 'afterDashes') return false;
      const before = fields[place - 1];
      const leavesGap = before?.kind === 'optional' && !(before.key in input);
      return leavesGap || (isExposed && items.some(isSpecial));
    });
  });
}
