import { isIP } from 'node:net';
import { free, option, Options, toArgv, type ValueType } from 'argclass';
import {
  byteSize,
  char,
  duration,
  float,
  integer,
  ip,
  keyValue,
  list,
  maxLength,
  minLength,
  nonEmpty,
  path,
  pattern,
  range,
  scan,
  socketAddress,
} from 'argclass/values';
import fc from 'fast-check';
import { fails, ok, typeOf } from '../../../tests/support/cli.js';

const cliFor = (type: ValueType<unknown>) => Options.define({ x: free({ type }) });
const hex = integer({ radix: 16, width: 2 });

describe.each<[string, ValueType<unknown>, Record<string, unknown>, string[]]>([
  [
    'integer',
    integer(),
    { '42': 42, '-0': 0, '+010': 10, '0xFf': 255, '-0o17': -15, '0b101': 5, '1_000': 1000 },
    ['', '1.0', '1e3', '_1', '1_', '1__0', '0x', '0b2', '--1', ' 1', '9007199254740993'],
  ],
  ['bounded integer', integer({ min: 1, max: 9 }), { '1': 1, '9': 9 }, ['0', '10']],
  ['hexadecimal', integer({ radix: 16 }), { ff: 255, '0xff': 255, '0b1': 177, '-a': -10 }, ['g']],
  ['float', float({ min: 0, max: 1 }), { '.5': 0.5, '1e-7': 1e-7 }, ['1.01', '-1', 'NaN', '']],
  ['char', char(), { x: 'x', '\t': '\t', 'e\u0301': 'e\u0301', '🇯🇵': '🇯🇵' }, ['', 'ab']],
  [
    'ip',
    ip(),
    { '10.0.0.1': '10.0.0.1', '::1': '::1', 'fe80::1%eth0': 'fe80::1%eth0' },
    ['', '10.0.1', '010.0.0.1', '256.0.0.1', '[::1]', ':::', 'localhost'],
  ],
  ['ip 4', ip({ version: 4 }), { '1.2.3.4': '1.2.3.4' }, ['::1']],
  ['ip 6', ip({ version: 6 }), { '::ffff:1.2.3.4': '::ffff:1.2.3.4' }, ['1.2.3.4']],
  [
    'socketAddress',
    socketAddress(),
    {
      '127.0.0.1:80': { host: '127.0.0.1', port: 80 },
      '[::1]:0': { host: '::1', port: 0 },
      'localhost:65535': { host: 'localhost', port: 65535 },
    },
    ['', '80', ':80', 'a:', 'a:65536', '::1:80', '[::1]', '1.2.3:80', 'a b:1'],
  ],
  [
    'duration',
    duration(),
    { '1h30m': 5_400_000, '1.1s': 1100, '250ms': 250, '.5ms': 0.5, '1w1d': 691_200_000, '0': 0 },
    ['', '5', '1h30', '1x', '-1s', '1 s', '1M', '1m30m', '1s1ms1s', '9'.repeat(20) + 'w'],
  ],
  [
    'byteSize',
    byteSize(),
    { '512': 512, '10MB': 10_000_000, '10MiB': 10_485_760, '1.5kb': 1500, '2 GiB': 2 ** 31, '0': 0 },
    ['', 'MB', '10M', '1.5', '-1', '1XB', '99999PB'],
  ],
  [
    'keyValue',
    keyValue(String, integer()),
    { 'a=1': ['a', 1], '__proto__=2': ['__proto__', 2] },
    ['', 'a', '=1', 'a=', 'a=1=2'],
  ],
  ['list', list(integer(), ':'), { '1:2': [1, 2], '': [] }, ['1:', '1,2']],
  [
    'list of entries',
    list(keyValue()),
    {
      'a=1,b=': [
        ['a', '1'],
        ['b', ''],
      ],
    },
    ['a=1,b'],
  ],
  [
    'scan',
    scan`${ip()}/${integer({ max: 32 })}`,
    { '10.0.0.0/8': ['10.0.0.0', 8] },
    ['', '10.0.0.0', '10.0.0.0/33', 'x/8', '10.0.0.0/8/'],
  ],
  [
    'scan with widths',
    scan`#${hex}${hex}${hex}`,
    { '#ff000A': [255, 0, 10] },
    ['ff0000', '#ff000', '#ff00000', '#gg0000', '#-10000'],
  ],
  ['scan of strings', scan`${String}:${String}!`, { 'a:b:c!': ['a', 'b:c'], ':!': ['', ''] }, ['a:b', 'a:b!c']],
  ['scan of signs', scan`${integer()}-${Number}`, { '-5--3.5': [-5, -3.5], '1-2': [1, 2] }, ['1-', '-']],
  ['scan with no literal', scan`${float()}${String}`, { '1.5em': [1.5, 'em'] }, ['em']],
])('%s', (_, type, accepts, refuses) => {
  const Cli = cliFor(type);

  test.each(Object.entries(accepts))('accepts %j, and writes it back', (text, value) => {
    const cli = ok(Cli, ['--', text]);
    expect(cli.x).toEqual(value);
    expect(ok(Cli, toArgv(cli)).x).toEqual(value);
  });

  test.each(refuses)('refuses %j', (text) => expect(fails(Cli, ['--', text]).code).toBe('invalid-value'));
});

test('ip agrees with Node', () => {
  const Cli = cliFor(ip());
  const part = fc.constantFrom(':', ':', '::', '1', 'ffff', '0', '1.2.3.4', '1:2:3', '12345', '.', '256');
  fc.assert(
    fc.property(
      fc.array(part, { maxLength: 9 }),
      (parts) => Cli.tryParse([parts.join('')]).ok === isIP(parts.join('')) > 0,
    ),
    { seed: 1, numRuns: 3000 },
  );
});

test.each<[ValueType<unknown>, string, string]>([
  [scan`${ip()}/${integer({ max: 32 })}`, '10.0.0.0/99', '99'],
  [scan`${ip()}/${integer()}`, '10.0.0/8', '10.0.0'],
  [scan`#${hex}${hex}${hex}`, '#ffzz00', 'zz'],
  [scan`${integer()}x${integer()}`, '3*4', '*4'],
  [scan`${String}@${socketAddress()}`, 'me@host:99999', '99999'],
  [list(keyValue(String, duration())), 'a=1s,b=1h5x', '5x'],
  [byteSize(), '10M', 'M'],
])('the caret is under the wrong part (%#)', (type, word, part) => {
  const { span } = fails(Options.define({ x: option({ type }) }), ['--x=' + word]);
  expect(('--x=' + word).slice(span!.start, span!.end)).toBe(part);
});

test('the types of fields follow', () => {
  class Cli {
    @option({ type: keyValue(String, integer()) }) limits = new Map<string, number>();
    @option({ type: keyValue(), multi: true }) pairs: [string, string][] = [];
    @option({ type: list(integer()) }) ids: number[] = [7];
    @option({ type: scan`${integer()}x${integer()}` }) size: [number, number] = [1, 1];
    @option({ type: integer() }) ports: number[] = [];
  }
  expect(ok(Cli, '--limits a=1 --limits b=2 --pairs a=b --ids 1,2 --ids 3 --size 2x3 --ports 1 --ports 2')).toEqual({
    limits: new Map([
      ['a', 1],
      ['b', 2],
    ]),
    pairs: [['a', 'b']],
    ids: [3],
    size: [2, 3],
    ports: [1, 2],
  });
  const { x } = ok(Options.define({ x: free({ type: scan`${ip()}@${Date}`, required: true }) }), '::1@1970-01-01');
  expect(typeOf(x).is<[string, Date]>()).toEqual(['::1', new Date(0)]);
});

test('path checks what it is asked to', () => {
  const messageOf = (type: ValueType<string>, text: string) => fails(cliFor(type), [text]).message.split(': ').pop();
  expect(ok(cliFor(path({ kind: 'file' })), 'no/such').x).toBe('no/such');
  expect(ok(cliFor(path({ exists: true, kind: 'directory' })), [__dirname]).x).toBe(__dirname);
  expect(messageOf(path({ exists: true }), 'no/such')).toBe('no such file or directory');
  expect(messageOf(path({ kind: 'file' }), __dirname)).toBe('is a directory');
  expect(messageOf(path({ kind: 'directory' }), __filename)).toBe('is not a directory');
  expect(messageOf(path(), '')).toBe('expected a path');
});

test('a default path that is missing is an error only when it is used', () => {
  const Cli = Options.define({ file: option({ type: path({ exists: true }), default: 'no/such' }) });
  expect([ok(Cli, ['--file', __filename]).file, ok(Cli, '--help').helpRequested()]).toEqual([__filename, true]);
  expect(fails(Cli).message).toBe("invalid value 'no/such' for the default of --file: no such file or directory");
});

test('validators', () => {
  class Cli {
    @option({ validate: range(1, 9) }) n = 1;
    @option({ validate: [nonEmpty(), minLength(2), maxLength(3), pattern(/^[^x]/g)] }) s: string[] = [];
  }
  expect(ok(Cli, '--n 9 --s ab --s ab --s 😀😀😀').s).toHaveLength(3);
  expect(
    ['--n=0', '--s=', '--s=😀', '--s=abcd', '--s=xy'].map((line) => fails(Cli, line).message.split(': ')[1]),
  ).toEqual([
    'must be 1 to 9',
    'must not be empty',
    'must have length at least 2',
    'must have length at most 3',
    'must match /^[^x]/g',
  ]);
});

test('each brings its note and its way back to text', () => {
  const Cli = Options.define({
    port: option({ type: integer({ min: 1, max: 65535 }) }),
    wait: option({ type: duration(), default: 90_000 }),
    most: option({ type: byteSize(), default: 2 ** 20 }),
    net: option({ type: scan`${ip()}/${integer()}` }),
    share: option({ default: 0.5, validate: range(0, Infinity) }),
  });
  expect(
    Cli.usage({ layout: (model) => model.options.map((each) => each.notes.join('; ')).join('\n') }).split('\n'),
  ).toEqual([
    '1 to 65535',
    'such as 30s or 1h30m; default: 1m30s',
    'such as 10MB or 10MiB; default: 1MiB',
    '<ip>/<integer>',
    'at least 0; default: 0.5',
    '',
  ]);
});

test("an author's mistake is a SchemaError", () => {
  expect(() => integer({ min: 2, max: 1 })).toThrow('integer: give numbers, with the least before the most');
  expect(() => integer({ radix: 1 })).toThrow('make `radix` 2 to 36');
  expect(() => scan`${String}${integer()}`).toThrow('put a literal after it');
});

test.each<[() => object, string]>([
  [() => ({ type: integer }), 'integer: call it as integer() or'],
  [() => ({ type: duration }), 'duration: call it as duration()'],
  [() => ({ type: integer(1 as never) }), 'integer: call it as'],
  [() => ({ type: path({ exist: true } as never) }), 'path({ exists, kind, allowStdin })'],
  [() => ({ type: range(1, 5) }), 'give it to `validate`'],
  [() => ({ validate: range(1, 5) }), 'give the field `type: Number`'],
  [() => ({ validate: integer() }), '`validate` must be a function'],
])('a slip in plain JavaScript is refused (%#)', (spec, message) => {
  expect(() => ok(Options.define({ a: option(spec() as never) as never }), '--a 3')).toThrow(message);
});

test('path lets - through with allowStdin', () => {
  expect(ok(cliFor(path({ exists: true, allowStdin: true })), '-').x).toBe('-');
  expect(fails(cliFor(path({ exists: true })), '-').code).toBe('invalid-value');
});
