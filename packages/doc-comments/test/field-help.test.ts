import { helpIn, IMPORTS, rewritten, runBothWays } from './support.js';

const SPECS = `
const text = 'mine', plain = { meta: 'X' }, helpful = { help: 'mine' }, key = 'help', nothing = undefined;
const other = () => () => {};
`;

describe.each([
  ['standard', false],
  ['legacy', true],
])('%s decorators', (_, legacy) => {
  const fieldsOf = (body: string, imports = IMPORTS) =>
    helpIn(`${imports}${SPECS}export class Cli {\n${body}\n}`, legacy).fields;

  test.each([
    '',
    '/* none */',
    '// none\n',
    '{}',
    "{ meta: 'X', },",
    "{ // why\n meta: 'X' }",
    '{ ...plain }',
    '({})',
    "{ meta: 'X' } as const",
    'plain',
    'plain // why\n',
    '(0, plain),',
    'nothing',
    '...[]',
    '...[plain]',
    'text ? plain : text',
  ])('the comment is the help of @option(%j)', (spec) => {
    expect(fieldsOf(`/** doc */ @option(${spec}) x = 1;`)).toEqual({ '--x': 'doc' });
  });

  test.each([
    "'mine'",
    '`${text}`',
    "{ help: 'mine' }",
    "{ 'help': text }",
    "{ [key]: 'mine' }",
    '{ ...helpful }',
    'text',
    'helpful',
    '...[text]',
    "'mi' + 'ne'",
  ])('the help in @option(%s) wins', (spec) => {
    expect(fieldsOf(`/** doc */ @option(${spec}) x = 1;`)).toEqual({ '--x': 'mine' });
  });

  test.each([
    ['flags', { help: 'doc' }],
    ['(flags), // why\n', { help: 'doc' }],
    ["{ a: 'one' } /* , */", { help: 'doc' }],
    ['flags, { once: true }', { help: 'doc', once: true }],
    ['flags, plain,', { help: 'doc', meta: 'X' }],
    ["flags, { help: 'mine' }", { help: 'mine' }],
    ['flags, text', { help: 'mine' }],
    ['...[flags]', undefined],
  ])('the comment goes to the second argument of @switches(%j)', (written, spec) => {
    const given: unknown[] = [];
    const switches = (...values: unknown[]) => (given.push(values[0], values[1]), () => {});
    const head = `import { switches } from 'argclass'; ${SPECS} const flags = { a: 'one' };`;
    runBothWays(`${head} class Cli { /** doc */ @switches(${written}) x = 'a' }`, legacy, { argclass: { switches } });
    expect(given).toEqual([{ a: 'one' }, spec, { a: 'one' }, spec]);
  });

  test('the other keys stay, and a shared spec is not changed', () => {
    const body = `/** a */ @flag(short) a = false;\n@flag(shared) b = false;\n/** c */ @free(shared) c = '';`;
    const imports = `${IMPORTS}const short = { short: 'a' }, shared = {};`;
    expect(fieldsOf(body, imports)).toEqual({ '-a,': 'a', '--b': undefined, C: 'c' });
  });

  test.each([
    '@option() /** doc */ x = 1',
    '@option()\n/** doc */\nprivate readonly x = 1',
    '/** doc */ @other() @option() x = 1',
    '@other() /** doc */ @option() x = 1',
    '/** old */\n/** doc */\n// eslint-disable-next-line\n@option() x = 1',
    '/** doc */ @option({ /** inner */ meta: "X" }) x = /** value */ 1',
    "/** doc */ @option() 'x' = 1",
    '/** doc */ @(option()) x = 1',
    'y = 1; /** doc */ @option() x = 1',
  ])('the comment is found in %j', (field) => expect(fieldsOf(field)).toEqual({ '--x': 'doc' }));

  test.each([
    '// line\n@option() x = 1',
    '/* block */ @option() x = 1',
    '/*** banner ***/ @option() x = 1',
    '/**/ @option() x = 1',
    '/** @internal */ @option() x = 1',
    '/** of y */ y = 1;\n@option() x = 1',
    'y = 1; /** of y */\n@option() x = 1',
    '@option() x = 1; /** after */',
  ])('there is no help in %j', (field) => expect(fieldsOf(field)).toEqual({ '--x': undefined }));

  test.each(['"a" \'b\' `c` ${d} \\n \\', '$& $1 </script>', '日本語 🙂 a\u2028b'])('%j stays as it is', (text) => {
    expect(fieldsOf(`y = '🙂';\n/** ${text} */ @option() x = 1`)).toEqual({ '--x': text });
  });

  test('a field keeps all its paragraphs, with CRLF too', () => {
    expect(fieldsOf('/**\r\n * a\r\n * b\r\n *\r\n * c\r\n */\r\n@flag()\r\nx = false')).toEqual({ '--x': 'a b\n\nc' });
  });

  test.each([
    ["import { option as opt } from 'argclass';", 'opt()'],
    ["import { option as command } from 'argclass';", 'command()'],
    ['import { option } from "argclass/reflect";', 'option()'],
    ["import * as cli from 'argclass';", 'cli.option()'],
    ["import * as cli from 'argclass/reflect';", "(cli['option']())"],
  ])('%s @%s', (imports, decorator) => {
    expect(fieldsOf(`/** doc */ @${decorator} x = 1`, imports)).toEqual({ '--x': 'doc' });
  });
});

test.each([
  "import { option } from 'other'; import 'argclass'; class A { /** doc */ @option() x }",
  "import { option } from 'argclass-other'; class A { /** doc */ @option() x }",
  "import * as cli from 'other'; class A { /** doc */ @cli.option() x }",
  "import { flatten as option } from 'argclass'; class A { /** doc */ @option(B) x }",
  IMPORTS + 'class A { /** doc */ @command(C) x; /** doc */ @flatten(B) y }',
  IMPORTS + 'function f(option) { class A { /** doc */ @option() x } }',
  IMPORTS + 'function f() { class A { /** doc */ @option() x } if (1) { var option; } }',
  IMPORTS + 'namespace N { const option = f; class A { /** doc */ @option() x } }',
  IMPORTS + 'class A { /** doc */ @other.option() x; /** doc */ @option.other() y; /** doc */ @flag z }',
  IMPORTS + 'const text = `class A { /** doc */ @option() x }`;',
])('nothing changes in %j', (code) => expect(rewritten(code)).toBe(code));

test.each([
  ['cli.ts', 'const n = <number>m; class B { constructor(@inject() c: C) {} @a().b.c() d; }'],
  ['cli.mts', "import j from './j.json' with { type: 'json' }; using r = f(); class B { @a() [k] = 1; accessor b; }"],
  ['cli.ts', 'interface A {} function f(): void; function f() {} type T = 1; const T = 1; enum E {} enum E {}'],
  ['cli.ts', "import type { B } from 'b'; const B = 1; class C {} namespace C { let d; }"],
  ['cli.tsx', 'const view = <b>{1 as number}</b>;'],
  ['cli.js', 'const view = <b />;'],
])('%s may also hold %j', (file, more) => {
  expect(rewritten(`${IMPORTS}${more}\nclass A { /** doc */ @flag() x }`, file)).toContain('@flag({ help: "doc" }) x');
});

test('a syntax error names the file and the place', () => {
  expect(() => rewritten(`${IMPORTS}class {{`)).toThrow(/^cli\.ts: .*\(2:\d+\)$/);
});
