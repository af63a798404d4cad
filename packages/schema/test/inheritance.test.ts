import { command, flag, flatten, option, Options, program, sourceOf, subcommand, type CommandOf } from 'argclass';
import { fails, ok } from '../../../tests/support/cli.js';

@program({ name: 'base', version: '1.0.0' })
class Base extends Options {
  @flag({ short: 'v' }) verbose = false;
  @option() jobs = 1;
}
class Middle extends Base {}
@program({ name: 'derived' })
class Derived extends Middle {
  @option({ short: 'j' }) override jobs = 4;
  @option() out?: string;
}
class Sibling extends Base {
  @flag() quiet = false;
}

test('fields are inherited and may be overridden', () => {
  expect(ok(Derived, '-v -j2 --out a')).toEqual({ verbose: true, jobs: 2, out: 'a' });
  expect(ok(Derived).jobs).toBe(4);
  expect(ok(Middle, '-v')).toBeInstanceOf(Middle);
});

test('nothing leaks into a base class or a sibling', () => {
  for (const target of [Base, Middle, Sibling]) {
    for (const line of ['--out a', '-j2']) expect(fails(target, line).code).toBe('unknown-option');
    expect(ok(target).jobs).toBe(1);
  }
  expect(fails(Derived, '--quiet').code).toBe('unknown-option');
});

test('the class spec is inherited key by key', () => {
  expect([Base, Derived, Sibling].map((target) => ok(target, '-V').helpText())).toEqual([
    'base 1.0.0',
    'derived 1.0.0',
    'base 1.0.0',
  ]);
});

test("a subcommand does not inherit its base's name or aliases", () => {
  @subcommand({ name: 'one', aliases: ['o'] })
  class First {}
  class Second extends First {}
  const Commands = { First, Second };
  class Cli extends Options {
    @command(Commands) command?: CommandOf<typeof Commands>;
  }
  expect(['o', 'second'].map((line) => ok(Cli, line).commandName())).toEqual(['one', 'second']);
});

test('a class is built once to read its initialisers and once for each parse, and nothing carries over', () => {
  let built = 0;
  class Cli {
    @option() tags: string[] = (built++, []);
  }
  expect([ok(Cli, '--tags a').tags, ok(Cli).tags, built]).toEqual([['a'], [], 3]);
});

test("a subclass's groups add to those of its base", () => {
  @program({ groups: [{ fields: ['c', 'd'], max: 1 }] })
  class Both extends Options.define({ a: flag(), b: flag() }, { groups: [{ fields: ['a', 'b'], max: 1 }] }) {
    @flag() c = false;
    @flag() d = false;
  }
  expect([fails(Both, '--a --b').code, fails(Both, '--c --d').code]).toEqual(['conflict', 'conflict']);
});

test('one decorator can stand on several fields', () => {
  const port = option({ type: Number });
  class Cli {
    @port from?: number;
    @port to?: number;
  }
  expect(ok(Cli, '--from 1 --to 2')).toEqual({ from: 1, to: 2 });
});

describe('@flatten', () => {
  class File {
    @option() path?: string;
  }
  @subcommand({ groups: [{ fields: ['level', 'quiet'], max: 1 }] })
  class Log {
    @option({ env: true }) level = 1;
    @flag({ requires: ['file.path'] }) quiet = false;
    @flatten(File, { prefix: 'file' }) file!: File;
  }
  class Cli {
    @flatten(Log, { prefix: 'log' }) log!: Log;
    @flatten(Log) plain!: Log;
    @flag({ conflicts: ['log.level'] }) off = false;
  }

  test('fills nested instances under their prefixes', () => {
    const cli = ok(Cli, '--log-file-path a --level 2', { LOG_LEVEL: '3' });
    expect(cli).toEqual({
      log: { level: 3, quiet: false, file: { path: 'a' } },
      plain: { level: 2, quiet: false, file: { path: undefined } },
      off: false,
    });
    expect(cli.log.file).toBeInstanceOf(File);
    expect(sourceOf(cli.log.file, 'path')).toEqual({ kind: 'argv', indexes: [0] });
    expect(sourceOf(cli, 'log.level')).toEqual({ kind: 'env', name: 'LOG_LEVEL' });
  });

  test('keeps the rules of each copy apart', () => {
    expect(fails(Cli, '--log-quiet --file-path a').message).toContain('--log-file-path (required with --log-quiet)');
    expect(fails(Cli, '--log-level 1 --log-quiet').code).toBe('conflict');
    expect(fails(Cli, '--log-level 1 --off').code).toBe('conflict');
    expect(ok(Cli, '--level 1 --off').off).toBe(true);
  });
});
