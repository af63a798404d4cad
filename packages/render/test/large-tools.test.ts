import { stripVTControlCharacters } from 'node:util';
import { command, flag, free, lazy, option, Options, program, subcommand, switches, type CommandOf } from 'argclass';
import { gnu } from 'argclass/layouts';
import { runCli } from 'argclass/testing';
import { integer } from 'argclass/values';

const plain = { width: 80, color: false };
const bare = { name: 'x', helpFlag: false };
const printed = async (target: new () => object, ...words: string[]) => (await runCli(target, words)).stdout;
const rowsOf = (text: string) => text.split('\n').filter((line) => line.startsWith(' '));

describe('short and long help', () => {
  @program({ name: 'x' })
  class Cli extends Options {
    @flag({ help: 'before', aliases: ['first'], conflicts: ['jobs'], implies: { last: true } }) all = false;
    @option({ type: integer({ min: 1 }), env: 'JOBS', help: 'at once', details: 'One for each core.\n  - or fewer' })
    jobs = 2;
    @option({ choices: ['a', 'b'], separator: ',', overrides: ['last'], help: 'after' }) kind: string[] = [];
    @flag({ deprecated: true, requires: ['all'] }) last = false;
  }

  test('-h has the main notes alone, and says that there is more', async () => {
    expect(await printed(Cli, '-h')).toBe(`Usage: x [OPTIONS]

Optional arguments:
      --all        before (implies: --last)
      --jobs JOBS  at once (default: 2) (env: JOBS)
      --kind KIND  after (choices: a, b)
      --last       (requires: --all) (deprecated)
  -h, --help       print this help

This is the short help. Use --help for the details.
`);
  });

  test('--help has it all, and sets a row with details apart', async () => {
    const text = await printed(Cli, '--help');
    expect(text).toBe(`Usage: x [OPTIONS]

Optional arguments:
      --all        before (aliases: --first) (conflicts with: --jobs)
                   (implies: --last)

      --jobs JOBS  at once (at least 1) (default: 2) (env: JOBS)
                   (conflicts with: --all)
                   One for each core.
                     - or fewer

      --kind KIND  after (choices: a, b) (separated by: ',') (overrides: --last)
                   (repeatable)
      --last       (requires: --all) (overrides: --kind) (deprecated)
  -h, --help       print this help
`);
    expect(Cli.usage(plain) + '\n').toBe(text);
  });

  test.each([
    ['no field has details', { a: flag({ aliases: ['bb'] }) }],
    ['only a hidden one has', { a: flag({ aliases: ['bb'] }), b: flag({ hidden: true, details: 'More.' }) }],
  ])('they are the same where %s', async (_, fields) => {
    const Same = Options.define(fields, { name: 'x' });
    expect(await printed(Same, '-h')).toContain('(aliases: --bb)');
    expect(await printed(Same, '-h')).toBe(await printed(Same, '--help'));
  });

  test('a help flag with no long name shows the details', async () => {
    const fields = { a: flag({ details: 'More.' }), h: flag({ short: 'h', long: false, helpFlag: true }) };
    expect(await printed(Options.define(fields, bare), '-h')).toContain('More.');
  });
});

test('commands are listed under their sections, and a lazy one is not loaded for it', () => {
  @subcommand({ section: 'Sharing:', help: 'fetch' })
  class Pull {}
  const Commands = {
    Push: lazy(() => Promise.reject(new Error('loaded')), { section: 'Sharing', help: 'send' }),
    Init: Options.define({}, { help: 'start' }),
    Pull,
  };
  expect(Options.define({ command: command(Commands) }, bare).usage(plain)).toBe(`Usage: x [COMMAND]

Available commands:
  init  start

Sharing:
  push  send
  pull  fetch`);
});

test('`defaultHelp` replaces the default, or hides it', () => {
  const fields = {
    a: option({ default: 8, defaultHelp: 'one for each core' }),
    b: option({ default: 8, defaultHelp: false }),
    c: option({ defaultHelp: 'a new one' }),
  };
  expect(rowsOf(Options.define(fields, bare).usage(plain))).toEqual([
    '  --a A  (default: one for each core)',
    '  --b B',
    '  --c C  (default: a new one)',
  ]);
});

test('`choiceHelp` gives choices a row each, and hides one that is still accepted', () => {
  const choices = ['fast', 'thorough', 'old'];
  const Cli = Options.define(
    {
      a: option({ choices, choiceHelp: { fast: 'a guess, which may be wrong', old: false }, help: 'how' }),
      b: option({ choices, choiceHelp: { old: false } }),
    },
    bare,
  );
  expect(rowsOf(Cli.usage({ ...plain, width: 40 }))).toEqual([
    '  --a A  how',
    '           fast      a guess, which may',
    '                     be wrong',
    '           thorough',
    '  --b B  (choices: fast, thorough)',
  ]);
  expect(Cli.parse(['--a=old']).a).toBe('old');
});

test("`notes: false` drops the notes of a field or a class, and a field's own word wins", () => {
  const fields = (notes: boolean) => ({ a: option({ default: 1, notes }), b: option({ default: 2 }) });
  expect(rowsOf(Options.define(fields(false), bare).usage(plain))).toEqual(['  --a A', '  --b B  (default: 2)']);
  expect(rowsOf(Options.define(fields(true), { ...bare, notes: false }).usage(plain))).toEqual([
    '  --a A  (default: 1)',
    '  --b B',
  ]);
});

describe('a default command', () => {
  function toolWith(hidden: boolean) {
    @subcommand({ hidden, help: 'run them' })
    class Run {
      @free('the tests') files: string[] = [];
      @flag('stop early') bail = false;
      @flag("the default command's own") debug = false;
    }
    const Commands = { Run, Init: Options.define({}, { help: 'set up' }) };
    @program({ name: 'x' })
    class Tool extends Options {
      @flag('say more') debug = false;
      @command(Commands, { default: 'Run' }) command!: CommandOf<typeof Commands>;
    }
    return Tool;
  }

  test("is listed in its parent's help, less the names that the parent takes", () => {
    expect(toolWith(false).usage(plain)).toBe(`Usage: x [OPTIONS] [COMMAND]

Optional arguments:
      --debug  say more
  -h, --help   print this help

For the default command, run:
  FILES...     the tests
      --bail   stop early

Available commands:
  run   run them (default)
  init  set up`);
  });

  test.each([[['--help']], [['a.js', '--help']], [['--bail', '-h']]])('is never named if hidden: %j', async (words) => {
    expect(await printed(toolWith(true), ...words)).toBe(`Usage: x [OPTIONS] [FILES]...
       x [OPTIONS] COMMAND

Positional arguments:
  FILES...     the tests

Optional arguments:
      --debug  say more
      --bail   stop early
  -h, --help   print this help

Available commands:
  init  set up
`);
  });
});

test("a parent's global options come last, under their own heading", () => {
  const Make = Options.define({ jobs: flag({ section: 'Speed' }) }, { helpFlag: false });
  const Cli = Options.define({ color: flag({ global: true, section: 'Looks' }), command: command({ Make }) }, bare);
  expect(Cli.usage({ command: ['make'], ...plain })).toBe(
    'Usage: x make [OPTIONS]\n\nSpeed:\n  --jobs\n\nGlobal options:\n  --color',
  );
});

test('one long name does not push the text of the other rows to the right', () => {
  const fields = { all: flag('every one'), none: flag('not one'), ignoreFileCaseInsensitive: flag('in any case') };
  expect(rowsOf(Options.define(fields, bare).usage(plain))).toEqual([
    '  --all   every one',
    '  --none  not one',
    '  --ignore-file-case-insensitive',
    '          in any case',
  ]);
});

test('at any width, a note that fits on a line is not broken, and colour moves nothing', () => {
  const Cli = Options.define({ a: option({ help: 'a few words of help', choices: ['one', 'two'], env: 'A' }) }, bare);
  for (let width = 20; width <= 70; width++) {
    const text = Cli.usage({ width, color: false });
    expect(text.includes('(choices: one, two)')).toBe(width >= '  --a A  (choices: one, two)'.length);
    expect(stripVTControlCharacters(Cli.usage({ width, color: true }))).toBe(text);
  }
  expect(Cli.usage({ width: 80, color: true })).toContain('help \x1b[2m(choices: one, two)\x1b[0m');
});

test('each switch has a row, with the rules that hold for it', () => {
  @program(bare)
  class Cli extends Options {
    @switches({ count: { short: 'c', help: 'count' }, list: 'list', old: { hidden: true } }, { env: 'MODE' })
    mode: 'count' | 'list' | 'old' = 'list';
    @flag({ conflicts: ['mode'] }) json = false;
  }
  expect(rowsOf(Cli.usage(plain))).toEqual([
    '  -c, --count  count (env: MODE) (conflicts with: --json)',
    '      --list   list (default) (conflicts with: --json)',
    '      --json   (conflicts with: --count, --list)',
  ]);
});

test("a field's rows stay together when it has details", () => {
  @program(bare)
  class Cli extends Options {
    @flag() all = false;
    @switches({ up: 'rising', down: 'falling' }, { details: 'The last counts.' }) order?: 'up' | 'down';
  }
  expect(Cli.usage(plain)).toContain('  --all\n\n  --up    rising\n  --down  falling\n          The last counts.');
});

test('a negative form with names has a row, which is the only one where it alone has help', () => {
  @program(bare)
  class Cli extends Options {
    @flag({ negatable: { help: 'print no colour', env: 'NO_COLOR' } }) color = true;
    @flag({ negatable: { long: 'relative' }, help: 'full paths' }) absolute = false;
  }
  expect(rowsOf(Cli.usage(plain))).toEqual([
    '  --no-color  print no colour (env: NO_COLOR)',
    '  --absolute  full paths',
    '  --relative  the opposite of --absolute',
  ]);
});

test('labels show how many arguments are taken, and where', () => {
  const Cli = Options.define(
    {
      name: free(),
      args: free({ afterDashes: true }),
      tag: option({ greedy: true, multi: true }),
      shell: option({ greedy: true, bare: 'sh', notes: false }),
      exec: option({ until: ';' }),
    },
    bare,
  );
  expect(Cli.usage(plain)).toMatch(/^Usage: x \[OPTIONS\] \[NAME\] \[-- ARGS\.\.\.\]\n/);
  expect(Cli.usage({ layout: gnu })).toMatch(/^Usage: x \[OPTION\]\.\.\. \[NAME\] \[-- ARGS\.\.\.\]\n/);
  expect(rowsOf(Cli.usage(plain)).slice(2)).toEqual(['  --tag TAG...', '  --shell [SHELL]', '  --exec EXEC... [;]']);
});
