import { inspect } from 'node:util';
import { flag, option, sourceOf } from 'argclass';
import { integer, keyValue, list } from 'argclass/values';
import { fileWith, programOf } from './support.js';

const { App, read, refusal } = programOf({
  name: option(),
  port: option({ default: 80, env: 'PORT', validate: (port) => (port < 0 ? 'must not be negative' : undefined) }),
  id: option({ type: BigInt }),
  when: option({ type: Date }),
  mode: option({ type: integer({ radix: 8 }) }),
  cache: flag({ negatable: true }),
  verbose: flag({ count: true }),
  tags: option({ default: ['x'], once: true, maxCount: 3 }),
  hosts: option({ separator: ':' }),
  kinds: option({ default: new Set<string>() }),
  labels: option({ default: new Map<string, string>() }),
  limits: option({ type: keyValue(String, Number), default: new Map<string, number>() }),
  weights: option({ type: [String, Number], multi: true, default: new Map<string, number>() }),
  size: option({ type: [Number, Number] }),
  points: option({ type: [Number, Number], multi: true }),
  ids: option({ type: list(Number) }),
  total: option({ default: 0, reduce: (sum: number, each: number) => sum + each }),
});
const json = (value: unknown, line = '', env = {}) => read('a.json', JSON.stringify(value), line, env);

test('a file is below the command line and the environment, and above the default', () => {
  const apps = [json({ port: 3 }, '--port 1', { PORT: '2' }), json({ port: 3 }, '', { PORT: '2' }), json({ port: 3 })];
  expect([...apps, json({})].map((app) => [app.port, sourceOf(app, 'port').kind])).toEqual([
    [1, 'argv'],
    [2, 'env'],
    [3, 'config'],
    [80, 'default'],
  ]);
  expect(json({ port: 'bad', tags: ['a'] }, '--port 1 --tags b')).toMatchObject({ port: 1, tags: ['b'] });
});

test.each([
  ...['1.10', '-0', '1e3', '12345678901234567890123', 'true'].map((text) => ['a.json', `{"name": ${text}}`, text]),
  ...[
    '1.10',
    '+1',
    '1_000',
    '0xFF',
    'inf',
    '9223372036854775807',
    '2024-02-29',
    '1979-05-27 07:32:00Z',
    '07:32:00',
  ].map((text) => ['a.toml', `name = ${text} # note`, text]),
  ...['1.10', 'no', 'True', '007', '0x1F', '1e3', '.inf', '12:30', '12345678901234567890123', '2024-02-29'].flatMap(
    (text) => ['', '%YAML 1.1\n---\n'].map((head) => ['a.yaml', `${head}name: ${text} # note`, text]),
  ),
])('in %s, %j reaches a string as written', (name, content, text) => expect(read(name, content).name).toBe(text));

test.each([
  ['a.json', '{"port": "81"}', { port: 81 }],
  ['a.json', '{"id": 12345678901234567890123}', { id: 12345678901234567890123n }],
  ['a.toml', 'port = 1_000\nid = 0xff_ff\nmode = 0o755', { port: 1000, id: 65535n, mode: 0o755 }],
  ['a.toml', 'when = 1979-05-27 07:32:00z', { when: new Date('1979-05-27T07:32:00Z') }],
  ['a.yaml', 'port: 010\nmode: 0644\nwhen: 2024-02-29', { port: 10, mode: 0o644, when: new Date('2024-02-29') }],
  ['a.yaml', 'cache: yes\nverbose: 2', { cache: true, verbose: 2 }],
  ['a.yaml', 'cache: off\nverbose: true', { cache: false, verbose: 1 }],
  ['a.yaml', 'port:\ntags: ~\nname: "null"', { port: 80, tags: ['x'], name: 'null' }],
  ['a.yaml', 'name: !!null ""\nport: 7', { port: 7 }],
  ['a.yaml', 'name: !!str null\nport: !!int "7"', { name: 'null', port: 7 }],
])('in %s, %j goes through the types', (name, content, fields) => expect(read(name, content)).toMatchObject(fields));

test.each([
  ['tags', ['a', 'b,c', ''], ['a', 'b,c', '']],
  ['tags', 'a,b', ['a,b']],
  ['tags', [], []],
  ['hosts', 'a:b', ['a', 'b']],
  ['hosts', ['a:b', 'c'], ['a:b', 'c']],
  ['kinds', ['a', 'a', 'b'], new Set(['a', 'b'])],
  ['labels', { Keep_Case: 'a=b' }, new Map([['Keep_Case', 'a=b']])],
  ['labels', ['a=b'], new Map([['a', 'b']])],
  ['limits', { a: 1 }, new Map([['a', 1]])],
  ['weights', { 'a=b': 1 }, new Map([['a=b', 1]])],
  ['size', [1, '2'], [1, 2]],
  ['size', '1,2', [1, 2]],
  ['points', [[1, 2]], [[1, 2]]],
  ['ids', [1, 2], [1, 2]],
  ['ids', [], []],
  ['total', [1, 2], 3],
] as const)('%s takes %j', (key, value, expected) => expect(json({ [key]: value })[key]).toEqual(expected));

test.each([
  [{ port: 'x' }, "invalid-value: invalid value 'x' for port in a.json: expected a number"],
  [{ port: -1 }, "invalid-value: invalid value '-1' for port in a.json: must not be negative"],
  [{ tags: [1, 2, 3, 4] }, 'unexpected-argument: tags in a.json takes at most 3 values'],
  [{ size: '1' }, 'missing-value: size in a.json needs 2 values'],
  [{ port: [1] }, "config: a.json: 'port' must be a single value"],
  [{ cache: {} }, "config: a.json: 'cache' must be a single value"],
  [{ tags: ['a', null] }, "config: a.json: 'tags' must be a value, or a list of values"],
  [{ tags: { a: 1 } }, "config: a.json: 'tags' must be a value, or a list of values"],
  [{ size: [1, 2, 3, 4] }, "config: a.json: 'size' must be a list of 2 values"],
  [{ points: [1, 2] }, "config: a.json: 'points' must be a list of lists of 2 values"],
  [{ labels: { a: {} } }, "config: a.json: 'labels' must be a table of single values"],
  [{ labels: { 'a=b': 1 } }, "config: a.json: 'labels' must be a table whose keys are not empty and hold no '='"],
  [{ ids: ['1,2'] }, "config: a.json: 'ids' must be a list of values that are not empty and hold no ','"],
])('%j is refused', (file, message) => expect(refusal('a.json', JSON.stringify(file))).toBe(message));

test('a day that does not exist is refused, though the TOML library rolls it over', () => {
  expect(refusal('a.toml', 'when = 2023-02-30')).toMatch(/^invalid-value: .* expected a real date/);
});

test('an asynchronous type is waited for', async () => {
  const slow = programOf({ name: option({ type: async (text: string) => text.toUpperCase() }) });
  expect((await slow.App.parseAsync(['--config', fileWith('a.yaml', 'name: a')])).name).toBe('A');
  expect((await App.parseAsync(['--config', fileWith('a.yaml', 'name: a')])).name).toBe('a');
});

test('a file satisfies `required`, and gives way in a conflict', () => {
  const rules = programOf({ user: option({ required: true }), json: flag({ conflicts: ['csv'] }), csv: flag() });
  expect(rules.read('a.yaml', 'user: u\njson: true', '--csv')).toMatchObject({ user: 'u', json: false, csv: true });
  expect(rules.read('a.yaml', 'user: u\njson: true\ncsv: false').json).toBe(true);
  expect(rules.refusal('a.yaml', 'user: u\njson: true\ncsv: true')).toMatch(/^conflict: .* in a.yaml cannot be used/);
  expect(rules.refusal('a.yaml', 'user:')).toBe('missing-required: missing required argument: --user');
});

test.each([
  ['a.json', '{"token": "hunter2"}'],
  ['a.json', '{"token": hunter2}'],
  ['a.json', '{"token": ["hunter2"]}'],
  ['a.toml', 'token = "hunter2"\nx'],
  ['a.toml', 'token = hunter2'],
  ['a.yaml', 'token: *hunter2'],
  ['a.yaml', 'token: !hunter2'],
  ['a.yaml', 'token: !a!hunter2 x'],
  ['a.yaml', 'token: |hunter2'],
  ['a.yaml', 'token: "\\xhunter2"'],
  ['a.yaml', 'token:hunter2'],
  ['a.yaml', '{token:hunter2}'],
  ['a.yaml', 'token=hunter2: x'],
])('the error for %s with %j holds no secret', (name, content) => {
  const error = programOf({ token: option({ secret: true, type: Number }) }).error(name, content);
  expect(error.format() + inspect(error, { showHidden: true, depth: 9 })).not.toContain('hunter2');
});

describe('a value of the wrong shape says what is wanted', () => {
  const { read, refusal } = programOf({
    color: flag(),
    labels: option({ default: new Map<string, string>() }),
    points: option({ type: [Number, Number, Number], multi: true }),
  });

  test.each([
    ['labels: {a: [b]}', "'labels' must be a table of single values"],
    ['points: {a: b}', "'points' must be a list of lists of 3 values"],
    ['no-color: true', "set 'color' to false"],
  ])('%s', (content, message) => expect(refusal('a.yaml', content)).toContain(message));

  test('and the right shape is read', () =>
    expect(read('a.yaml', 'labels: {a: b}\npoints: [[1, 2, 3]]')).toMatchObject({
      labels: new Map([['a', 'b']]),
      points: [[1, 2, 3]],
    }));
});
