import { command, flag, option, Options, program, type CommandOf } from 'argclass';
import { fails, ok } from '../../../tests/support/cli.js';
import { kebab } from '@argclass/text';

test.each([
  ['dryRun', 'dry-run'],
  ['dry_run', 'dry-run'],
  ['DryRun', 'dry-run'],
  ['DRY_RUN', 'dry-run'],
  ['baseURL', 'base-url'],
  ['URLBase', 'url-base'],
  ['userIDs', 'user-ids'],
  ['utf8Only', 'utf8-only'],
  ['ipv6', 'ipv6'],
  ['_private', 'private'],
])('%s gives %s', (name, expected) => expect(kebab(name)).toBe(expected));

test('`short`, `long` and `aliases` name a field', () => {
  class Cli {
    @flag({ short: true, aliases: ['loud', 'L'] }) verbose = 0;
    @option({ long: 'class' }) kind?: string;
    @flag({ long: false, short: '😀' }) smile = false;
  }
  expect(ok(Cli, '-v --loud -L😀 --verbose --class a')).toEqual({ verbose: 4, kind: 'a', smile: true });
  for (const line of ['--kind a', '--smile', '-k a']) expect(fails(Cli, line).code).toBe('unknown-option');
});

test('autoShorts reserves explicit names and built-ins, then gives the letter, the capital or nothing', () => {
  @program({ autoShorts: true, version: '1' })
  class Cli extends Options {
    @flag() all = false;
    @flag() also = false;
    @flag() again = false;
    @flag() bare = false;
    @flag({ short: 'b' }) other = false;
    @flag() host = false;
    @flag({ short: false }) quiet = false;
    @flag() verbose = false;
    @flag() vivid = false;
  }
  const shorts = Cli.usage({ layout: (model) => model.options.map((each) => each.short ?? '.').join('') });
  expect(shorts).toBe('aA.BbH.v.hV');
});

test("autoShorts leaves a parent's global short name alone", () => {
  const Sub = Options.define({ value: flag() }, { autoShorts: true });
  const Cli = Options.define({ verbose: flag({ short: 'v', global: true }), command: command({ Sub }) });
  expect(ok(Cli, 'sub -v -V')).toEqual({ verbose: true, command: { value: true } });
});

test('`fields` gives class-wide defaults that a field can override', () => {
  @program({ fields: { short: true, long: false, required: true } })
  class Cli {
    @option() name!: string;
    @option({ required: false, long: 'other' }) other?: string;
    @option({ default: 1 }) jobs!: number;
    @flag() quiet = false;
  }
  expect(ok(Cli, '-n a --other b')).toEqual({ name: 'a', other: 'b', jobs: 1, quiet: false });
  expect(fails(Cli).message).toBe('missing required argument: -n');
  expect(fails(Cli, '--name a').code).toBe('unknown-option');
});

describe.each(['constructor', 'toString', '__proto__', 'hasOwnProperty'])('the word %s', (name) => {
  class Sub {
    @option() defines = new Map<string, string>();
  }
  const Commands = { Sub };
  class Cli {
    @command(Commands) command?: CommandOf<typeof Commands>;
  }

  test('is no option or command', () => {
    expect(fails(Cli, ['--' + name]).code).toBe('unknown-option');
    expect(fails(Cli, [name]).code).toBe('unknown-command');
  });

  test('is a plain map key', () => {
    expect(ok(Cli, `sub --defines ${name}=x`).command!.defines).toEqual(new Map([[name, 'x']]));
  });

  test('can name an option and a variable', () => {
    const Named = Options.define({ value: option({ long: name, env: name }) });
    expect([ok(Named, `--${name} x`).value, ok(Named).value]).toEqual(['x', undefined]);
  });
});

test('a field may be called toString or constructor', () => {
  const Cli = Options.define({ toString: option(), constructor: flag() });
  expect(Object.entries(ok(Cli, '--constructor'))).toEqual([
    ['toString', undefined],
    ['constructor', true],
  ]);
});
