import { option, Options, toArgv } from 'argclass';
import { completions } from 'argclass/completions';
import { defineValidator, defineValueType, refuse, valueTypeOf } from 'argclass/extend';
import { list } from 'argclass/values';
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
