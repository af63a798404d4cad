import { helpIn, IMPORTS, rewritten } from './support.js';

const DOC = '/**\n * First.\n *\n * Second.\n *\n * Third.\n */';
const BOTH = { help: 'First.', discussion: 'Second.\n\nThird.' };
const FIELD = '{ @flag() x = false }';

describe.each([
  ['standard', false],
  ['legacy', true],
])('%s decorators', (_, legacy) => {
  const helpOf = (code: string, command?: string[]) =>
    helpIn(`${IMPORTS}const other = () => {};\n${code}`, legacy, command);

  test.each([
    `${DOC} @program() export class Cli {}`,
    `${DOC} export @program({ name: 'x' }) class Cli {}`,
    `@subcommand() ${DOC} export class Cli {}`,
    `@program() export ${DOC} class Cli {}`,
    `export ${DOC} @program() class Cli {}`,
    `${DOC} @other @program() class Cli {} export { Cli }`,
    `${DOC} @program() export default class {}`,
    `${DOC} export class Cli ${FIELD}`,
    `${DOC} export default class ${FIELD}`,
    `${DOC} @other export class Cli ${FIELD}`,
    `${DOC} export @other class Cli ${FIELD}`,
    `const _program = 1;\nexport const Cli = (() => { ${DOC} class Inner ${FIELD} return Inner; })();`,
    `class Base ${FIELD}\n${DOC} export class Cli extends Base {}`,
    `class Unrelated ${FIELD}\n${DOC} export class Cli extends Options {}`,
    `@program('base') class Base {}\n${DOC} export class Cli extends Base ${FIELD}`,
  ])('the first paragraph is the help and the rest the discussion of %j', (code) => {
    expect(helpOf(code)).toMatchObject(BOTH);
  });

  test.each([
    ["'mine'", { help: 'mine' }],
    ["('mine'),", { help: 'mine' }],
    ['String(`mine`)', { help: 'mine' }],
    ["{ help: 'mine' }", { help: 'mine' }],
    ["{ discussion: 'mine' }", { discussion: 'mine' }],
    ["Object({ discussion: 'mine' })", { discussion: 'mine' }],
  ])('@program(%s) wins, key by key', (spec, mine) => {
    expect(helpOf(`${DOC} @program(${spec}) export class Cli {}`)).toMatchObject({ ...BOTH, ...mine });
  });

  test("a decorator of the user's that calls program() keeps its spec", () => {
    const code = `const mine = program('mine');\n${DOC} @mine export class Cli ${FIELD}`;
    expect(helpOf(code)).toMatchObject({ help: 'mine' });
  });

  test('an added decorator leaves what the base class says', () => {
    const code = `@program({ version: '1' }) class Base {}\n${DOC} export class Cli extends Base ${FIELD}`;
    expect(Object.keys(helpOf(code).fields)).toEqual(['--x', '-V,']);
  });

  test("neither an abstract base nor a flattened class lends its comment, but both lend their fields'", () => {
    const code = `
      /** base */ abstract class Base { /** a */ @flag() a = false }
      /** part */ class Part { /** b */ @flag() b = false }
      export class Cli extends Base { @flatten(Part) part!: Part }`;
    expect(helpOf(code)).toMatchObject({ help: undefined, fields: { '--a': 'a', '--b': 'b' } });
  });

  test('subcommands need no class decorator, and no fields', () => {
    const code = `
      ${DOC} class Make ${FIELD}
      /** tidy up */ class Clean {}
      /** look */ class Show {}
      const More = { List: Show };
      const Commands = { Make, Clean, ...More } as const;
      export class Cli { @command(Commands) command?: object }`;
    expect(helpOf(code).commands).toMatchObject({ make: 'First.', clean: 'tidy up', list: 'look' });
    expect(helpOf(code, ['make'])).toMatchObject(BOTH);
  });

  test('a namespace import is enough to describe a class', () => {
    const code = `#!/usr/bin/env node\nimport * as a from 'argclass'\n${DOC} export class Cli { @a.flag() x = false }`;
    expect(helpIn(code, legacy)).toMatchObject(BOTH);
  });
});

test('a class expression takes the comment of its variable', () => {
  expect(helpIn(`${IMPORTS}${DOC} export const Cli = class ${FIELD}`, false)).toMatchObject(BOTH);
  expect(helpIn(`${IMPORTS}${DOC} export const a = 1, Cli = class ${FIELD}`, false).help).toBeUndefined();
});

test.each([
  `${IMPORTS}class A ${FIELD}\n${DOC} class Helper {}`,
  `${IMPORTS}${DOC} class Plain extends Options {}`,
  `${DOC}\n${IMPORTS}class A ${FIELD}`,
  `${IMPORTS}${DOC} export function f() { class A ${FIELD} }`,
])('nothing changes in %j', (code) => expect(rewritten(code)).toBe(code));
