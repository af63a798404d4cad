import { text } from 'node:stream/consumers';
import { command, flag, free, lazy, option, Options, program, sourceOf, subcommand, switches, toArgv } from 'argclass';
import type { RunContext } from 'argclass';
import { prompts } from 'argclass/prompts';
import { runCli } from 'argclass/testing';
import { integer, keyValue } from 'argclass/values';
import { z } from 'zod';
import { fails } from '../../../tests/support/cli.js';
import { DOWN, programWith, typeInto } from './support.js';

describe('a required value', () => {
  const Login = programWith({
    user: option({ required: true, prompt: 'Who are you?', env: 'NAME' }),
    token: option({ required: true, secret: true }),
    port: free({ required: true, type: integer({ min: 1, max: 9 }), help: 'where to connect' }),
  });

  test.each(['\n', '\r', '\r\n'])('is asked for in turn, with lines that end in %j', async (end) => {
    const { values, screen, line } = await typeInto(Login, ["Zoë's 😀", 'hunter2', '3', ''].join(end));
    expect(values).toEqual({ user: "Zoë's 😀", token: 'hunter2', port: 3 });
    expect(screen).toMatch(/Who are you\?[^]*--token[^]*where to connect \(PORT\)[^]*1 to 9/);
    expect(screen).not.toContain('hunter2');
    expect(line).toBe(`app --user='Zoë'\\''s 😀' --token='***' 3`);
  });

  test('is not asked for where another source has it, and a typed secret is masked too', async () => {
    const { values, screen, line } = await typeInto(Login, '3\n', ['--token', 'hunter2'], { NAME: 'me' });
    expect([values, line]).toEqual([{ user: 'me', token: 'hunter2', port: 3 }, "app --token='***' 3"]);
    expect(screen).not.toMatch(/Who|hunter2/);
    expect((await typeInto(Login, '', ['--user=a', '--token=b', '1'])).screen).toBe('');
  });

  test('is asked for again until it is accepted', async () => {
    const { values, screen } = await typeInto(Login, '\nten\n10\n9\n', ['--user=a', '--token=b']);
    expect(values.port).toBe(9);
    expect(screen).toMatch(/an answer is needed[^]*invalid value 'ten' for PORT[^]*must be 1 to 9/);
  });

  test('may have an asynchronous type, and a refused secret is not shown', async () => {
    const type = z.string().refine(async (token) => token === 'right');
    const App = programWith({ token: option({ required: true, secret: true, type }) });
    const { values, screen } = await typeInto(App, 'wrong\nright\n');
    expect(values).toEqual({ token: 'right' });
    expect(screen).toContain("invalid value '***'");
    expect(screen).not.toMatch(/wrong|right/);
  });

  test.each(['me\n', 'me\nhalf', 'me\n\x04more\n3\n'])('gives the usual error when input ends: %j', async (keys) => {
    const { exitCode, screen } = await typeInto(Login, keys);
    expect([exitCode, screen]).toEqual([2, expect.stringContaining('missing required arguments: --token, PORT')]);
  });

  test('gives 130 for Ctrl-C', async () => {
    expect(await typeInto(Login, 'me\n\x03')).toMatchObject({ exitCode: 130, stdout: '' });
  });

  test('is not asked for without a terminal, in CI, with --no-input, for help or by `parse`', async () => {
    const usual = /^app: missing required arguments: --user, --token, PORT\n/;
    expect((await runCli(Login, [], { stdin: 'a\nb\n3\n' })).stderr).toMatch(usual);
    expect((await typeInto(Login, 'a\nb\n3\n', [], { CI: '1' })).screen).toMatch(usual);
    expect((await typeInto(Login, 'a\nb\n3\n', ['--no-input'])).screen).toMatch(usual);
    expect(await typeInto(Login, '', ['--help'])).toMatchObject({ exitCode: 0, screen: '' });
    expect(fails(Login).code).toBe('missing-required');
  });

  test('with `prompt: false` fails the line before any question', async () => {
    const App = programWith({ a: option({ required: true }), b: option({ required: true, prompt: false }) });
    expect((await typeInto(App, 'a\nb\n')).screen).toMatch(/^app: missing required arguments: --a, --b/);
  });

  test('has a source that says so, and leaves the rest of the input to run', async () => {
    @program({ use: [prompts()] })
    class App extends Options {
      @option({ required: true }) name!: string;
      async run({ stdin, stdout }: RunContext) {
        stdout.write(
          JSON.stringify({ source: sourceOf(this as App, 'name'), rest: await text(stdin), argv: toArgv(this) }),
        );
      }
    }
    expect((await typeInto(App, 'me\nrest\n')).values).toEqual({
      source: { kind: 'argv', indexes: [], prompted: true },
      rest: 'rest\n',
      argv: ['--name=me'],
    });
  });
});

describe('a secret that has a variable', () => {
  const token = { required: true, secret: true, env: 'TOKEN' } as const;

  test('is left out of the line, and the variable is named', async () => {
    const App = programWith({ token: option(token), user: option({ required: true, env: 'NAME' }) });
    const { line, screen, values } = await typeInto(App, 'hunter2\nme\n');
    expect(line).toBe('app --user=me');
    expect(screen).toContain('For --token, set the environment variable TOKEN.');
    expect(screen).not.toMatch(/hunter2|\*\*\*/);
    expect((await typeInto(App, '', ['--user=me'], { TOKEN: 'hunter2' })).values).toEqual(values);
  });

  test('stays masked in the line if the next positional would take its place', async () => {
    const App = programWith({ token: free(token), file: free({ required: true }) });
    const { line, screen } = await typeInto(App, 'hunter2\nf\n');
    expect([line, screen.includes('variable')]).toEqual(["app '***' f", false]);
  });
});

test.each([false, true])('a long answer is drawn as often as a short one, with secret: %j', async (secret) => {
  const App = programWith({ key: option({ required: true, secret }) });
  const key = 'é😀ab'.repeat(1024);
  const { values, screen } = await typeInto(App, `${key}x\x7f\n`);
  expect(values).toEqual({ key });
  expect(screen.length).toBeLessThan(key.length * 5);
});

describe('under TERM=dumb', () => {
  const dumb = { env: { TERM: 'dumb' }, terminal: { columns: 80 } };

  test('questions are plain lines, which Backspace edits', async () => {
    const App = programWith({
      port: option({ required: true, type: integer({ min: 1, max: 9 }) }),
      token: option({ required: true, secret: true }),
      size: option({ prompt: true, choices: ['s', 'm'], default: 'm' }),
    });
    const { stdout, stderr } = await runCli(App, [], { ...dumb, stdin: '12\x7f\x1b[A\nab😀\bc\n3\n\n' });
    expect(JSON.parse(stdout)).toEqual({ port: 1, token: 'abc', size: 'm' });
    const list = '--size (type one)\n  1) s\n* 2) m\n> ';
    expect(stderr.split('\nTo do')[0]).toBe(
      `--port [1 to 9]\n> 12\b \b\n--token\n> \n${list}3\n'3' is not in the list\n${list}\n`,
    );
  });

  test.each([
    [{ required: true, choices: ['a', 'b'] }, '\n2\n', 'b'],
    [{ required: true, choices: ['a', 'b'] }, 'b\n', 'b'],
    [{ required: true, choices: ['2', '4'] }, '1\n2\n', '2'],
    [{ prompt: true, choices: ['a', 'b'] }, '\n', undefined],
    [{ required: true, multi: true, choices: ['a', 'b', 'c d'] }, 'a x\n3, a 1\n', ['c d', 'a']],
    [{ required: true, multi: true, choices: ['a', 'b', 'c d'] }, 'c d\n', ['c d']],
  ])('%j is answered by %j', async (spec, keys, x) => {
    expect((await typeInto(programWith({ x: option(spec) as never }), keys, [], dumb.env)).values).toEqual({ x });
  });
});

const colours = ['red', 'green', 'blue'] as const;

test.each([
  ['choices', option({ required: true, choices: colours }), `${DOWN}\n`, 'green', '--x=green'],
  ['switches', switches({ fast: 'quickly', slow: 'slowly' }, { required: true }), `${DOWN}\n`, 'slow', '--slow'],
  ['a flag', flag({ required: true }), 'yes\n', true, '--x'],
  ['a flag that is refused', flag({ required: true }), 'maybe\nn\n', false, '--x=false'],
  ['a tuple', option({ required: true, type: [String, Number] }), 'a\nb\nc\n2\n', ['c', 2], '--x=c 2'],
  ['a list', option({ required: true, multi: true, type: Number }), '\n1\nx\n2\n\n', [1, 2], '--x=1 --x=2'],
  [
    'a list with bounds',
    option({ multi: true, minCount: 2, maxCount: 3 }),
    'a\n\nb\nc\n',
    [...'abc'],
    '--x=a --x=b --x=c',
  ],
  [
    'a list with a separator',
    option({ required: true, multi: true, separator: ':' }),
    'a:b\nc\n\n',
    [...'abc'],
    '--x=a:b:c',
  ],
  [
    'a list of tuples',
    option({ required: true, multi: true, type: [String, Number] }),
    'a\n1\n\n',
    [['a', 1]],
    '--x=a 1',
  ],
  [
    'a list of choices',
    option({ required: true, multi: true, choices: colours }),
    `\n ${DOWN}${DOWN} \n`,
    ['red', 'blue'],
    '--x=red --x=blue',
  ],
  ['entries', option({ required: true, multi: true, type: keyValue() }), 'a\na=b,c\n\n', [['a', 'b,c']], '--x=a=b,c'],
  ['positionals', free({ required: true, multi: true }), '-a\n@b\n\n', ['-a', '@b'], '-- -a @b'],
  ['an optional field', option({ prompt: true, default: 3 }), '4\n', 4, '--x=4'],
  ['an optional field with a question', option({ prompt: 'Name?' }), 'me\n', 'me', '--x=me'],
  ['optional choices', option({ prompt: true, choices: colours, default: 'green' }), '\n', 'green', '--x=green'],
  ['a negatable flag', flag({ prompt: true, negatable: true }), 'no\n', false, '--no-x'],
])('asks for %s', async (_, x, keys, value, words) => {
  const App = programWith({ x });
  const { values, line } = await typeInto(App, keys);
  expect([values, line]).toEqual([{ x: value }, `app ${words}`]);
  expect(await typeInto(App, '', words.split(' '))).toMatchObject({ values, screen: '' });
});

test('a list that is too short is continued', async () => {
  const App = programWith({ x: free({ multi: true, minCount: 2 }) });
  expect(await typeInto(App, 'b\n\n', ['a'])).toMatchObject({ values: { x: ['a', 'b'] }, line: 'app a b' });
});

test('an empty answer leaves an optional field alone, and the line does not ask again', async () => {
  const App = programWith({
    a: option({ required: true }),
    b: option({ prompt: true, default: 3 }),
    c: option({ prompt: true, choices: colours }),
    d: option({ prompt: true, multi: true }),
  });
  const { values, line, screen } = await typeInto(App, 'a\n\n\n\n');
  expect([values, line]).toEqual([{ a: 'a', b: 3, d: [] }, 'app --a=a --no-input']);
  expect(screen).toContain('default: 3');
});

describe('rules', () => {
  test('an answer may require another field, whose question is asked only then', async () => {
    const App = programWith({ key: option({ prompt: 'Key?' }), tls: flag({ prompt: true, requires: ['key'] }) });
    expect((await typeInto(App, 'y\nk\n')).values).toEqual({ key: 'k', tls: true });
    expect(await typeInto(App, 'n\nk\n')).toMatchObject({ values: { tls: false }, line: 'app --tls=false' });
  });

  test('a flag that is required by another and refused gives the usual error', async () => {
    const App = programWith({ a: flag({ requires: ['b'] }), b: flag() });
    expect((await typeInto(App, 'n\nn\n', ['--a'])).screen).toContain('--b (required with --a)');
  });

  test('a field that conflicts with a given one is not asked for', async () => {
    const App = programWith({ all: flag({ conflicts: ['depth'] }), depth: option({ prompt: true }) });
    expect(await typeInto(App, '1\n', ['--all'])).toMatchObject({ values: { all: true }, screen: '' });
  });

  test('a group asks which of its fields to give, as often as it needs', async () => {
    const fields = () => ({ all: flag(), file: option(), url: option(), old: option({ hidden: true }) });
    const names = ['all', 'file', 'url', 'old'];
    const One = programWith(fields(), { groups: [{ fields: names, min: 1, max: 1 }] });
    expect((await typeInto(One, '\n')).line).toBe('app --all');
    const { line, screen } = await typeInto(One, `${DOWN}\nf\n`);
    expect([line, screen.includes('--old')]).toEqual(['app --file=f', false]);
    const Two = programWith(fields(), { groups: [{ fields: names, min: 2 }] });
    expect((await typeInto(Two, `\n${DOWN}\nu\n`)).line).toBe('app --all --url=u');
  });
});

describe('a missing command', () => {
  class Add {
    @free({ required: true }) name!: string;
    run({ stdout }: RunContext) {
      stdout.write(`add ${this.name}`);
    }
  }
  @subcommand({ hidden: true })
  class Debug {}
  @subcommand({ standalone: true })
  class Init extends Add {}
  const Remote = Options.define({ command: command({ Add }, { required: true }) });
  const App = programWith({
    region: option({ prompt: true }),
    command: command({ Debug, Init, Remote: lazy(async () => Remote, { help: 'other copies' }) }, { required: true }),
  });

  test('is picked from a list, level by level', async () => {
    const { stdout, line, screen } = await typeInto(App, `${DOWN}\n\neu\norigin\n`);
    expect([stdout, line]).toEqual(['add origin', 'app --region=eu remote add origin']);
    expect([screen.includes('other copies'), screen.includes('debug')]).toEqual([true, false]);
  });

  test("that is standalone is asked for nothing of its parent's", async () => {
    expect((await typeInto(App, '\nhere\n')).line).toBe('app init here');
  });

  test('gives the usual error when input ends', async () => {
    expect(await typeInto(App, '\x04')).toMatchObject({
      exitCode: 2,
      screen: expect.stringContaining('missing command'),
    });
  });
});

test('the wording can be replaced, and a question stays text', async () => {
  const App = programWith(
    { x: option({ required: true, prompt: 'a\x07b' }) },
    { text: { prompts: { needsAnswer: 'bitte antworten' } } },
  );
  expect((await typeInto(App, '\nx\n')).screen).toMatch(/a\\x07b[^]*bitte antworten/);
});
