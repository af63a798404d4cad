import { flag, option, Options } from 'argclass';
import { describe as describeProgram, manPage } from 'argclass/docs';
import { defineAddOn, defineValueType, type AddOnSpec } from 'argclass/extend';
import { z } from 'zod';
import { fails, mistake, ok } from '../../../tests/support/cli.js';

const programWith = (options: object, hooks: Omit<AddOnSpec<Record<string, unknown>>, 'name'> = {}) =>
  Options.define(
    { quiet: flag(), json: flag({ long: 'as-json' }) },
    { name: 'app', use: [defineAddOn({ name: 'mine()', ...hooks, options: () => options } as AddOnSpec)] },
  );

describe('a default', () => {
  test.each(['answer', 'supplyVariables', 'supplyConfig', 'supplyMissing', 'afterParse'])('is there in %s', (hook) => {
    const seen: object[] = [];
    const App = programWith(
      {
        dir: option({ default: 'x' }),
        port: option({ type: Number, default: '80' }),
        tags: option({ default: 'a,b', separator: ',' }),
        tries: option({ type: z.number().default(3) }),
      },
      { [hook]: ({ options }: { options: object }) => void seen.push({ ...options }) },
    );
    for (const line of ['', '--dir y']) ok(App, line);
    expect(seen).toEqual(['x', 'y'].map((dir) => ({ dir, port: 80, tags: ['a', 'b'], tries: 3 })));
  });

  test('is parsed once, meets no rule, and gives way to a later source', () => {
    const parse = jest.fn((text: string) => text);
    const seen: unknown[] = [];
    const look = ({ options }: { options: Record<string, unknown> }) => void seen.push(options.dir);
    const type = defineValueType({ parse, dependsOnMachine: true });
    const dir = option({ type, default: 'x', env: 'DIR', conflicts: ['quiet'] });
    const App = programWith({ dir }, { answer: look, supplyMissing: look, afterParse: look });
    ok(App, '--quiet');
    expect(parse).toHaveBeenCalledTimes(1);
    ok(App, '', { DIR: 'y' });
    expect(seen).toEqual(['x', 'x', 'x', 'x', 'y', 'y']);
  });

  test('of an asynchronous type is never a promise', async () => {
    const seen: unknown[] = [];
    const look = ({ options }: { options: Record<string, unknown> }) => void seen.push(options.dir);
    const dir = option({ type: async (text) => text + '!', default: 'x' });
    await programWith({ dir }, { answer: look, afterParse: look }).parseAsync([]);
    expect(seen).toEqual([undefined, 'x!']);
  });

  test('is in a man page, unless it is secret, and changes no stored description', async () => {
    const App = programWith({ dir: option({ default: 'vault' }), key: option({ default: 'hunter2', secret: true }) });
    const page = await manPage(App);
    expect([page.includes('vault'), page.includes('hunter2')]).toEqual([true, false]);
    expect(JSON.stringify(await describeProgram(App))).not.toContain('vault');
  });
});

describe('a rule', () => {
  let seen: unknown;
  const App = programWith(
    {
      json: flag(),
      yaml: flag({ conflicts: ['json', 'quiet'] }),
      raw: flag({ overrides: ['json'] }),
      indent: option({ requires: ['json'] }),
      pretty: flag({ implies: { json: true } }),
    },
    { afterParse: ({ options }) => void (seen = options) },
  );

  test("names the add-on's own options first, and then the program's fields", () => {
    const codes = ['--yaml --json', '--yaml --quiet', '--indent 2'].map((line) => fails(App, line).code);
    expect(codes).toEqual(['conflict', 'conflict', 'missing-required']);
    expect(ok(App, '--yaml --as-json').json).toBe(true);
    ok(App, '--json --raw');
    expect(seen).toMatchObject({ json: false, raw: true });
    ok(App, '--pretty');
    expect(seen).toMatchObject({ json: true });
  });

  test('with a mistake blames the add-on', () => {
    expect(mistake(programWith({ a: flag({ conflicts: ['b'] }) }))).toMatch(/^mine\(\)\.a: unknown field 'b'/);
  });
});
