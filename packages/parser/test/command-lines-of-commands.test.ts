import { command, flag, free, lazy, option, Options, program, subcommand, toArgv, type CommandOf } from 'argclass';
import { runCli } from 'argclass/testing';
import { fails, mistake, ok, typeOf } from '../../../tests/support/cli.js';

const Deploy = Options.define({ force: flag(), targets: free({ multi: true }) });

describe('positionals before a command', () => {
  const Tool = Options.define(
    { project: free({ required: true }), command: command({ Deploy }, { required: true }) },
    { name: 'tool' },
  );

  test.each(['web', 'deploy', 'help'])('%s is the project, whatever it spells', (project) => {
    expect(ok(Tool, `${project} deploy a`)).toEqual({ project, command: { force: false, targets: ['a'] } });
  });

  test('what is missing is named', () => {
    expect([fails(Tool).message, fails(Tool, 'deploy').code]).toEqual([
      'missing required argument: PROJECT',
      'missing-command',
    ]);
  });

  test('help and hints show its place', () => {
    expect(ok(Tool, 'web deploy --help').helpText()).toMatch(/^Usage: tool PROJECT deploy \[OPTIONS\]/);
    expect(fails(Tool, 'web deploy --nope').format()).toContain("Try 'tool PROJECT deploy --help'");
  });

  test('a default command waits for it', () => {
    const App = Options.define({
      project: free({ required: true }),
      command: command({ Deploy }, { default: 'Deploy' }),
    });
    expect(ok(App, 'web --force a').command).toEqual({ force: true, targets: ['a'] });
    expect(fails(App, '--force web')).toMatchObject({
      code: 'unknown-option',
      hint: expect.stringContaining('deploy'),
    });
  });
});

describe('an external command', () => {
  const Plugin = Options.define({ name: free({ required: true }), args: free({ multi: true }) });
  const Commands = { Deploy, Plugin };
  const accepts = (name: string) => name !== 'deplyo';
  @program({ name: 'tool' })
  class Tool extends Options {
    @flag({ short: 'v', global: true }) verbose = false;
    @command(Commands, { required: true, external: { command: 'Plugin', accepts } }) command!: CommandOf<
      typeof Commands
    >;
  }

  test('gets the name and all later arguments as they stand', () => {
    const tool = ok(Tool, '-v fmt -v --help -- x');
    expect(tool).toEqual({ verbose: true, command: { name: 'fmt', args: ['-v', '--help', '--', 'x'] } });
    expect([tool.helpRequested(), tool.commandName()]).toEqual([false, undefined]);
    expect(toArgv(tool)).toEqual(['--verbose', 'fmt', '-v', '--help', '--', 'x']);
  });

  test('has no name, and is not listed', () => {
    expect(ok(Tool, 'plugin').command).toEqual({ name: 'plugin', args: [] });
    expect(Tool.usage() + fails(Tool).format()).not.toMatch(/plugin/i);
  });

  test('leaves a name that it does not accept to the usual error', () => {
    expect(fails(Tool, 'deplyo')).toMatchObject({ code: 'unknown-command', hint: "did you mean 'deploy'?" });
  });

  test('beside a default command, takes the names that it accepts', () => {
    const App = Options.define({
      command: command(Commands, { default: 'Deploy', external: { command: 'Plugin', accepts } }),
    });
    expect([ok(App, 'fmt').command, ok(App, 'deplyo').command]).toEqual([
      { name: 'fmt', args: [] },
      { force: false, targets: ['deplyo'] },
    ]);
  });

  test.each<[object, string]>([
    [{ external: { command: 'Plugn' } }, "did you mean 'Plugin'?"],
    [{ external: { command: 'Plugin' }, default: 'Plugin' }, 'cannot be both `default` and `external`'],
    [{ external: { command: 'Plugin', accepts: true } }, 'make `external.accepts` a function'],
  ])('mistake %#', (spec, message) =>
    expect(mistake(Options.define({ a: command(Commands, spec) }))).toContain(message),
  );
});

describe('standalone', () => {
  @subcommand({ standalone: true })
  class Login {
    @option({ required: true }) user!: string;
  }
  const Commands = { Deploy, Login, Init: lazy(async () => Deploy, { standalone: true }) };
  const Tool = Options.define(
    { token: option({ required: true }), a: flag(), b: flag(), command: command(Commands) },
    { name: 'tool', groups: [{ fields: ['a', 'b'], min: 1, max: 1 }] },
  );

  test("lifts what its parents require, and not its own or the parents' conflicts", async () => {
    expect(ok(Tool, 'login --user me').command).toEqual({ user: 'me' });
    expect((await Tool.parseAsync(['init'])).commandName()).toBe('init');
    expect(fails(Tool, 'login').message).toBe('missing required argument: --user');
    expect([fails(Tool, 'deploy').code, fails(Tool, '--a --b login --user me').code]).toEqual([
      'missing-required',
      'conflict',
    ]);
  });

  test('its synopsis leaves them out', () => expect(Tool.usage({ command: ['login'] })).not.toContain('--token'));
});

describe("helpWhenEmpty: 'error'", () => {
  const spec = { name: 'tool', helpWhenEmpty: 'error', usageExitCode: 64 } as const;
  const Leaf = Options.define({ file: free({ required: true }) }, spec);
  const Tree = Options.define({ command: command({ Deploy }) }, spec);

  test('`parse` throws', () =>
    expect([fails(Leaf).code, fails(Tree).code]).toEqual(['missing-required', 'missing-command']));

  test('the help goes to standard error, with the usage exit code', async () => {
    expect(await runCli(Tree)).toEqual({
      exitCode: 64,
      stdout: '',
      stderr: Tree.usage({ width: 80, color: false }) + '\n',
    });
    expect(await runCli(Tree, ['-h'])).toMatchObject({ exitCode: 0, stderr: '' });
  });
});

test("autoShorts: 'all' reaches every subcommand that does not say otherwise", () => {
  const Plain = Options.define({ force: flag() }, { autoShorts: false });
  const Remote = Options.define({ command: command({ Deploy, Plain }) });
  const App = Options.define({ command: command({ Remote }) }, { autoShorts: 'all' });
  expect(ok(App, 'remote deploy -f').command?.command).toMatchObject({ force: true });
  expect(fails(App, 'remote plain -f').code).toBe('unknown-option');
  expect(fails(Options.define({ command: command({ Deploy }) }, { autoShorts: true }), 'deploy -f').code).toBe(
    'unknown-option',
  );
});

describe("a class's `fields.multi`", () => {
  test('true makes a field collect, unless it is required or has a default', () => {
    const App = Options.define(
      { tag: option(), n: option({ type: Number }), one: option({ multi: false }), jobs: option({ default: 1 }) },
      { fields: { multi: true } },
    );
    const app = ok(App, '--tag a --tag b --one c --jobs 2');
    expect([typeOf(app.tag).is<string[]>(), typeOf(app.n).is<number[]>()]).toEqual([['a', 'b'], []]);
    expect([typeOf(app.one).is<string | undefined>(), typeOf(app.jobs).is<number>()]).toEqual(['c', 2]);
  });

  test("false makes a function's answer the whole value, and holds it to being a collection", () => {
    const App = Options.define(
      {
        ids: option({ type: (text) => text.split(','), default: [] }) as never,
        lengths: option({ type: (text) => text.length, default: [] }),
        ports: option({ type: Number, default: [] }),
      },
      { fields: { multi: false } },
    );
    expect(ok(App, '--ids a,b --ports 1')).toMatchObject({ ids: ['a', 'b'], ports: [1] });
    expect(() => ok(App, '--lengths a')).toThrow('make `type` give the whole collection');
  });
});

describe('an unnamed default command', () => {
  const App = Options.define(
    { verbose: flag({ short: 'v' }), force: option(), command: command({ Deploy }, { default: 'Deploy' }) },
    { name: 'app', version: '1.0' },
  );

  test("leaves its parent's options working, unless it has their names", () => {
    expect(ok(App, 'a.js -V').helpText()).toBe('app 1.0');
    expect(ok(App, 'a.js -v --force')).toEqual({
      verbose: true,
      force: undefined,
      command: { force: true, targets: ['a.js'] },
    });
    expect(fails(App, 'deploy a.js -v').hint).toBe("put -v before 'deploy'");
  });

  test("suggests its parent's names", () => expect(fails(App, '--verbos').hint).toBe("did you mean '--verbose'?"));
});

test('a required option that a subcommand shadows says where it goes', () => {
  const Log = Options.define({ fmt: option() });
  const App = Options.define({ fmt: option({ required: true, global: true }), command: command({ Log }) });
  expect(fails(App, 'log --fmt x').message).toBe("missing required argument: --fmt (before 'log', which has its own)");
});
