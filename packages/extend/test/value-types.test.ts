import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { option, Options, toArgv } from 'argclass';
import { completions } from 'argclass/completions';
import { configFile } from 'argclass/config';
import { defineValidator, defineValueType, refuse, valueTypeOf } from 'argclass/extend';
import { duration, keyValue, list } from 'argclass/values';
import { tab } from '../../completions/test/tab.js';
import { fails, ok, typeOf } from '../../../tests/support/cli.js';

const percent = defineValueType({
  parse: (text) => (/^\d+%$/.test(text) ? parseInt(text) : refuse('expected a percentage', { hint: 'end it with %' })),
  format: (value) => `${value}%`,
  placeholder: 'N%',
  note: 'such as 50%',
  complete: ['50%', '100%'],
});
const even = defineValidator<number>({ check: (value) => (value % 2 ? 'must be even' : undefined), note: 'even' });
const App = Options.define(
  { opacity: option({ type: percent, default: 100, validate: even }), stops: option({ type: list(percent) }) },
  { name: 'app', use: [completions()] },
);

test('a value type reaches the parser, help, Tab and `toArgv`', async () => {
  expect(typeOf(ok(App, '--opacity 50%').opacity).is<number>()).toBe(50);
  expect(fails(App, '--stops 1%,half')).toMatchObject({ hint: 'end it with %', span: { start: 3, end: 7 } });
  expect(App.usage({ width: 100 })).toMatch(/--opacity N% +\(such as 50%\) \(even\) \(default: 100%\)/);
  expect(await tab(App, '--opacity 5')).toEqual(['50%']);
  expect(toArgv(ok(App, '--stops 1%,2%'))).toEqual(['--stops=1%,2%']);
});

test('a validator can be called by itself', () => {
  expect([even(2), even(3), fails(App, '--opacity 3%').code]).toEqual([undefined, 'must be even', 'invalid-value']);
});

test('one type can be built on another, and may be asynchronous', async () => {
  const number = valueTypeOf(Number);
  const double = defineValueType({ parse: async (text, context) => (await number.parse(text, context)) * 2 });
  const Tool = Options.define({ n: option({ type: double }) });
  expect(typeOf((await Tool.parseAsync(['--n=2'])).n).is<number | undefined>()).toBe(4);
  await expect(Tool.parseAsync(['--n=x'])).rejects.toThrow('expected a number');
});

test('a spec with no function is a mistake', () => {
  expect(() => defineValueType(Number as never)).toThrow('a `parse` function');
  expect(() => defineValidator({} as never)).toThrow('a `check` function');
});

test("a secret's refusal is shown only if it promises to quote nothing", () => {
  const errorOf = (quotesNothing: boolean) => {
    const type = defineValueType<string>({ parse: () => refuse('expired', { hint: 'log in', quotesNothing }) });
    const { message, hint } = fails(Options.define({ token: option({ type, secret: true }) }), '--token x');
    return [message, hint];
  };
  expect(errorOf(true)).toEqual(["invalid value '***' for --token: expired", 'log in']);
  expect(errorOf(false)).toEqual(["invalid value '***' for --token", undefined]);
});

test.each([false, true, null, Promise.resolve(undefined)])('a validator that gives %p is a mistake', (answer) => {
  const Tool = Options.define({ n: option({ validate: defineValidator({ check: () => answer as never }) }) });
  expect(() => ok(Tool, '--n 1')).toThrow(".n: its validator's `check` must be a function that returns a string");
});

test.each([list(), keyValue(), duration(), defineValueType({ parse: Number, format: (n) => n.toFixed() })])(
  'a boolean from `bare` or a negative form is not for the type to format, %#',
  (type) => {
    const loose = option as unknown as (spec: object) => never;
    const Tool = Options.define({ x: loose({ type, bare: true, negatable: true, default: false }) });
    expect(Tool.usage({ width: 200 })).toMatch(/\bfalse\b.*\btrue\b/);
    expect([ok(Tool, '--x').x, toArgv(ok(Tool, '--x'))]).toEqual([true, ['--x']]);
  },
);

test('a type of booleans formats its own', () => {
  const type = defineValueType({ parse: (text) => text === 'up', format: (value) => (value ? 'up' : 'down') });
  expect(Options.define({ x: option({ type, default: true }) }).usage()).toContain('(default: up)');
});

test.each(['count', 'number', 'bigint', 'boolean', 'size', 'path'])("the name '%s' changes no value", (name) => {
  const folder = mkdtempSync(join(tmpdir(), 'argclass-'));
  const file = join(folder, 'tool.json');
  writeFileSync(file, '{ "x": "0x10" }');
  const Tool = Options.define(
    { x: option({ type: defineValueType({ name, parse: (text) => text }) }) },
    { use: [configFile({ search: [file] })] },
  );
  try {
    expect(ok(Tool).x).toBe('0x10');
  } finally {
    rmSync(folder, { recursive: true });
  }
});
