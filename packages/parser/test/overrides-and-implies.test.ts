import { command, flag, free, option, Options, sourceOf, switches, toArgv } from 'argclass';
import { mistake, ok } from '../../../tests/support/cli.js';

describe('overrides', () => {
  class Search extends Options {
    @flag({ short: 'c', overrides: ['files', 'context'], negatable: true }) count = false;
    @flag({ short: 'l', env: 'FILES' }) files = false;
    @option({ short: 'C', type: Number, once: true }) context: number[] = [];
  }

  test.each([
    ['-cl', { count: false, files: true }],
    ['-lc', { count: true, files: false }],
    ['-l -c -l', { count: false, files: true }],
    ['-C1 -c', { count: true, context: [] }],
    ['-C1 -c -C2', { count: false, context: [2] }],
    ['-l -C1', { files: true, context: [1] }],
    ['-l --no-count', { count: false, files: true }],
  ])('%s', (line, values) => expect(ok(Search, line)).toMatchObject(values));

  test('a cancelled field was not given', () =>
    expect(sourceOf(ok(Search, '-lc'), 'files')).toEqual({ kind: 'default' }));

  test('a weaker source does not bring it back, and is not read', () => {
    expect(ok(Search, '-c', { FILES: '1' }).files).toBe(false);
    expect(ok(Search, '-c', { FILES: 'maybe' }).files).toBe(false);
    expect(ok(Search, '', { FILES: '1' }).files).toBe(true);
  });

  test("a subcommand's option and a parent's cancel each other", () => {
    const Log = Options.define({ quiet: flag({ overrides: ['verbose'] }) });
    const App = Options.define({ verbose: flag({ global: true }), command: command({ Log }) });
    expect(ok(App, '--verbose log --quiet')).toEqual({ verbose: false, command: { quiet: true } });
    expect(ok(App, 'log --quiet --verbose')).toEqual({ verbose: true, command: { quiet: false } });
  });
});

describe('implies', () => {
  class Search extends Options {
    @flag({ negatable: true, env: 'NUMBERS', implies: { width: 3 } }) lineNumber = false;
    @flag({ env: 'PRETTY', implies: { lineNumber: true, color: 'always', tags: ['a'] } }) pretty = false;
    @option({ implies: { color: 'never', since: '2024-01-01' } }) out?: string;
    @switches({ always: '', never: '' }) color?: 'always' | 'never';
    @option() width = 1;
    @option() tags: string[] = [];
    @option({ type: Date, conflicts: ['tags'] }) since?: Date;
  }

  test('it sets defaults, and does not chain', () => {
    const search = ok(Search, '--pretty');
    expect(search).toMatchObject({ lineNumber: true, color: 'always', width: 1, tags: ['a'] });
    expect(sourceOf(search, 'lineNumber')).toEqual({ kind: 'default', impliedBy: 'pretty' });
    expect(ok(Search, '--pretty').tags).not.toBe(search.tags);
  });

  test('any source wins over it', () => {
    expect(ok(Search, '--no-line-number --pretty').lineNumber).toBe(false);
    expect(ok(Search, '--pretty', { NUMBERS: 'no' }).lineNumber).toBe(false);
  });

  test('a flag that is set to false implies nothing', () => expect(ok(Search, '--pretty=no').lineNumber).toBe(false));

  test('a string is parsed, and no rule sees it', () => {
    expect(ok(Search, '--out x --tags b').since).toEqual(new Date('2024-01-01'));
  });

  test('the stronger cause wins, and then the later', () => {
    expect(ok(Search, '--pretty --out x').color).toBe('never');
    expect(ok(Search, '--out x --pretty').color).toBe('always');
    expect(ok(Search, '--out x', { PRETTY: '1' }).color).toBe('never');
  });

  test('`toArgv` leaves out what is implied, and writes what must not be', () => {
    expect(toArgv(ok(Search, '--pretty'))).toEqual(['--pretty']);
    expect(toArgv(Object.assign(ok(Search, '--pretty'), { lineNumber: false }))).toEqual([
      '--no-line-number',
      '--pretty',
    ]);
  });
});

test.each<[Parameters<typeof Options.define>[0], string]>([
  [{ a: flag({ overrides: ['bb'] }), b: flag() }, "unknown field 'bb'"],
  [{ a: flag({ overrides: ['b'] }), b: free() }, 'cannot cancel the positional b'],
  [{ a: flag({ overrides: ['b'] }), b: flag({ conflicts: ['a'] }) }, 'both overrides b and conflicts with it'],
  [{ a: flag({ overrides: ['b'], requires: ['b'] }), b: flag() }, 'yet one requires the other'],
  [{ a: flag({ overrides: ['b'] }), b: option({ required: true }) }, 'would cancel b, which is required'],
  [{ a: flag({ implies: { a: true } }) }, 'names itself'],
  [{ a: flag({ implies: { b: 1 } }), b: flag() }, "give `implies.b` a value of that field's type"],
  [{ a: flag({ implies: { b: 1 } }), b: option() }, "give `implies.b` a value of that field's type"],
  [{ a: flag({ implies: { b: 'x' } }), b: option({ type: Number }) }, '`implies.b` does not parse'],
  [{ a: flag({ implies: { b: 3 } }), b: option({ choices: [1, 2] }) }, 'give `implies.b` a value'],
  [{ a: flag({ implies: { b: 1 } }), b: option({ multi: true }) }, 'give `implies.b` a value'],
  [{ a: flag({ implies: { b: [] } }), b: option({ default: new Set<string>() }) }, 'give `implies.b` a value'],
  [{ a: flag({ implies: { b: 'x' } }), b: option({ required: true }) }, 'that field is required'],
  [{ a: flag({ implies: { b: true } }), b: flag({ exit: () => '' }) }, 'cannot ask for help'],
  [{ a: flag({ implies: ['b'] as never }) }, 'make `implies` an object'],
])('mistake %#', (fields, message) => expect(mistake(Options.define(fields))).toContain(message));

test.each<[object, unknown, unknown]>([
  [{ default: new Set<string>() }, new Set(['x']), ['x']],
  [{ default: new Map<string, string>() }, new Map([['k', 'v']]), { k: 'v' }],
  [{ type: Number, default: 0, reduce: (sum: number, each: number) => sum + each }, 5, undefined],
  [{ negatable: true }, false, 1],
  [{ type: Number, choices: [1, 2] }, 2, 3],
])('a field of %o takes an implied value of its own kind only', (spec, fitting, other) => {
  const implying = (value: unknown) => Options.define({ cause: flag({ implies: { b: value } }), b: option(spec) });
  expect(ok(implying(fitting), '--cause').b).toEqual(fitting);
  expect(mistake(implying(other))).toContain("give `implies.b` a value of that field's type");
});
