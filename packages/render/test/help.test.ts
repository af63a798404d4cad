import { stripVTControlCharacters } from 'node:util';
import { command, flag, free, option, Options, program, subcommand, type CommandOf } from 'argclass';
import { displayWidth } from '../src/width.js';

const plain = { width: 80, color: false };

@subcommand('build the given targets')
class Make {
  @free('what to build') targets: string[] = [];
  @option({ short: 'j', help: 'parallel jobs', meta: 'N' }) jobs = 1;
}
@subcommand('copy the build into place')
class Install {
  @option({ required: true, env: 'PREFIX', help: 'where to install' }) prefix!: string;
}
const Commands = { Make, Install };
@program({ name: 'forge', version: '1.0.0', help: 'A small build tool.' })
class Forge extends Options {
  @flag({ short: 'v', global: true, help: 'say more' }) verbose = 0;
  @command(Commands, { required: true }) command!: CommandOf<typeof Commands>;
}

test("a subcommand's help", () => {
  expect(Forge.usage({ command: ['install'], ...plain })).toBe(`Usage: forge install [OPTIONS] --prefix PREFIX

copy the build into place

Required arguments:
      --prefix PREFIX  where to install (env: PREFIX)

Optional arguments:
  -h, --help           print this help

Global options:
  -v, --verbose        say more`);
});

test("the root's help, synopsis and command list", () => {
  expect(Forge.usage(plain)).toBe(`Usage: forge [OPTIONS] COMMAND

A small build tool.

Optional arguments:
  -v, --verbose  say more
  -h, --help     print this help
  -V, --version  print the version

Available commands:
  make     build the given targets
  install  copy the build into place`);
  expect(Forge.synopsis()).toBe('Usage: forge [OPTIONS] COMMAND');
  expect(stripVTControlCharacters(Forge.commandList())).toBe(
    '  make     build the given targets\n  install  copy the build into place',
  );
  expect(() => Forge.usage({ command: ['mak'] })).toThrow("unknown command 'mak'; did you mean 'make'?");
});

test('notes, sections, rules, rows, examples and hidden fields', () => {
  @program({
    name: 'pack',
    discussion: 'Archives are written whole.\n  - or not at all',
    examples: ['pack a b', { command: 'pack --zip a b', help: 'make a zip' }],
    helpRows: [{ label: '-NUM', help: 'the level' }],
    groups: [{ fields: ['zip', 'tar'], min: 1, max: 1 }],
  })
  class Pack extends Options {
    @free({ minCount: 1, help: 'what to pack' }) sources: string[] = [];
    @free() target = 'out';
    @flag({ section: 'Format', conflicts: ['color'] }) zip = false;
    @flag({ section: 'Format', requires: ['size'], deprecated: 'use --zip' }) tar = false;
    @option({ short: 'c', choices: ['auto', 'never'], bare: 'auto', meta: 'WHEN' }) color: 'auto' | 'never' = 'never';
    @option({ type: [Number, Number], meta: 'W H', requiredIf: ['zip'] }) size?: [number, number];
    @option({ separator: ',', maxCount: 3, aliases: ['label'] }) tags = ['a', 'b'];
    @flag('keep a cache') cache = true;
    @option({ help: 'too long to share a line' }) extraordinarilyLong?: string;
    @flag({ hidden: true }) debug = false;
  }
  expect(Pack.usage(plain)).toMatchSnapshot();
});

test('`sort` orders options and commands, and `usage` replaces the synopsis', () => {
  const Cli = Options.define(
    { zeta: flag(), alpha: flag(), command: command(Commands) },
    { sort: true, usage: 'x [THINGS]' },
  );
  expect(Cli.usage(plain).match(/--\w+|install|make|^Usage.*/g)).toEqual([
    'Usage: x [THINGS]',
    '--alpha',
    '--help',
    '--zeta',
    'install',
    'make',
  ]);
});

test("the synopsis shows a parent's required option where it must be typed", () => {
  const Cli = Options.define({ key: option({ required: true }), command: command(Commands) }, { name: 'x' });
  expect(Cli.usage({ command: ['make'], ...plain }).split('\n')[0]).toBe(
    'Usage: x --key KEY make [OPTIONS] [TARGETS]...',
  );
});

test.each([30, 50, 80])('text wraps within %d columns and loses nothing', (width) => {
  const help = 'many short words '.repeat(9) + '日本語の長い説明文'.repeat(9);
  const text = Options.define({ out: option({ help }) }, { name: 'x', help }).usage({ width, color: false });
  expect(Math.max(...text.split('\n').map(displayWidth))).toBeLessThanOrEqual(width);
  expect(text.replace(/\s/g, '').split(help.replace(/\s/g, ''))).toHaveLength(3);
});

test('CJK, emoji and combining marks keep the column', () => {
  const fields = {
    a: option({ meta: '名前', help: '|' }),
    b: option({ meta: '👨‍👩‍👧', help: '|' }),
    c: option({ meta: 'e\u0301', help: '|' }),
  };
  expect(Options.define(fields, { helpFlag: false }).usage(plain).split('\n').slice(-3)).toEqual([
    '  --a 名前  |',
    '  --b 👨‍👩‍👧    |',
    '  --c e\u0301     |',
  ]);
});

test('colour changes nothing but colour', () => {
  const colored = Forge.usage({ width: 80, color: true });
  expect(colored).toContain('\x1b[');
  expect(stripVTControlCharacters(colored)).toBe(Forge.usage(plain));
});

test('a default with control characters is shown escaped', () => {
  expect(Options.define({ end: option({ default: '\x1b[2J\n' }) }).usage(plain)).toContain('(default: \\x1b[2J\\n)');
});

test("a layout of one's own is given the model, and helpText uses it", () => {
  const Cli = Options.define(
    { jobs: option({ short: 'j', default: 1, env: 'J' }) },
    { name: 'x', layout: (model) => JSON.stringify(model.options[0]) },
  );
  expect(JSON.parse(Cli.parse(['-h']).helpText())).toMatchObject({
    kind: 'option',
    label: '-j, --jobs JOBS',
    short: 'j',
    long: 'jobs',
    notes: ['default: 1', 'env: J'],
    default: { text: '1', explicit: true, isString: false },
  });
});
