import { option, Options, SchemaError, sourceOf, toArgv } from 'argclass';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { fails, mistake, ok, typeOf } from '../../../tests/support/cli.js';

const programOf = (schema: unknown) => Options.define({ x: option({ type: schema as StringConstructor }) });
const read = (schema: unknown, text: string): unknown => ok(programOf(schema), ['--x=' + text]).x;
/** What `toStandardJsonSchema` of @valibot/to-json-schema makes: the Standard Schema alone, with its JSON Schema. */
const wrapped = (schema: v.GenericSchema, json: object) => ({
  '~standard': { ...schema['~standard'], jsonSchema: { input: () => json } },
});
const reason = (schema: unknown, text: string) =>
  fails(programOf(schema), ['--x=' + text]).message.replace(/^.*? for --x: /, '');

test.each<[string, unknown, string, unknown]>([
  ['z.number()', z.number(), '3', 3],
  ['v.number()', v.number(), '-1.5', -1.5],
  ["type('number')", type('number'), '3', 3],
  ['zod 3', z3.number().int(), '3', 3],
  ['z.boolean()', z.boolean(), 'true', true],
  ['v.boolean()', v.boolean(), '0', false],
  ['z.coerce.boolean()', z.coerce.boolean(), 'false', false],
  ['z.number().catch()', z.number().catch(0), '3', 3],
  ['v.fallback()', v.fallback(v.number(), 7), '3', 3],
  ['v.fallback(), for a bad text', v.fallback(v.number(), 7), 'x', 7],
  ['v.fallback() of a string', v.fallback(v.string(), 'x'), '3', '3'],
  ['v.fallback() of a pipe', v.fallback(v.pipe(v.number(), v.integer()), 7), '3', 3],
  ['v.fallback() of a pipe from text', v.fallback(v.pipe(v.string(), v.transform(Number)), 7), '3', 3],
  ['v.fallback() in a wrapper', v.optional(v.fallback(v.boolean(), true)), 'no', false],
  ['v.fallback() of a picklist', v.fallback(v.picklist([1, 2]), 1), '2', 2],
  ['v.fallback() of a picklist of texts', v.fallback(v.picklist(['1', '2', 3]), 3), '2', '2'],
  ['v.fallback() of an object', v.fallback(v.strictObject({ a: v.number() }), { a: 7 }), '{"a":1}', { a: 1 }],
  ['v.fallback() of a union', v.fallback(v.union([v.literal('auto'), v.number()]), 'auto'), '3', 3],
  ['v.fallback() with its JSON Schema', wrapped(v.fallback(v.number(), 7), { type: 'number' }), '3', 3],
  ['catch() of a union', z.union([z.literal('auto'), z.number()]).catch('auto'), '3', 3],
  ['the same in zod 3', z3.union([z3.literal('auto'), z3.number()]).catch('auto'), '3', 3],
  ['catch() of a union that takes text', z.union([z.number(), z.string()]).catch(7), '3', '3'],
  ['catch() of literals', z.literal([1, 2]).catch(1), '2', 2],
  ['catch() of z.coerce.boolean()', z.coerce.boolean().catch(true), 'false', false],
  ['catch() in z.lazy()', z.lazy(() => z.number().catch(7)), '3', 3],
  ['a schema that refers to itself', z.json(), '3', '3'],
  ['z.preprocess() of text', z.preprocess((text) => text === 'true', z.boolean()), 'true', true],
  ['the same in zod 3', z3.preprocess((text) => text === 'true', z3.boolean()).catch(false), 'true', true],
  ['z.preprocess() of JSON', z.preprocess((text) => JSON.parse(String(text)), z.array(z.number())), '[1]', [1]],
  ['z.bigint()', z.bigint(), '12345678901234567890', 12345678901234567890n],
  ['z.date()', z.date(), '2024-02-29', new Date('2024-02-29')],
  ['z.object()', z.object({ a: z.number() }), '{"a":1}', { a: 1 }],
  ['v.array()', v.array(v.number()), '[1]', [1]],
  ['a union', z.union([z.literal('auto'), z.number()]), '3', 3],
  ['a union that takes text', z.union([z.number(), z.string()]), '3', '3'],
  ['z.string()', z.string(), '007', '007'],
])('%s gets what it wants', (_, schema, text, value) => expect(read(schema, text)).toEqual(value));

test('the complaint is about the value that the schema wanted', () => {
  expect(reason(z.number().min(5), '3')).toContain('>=5');
  expect(reason(v.pipe(v.number(), v.minValue(5)), '3')).toContain('>=5');
  expect(reason(z.string().min(5), '3')).toContain('5 characters');
  expect(reason(z.number(), '9007199254740993')).toContain('expected number');
});

test.each([z.object({ a: z.array(z.number()) }), v.object({ a: v.array(v.number()) }), type({ a: 'number[]' })])(
  'a refusal names the path once',
  (schema) => expect(reason(schema, '{"a":[1,"b"]}')).toMatch(/^a(\.1: |\[1\] )(?!a\[)/),
);

test('a transform that throws refuses the value, even in a parse that cannot wait', async () => {
  const schema = z.string().transform((text) => new URL(text));
  expect(fails(programOf(schema), '--x nope').code).toBe('invalid-value');
  await expect(programOf(schema).parseAsync(['--x=nope'])).rejects.toMatchObject({ code: 'invalid-value' });
});

test('an asynchronous schema is still a mistake there, once it has something to read', async () => {
  const App = programOf(
    z
      .string()
      .default('a')
      .transform(async (text) => text + '!'),
  );
  expect(() => ok(App, '--x b')).toThrow(SchemaError);
  expect([ok(App).x, (await App.parseAsync([])).x]).toEqual([undefined, 'a!']);
});

describe("a schema's default", () => {
  test('fills an absent field', () => {
    class Serve extends Options {
      @option({ type: z.coerce.number().default(8080) }) zod!: number;
      @option({ type: z.string().default('8080').transform(Number) }) piped!: number;
      @option({ type: mini._default(mini.number(), 8080) }) mini!: number;
      @option({ type: z3.number().default(8080) }) zod3!: number;
      @option({ type: v.optional(v.number(), 8080) }) valibot!: number;
      @option({ type: type('number').default(8080) }) arktype!: number;
      @option({ type: type('string.numeric.parse').default(() => '8080') }) morph!: number;
    }
    expect(new Set(Object.values(ok(Serve)))).toEqual(new Set([8080]));
    expect([ok(Serve, '--arktype 1').arktype, sourceOf(ok(Serve), 'zod')]).toEqual([1, { kind: 'default' }]);
  });

  test.each<[string, unknown]>([
    ['z.lazy()', z.lazy(() => z.number().default(5))],
    ['the same in zod 3', z3.lazy(() => z3.number().default(5))],
    ['a brand in zod 3', z3.number().default(5).brand('n')],
    ['v.lazy()', v.lazy(() => v.optional(v.number(), 5))],
    ['v.nullable()', v.nullable(v.optional(v.number(), 5))],
    ['toStandardJsonSchema()', wrapped(v.optional(v.number(), 5), { type: 'number', default: 5 })],
  ])('is found inside %s', (_, schema) => expect([ok(programOf(schema)).x, read(schema, '3')]).toEqual([5, 3]));

  test("arktype's is no tuple", () => {
    const App = Options.define({ port: option({ type: type('number').default(80) }) });
    expect(typeOf(ok(App, '--port 1').port).is<number | undefined>()).toBe(1);
  });

  test("gives way to the class's own, and meets no rule", () => {
    const schema = z.number().default(8080);
    expect(ok(Options.define({ x: option({ type: schema, default: 1 }) })).x).toBe(1);
    expect(fails(Options.define({ x: option({ type: schema, required: true }) })).code).toBe('missing-required');
  });

  const handWritten = { '~standard': { validate: (value: unknown) => ({ value: String(value) }) } };
  test.each([
    z.coerce.string(),
    z.coerce.boolean(),
    z.preprocess(String, z.string()),
    z.string().optional(),
    z.lazy(() => z.coerce.string()),
    v.lazy((input) => ((input as string).length ? v.string() : v.never())),
    wrapped(v.pipe(v.unknown(), v.transform(String)), {}),
    v.pipe(v.unknown(), v.transform(String)),
    type('unknown').pipe(String),
    handWritten,
  ])('is not made up by one that coerces, %#', (schema) => expect(ok(programOf(schema)).x).toBeUndefined());
});

test('help shows the choices and the description of a schema', () => {
  const App = Options.define({
    level: option({ type: z.enum(['low', 'high']).optional().describe('how hard to try') }),
    mode: option({ type: type("'a' | 'b'"), help: 'my own' }),
    key: option({ type: z.enum(['hunter2']), secret: true }),
  });
  expect(App.usage({ width: 80 })).toMatch(
    /how hard to try \(choices: low, high\)\n.*my own \(choices: a, b\)\n.*--key KEY\n/,
  );
});

test.each([z.object({ a: z.number() }), v.object({ a: v.number() })])('`toArgv` writes an object as JSON', (schema) => {
  expect(toArgv(ok(programOf(schema), '--x={"a":1}'))).toEqual(['--x={"a":1}']);
});

test('an Effect schema that is not wrapped is a mistake', () => {
  const schema = Object.assign(function Schema() {}, { ast: { _tag: 'NumberKeyword' } });
  expect(mistake(programOf(schema))).toContain('wrap an Effect schema');
});
