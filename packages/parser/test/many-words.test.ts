import { command, flag, free, lazy, option, Options, toArgv } from 'argclass';
import { fails, mistake, ok } from '../../../tests/support/cli.js';

describe('greedy', () => {
  class Tool extends Options {
    @option({ short: 't', greedy: true }) tag: string[] = [];
    @option({ greedy: true, type: Number, maxCount: 2 }) range: number[] = [];
    @option({ greedy: true, bare: 'sh' }) shell?: string;
    @option({ greedy: true, type: [String, Number], multi: true }) pair: [string, number][] = [];
    @flag({ short: 'v' }) verbose = false;
    @free() files: string[] = [];
  }

  test.each([
    ['--tag a b c', { tag: ['a', 'b', 'c'], files: [] }],
    ['-t a - -5 -v b', { tag: ['a', '-', '-5'], verbose: true, files: ['b'] }],
    ['--tag a -- b', { tag: ['a'], files: ['b'] }],
    ['--tag=a b', { tag: ['a'], files: ['b'] }],
    ['-ta b', { tag: ['a'], files: ['b'] }],
    ['--tag a --tag b c', { tag: ['a', 'b', 'c'] }],
    ['--range 1 -2 3', { range: [1, -2], files: ['3'] }],
    ['--shell', { shell: 'sh' }],
    ['--shell -v', { shell: 'sh', verbose: true }],
    ['--shell zsh a', { shell: 'zsh', files: ['a'] }],
    [
      '--pair a 1 b 2',
      {
        pair: [
          ['a', 1],
          ['b', 2],
        ],
      },
    ],
  ])('%s', (line, values) => expect(ok(Tool, line)).toMatchObject(values));

  test.each(['--tag', '--tag -v', '--pair a 1 b'])('%s lacks a value', (line) => {
    expect(fails(Tool, line).code).toBe('missing-value');
  });

  test("it stops at a subcommand's name", () => {
    const App = Options.define({
      tag: option({ greedy: true, multi: true }),
      command: command({ Build: Options.define({}) }),
    });
    expect(ok(App, '--tag a b build')).toEqual({ tag: ['a', 'b'], command: {} });
    expect(ok(App, '--tag build build').tag).toEqual(['build']);
    expect(ok(App, '--tag a help').helpRequested()).toBe(true);
  });
});

describe('until', () => {
  class Find extends Options {
    @option({ short: 'x', until: ';' }) exec: string[] = [];
    @flag({ short: 'v' }) verbose = false;
    @free() paths: string[] = [];
  }

  test.each([
    ['-x rm -v -- {} ; -v a', { exec: ['rm', '-v', '--', '{}'], verbose: true, paths: ['a'] }],
    ['a -vx ls --help', { exec: ['ls', '--help'], verbose: true, paths: ['a'] }],
    ['--exec=ls -l ; ;', { exec: ['ls', '-l'], paths: [';'] }],
    ['-x a ; -x b', { exec: ['a', 'b'] }],
  ])('%s', (line, values) => expect(ok(Find, line)).toMatchObject(values));

  test.each(['-x', '-x ; a'])('%s has none', (line) => {
    expect(fails(Find, line)).toMatchObject({ code: 'missing-value', field: 'exec', index: 0, hint: undefined });
  });

  test('`toArgv` ends it', () => expect(toArgv(ok(Find, 'a -x rm -f'))).toEqual(['--exec', 'rm', '-f', ';', 'a']));
});

describe('afterDashes', () => {
  class Test extends Options {
    @flag() release = false;
    @free() names: string[] = [];
    @free({ afterDashes: true }) args: string[] = [];
  }

  test('it alone gets what follows the first --', () => {
    expect(ok(Test, 'a --release b -- c --release -- d')).toEqual({
      release: true,
      names: ['a', 'b'],
      args: ['c', '--release', '--', 'd'],
    });
    expect(ok(Test, '-- a')).toMatchObject({ names: [], args: ['a'] });
  });

  test('it does so after options have ended another way', () => {
    const App = Options.define({ argv: free({ rest: true }), extra: free({ afterDashes: true }) });
    expect(ok(App, 'ls -l -- x --')).toEqual({ argv: ['ls', '-l'], extra: ['x', '--'] });
  });

  test('it takes nothing from before', () => {
    const App = Options.define({ extra: free({ afterDashes: true, minCount: 1 }) });
    expect([fails(App, 'a').code, fails(App, '--').code]).toEqual(['unexpected-argument', 'missing-required']);
  });
});

describe('unknown', () => {
  class Wrap extends Options {
    @flag({ short: 'v' }) verbose = false;
    @free({ unknown: true }) forward: string[] = [];
    @free() files: string[] = [];
  }

  test('it collects unknown options as typed, and no following argument', () => {
    expect(ok(Wrap, '--trace a --max=3 -v -xv -- --late')).toEqual({
      verbose: true,
      forward: ['--trace', '--max=3', '-xv'],
      files: ['a', '--late'],
    });
  });

  test('an unknown letter after a known one is an error', () => expect(fails(Wrap, '-vx').code).toBe('unknown-option'));

  const Run = Options.define({ jobs: option(), files: free({ multi: true }) });
  const fields = { forward: free({ unknown: true }) };

  test("beside @command, it gets only what comes before the command's name", () => {
    const App = Options.define({ ...fields, command: command({ Run }) });
    expect(ok(App, '--trace run a')).toEqual({ forward: ['--trace'], command: { jobs: undefined, files: ['a'] } });
    expect(fails(App, 'run --trace').code).toBe('unknown-option');
  });

  test.each([Run, lazy(async () => Run)])('a default command keeps its own options', async (member) => {
    const App = Options.define({ ...fields, command: command({ Run: member }, { default: 'Run' }) });
    expect(await App.parseAsync(['--trace', '--jobs', '2', 'a', '--late'])).toEqual({
      forward: ['--trace', '--late'],
      command: { jobs: '2', files: ['a'] },
    });
  });
});

test.each<[Parameters<typeof Options.define>[0], string]>([
  [{ a: option({ greedy: true }) as never }, '`greedy` needs a field that collects, or `bare`'],
  [{ a: option({ greedy: true, multi: true, allowDash: true }) }, '`greedy` cannot stand beside `allowDash`'],
  [{ a: option({ until: ';', greedy: true }) }, '`until` cannot stand beside `greedy`'],
  [{ a: option({ until: ';', separator: ',' }) }, '`until` cannot stand beside `separator`'],
  [{ a: option({ until: ';', multi: false }) }, 'drop `multi: false`'],
  [{ a: option({ until: '' }) }, 'make `until` a text'],
  [{ a: option({ until: ';', type: [String, String] }) }, 'a tuple cannot have `until`'],
  [{ a: free({ afterDashes: true, rest: true }) }, '`afterDashes` cannot stand beside `rest`'],
  [{ a: free({ afterDashes: true }), b: free({ afterDashes: true }) }, 'only one @free may have `afterDashes`'],
  [{ a: free({ unknown: true }), b: free({ unknown: true }) }, 'only one @free may have `unknown`'],
  [{ a: free({ afterDashes: true }), b: command({ B: class {} }) }, 'beside @command'],
])('mistake %#', (fields, message) => expect(mistake(Options.define(fields))).toContain(message));
