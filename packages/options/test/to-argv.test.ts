import { command, flag, free, option, Options, parse, program, toArgv, type CommandOf } from 'argclass';
import { ok } from '../../../tests/support/cli.js';
import { testRoundTrips } from '../../../tests/support/random/round-trips.js';

testRoundTrips(10);

class Make {
  @option({ short: 'j', env: 'JOBS' }) jobs = 1;
  @flag() cache = true;
  @flag({ requires: ['jobs'] }) fast = false;
  @option({ reduce: (sum, n) => sum + n }) total = 10;
  @option() tags = ['a'];
  @option({ type: (text) => JSON.parse(text) as { a: number } }) json?: { a: number };
  @option({ secret: true, validate: (text) => (text.length > 9 ? undefined : 'too short') }) token?: string;
  @free() targets: string[] = [];
}
const Commands = { Make };
@program({ name: 'forge' })
class Forge extends Options {
  @flag({ short: 'v', global: true }) verbose = 0;
  @command(Commands) command?: CommandOf<typeof Commands>;
}
const make = (fields: Partial<Make>) => Object.assign(new Make(), fields);

test('defaults are left out, and values from the environment are written', () => {
  const forge = ok(Forge, 'make -vv --no-cache --total 1 -- -x', { JOBS: '4' });
  expect(toArgv(forge)).toEqual(['--verbose', '--verbose', 'make', '--jobs=4', '--no-cache', '--total=1', '--', '-x']);
  expect(toArgv(forge.command!)).toEqual(['--jobs=4', '--no-cache', '--total=1', '--', '-x']);
  expect(toArgv(new Forge())).toEqual([]);
});

test('a given value that equals the default is kept, since a rule may need it', () => {
  expect(toArgv(ok(Make, '--fast -j1'))).toEqual(['--jobs=1', '--fast']);
});

test('a choice that has a type, and a bare null, are written as they were typed', () => {
  const Cli = Options.define({
    n: option({ choices: ['07'], type: (text) => +text }),
    a: option({ default: 'x', bare: null }) as never,
  });
  expect(toArgv(ok(Cli, '--n 07 --a'))).toEqual(['--n=07', '--a']);
});

test('a positional that starts with @ comes after --', () => {
  expect(toArgv(make({ targets: ['@all'] }))).toEqual(['--', '@all']);
});

test.each<[Partial<Make>, string]>([
  [{ tags: [] }, 'Make.tags cannot be written as words'],
  [{ jobs: NaN }, "Make.jobs cannot be written as words: invalid value 'NaN'"],
  [{ json: { a: 1 } }, 'Make.json cannot be written as words'],
  [{ total: 3 }, 'Make.total cannot be written as words'],
  [{ token: 'hunter2' }, "Make.token cannot be written as words: invalid value '***'"],
])('%j is a clear error', (fields, message) => expect(() => toArgv(make(fields))).toThrow(message));

test('an empty optional value on a short name, under gnu syntax, is a clear error', () => {
  const Cli = Options.define({ c: option({ short: 'c', long: false, bare: 'on' }) }, { syntax: 'gnu' });
  expect(() => toArgv(Object.assign(new Cli(), { c: '' }))).toThrow('cannot be written as words');
});

test('a value that is no command of the enum is a clear error', () => {
  expect(() => toArgv(Object.assign(new Forge(), { command: {} }))).toThrow('Forge.command cannot be written');
});

describe('the order and the form of the words', () => {
  const shell = option({ greedy: true, type: Number, bare: 7 });
  const Go = Options.define({ fast: flag() });
  const Plugin = Options.define({ words: free({ multi: true }) });
  const Project = Options.define({ shell, project: free({ required: true }), command: command({ Go }) });
  const Host = Options.define({ shell, command: command({ Go, Plugin }, { external: { command: 'Plugin' } }) });
  const Alone = Options.define({}, { standalone: true });
  const Login = Options.define({
    project: free({ required: true }),
    command: command({ Alone }, { default: 'Alone' }),
  });
  const tag = option({ short: 't', long: false, greedy: true, multi: true });
  const Gnu = Options.define({ tag, file: free() }, { syntax: 'gnu' });
  const Exec = Options.define({ exec: option({ until: ';' }) });
  const Wrap = Options.define({
    wrap: option({ default: ['x'], negatable: true }),
    raw: flag({ overrides: ['wrap'] }),
  });

  const tags = option({ long: 'tag', multi: true, greedy: true, once: true });
  const Tagged = Options.define({ tags, file: free() });
  const Quiet = Options.define(
    { loud: flag({ implies: { verbose: 2 } }), verbose: flag({ count: true, negatable: true }) },
    { syntax: 'gnu' },
  );
  const behind = (fields: object, Below: typeof Options, spec = {}) =>
    Options.define({ ...fields, command: command({ Below }, { default: 'Below' }) }, spec);
  const project = free({ required: true });
  const Nested = behind({ project }, behind({}, Alone));
  const Waived = behind({ project }, behind({ force: flag({ required: true }) }, Alone));
  const Helpful = behind({ project }, Alone, { helpWhenEmpty: true });
  const last = free({ required: true });
  const Parted = Options.define({ a: free(), list: free({ separator: ',' }), last });
  const Listed = Options.define({ list: free({ default: ['x'] }), a: free(), b: free() });
  const Preset = Options.define({ a: free(), b: free({ default: 'x' }), last });
  const Numbers = Options.define({ list: free({ separator: ',', type: Number }), rest: free({ afterDashes: true }) });

  test.each<[string, new () => Options, string]>([
    ['the values of a greedy option that may be given once', Tagged, '--tag a b'],
    ['the same before a positional', Tagged, '--tag a b -- x'],
    ['the negative form of a count that would be implied', Quiet, '--loud --no-verbose'],
    ['no name for any default command beneath a missing positional', Nested, ''],
    ['nothing that a standalone command has waived', Waived, ''],
    ['a -- in place of the name that would have kept help away', Helpful, '--'],
    ['no word for an empty list', Parted, 'v'],
    ["no word for a list's default", Listed, 'v'],
    ['no default before a required positional', Preset, 'v'],
    ['negative numbers one by one where no -- can protect them', Numbers, '-1 2'],
    ['no name for a default command where a positional is missing', Login, ''],
    ['an empty value that cannot be attached', Gnu, '-t  -- x'],
    ['a terminator as a value', Exec, '--exec a ; --exec=; b ;'],
    ['a negative form after what would cancel it', Wrap, '--raw --no-wrap'],
    ['no -- where options are still to come', Project, '-5 go --fast'],
    ['a greedy option with no value before a command', Project, 'x --shell go --fast'],
    ['the same before an external one', Host, '--shell -- 1 --fast'],
    ['an external command that starts with a dash', Host, '-- -x --'],
  ])('%s', (_, target, line) => {
    const words = line ? line.split(' ') : [];
    expect(toArgv(parse(target, words))).toEqual(words);
  });

  test('an instance that was built by hand gives no word to a positional that it left out', () => {
    expect(toArgv(Object.assign(new Parted(), { list: [], last: 'v' }))).toEqual(['v']);
    expect(() => toArgv(Object.assign(new Parted(), { list: ['x'], last: 'v' }))).toThrow('.a cannot be written');
  });

  test('a greedy option that may be given once cannot have a value that looks like an option', () => {
    expect(() => toArgv(Object.assign(new Tagged(), { tags: ['a', '-b'] }))).toThrow('cannot be written as words');
  });

  test('a positional that needs -- before options that must follow is a clear error', () => {
    const cli = Object.assign(new Project(), { project: '-x', command: Object.assign(new Go(), { fast: true }) });
    expect(() => toArgv(cli)).toThrow('cannot be written as words');
  });
});

test('it builds each class no more often for being deep', () => {
  const buildsAt = (depth: number) => {
    let builds = 0;
    let go: new () => object = class {};
    for (let level = 0; level < depth; level++) {
      go = class extends Options.define({ command: command({ go }) }) {
        place = builds++;
      };
    }
    const parsed = ok(go, 'go '.repeat(depth));
    builds = 0;
    expect(toArgv(parsed)).toHaveLength(depth);
    return builds / depth;
  };
  expect(buildsAt(40)).toBe(buildsAt(4));
});
