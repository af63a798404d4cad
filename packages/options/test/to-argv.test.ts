import { inspect } from 'node:util';
import { command, flag, free, option, Options, parse, program, toArgv, tryParse, type CommandOf } from 'argclass';
import { ok } from '../../../tests/support/cli.js';
import { build } from '../../../tests/support/random/build.js';
import { instanceOf, type Made } from '../../../tests/support/random/instances.js';
import { anyArgument, likelyLine } from '../../../tests/support/random/lines.js';
import { causesOf, fieldsOf, isPositional } from '../../../tests/support/random/plan.js';
import { forEachProgram } from '../../../tests/support/random/rounds.js';
import { hasField, hasKey, type Exclusions } from '../../../tests/support/random/soundness.js';
import { BEYOND_VALUES, FAULTS_IN_WRITING, isDashed, itemsOf } from '../../../tests/support/random/values.js';

/** Faults of argclass: lines that parse, and that `toArgv` then refuses. An instance made by hand avoids them. */
const FAULTS_AFTER_PARSING: Exclusions = {
  'each item of a greedy field is written with a name of its own': hasField(({ spec }) => spec.greedy && spec.once),
  'the negative form of a count is not written for a 0, under gnu syntax': hasField(
    (field, all) => field.spec.count && field.spec.negatable && causesOf(field, all).length,
  ),
};

/** The same, where a line need not be near to one that `toArgv` wrote. */
const FAULTS_UNDER_RULES: Exclusions = {
  ...FAULTS_IN_WRITING,
  ...FAULTS_AFTER_PARSING,
  'a default command is written by its name, and the words around that name are then read otherwise': ({
    commandSpec,
  }) => !!commandSpec.default,
  "a positional's default is written out beside a list, and then counts as given for a rule": (command) =>
    hasField((field) => isPositional(field) && 'default' in field.spec)(command) &&
    hasKey('requires', 'requiredIf', 'conflicts', 'groups')(command),
};

/** Whether a positional needs a `--` that would do harm: it is before a command, or beside an `afterDashes` field. */
function mayBeUnwritable({ levels }: Made) {
  return levels.some(({ plan, values }, depth) => {
    const fields = fieldsOf(plan);
    if (depth === levels.length - 1 && !fields.some(({ spec }) => spec.afterDashes)) return false;
    const positionals = fields.filter(isPositional).flatMap((field) => itemsOf(field, values[field.key]).flat());
    // A greedy option that stands alone would take the first of them.
    const isOpen = fields.some(({ key, spec }) => spec.greedy && values[key] === spec.bare);
    return (isOpen && positionals.length > 0) || positionals.some(isDashed);
  });
}

/** The arguments for an instance, which are checked to give it back, or `undefined` where it may have none. */
function written(target: new () => object, made: Made) {
  const { instance } = made;
  let words;
  try {
    words = toArgv(instance);
  } catch (error) {
    if (!mayBeUnwritable(made)) throw new Error(`Refused: ${inspect(instance, { depth: null })}`, { cause: error });
    expect(String(error)).toMatch(/^Error: \S+ cannot be written as words: ./);
    return undefined;
  }
  const parsed = parse(target, words, { env: {} });
  expect(parsed).toEqual(instance);
  expect(parse(target, toArgv(parsed), { env: {} })).toEqual(instance);
  return words;
}

/** Checks that a line, if it is valid, gives an instance that can be written. It tells whether the line was. */
function isWrittenAgain(target: new () => object, words: string[]) {
  const result = tryParse(target, words, { env: {} });
  if (!result.ok || (result.value as Options).helpRequested()) return false;
  try {
    expect(parse(target, toArgv(result.value), { env: {} })).toEqual(result.value);
  } catch (cause) {
    throw new Error(`Parsed from ${JSON.stringify(words)}`, { cause });
  }
  return true;
}

test('the words of any instance parse back to an equal one, or it is a clear error that there are none', async () => {
  const counts = { written: 0, refused: 0 };
  await forEachProgram({ rounds: 400, excluding: BEYOND_VALUES }, ({ plan, dice }) => {
    const built = build(plan);
    for (let count = 3; count--;)
      counts[written(built.target, instanceOf(dice, plan, built)) ? 'written' : 'refused']++;
  });
  expect(counts.refused).toBeGreaterThan(0);
  expect(counts.refused).toBeLessThan(counts.written / 5);
});

test('whatever was parsed from edits of the words of any instance can be written again', async () => {
  let count = 0;
  await forEachProgram({ rounds: 150, excluding: { ...BEYOND_VALUES, ...FAULTS_AFTER_PARSING } }, ({ plan, dice }) => {
    const built = build(plan);
    const valid = written(built.target, instanceOf(dice, plan, built)) ?? [];
    for (let edits = 15; edits--;) {
      const words = [...valid];
      words.splice(dice.below(valid.length + 1), dice.below(4), ...dice.some(3, () => anyArgument(dice, plan)));
      if (isWrittenAgain(built.target, words)) count++;
    }
  });
  expect(count).toBeGreaterThan(300);
});

test('whatever was parsed from random lines can be written again, under any rules', async () => {
  let count = 0;
  await forEachProgram({ rounds: 150, size: 4, excluding: FAULTS_UNDER_RULES }, ({ plan, dice }) => {
    const { target } = build(plan);
    for (let lines = 15; lines--;) if (isWrittenAgain(target, likelyLine(dice, plan))) count++;
  });
  expect(count).toBeGreaterThan(300);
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

  test.each<[string, new () => Options, string]>([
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

  test('a positional that needs -- before options that must follow is a clear error', () => {
    const cli = Object.assign(new Project(), { project: '-x', command: Object.assign(new Go(), { fast: true }) });
    expect(() => toArgv(cli)).toThrow('cannot be written as words');
  });
});
