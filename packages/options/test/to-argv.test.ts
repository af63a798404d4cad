import { command, flag, free, option, Options, parse, program, toArgv, type CommandOf } from 'argclass';
import fc from 'fast-check';
import { ok } from '../../../tests/support/cli.js';
import { programs, runs } from '../../../tests/support/generators.js';

test('the words of any instance parse back to an equal one', () => {
  const cases = programs.chain(({ target, instances }) => fc.tuple(fc.constant(target), instances));
  fc.assert(
    fc.property(cases, ([target, instance]) => {
      const parsed = parse(target, toArgv(instance), { env: {} });
      expect(parsed).toEqual(instance);
      expect(parse(target, toArgv(parsed), { env: {} })).toEqual(instance);
    }),
    runs(400),
  );
});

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
