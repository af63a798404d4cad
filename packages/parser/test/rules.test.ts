import { command, flag, flatten, option, Options, program, UsageError } from 'argclass';
import { fails, ok } from '../../../tests/support/cli.js';

@program({ name: 'app', envPrefix: 'A' })
class Cli extends Options {
  @flag({ conflicts: ['quiet', 'level'] }) verbose = false;
  @flag({ short: 'q' }) quiet = false;
  @option({ default: '1', type: Number }) level!: number;
  @option({ requires: ['key'] }) cert?: string;
  @option() key = 'default.key';
  @option({ requiredIf: ['login', 'sudo'] }) user?: string;
  @flag() login = false;
  @flag() sudo = false;
}

describe('conflicts', () => {
  test('name both as they were typed, and point at the later', () => {
    expect(fails(Cli, '-q --verbose')).toMatchObject({
      code: 'conflict',
      message: '--verbose cannot be used with -q',
      index: 1,
    });
    expect(fails(Cli, '--verbose -q').message).toBe('-q cannot be used with --verbose');
  });

  test('see no default, and no flag set to false', () => {
    expect(ok(Cli, '--verbose --quiet=false')).toMatchObject({ verbose: true, level: 1 });
    expect(ok(Cli, '', { A_VERBOSE: 'true', A_QUIET: 'false' }).verbose).toBe(true);
  });

  test('drop the weaker source, and fail within one', () => {
    expect(ok(Cli, '--verbose', { A_QUIET: '1', A_LEVEL: '5' })).toMatchObject({
      verbose: true,
      quiet: false,
      level: 1,
    });
    expect(fails(Cli, '', { A_VERBOSE: '1', A_QUIET: '1' }).message).toBe(
      'environment variable A_QUIET cannot be used with environment variable A_VERBOSE',
    );
  });

  test('a dropped value conflicts with nothing else', () => {
    expect(ok(Cli, '-q', { A_VERBOSE: '1', A_LEVEL: '5' })).toMatchObject({ verbose: false, quiet: true, level: 5 });
  });

  test("may name a parent's field", () => {
    const Sub = Options.define({ loud: flag({ conflicts: ['quiet'] }) });
    const Root = Options.define({ quiet: flag({ global: true }), command: command({ Sub }) });
    expect(fails(Root, '--quiet sub --loud').code).toBe('conflict');
  });
});

test('requires and requiredIf', () => {
  expect(fails(Cli, '--cert c --sudo').message).toBe(
    'missing required arguments: --key (required with --cert), --user (required with --sudo)',
  );
  expect(ok(Cli, '--cert c --login=no', { A_KEY: 'k' }).key).toBe('k');
});

test('groups have a least and a most', () => {
  const fields = { a: flag({ env: true }), b: flag(), c: flag() };
  const One = Options.define(fields, { groups: [{ fields: ['a', 'b', 'c'], min: 1, max: 1 }] });
  expect(fails(One)).toMatchObject({
    code: 'missing-required',
    message: 'missing required argument: one of --a | --b | --c',
  });
  expect(fails(One, '--b --c').code).toBe('conflict');
  expect(ok(One, '--b', { A: '1' })).toEqual({ a: false, b: true, c: false });
  const Two = Options.define(fields, { groups: [{ fields: ['a', 'b', 'c'], max: 2 }] });
  expect(ok(Two, '--b', { A: '1' })).toEqual({ a: true, b: true, c: false });
  expect(fails(Two, '--c --a --b').message).toBe('--b cannot be used with --c, --a');
});

test('all that is missing, at every level, is named at once', () => {
  const Sub = Options.define({ b: option({ required: true }) });
  const Root = Options.define({ a: option({ required: true }), command: command({ Sub }) });
  expect(fails(Root, 'sub')).toMatchObject({ message: 'missing required arguments: --a, --b', field: 'a' });
});

test('validators see every value, from any source, in order', () => {
  const even = (n: number) => (n % 2 ? 'must be even' : undefined);
  class Checked {
    @option({ type: Number, env: 'N', validate: [even, (n) => (n > 8 ? 'too big' : undefined)] }) n: number[] = [];
  }
  expect(fails(Checked, '--n 2 --n 11')).toMatchObject({
    message: "invalid value '11' for --n: must be even",
    index: 3,
  });
  expect(fails(Checked, '', { N: '2,10' })).toMatchObject({
    code: 'invalid-value',
    message: expect.stringContaining('too big'),
  });
});

test("afterParse runs last, and its error has the parser's form", () => {
  @program({ name: 'app' })
  class Range {
    @option() from = 0;
    @option() to = 0;
    afterParse() {
      if (this.to < this.from) throw new UsageError('the range is empty', { field: 'to', hint: 'raise --to' });
    }
  }
  const error = fails(Range, '--from 2 --to=1');
  expect(error).toMatchObject({ code: 'custom', field: 'to', index: 2 });
  expect(error.format().split('\n')).toEqual([
    'app: the range is empty',
    '  $ app --from 2 --to=1',
    '                 ^^^^^^',
    'hint: raise --to',
    "Try 'app --help' for more information.",
  ]);
});

test("a flattened class's and a parent's afterParse point at their own fields", () => {
  const afterParse = () => {
    throw new UsageError('no', { field: 'level' });
  };
  const withLevel = (fields: object) => Options.define({ level: option(), ...fields });
  class Log extends withLevel({}) {
    afterParse = afterParse;
  }
  class Parent extends withLevel({ command: command({ Sub: withLevel({}) }) }) {
    afterParse = afterParse;
  }
  expect(fails(withLevel({ log: flatten(Log, { prefix: 'log' }) }), '--log-level=a --level=b').index).toBe(0);
  expect(fails(Parent, '--level=a sub --level=b').index).toBe(0);
});

test('a validator or a reducer that throws refuses the value, and help waives that', () => {
  const Json = Options.define({
    url: option({ validate: (text) => void new URL(text) }),
    set: option({ default: {}, reduce: (all, text) => ({ ...all, ...JSON.parse(text) }) }),
  });
  expect(fails(Json, '--url x').code).toBe('invalid-value');
  expect(fails(Json, '--set {} --set x')).toMatchObject({ code: 'invalid-value', index: 3 });
  expect(ok(Json, '--help --url x --set x --set {"a":1}')).toEqual({ set: { a: 1 } });
});

test('a bare value is counted and validated', () => {
  const Bare = Options.define({
    a: option({ type: Number, bare: 9, maxCount: 1 }),
    b: option({ default: 1, bare: 9, validate: () => 'no' }),
  });
  expect([fails(Bare, '--a --a').code, fails(Bare, '--b').message]).toEqual([
    'unexpected-argument',
    "invalid value '9' for --b: no",
  ]);
});

test('the hint for what is missing lists its choices, and no variable that is set', () => {
  const Needy = Options.define({ a: option({ required: true, env: 'A' }), b: flag({ conflicts: ['a'] }) });
  expect(fails(Needy, '--b', { A: 'x' })).toMatchObject({ code: 'missing-required', hint: undefined });
  expect(fails(Options.define({ a: option({ required: true, choices: ['x', 'y'] }) })).hint).toBe('choose from x, y');
});
