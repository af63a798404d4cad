import { command, flag, free, lazy, option, Options, program, subcommand } from 'argclass';
import { completions } from 'argclass/completions';
import { reply, tab } from './tab.js';

const use = [completions()];

describe('commands', () => {
  class Add {
    @flag() fetch = false;
    @free({ choices: ['help', 'origin'], multi: true }) names?: string[];
  }
  @subcommand({ help: 'manage remotes\n\nAt length.', aliases: ['upstream', 'rem'] })
  class Remote {
    @command({ Add }) command?: Add;
  }
  @subcommand({ hidden: true })
  class Debug {
    @flag() trace = false;
  }
  @program({ name: 'git', use })
  class Git extends Options {
    @flag({ global: true }) verbose = 0;
    @option({ required: true }) root!: string;
    @command({ Remote, Debug }) command?: Remote | Debug;
  }

  test.each([
    ['', ['remote', 'completions', 'help']],
    ['re', ['remote']],
    ['remote', ['remote']],
    ['up', ['upstream']],
    ['upstream ', ['add', 'help']],
    ['--root remote ', ['remote', 'completions', 'help']],
    ['--root help remote add --f', ['--fetch']],
    ['remote add help --f', ['--fetch']],
    ['remote add --', ['--fetch', '--verbose', '--help']],
    ['debug --t', ['--trace']],
    ['-- rem', ['remote']],
    ['--bogus nonsense remote a', ['add']],
    ['--help remote a', ['add']],
    ['help ', ['remote', 'completions']],
    ['help remote ', ['add']],
    ['remote help add ', []],
    ['help -', []],
    ['completions ', ['bash', 'zsh', 'fish', 'nushell', 'powershell', 'elvish']],
    ['--completions=f', ['--completions=fish']],
    ['constructor', []],
    ['__proto__ --toString', []],
  ])('%j', async (line, expected) => expect(await tab(Git, line)).toEqual(expected));

  test('a description is the first line of the help', async () => {
    expect(await reply(Git, 'r')).toEqual([':word\tremote\tmanage remotes']);
  });

  test("a user's own help command is an ordinary one", async () => {
    const Help = Options.define({ topic: free({ choices: ['syntax'] }) });
    const Cli = Options.define({ command: command({ Help }) }, { use });
    expect(await tab(Cli, 'h')).toEqual(['help']);
    expect(await tab(Cli, 'help ')).toEqual(['syntax']);
  });

  test("a default command's words are offered beside its parent's, whose options stay on offer", async () => {
    const Run = Options.define({ jobs: option({ choices: ['1', '2'] }), task: free({ choices: ['lint'] }) });
    const Cli = Options.define(
      { quiet: flag(), command: command({ Run, List: class {} }, { default: 'Run' }) },
      { use },
    );
    expect(await tab(Cli, 'l')).toEqual(['list', 'lint']);
    expect(await tab(Cli, '--')).toEqual(['--quiet', '--completions', '--help', '--jobs']);
    expect(await tab(Cli, '--jobs=')).toEqual(['--jobs=1', '--jobs=2']);
    expect(await tab(Cli, '--jobs 1 l')).toEqual(['lint']);
    expect(await tab(Cli, 'lint --')).toEqual(['--jobs', '--help', '--quiet', '--completions']);
    expect(await tab(Cli, 'help l')).toEqual(['list']);
  });

  test('a lazy command is loaded only once the cursor is past its name', async () => {
    const load = jest.fn(async () => Add);
    const Cli = Options.define({ command: command({ Add: lazy(load, 'add one') }) }, { use });
    expect(await reply(Cli, 'add')).toEqual([':word\tadd\tadd one']);
    expect(load).not.toHaveBeenCalled();
    expect(await tab(Cli, 'add --f')).toEqual(['--fetch']);
    expect(load).toHaveBeenCalledTimes(1);
  });

  test('a command that fails to load offers nothing, and does not hide the others', async () => {
    const Broken = lazy<Add>(() => Promise.reject(new Error('gone')));
    const Cli = Options.define({ command: command({ Broken, Add }, { default: 'Broken' }) }, { use });
    expect(await tab(Cli, 'broken ')).toEqual([]);
    expect(await tab(Cli, 'a')).toEqual(['add']);
    expect(await tab(Cli, '--h')).toEqual(['--help']);
  });
});

describe('options', () => {
  @program({ use, groups: [{ fields: ['xa', 'xb', 'xc'], max: 2 }] })
  class Cli extends Options {
    @flag({ short: 'v', aliases: ['loud'] }) verbose = 0;
    @flag() cache = true;
    @flag({ short: 'j', conflicts: ['yaml'] }) json = false;
    @flag({ negatable: true }) yaml = false;
    @flag({ hidden: true }) internal = false;
    @option({ short: 'o' }) out?: string;
    @option() tag: string[] = [];
    @option({ maxCount: 2, separator: ',' }) pair: string[] = [];
    @option({ once: true }) single: string[] = [];
    @flag() xa = false;
    @flag() xb = false;
    @flag() xc = false;
    @flag({ conflicts: ['file'] }) read = false;
    @free({ choices: ['a.txt'] }) file?: string;
  }

  test.each([
    ['--ver', ['--verbose']],
    ['--lo', ['--loud']],
    ['-v', ['-v']],
    ['--no', ['--no-cache', '--no-yaml']],
    ['--in', []],
    ['-vv --ver', ['--verbose']],
    ['-vo x --o', []],
    ['--no-cache --ca', []],
    ['--tag a --t', ['--tag']],
    ['--pair a --p', ['--pair']],
    ['--pair a,b --p', []],
    ['--single a --s', []],
    ['-vj --y', []],
    ['--json --no-y', ['--no-yaml']],
    ['--yaml --j', []],
    ['--yaml=true --j', []],
    ['--yaml=false --j', ['--json']],
    ['--no-yaml --j', ['--json']],
    ['--xa --x', ['--xb', '--xc']],
    ['--xa --xb --x', []],
    ['a.txt --r', []],
    ['--read a', []],
    ['-- --ver', []],
    ['--out --ver', []],
  ])('%j', async (line, expected) => expect(await tab(Cli, line)).toEqual(expected));

  test('they are offered for an empty word only where nothing else can stand', async () => {
    const Small = Options.define({ all: flag({ short: 'a' }), mode: free({ choices: ['on'] }) }, { use });
    const names = ['--all', '-a', '--completions', '--help', '-h'];
    expect(await tab(Small, '')).toEqual(['on']);
    expect(await tab(Small, '-')).toEqual(names);
    expect(await tab(Small, 'on ')).toEqual(names);
    expect(await tab(Small, '-- on ')).toEqual([]);
  });

  test('a global option is spent across commands, and gives way to a name of their own', async () => {
    const Sub = Options.define({ mode: option({ choices: ['inner'] }) });
    const fields = { dry: flag({ global: true }), mode: option({ global: true, choices: ['outer'] }) };
    const Root = Options.define({ ...fields, command: command({ Sub }) }, { use });
    expect(await tab(Root, '--dry --mode outer sub --')).toEqual(['--mode', '--help']);
    expect(await tab(Root, 'sub --mode ')).toEqual(['inner']);
  });

  test('longOnly follows the dashes that are typed', async () => {
    const Find = Options.define({ type: option({ choices: ['file'] }) }, { use, longOnly: true });
    expect(await tab(Find, '-t')).toEqual(['-type']);
    expect(await tab(Find, '--t')).toEqual(['--type']);
    expect(await tab(Find, '-type=f')).toEqual(['-type=file']);
  });

  test('they end where the parser says so', async () => {
    const fields = { all: flag(), words: free({ multi: true, choices: ['x'] }) };
    const Gnu = Options.define(fields, { use, syntax: 'gnu' });
    expect(await tab(Options.define(fields, { use, stopAtFirstFree: true }), 'x --a')).toEqual([]);
    expect(await tab(Gnu, 'x --a')).toEqual(['--all']);
    expect(await tab(Gnu, 'x --a', { POSIXLY_CORRECT: '1' })).toEqual([]);
  });
});
