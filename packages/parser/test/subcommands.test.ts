import { command, flag, free, match, option, Options, program, subcommand, type CommandOf } from 'argclass';
import { fails, ok, typeOf } from '../../../tests/support/cli.js';

@subcommand({ aliases: ['new'] })
class Add extends Options {
  @free({ required: true }) name!: string;
  @option({ short: 'v' }) value?: string;
}
class Empty {}
const RemoteCommands = { Add, List: Empty, ShowAll: Empty };
class Remote extends Options {
  @command(RemoteCommands, { required: true }) command!: CommandOf<typeof RemoteCommands>;
}
class Log {
  @option({ short: 'n' }) limit = 10;
  @free() paths: string[] = [];
}
const Commands = { Remote, Log };
@program({ name: 'vcs' })
class Vcs extends Options {
  @flag({ short: 'v', global: true }) verbose = 0;
  @option({ global: true }) tag: string[] = [];
  @option() dir?: string;
  @command(Commands) command?: CommandOf<typeof Commands>;
}

test('commands nest, and give their names and never their aliases', () => {
  const vcs = ok(Vcs, 'remote new origin');
  expect(vcs.command).toBeInstanceOf(Remote);
  expect((vcs.command as Remote).command).toEqual({ name: 'origin' });
  expect([vcs.commandName(), vcs.commandPath(), (vcs.command as Remote).commandPath()]).toEqual([
    'remote',
    ['remote', 'add'],
    ['add'],
  ]);
  expect([ok(Vcs).command, ok(Vcs).commandName()]).toEqual([undefined, undefined]);
});

test('a global option adds to what came before, at any depth', () => {
  expect(ok(Vcs, '-v --tag a remote -v --tag b list -v --tag c')).toMatchObject({ verbose: 3, tag: ['a', 'b', 'c'] });
});

test("a subcommand's own name wins over a global one", () => {
  expect(ok(Vcs, 'remote add x -v 1 --verbose')).toMatchObject({ verbose: 1, command: { command: { value: '1' } } });
});

test("a parent's own option after the subcommand gets a hint", () => {
  expect(fails(Vcs, 'remote list --dir x')).toMatchObject({
    code: 'unknown-option',
    hint: "put --dir before 'remote'",
  });
});

test("a subcommand's option before the subcommand gets a hint", () => {
  expect(fails(Vcs, '--limit 1 log').hint).toBe("--limit belongs to 'log'; put it after that");
});

test('-- ends options in subcommands too', () => {
  expect(ok(Vcs, '-- log -n --').command).toEqual({ limit: 10, paths: ['-n', '--'] });
});

test('a missing or unknown command', () => {
  expect(fails(Vcs, 'remote')).toMatchObject({ code: 'missing-command', hint: 'choose from add, list, show-all' });
  expect(fails(Vcs, 'remtoe')).toMatchObject({ code: 'unknown-command', hint: "did you mean 'remote'?", index: 0 });
  expect(fails(Vcs, 'remote list x').code).toBe('unexpected-argument');
});

describe('a default command', () => {
  class Cli extends Options {
    @flag({ short: 'q' }) quiet = false;
    @command(Commands, { default: 'Log' }) command!: CommandOf<typeof Commands>;
  }

  test.each([
    ['', { limit: 10, paths: [] }],
    ['-n 2', { limit: 2, paths: [] }],
    ['-qn2 remote', { limit: 2, paths: ['remote'] }],
    ['src', { limit: 10, paths: ['src'] }],
    ['log -- remote', { limit: 10, paths: ['remote'] }],
    ['-- -x', { limit: 10, paths: ['-x'] }],
  ])('takes %j', (line, fields) => {
    expect([ok(Cli, line).command, ok(Cli, line).commandName()]).toEqual([fields, 'log']);
  });

  test('decides whether -1 is a number or an option', () => {
    const One = Options.define({ one: flag({ short: '1' }) });
    expect(ok(Options.define({ command: command({ One }, { default: 'One' }) }), '-1').command).toEqual({ one: true });
    expect(ok(Cli, '-1').command).toMatchObject({ paths: ['-1'] });
  });

  test("has its exact names before its parent's abbreviations", () => {
    const Sub = Options.define({ verb: option() });
    const Root = Options.define(
      { verbose: flag(), command: command({ Sub }, { default: 'Sub' }) },
      { abbreviations: true },
    );
    expect(ok(Root, '--verbo --verb x')).toEqual({ verbose: true, command: { verb: 'x' } });
  });

  test('does not take the root help', () => expect(ok(Cli, '--help').helpText()).toBe(Cli.usage()));

  test('that has no positionals does not hide a slip in a name', () => {
    const Slip = Options.define({ command: command(RemoteCommands, { default: 'List' }) });
    expect(fails(Slip, 'ad')).toMatchObject({ code: 'unknown-command', hint: "did you mean 'add'?" });
  });
});

describe('match', () => {
  const name = (value: CommandOf<typeof RemoteCommands>) =>
    match(RemoteCommands, value, { Add: (add) => add.name, List: () => 1, ShowAll: () => 2 });

  test('picks by the key that was parsed', () => {
    expect(['add x', 'list', 'show-all'].map((line) => name(ok(Remote, line).command))).toEqual(['x', 1, 2]);
    expect(typeOf(name(new Empty())).is<string | number>()).toBe(1);
  });

  test('picks by class for a value built by hand', () => {
    class Special extends Add {}
    expect(name(Object.assign(new Special(), { name: 'y' }))).toBe('y');
  });

  test('needs exactly one arm for each key', () => {
    // @ts-expect-error -- no arm for Log
    expect(() => match(Commands, new Log(), { Remote: () => 1 })).toThrow('add an arm for Log');
    // @ts-expect-error -- Push is no key
    expect(match(Commands, new Log(), { Remote: () => 1, Log: () => 2, Push: () => 3 })).toBe(2);
  });

  test('says so when no command was chosen', () => {
    expect(() => name(ok(Remote, '--help').command)).toThrow('check helpRequested() first');
  });
});

test('an instance built by hand answers the same questions', () => {
  const vcs = Object.assign(new Vcs(), { command: Object.assign(new Remote(), { command: new Add() }) });
  expect([vcs.helpRequested(), vcs.commandPath()]).toEqual([false, ['remote', 'add']]);
  expect(vcs.selfUsage()).toBe(Vcs.usage({ command: ['remote', 'add'] }));
});
