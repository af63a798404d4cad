// What a client is told of a field that has a Standard Schema.
import Ajv from 'ajv/dist/2020';
import { option, Options, type RunContext } from 'argclass';
import type { JsonSchema } from 'argclass/extend';
import { mcp } from 'argclass/mcp';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { definitionOf } from '../src/definition.js';
import { portableSchema } from '../src/portable-schema.js';
import { callIn, probe, toolsOf } from './in-process.js';

const ajv = new Ajv({ strict: false });

async function serve(type: unknown) {
  const App = Options.define({ x: option({ type: type as z.ZodUnknown }) }, { effect: 'read', use: [probe, mcp()] });
  Object.assign(App.prototype, {
    run(this: { x: unknown }, { stdout }: RunContext) {
      stdout.write(JSON.stringify(this.x));
    },
  });
  const [tool] = await toolsOf(App);
  const call = async (x: unknown) => {
    const { refusal, exitCode, stdout, stderr } = await callIn(App, tool, { x });
    return exitCode ? (refusal ?? stderr) : JSON.parse(stdout);
  };
  return { schema: (definitionOf(tool).inputSchema.properties as Record<string, JsonSchema>).x, call };
}

describe.each([
  ['valibot', v, v.pipe(v.number(), v.integer()), v.picklist(['a', 'b'])],
  ['zod/mini', mini, mini.int(), mini.enum(['a', 'b'])],
  ['zod 3', z3, z3.number().int(), z3.enum(['a', 'b'])],
  ['zod', z, z.int(), z.enum(['a', 'b'])],
])('with %s', (_, library, integer, letter) => {
  // The libraries have these functions in common.
  const s = library as unknown as typeof mini;
  const record = s.object({
    n: s.number(),
    letter: letter as never,
    note: s.optional(s.nullable(s.string())),
    any: s.optional(s.unknown()),
  });

  test.each([
    ['a number', s.number(), [1.5], ['a', true]],
    ['an integer', integer, [2], [1.5, 'a']],
    ['a boolean', s.optional(s.boolean()), [true, false], ['a', 1]],
    ['a string', s.string(), ['5'], [5]],
    ['an array', s.array(s.number()), [[1, 2]], ['a', ['a']]],
    ['a tuple', s.tuple([s.string(), s.number()]), [['a', 1]], ['a', [1, 'a']]],
    ['a record', s.record(s.string(), s.boolean()), [{ a: true }], ['a', { a: 1 }]],
    ['a union', s.union([s.literal('auto'), s.number()]), ['auto', 5], ['a', true]],
    [
      'an object',
      record,
      [
        { n: 1, letter: 'a' },
        { n: 1, letter: 'b', note: null, any: [{}] },
      ],
      ['a', { letter: 'a' }, { n: 1, letter: 'c' }, { n: 1, letter: 'a', note: 1 }],
    ],
  ])('the schema of %s fits what a call may send, and is portable', async (_, type, good, bad) => {
    const { schema, call } = await serve(type);
    for (const value of good) expect([ajv.validate(schema, value), await call(value)]).toEqual([true, value]);
    expect(bad.filter((value) => ajv.validate(schema, value))).toEqual([]);
    expect(JSON.stringify(schema)).not.toMatch(/"items":(true|false)|"type":\[|\{\}/);
  });

  test('a number is refused where it would arrive as a string', async () => {
    const { call } = await serve(s.union([s.string(), s.number()]));
    expect([await call('5'), await call(5)]).toEqual(['5', expect.stringContaining('would be read as a string')]);
  });

  test('what JSON has no type for is a string', async () => {
    expect((await serve(s.date())).schema).toEqual({ type: 'string' });
  });
});

test('a schema with no JSON Schema may contain itself, or have a string that takes only some texts', async () => {
  const tree = mini.object({
    get children() {
      return mini.array(tree);
    },
  });
  expect(ajv.validate((await serve(tree)).schema, { children: [{ children: [] }] })).toBe(true);
  expect(await (await serve(v.union([v.pipe(v.string(), v.email()), v.number()]))).call(5)).toBe(5);
});

test.each<JsonSchema>([
  { type: 'array', prefixItems: [{ type: 'string' }, true], items: false },
  { type: 'array', prefixItems: [{ type: 'string' }] },
  { type: 'array', prefixItems: [{ type: 'string' }], items: { type: 'number' } },
  { type: 'object', properties: { items: false, type: {} }, additionalProperties: {} },
  { type: ['string', 'number'], minimum: 2 },
  { type: ['string', 'number'], anyOf: [{ const: 1 }, { const: true }] },
])('the portable form of %j accepts the same values', (schema) => {
  const values = [null, true, 1, 3, 'a', [], ['a'], ['a', 1], ['a', 'b'], ['a', 1, 2], [1], { items: 1 }, { type: 1 }];
  const accepted = (each: JsonSchema) => values.filter((value) => ajv.validate(each, value));
  expect(accepted(portableSchema(schema))).toEqual(accepted(schema));
  expect(JSON.stringify(portableSchema(schema))).not.toMatch(/"items":(true|false)|"type":\[|(?<!"not":)\{\}/);
});
