import {
  CliError,
  command,
  ExitCode,
  flag,
  lazy,
  match,
  option,
  Options,
  program,
  SchemaError,
  subcommand,
  UsageError,
  type CommandOf,
  type RunContext,
  type Runnable,
} from 'argclass';
import { runCli } from 'argclass/testing';
import { typeOf } from '../../../tests/support/cli.js';

const programThat = (run: (context: RunContext) => unknown, spec = {}) =>
  class extends Options.define({ jobs: option({ default: 1 }) }, { name: 'app', ...spec }) {
    run = run;
  };
const throwing = (error: unknown) => programThat(() => Promise.reject(error));

test.each([
  [undefined, 0],
  [true, 0],
  [0, 0],
  [ExitCode.Usage, 64],
  [256, 1],
  [-1, 255],
  [0.5, 1],
  [NaN, 1],
])('a run that returns %p exits with %d', async (returned, exitCode) => {
  expect(await runCli(programThat(() => returned))).toEqual({ exitCode, stdout: '', stderr: '' });
});

test('a CliError keeps its lines but no other control character, and is never success', async () => {
  expect(await runCli(throwing(new CliError('failed:\n  a.ts:1\r\x1b[2J', { exitCode: 69 })))).toEqual({
    exitCode: 69,
    stdout: '',
    stderr: 'app: failed:\n  a.ts:1\\r\\x1b[2J\n',
  });
  for (const exitCode of [undefined, 0, 512])
    expect((await runCli(throwing(new CliError('', { exitCode })))).exitCode).toBe(1);
});

describe('an asynchronous exit function', () => {
  class App extends Options {
    @flag({ exit: () => Promise.resolve('MIT') }) licence = false;
    @flag({ exit: () => Promise.reject(new CliError('offline', { exitCode: 3 })) }) latest = false;
  }

  test('is awaited in a run', async () => {
    expect(await runCli(App, ['--licence'])).toEqual({ exitCode: 0, stdout: 'MIT\n', stderr: '' });
    expect(await runCli(App, ['--latest'])).toEqual({
      exitCode: 3,
      stdout: '',
      stderr: expect.stringMatching(/: offline\n$/),
    });
  });

  test.each(['licence', 'latest'])('is a SchemaError where nothing can wait for --%s', (name) => {
    const error = new SchemaError(`App.${name}: \`exit\` is asynchronous; start the program with main`);
    expect(() => App.parse([`--${name}`]).helpText()).toThrow(error);
    expect(() => App.parseOrExit([`--${name}`])).toThrow(error);
  });
});

test("a UsageError from a run prints as the parser's do", async () => {
  const { exitCode, stderr } = await runCli(throwing(new UsageError('too many', { field: 'jobs' })), ['--jobs=9']);
  expect([exitCode, stderr]).toEqual([
    2,
    "app: too many\n  $ app --jobs=9\n        ^^^^^^^^\nTry 'app --help' for more information.\n",
  ]);
});

test('usageExitCode sets the code, but never to 0', async () => {
  const codeFor = async (usageExitCode: number) =>
    (
      await runCli(
        programThat(() => 0, { usageExitCode }),
        ['x'],
      )
    ).exitCode;
  expect([await codeFor(64), await codeFor(0)]).toEqual([64, 1]);
});

test('anything else prints its stack and its causes, and gives 1', async () => {
  const result = await runCli(throwing(new Error('outer', { cause: new Error('inner') })));
  expect(result).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/^Error: outer\n +at [^]*\[cause\]: Error: inner/),
  });
  for (const odd of [undefined, 'text', Object.create(null)]) expect((await runCli(throwing(odd))).exitCode).toBe(1);
});

describe('a tree of commands', () => {
  @subcommand({ deprecated: 'use push' })
  class Send implements Runnable {
    @flag({ short: 'o', deprecated: true }) old = false;
    run({ stdout, parent }: RunContext) {
      stdout.write(`verbose: ${parent(App).verbose}`);
    }
  }
  class Lost implements Runnable {
    run({ parent }: RunContext) {
      parent(Send);
    }
  }
  class Idle {}
  const Commands = { Send, Lost, Idle };
  @program({ name: 'app' })
  class App extends Options {
    @flag() verbose = false;
    @command(Commands) command?: CommandOf<typeof Commands>;
  }

  test('runs the deepest, which can reach its parents, and warns of what is deprecated', async () => {
    expect(await runCli(App, ['--verbose', 'send', '-o'])).toEqual({
      exitCode: 0,
      stdout: 'verbose: true',
      stderr: 'app: warning: send is deprecated: use push\napp: warning: -o is deprecated\n',
    });
  });

  test('with no run, a command prints its help or is a SchemaError', async () => {
    expect(await runCli(App)).toEqual({
      exitCode: 0,
      stdout: App.usage({ width: 80, color: false }) + '\n',
      stderr: '',
    });
    expect(await runCli(App, ['idle'])).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('Idle: add a run(context) method'),
    });
  });

  test('a parent that is not there is a SchemaError', async () => {
    expect((await runCli(App, ['lost'])).stderr).toContain('Lost: parent() was asked for Send');
  });

  test.each([
    [{ FORCE_COLOR: '1' }, true],
    [{ FORCE_COLOR: '0' }, false],
    [{ NO_COLOR: '1' }, false],
    [{}, false],
  ])('with %j, colour is %p', async (env, color) => {
    expect((await runCli(App, ['-h'], { env })).stdout.includes('\x1b')).toBe(color);
    expect((await runCli(App, ['-x'], { env })).stderr.includes('\x1b')).toBe(color);
  });
});

describe('lazy commands', () => {
  class Job {
    @option() jobs = 1;
    run() {
      return this.jobs;
    }
  }
  function twoHundred() {
    const loaded: number[] = [];
    const members = Array.from({ length: 200 }, (_, index) => [
      `job${index}`,
      lazy(async () => (loaded.push(index), Job), { help: `job number ${index}`, aliases: [`j${index}`] }),
    ]);
    return { loaded, App: Options.define({ command: command(Object.fromEntries(members)) }) };
  }

  test("the root's help and errors load none, and running one loads one", async () => {
    const { loaded, App } = twoHundred();
    expect((await runCli(App, ['--help'])).stdout).toContain('job number 199');
    expect((await runCli(App, ['jbo7'])).stderr).toContain("did you mean 'job7'?");
    expect(loaded).toEqual([]);
    expect((await runCli(App, ['j7', '--jobs=3'])).exitCode).toBe(3);
    expect((await runCli(App, ['help', 'job7'])).stdout).toContain('job number 7');
    expect(loaded).toEqual([7]);
  });

  test('parse refuses one, whether or not it has been loaded', async () => {
    const { loaded, App } = twoHundred();
    expect(() => App.parse(['job1'])).toThrow(/job1: .*parseAsync/);
    expect(loaded).toEqual([]);
    await App.parseAsync(['job1']);
    expect(() => App.parse(['job1'])).toThrow(SchemaError);
  });

  test('parseAsync gives a typed instance for match', async () => {
    const Commands = { Work: lazy(async () => Job) };
    const app = await Options.define({ command: command(Commands, { required: true }) }).parseAsync([
      'work',
      '--jobs=2',
    ]);
    expect([match(Commands, app.command, { Work: (job) => typeOf(job).is<Job>().jobs }), app.commandPath()]).toEqual([
      2,
      ['work'],
    ]);
  });

  test('a load that fails, or gives no class, is a failure', async () => {
    const App = Options.define({
      command: command({ A: lazy(() => Promise.reject(new Error('gone'))), B: lazy(async () => ({ Job }) as never) }),
    });
    expect(await runCli(App, ['a'])).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('gone') });
    expect(await runCli(App, ['b'])).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('lazy() must give the class'),
    });
  });
});

test('an asynchronous afterParse is awaited, and refused by parse', async () => {
  class Cli extends Options {
    async afterParse() {
      throw new UsageError('late');
    }
  }
  await expect(Cli.parseAsync([])).rejects.toThrow('late');
  expect(() => Cli.parse([])).toThrow('Cli.afterParse: is lazy or asynchronous; use parseAsync or main');
});
