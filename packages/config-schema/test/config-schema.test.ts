import Ajv from 'ajv/dist/2020';
import { command, flag, flatten, free, lazy, option, Options, program, subcommand, switches, tryParse } from 'argclass';
import { configFile } from 'argclass/config';
import { configSchema } from 'argclass/docs';
import { byteSize, integer, keyValue, list } from 'argclass/values';
import fc from 'fast-check';
import { z } from 'zod';
import { build } from '../../../tests/support/random/build.js';
import { collectionOf } from '../../../tests/support/random/keys.js';
import { forEachProgram } from '../../../tests/support/random/rounds.js';
import { hasField, hasKey } from '../../../tests/support/random/soundness.js';
import { typeOf } from '../../../tests/support/random/types.js';
import { fileWith } from '../../config/test/support.js';

type Class = new () => object;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a JSON Schema is walked by its keywords
type Json = any;

const ajv = new Ajv({ strict: true, code: { optimize: false } });
const use = [configFile({ option: 'config' })];
const errorOf = (App: Class, file: unknown, words: string[] = []) => {
  const result = tryParse(App, ['--config', fileWith('a.json', JSON.stringify(file)), ...words], { env: {} });
  return result.ok ? undefined : result.error;
};

describe('a program with every kind of key', () => {
  const Rule: z.ZodType = z.object({ name: z.string(), inner: z.lazy(() => z.array(Rule)).optional() });
  class Log {
    @option() level = 'info';
  }
  @subcommand({ aliases: ['s'], help: 'serve the site' })
  class Serve {
    @option({ type: integer({ min: 1, max: 9 }), help: 'the port' }) port = 8;
    @free() rootDir?: string;
  }
  const Build = Options.define({ out: option(), serve: flag() });
  const App = Options.define(
    {
      config: option(),
      dryRun: flag({ aliases: ['check'], global: true }),
      verbose: flag({ count: true }),
      color: option({ negatable: true, choices: ['red', 'blue'] }),
      case: switches({ ignoreCase: '', smartCase: '' }),
      internal: flag({ hidden: true }),
      token: option({ secret: true, choices: ['hunter2'], default: 'hunter2' }),
      tags: option({ multi: true }),
      ids: option({ type: list() }),
      level: option({ choices: [1, 2] }),
      size: option({ type: byteSize() }),
      limits: option({ type: keyValue(String, Number), default: new Map<string, number>() }),
      rules: option({ type: Rule, multi: true }),
      logging: flatten(Log, { prefix: 'log' }),
      command: command({ Build, Serve }, { default: 'Build' }),
    },
    { name: 'app', use },
  );
  const validator = configSchema(App).then((schema) => ajv.compile(schema));

  test.each([
    { $schema: './schema.json', 'dry-run': true, verbose: 2, color: 'red', case: 'smartCase' },
    { dryRun: true, verbose: true, color: false, internal: true, token: 'hunter2', logLevel: 'a' },
    { tags: 'a', ids: ['a'], level: 2, size: 1000, limits: { a: 1 }, log: { level: 'a' } },
    { rules: [{ name: 'a', inner: [{ name: 'b' }] }] },
    { out: 'a', build: { out: 'b' }, check: true, s: { port: 9, root_dir: 'www', dry_run: false } },
  ])('both accept %j', async (file) => {
    expect([(await validator)(file), errorOf(App, file), errorOf(App, file, ['serve'])]).toEqual([
      true,
      undefined,
      undefined,
    ]);
  });

  test.each([
    { 'dry-rnu': true },
    { port: 1 },
    { serve: { port: 10 } },
    { serve: { out: 'a' } },
    { dryRun: true, check: true },
    { 'log-level': 'a', log: { level: 'a' } },
    { serve: {}, s: {} },
    { config: 'a' },
    { help: true },
    { 'ignore-case': true },
    { color: 'green' },
    { ids: ['a,b'] },
    { limits: { 'a=b': 1 } },
    { rules: [{ name: 'a', inner: [{ name: 1 }] }] },
  ])('both refuse %j', async (file) => {
    expect([(await validator)(file), !errorOf(App, file, ['serve'])]).toEqual([false, false]);
  });

  test('an editor is offered each key once, with its help, and no hidden key or secret', async () => {
    const schema: Json = await configSchema(App);
    const offered = 'dry-run verbose color case token tags ids level size limits rules log-level log build serve out';
    expect(Object.keys(schema.properties).sort()).toEqual(['$schema', ...offered.split(' ')].sort());
    expect(schema.properties.serve).toMatchObject({
      description: 'serve the site',
      properties: { port: { type: 'integer', minimum: 1, maximum: 9, description: 'the port' } },
    });
    expect(JSON.stringify(schema)).not.toContain('hunter2');
  });
});

test('a lazy command is loaded, and may lead back to one above it', async () => {
  class Menu {
    @option() title?: string;
    @command({ Again: lazy(async (): Promise<Class> => Menu) }) command?: object;
  }
  @program({ use })
  class App {
    @option() config?: string;
    @command({ Menu: lazy(async () => Menu) }) command?: Menu;
  }
  const accepts = ajv.compile(await configSchema(App));
  expect(['title', 'titel'].map((key) => accepts({ menu: { again: { again: { [key]: 'a' } } } }))).toEqual([
    true,
    false,
  ]);
});

test('a program that reads no config file has no schema', async () => {
  await expect(configSchema(Options.define({}))).rejects.toThrow('add configFile()');
});

/** Values near to what a schema wants. The validator decides which of them it accepts. */
function near(schema: Json): fc.Arbitrary<unknown> {
  const anything = fc.constantFrom(true, false, 0, -1, 1.5, 2 ** 60, '', 'a', 'a,b', [], ['a'], [1, 2], {}, { a: 1 });
  if (schema.anyOf) return fc.oneof(...schema.anyOf.map(near));
  if (schema.allOf && !schema.type) return near(schema.allOf[0]);
  if (schema.enum) return fc.oneof(fc.constantFrom(...schema.enum), anything);
  if (schema.prefixItems) return fc.tuple(...schema.prefixItems.map(near));
  if (schema.items) return fc.oneof(fc.array(near(schema.items), { maxLength: 2 }), anything);
  if (schema.type === 'object')
    return fc.dictionary(fc.constantFrom('a', 'a=b', ''), near(schema.additionalProperties));
  return anything;
}

/** Each key of a table that leads to a value, behind the keys of the tables above it. */
function leaves(table: Json, above: string[] = []): [string[], Json][] {
  const others = Object.entries(table.patternProperties ?? {}).map(([names, each]) => [
    /\w[\w-]*/.exec(names)![0],
    each,
  ]);
  return [...Object.entries<Json>(table.properties), ...(others as [string, Json][])].flatMap(([key, each]) =>
    each.additionalProperties === false ? leaves(each, [...above, key]) : [[[...above, key], each]],
  );
}

test('over generated classes, the program reads what the schema accepts, and both refuse a mistyped key', async () => {
  const nested = (path: string[], value: unknown) => path.reduceRight((inner, key) => ({ [key]: inner }), value);
  let accepted = 0;
  const excluding = {
    'a schema cannot say what a function accepts': hasKey('validate'),
    'a single keyValue() is any string to the schema': hasField(
      (field) => typeOf(field).startsWith('key') && collectionOf(field) !== 'map',
    ),
    'a fault of argclass: with `bare: true`, the schema loses the bounds of a number': hasField(
      ({ spec }) => spec.bare === true,
    ),
    'the schema does not tell what a secret looks like': hasField(
      (field) => field.spec.secret && (field.spec.choices || typeOf(field) !== 'string'),
    ),
  };
  await forEachProgram({ rounds: 15, excluding }, async ({ plan, dice }) => {
    const { target } = build(plan);
    const App = Options.define({ config: option(), command: command({ Tool: target }, { default: 'Tool' }) }, { use });
    const schema = await configSchema(App);
    const accepts = ajv.compile(schema);
    for (const [path, each] of leaves(schema).filter(([[key]]) => key !== '$schema')) {
      const words = path[0] === 'tool' ? [] : ['tool'];
      words.push(...path.slice(0, -1).filter((key) => key !== 'log'));
      // Some lines end before any file is read, as that of a command with `helpWhenEmpty` does.
      if (errorOf(App, 'no table', words)?.code !== 'config') continue;
      for (const value of dice.some(4, () => dice.from(near(each)), 4)) {
        const file = nested(path, value);
        if (!accepts(file)) continue;
        accepted++;
        const error = errorOf(App, file, words);
        // One key cannot meet every rule, and JSON Schema cannot say which texts are dates and durations.
        const isExcused =
          /^missing-(required|command)$/.test(error?.code ?? '') || /real date|a unit/.test(error?.message ?? '');
        expect([file, isExcused ? undefined : error?.message]).toEqual([file, undefined]);
      }
      const mistyped = nested([...path.slice(0, -1), path.at(-1) + 'x'], 'a');
      expect([accepts(mistyped), errorOf(App, mistyped, words)]).toMatchObject([false, { code: 'config' }]);
    }
  });
  expect(accepted).toBeGreaterThan(100);
});
