import { command, flag, free, option, Options, program } from 'argclass';
import { ctflag, gnu, gumdrop } from 'argclass/layouts';

describe('gumdrop', () => {
  test('options and positionals share a column, and a row that reaches it breaks', () => {
    @program({ help: 'Does things.', layout: gumdrop })
    class Cli extends Options {
      @free('the input') inputFile?: string;
      @flag({ short: 'a', long: false, help: 'short only' }) all = false;
      @option({ help: 'with a default', default: 3 }) dryRuns!: number;
      @option({ short: 'j', help: 'with an initialiser', meta: 'N' }) jobs = 1;
      @option({ required: true, type: [Number, Number] }) pair!: [number, number];
      @option({ type: [Number, Number, Number], help: 'three' }) triple?: [number, number, number];
    }
    expect(Cli.usage()).toBe(`Does things.

Positional arguments:
  input-file           the input

Optional arguments:
  -a                   short only
  --dry-runs DRY-RUNS  with a default (default: 3)
  -j, --jobs N         with an initialiser
  --pair PAIR VALUE
  --triple TRIPLE VALUE0 VALUE1
                       three
  -h, --help           print this help`);
  });

  test('commands have their own column, of 8 at the least', () => {
    const Cli = Options.define({ command: command({ Go: Options.define({}, { help: 'start' }) }) });
    expect(Cli.usage({ layout: gumdrop })).toBe(
      'Optional arguments:\n  -h, --help  print this help\n\nAvailable commands:\n  go    start',
    );
  });

  test('the column goes to 30 and no further', () => {
    const row = (length: number) => flag({ long: 'x'.repeat(length - 2), help: 'help' });
    const Cli = Options.define({ a: row(26), b: row(27), c: row(28) }, { helpFlag: false });
    expect(
      Cli.usage({ layout: gumdrop })
        .split('\n')
        .map((line) => line.indexOf('help')),
    ).toEqual([-1, 30, 30, -1, 30]);
  });
});

test('ctflag', () => {
  @program({ helpFlag: false })
  class Cli extends Options {
    @flag('a flag') enable = false;
    @option({ short: 'o', help: 'a file', meta: 'PATH' }) output?: string;
    @option('a number') threads = 34;
    @option('a string') name = 'abc';
    @option({ required: true }) key!: string;
  }
  expect(Cli.usage({ layout: ctflag })).toBe(`OPTIONS:
      --enable           a flag
  -o, --output [PATH]    a file
      --threads VALUE    a number (defaults to 34)
      --name VALUE       a string (defaults to "abc")
      --key VALUE`);
});

test('gnu', () => {
  @program({ name: 'grep', help: 'Search for PATTERNS in each FILE.' })
  class Cli extends Options {
    @free({ required: true }) patterns!: string;
    @free() file: string[] = [];
    @option({ short: 'v', help: 'a value, with help that is long enough to need a second line' }) value?: string;
    @flag('long only') long = false;
    @option({ bare: 'always', meta: 'WHEN', help: 'use colour' }) color?: string;
    @option({ help: 'below' }) excludeDirectory?: string;
  }
  expect(Cli.usage({ layout: gnu, width: 80 })).toBe(`Usage: grep [OPTION]... PATTERNS [FILE]...
Search for PATTERNS in each FILE.

Options:
  -v, --value=VALUE         a value, with help that is long enough to need a
                            second line
      --long                long only
      --color[=WHEN]        use colour
      --exclude-directory=EXCLUDE-DIRECTORY
                            below
  -h, --help                print this help`);
});
