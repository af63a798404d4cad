// The keys and the values that need more than a field's name and a text.
import { command, flag, flatten, free, lazy, option, Options, switches } from 'argclass';
import { configFile } from 'argclass/config';
import { byteSize, keyValue, list } from 'argclass/values';
import fc from 'fast-check';
import * as toml from 'smol-toml';
import * as v from 'valibot';
import { z } from 'zod';
import { complaints, fileWith, programOf } from './support.js';

describe('a default command', () => {
  const Fast = Options.define({ jobs: option() });
  const Build = Options.define({
    out: option(),
    name: option(),
    watch: flag(),
    log: flatten(Options.define({ level: option() }), { prefix: 'log' }),
    command: command({ Fast }, { default: 'Fast' }),
  });
  const Watch = Options.define({ delay: option() });
  const { read, refusal } = programOf({ name: option(), command: command({ Build, Watch }, { default: 'Build' }) });

  test.each(['', 'build'])('gets the top-level keys that the root does not have, under %j', (line) => {
    expect(read('a.yaml', 'name: n\nout: o\nwatch: true\nlog: {level: l}\njobs: 2', line)).toMatchObject({
      name: 'n',
      command: { name: undefined, out: 'o', watch: true, log: { level: 'l' }, command: { jobs: '2' } },
    });
  });

  test('its own table wins', () =>
    expect(read('a.yaml', 'build: {out: a}\nout: b').command).toMatchObject({ out: 'a' }));

  test('its keys are checked, and not used, when another command is chosen', () => {
    expect(read('a.yaml', 'out: o', 'watch').command).toEqual({});
    expect(refusal('a.yaml', 'jbos: 1', 'watch')).toBe("config: a.yaml: unknown key 'jbos' (did you mean 'jobs'?)");
    expect(refusal('a.yaml', 'out: [a]', 'watch')).toBe("config: a.yaml: 'out' must be a single value");
  });

  describe('a lazy one', () => {
    function programWith(text: string) {
      const load = jest.fn(async () => Fast);
      const App = Options.define(
        { quiet: flag(), command: command({ Fast: lazy(load), Watch }, { default: 'Fast' }) },
        { use: [configFile({ search: [fileWith('a.json', text)] })] },
      );
      return { App, load };
    }

    test('is not loaded for a file that has no key for it', async () => {
      const { App, load } = programWith('{"quiet": true}');
      expect((await App.parseAsync(['watch'])).quiet).toBe(true);
      expect(load).not.toHaveBeenCalled();
    });

    test('is loaded to tell its key from a slip, whichever command is chosen', async () => {
      expect((await programWith('{"jobs": 1}').App.parseAsync(['watch'])).command).toEqual({});
      for (const argv of [['watch'], []])
        await expect(programWith('{"jbos": 2}').App.parseAsync(argv)).rejects.toMatchObject({
          message: expect.stringContaining("unknown key 'jbos'"),
          hint: "did you mean 'jobs'?",
        });
    });

    test('cannot be loaded by parse, so its keys are unknown there', () =>
      expect(() => programWith('{"jobs": 1}').App.parse(['watch'])).toThrow("unknown key 'jobs'"));
  });
});

describe('the keys of a command line', () => {
  const { read, refusal } = programOf({
    letterCase: switches({ ignoreCase: '', smartCase: '' }),
    color: option({ negatable: { long: 'plain' } }),
    tags: option({ negatable: true, default: ['x'] }),
    exec: option({ until: ';' }),
    extra: free({ afterDashes: true }),
    others: free({ unknown: true }),
  });

  test('switches have one key, named after the field', () => {
    expect(read('a.yaml', 'letter-case: smart-case').letterCase).toBe('smartCase');
    expect(read('a.yaml', 'letterCase: smartCase', '--ignore-case').letterCase).toBe('ignoreCase');
    expect(refusal('a.yaml', 'ignoreCase: true')).toMatch(/\(set 'letter-case' to 'ignoreCase'\)$/);
  });

  test.each([
    ['a.json', '{"color": false, "tags": false}', '{"color": "false"}'],
    ['a.toml', 'color = false\ntags = false', 'color = "false"'],
    ['a.yaml', 'color: false\ntags: False', 'color: "false"'],
  ])('in %s, false is the negative form unless it is quoted', (name, bare, quoted) => {
    expect(read(name, bare)).toMatchObject({ color: false, tags: [] });
    expect(read(name, quoted).color).toBe('false');
  });

  test('a negative name is no key', () => expect(refusal('a.yaml', 'plain: true')).toMatch(/set 'color' to false/));

  test('fields that collect arguments as they stand take lists', () => {
    const app = read('a.yaml', 'exec: [rm, ";"]\nextra: [--x]\nothers: -y');
    expect(app).toMatchObject({ exec: ['rm', ';'], extra: ['--x'], others: ['-y'] });
  });

  test('an external command has no table, and is never suggested', () => {
    const Plugin = Options.define({ words: free({ multi: true }) });
    const tool = programOf({ name: option(), command: command({ Plugin }, { external: { command: 'Plugin' } }) });
    expect(tool.read('a.yaml', 'name: n', 'x -y')).toMatchObject({ name: 'n', command: { words: ['x', '-y'] } });
    expect(tool.refusal('a.yaml', 'plugin: {}')).toBe("config: a.yaml: unknown key 'plugin' (choose from name)");
    expect(tool.refusal('a.yaml', 'words: a', 'x')).toBe("config: a.yaml: unknown key 'words' (choose from name)");
  });
});

describe('a Standard Schema', () => {
  const { read, refusal } = programOf({
    any: option({ type: z.unknown() }),
    hooks: option({ type: z.object({ run: z.string(), tries: z.number().default(1) }), multi: true }),
    ports: option({ type: v.array(v.number()), multi: false }),
    named: option({ type: keyValue(String, z.object({ on: z.boolean() })), default: new Map() }),
    count: option({ type: z.number() }),
  });
  const data = { n: 1.5, text: '2', on: true, big: 2n ** 62n, list: [16, {}] };

  test.each([
    ['a.json', '{"any": {"n": 1.50, "text": "2", "on": true, "big": 4611686018427387904, "list": [16, {}]}}', {}],
    [
      'a.toml',
      '[any]\nn = 1.50\ntext = "2"\non = true\nbig = 4611686018427387904\nlist = [0x1_0, {}]\nmost = -inf',
      { most: -Infinity },
    ],
    [
      'a.yaml',
      'any: {n: 1.50, text: "2", on: True, big: 4611686018427387904, list: [0x10, {}], a: no, b: ~, c: -.inf}',
      { a: 'no', b: null, c: -Infinity },
    ],
  ])("gets a table in %s's own types", (name, text, more) =>
    expect(read(name, text).any).toEqual({ ...data, ...more }),
  );

  test('a TOML date is a date, and no key reaches a prototype', () => {
    const { when } = read('a.toml', 'any.when = 1979-05-27 07:32:00Z').any as { when: Date };
    expect(when.getTime()).toBe(Date.UTC(1979, 4, 27, 7, 32));
    expect(Object.keys(read('a.json', '{"any": {"__proto__": {"a": 1}}}').any as object)).toEqual(['__proto__']);
  });

  test('gets each table of a list, a whole list, and the tables of a Map', () => {
    const text =
      'ports = [1, 2]\ncount = 1_000\nnamed.a.on = true\n[[hooks]]\nrun = "a"\n[[hooks]]\nrun = "b"\ntries = 3';
    expect(read('a.toml', text)).toMatchObject({
      ports: [1, 2],
      count: 1000,
      named: new Map([['a', { on: true }]]),
      hooks: [
        { run: 'a', tries: 1 },
        { run: 'b', tries: 3 },
      ],
    });
    expect(read('a.yaml', 'hooks: {run: a}').hooks).toEqual([{ run: 'a', tries: 1 }]);
  });

  test('gets numbers from a TOML parser that gives every integer as a BigInt, as 1.4.0 does', () => {
    const parsers = { toml: { ...toml, parse: (text: string) => toml.parse(text, { integersAsBigInt: true }) } };
    const use = [configFile({ search: [fileWith('a.toml', 'any = [7, 1.5]')], parsers })];
    expect(Options.define({ any: option({ type: z.unknown() }) }, { use }).parse([]).any).toEqual([7, 1.5]);
  });

  test('its refusal names the key and the file', () => {
    expect(refusal('a.yaml', 'hooks: [{run: 1}]')).toMatch(/^invalid-value: .* for hooks in a.yaml: run: .*string/);
  });
});

describe("a format's own spellings", () => {
  const { App, read, refusal } = programOf({
    out: option(),
    limits: option({ type: keyValue(String, Number), default: new Map<string, number>() }),
    days: option({ type: keyValue(String, Date), default: new Map<string, Date>() }),
    ignores: option({ type: keyValue(String, list()), default: new Map<string, string[]>() }),
    labels: option({ default: new Map<string, string>() }),
    ids: option({ type: list(Number) }),
    ports: option({ type: Number, separator: ',' }),
    size: option({ type: byteSize() }),
    log: flatten(Options.define({ level: option() })),
  });

  test.each([
    ['1_000', 1000],
    ['0xff', 255],
    ['0o17', 15],
    ['+5', 5],
  ])('%s is a number wherever one is wanted', (text, number) => {
    const app = read(
      'a.toml',
      `limits.a = ${text}\nids = [${text}]\nports = ${text}\nsize = ${text}\nlabels.a = ${text}`,
    );
    expect(app).toMatchObject({ ids: [number], ports: [number], size: number });
    expect([app.limits.get('a'), app.labels.get('a')]).toEqual([number, text]);
  });

  test('a Map takes dates with a space, and lists', () => {
    const app = read('a.toml', 'days.a = 1979-05-27 07:32:00Z\nignores."a.py" = ["E1", "F4"]');
    expect([app.days.get('a'), app.ignores.get('a.py')]).toEqual([new Date('1979-05-27T07:32Z'), ['E1', 'F4']]);
  });

  test.each([
    ['a.toml', '[labels]\nb = 1\n404 = 1\n"200" = 1'],
    ['a.toml', "labels = { b = 1, '404' = 1, 200 = 1 }"],
    ['a.json', '{"labels": {"b": 1, "404": 1, "200": 1}}'],
    ['a.yaml', 'labels: {b: 1, 404: 1, "200": 1}'],
  ])("a Map has the file's order in %s", (name, text) => {
    expect([...read(name, text).labels.keys()]).toEqual(['b', '404', '200']);
  });

  const SPACE = 'put a space after the colon';
  const BACKSLASH = 'write a backslash as \\\\, or put the text in single quotes';
  test.each([
    ['a.yaml', '# note\nout:80', 2, SPACE],
    ['a.yaml', 'size: 1\nout:80', 2, SPACE],
    ['a.yaml', 'out:80\nsize: 1', 1, SPACE],
    ['a.yaml', 'log:\n  level:80', 2, SPACE],
    ['a.yaml', '\n{out:80}', 2, SPACE],
    ['a.toml', '\nout = dist', 2, 'put text in quotes'],
    ['a.toml', 'out = ./dist', 1, 'put text in quotes'],
    ['a.toml', 'size = 10MB', 1, 'put text in quotes'],
    ['a.toml', 'ids = [\n  dist,\n]', 2, 'put text in quotes'],
    ['a.toml', '\nout = "C:\\Users\\me"', 2, BACKSLASH],
    ['a.toml', 'out = "C:\\temp\\"', 1, BACKSLASH],
    ['a.toml', 'out: "dist"', 1, 'write key = value, with an equals sign'],
  ])('in %s, %j gets its line and its cause', (name, text, line, hint) => {
    expect(refusal(name, text)).toEqual(expect.stringContaining(`config: ${name}:${line}: `));
    expect(refusal(name, text)).toEqual(expect.stringContaining(`(${hint})`));
  });

  test('a Windows path whose backslashes are all escapes is a warning', async () => {
    expect(await complaints(App, ['--config', fileWith('a.toml', 'out = "C:\\temp\\new"')])).toEqual([
      "app: warning: a.toml: 'out' looks like a Windows path, but a backslash in it was read as an escape",
    ]);
  });
});

test('any valid TOML reaches a Standard Schema as its own library reads it', () => {
  const { read } = programOf({ any: option({ type: z.unknown() }) });
  const part = fc.constantFrom('a', 'k', '1', '1e3', '-', 'true', '""', '"a.b"', "'#='", '"\\u0062"', '__proto__');
  const key = fc
    .tuple(fc.array(part, { minLength: 1, maxLength: 2 }), fc.constantFrom('.', ' . '))
    .map(([parts, dot]) => parts.join(dot));
  const { value } = fc.letrec<{ value: string; pair: string }>((tie) => ({
    pair: fc.tuple(key, tie('value')).map((pair) => pair.join(' = ')),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('0', '-1.5e3', '0xf_f', 'true', 'inf', '"1"', "'a = 1'", '"""\na"b"""', '1979-05-27 07:32:00Z'),
      fc.array(tie('value'), { maxLength: 2 }).map((items) => `[ # a = "\n${items.join(',\n')}]`),
      fc.array(tie('pair'), { maxLength: 2 }).map((pairs) => `{${pairs.join(', ')}}`),
    ),
  }));
  const line = fc.oneof(
    fc.tuple(key, value).map((pair) => pair.join('=')),
    key.map((name) => `[ any.${name} ] # a`),
    key.map((name) => `[[any.${name}]]`),
  );
  const check = fc.property(fc.array(line, { maxLength: 5 }), (lines) => {
    const text = ['[any]', ...lines].join('\n');
    let expected;
    try {
      expected = toml.parse(text).any;
    } catch {
      fc.pre(false);
    }
    expect(read('a.toml', text).any).toEqual(expected);
  });
  fc.assert(check, { seed: 1, numRuns: 200 });
});
