// The rules repeat what the compiler's checks and the parser know. Every combination here holds the three together.
import { bodiesOf, classes, project, type Mode } from './support.js';

const HEAD = `import { Options, option } from 'argclass'; import { inspect } from 'node:util'; enum Scale { Linear, Log }`;

const ITEMS = [
  { type: 'string', sample: "'a'", word: '1', parsed: "'1'" },
  { type: 'number', sample: '5', word: '1', parsed: '1' },
  { type: 'Date', sample: 'new Date(0)', word: '2030-01-01', parsed: '2030-01-01T00:00:00.000Z' },
  { type: "'a' | 'b'", sample: "'a'", word: 'B', parsed: "'b'" },
  { type: 'Scale', sample: 'Scale.Linear', word: 'log', parsed: '1' },
];

const FIELDS = ITEMS.flatMap((item) => [
  item,
  { ...item, type: `Array<${item.type}>`, sample: `[${item.sample}]`, parsed: `[ ${item.parsed} ]` },
]).flatMap(({ type, sample, word, parsed }) => {
  const declarations = [
    `x!: ${type}`,
    `x?: ${type}`,
    `x: ${type} = ${sample}`,
    `x?: ${type} = ${sample}`,
    `x: ${type} | null = null`,
  ];
  const specs = [
    '',
    '{ required: true }',
    `{ default: ${sample} }`,
    ...(type.startsWith('Array') ? ['{ maxCount: 2 }'] : []),
  ];
  return declarations.flatMap((declaration) =>
    specs.map((spec) => ({ body: `@option(${spec}) ${declaration}`, word, parsed })),
  );
});

const SHOW = `
  function show(target: typeof Options, word: string) {
    const value = (words: string[]) => {
      try { return inspect(Reflect.get(target.parse(words), 'x')); } catch { return 'refused'; }
    };
    console.log(JSON.stringify([value(['--x', word]), value([])]));
  }
  ${FIELDS.map(({ word }, index) => `show(C${index}, '${word}');`).join('\n')}`;

describe.each<[Mode, boolean]>([
  ['standard', false],
  ['legacy', true],
])('%s decorators, type information %s', (mode, typed) => {
  const { lint, fix, compile, run } = project(`agreement-${mode}`, mode);
  const written = classes(
    HEAD,
    FIELDS.map(({ body }) => body),
  );

  /** The fields that do not compile, or that parse to what their types do not allow. */
  function faultyIn(code: string) {
    const errors = compile(code + SHOW);
    const values = run().map((line) => JSON.parse(line) as string[]);
    const bodies = bodiesOf(code);
    return bodies.filter((body, index) => {
      const [given, absent] = values[index];
      const isLeftUnset = absent === 'undefined' && !body.includes('x?');
      return errors.includes(`main.ts(${index + 2},`) || given !== FIELDS[index].parsed || isLeftUnset;
    });
  }

  test('a field is reported exactly when it is faulty', () => {
    const lines = lint(written, typed).map(({ line }) => line);
    expect(bodiesOf(written).filter((_, index) => lines.includes(index + 2))).toEqual(faultyIn(written));
  });

  test('no field is faulty once it is fixed', () => {
    const { output, messages } = fix(written, typed);
    expect([messages, faultyIn(output)]).toEqual([[], []]);
  });
});
