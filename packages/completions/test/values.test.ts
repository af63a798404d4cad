import { flag, free, option, Options, program } from 'argclass';
import { completions } from 'argclass/completions';
import { integer, list, path } from 'argclass/values';
import { reply, tab } from './tab.js';

const use = [completions()];

describe("an option's value", () => {
  const Cli = Options.define(
    {
      verbose: flag({ short: 'v' }),
      mode: option({ short: 'm', choices: ['fast', 'full', 'slow/'] }),
      color: option({ short: 'c', choices: ['always', 'never'], bare: 'always' }),
      level: option({ choices: [-1, -2, 3] }),
      pass: option({ allowDash: true, complete: ['--inner'] }),
      tags: option({ choices: ['red', 'green'], separator: ',' }),
      copy: option({ type: [path({ kind: 'directory' }), Boolean], multi: true }),
      both: option({ type: [Boolean, path()], separator: ':' }),
      dirs: option({ type: list(path({ kind: 'directory' })) }),
      own: option({ type: path(), complete: ['a=', 'b/', 'c'] }),
      text: option(),
      count: option({ type: integer() }),
      token: option({ secret: true }),
      none: option({ complete: [] }),
      word: free({ choices: ['word'] }),
    },
    { use },
  );

  test.each([
    ['--mode ', ['fast', 'full', 'slow/']],
    ['--mode f', ['fast', 'full']],
    ['--mode=fa', ['--mode=fast']],
    ['-m fa', ['fast']],
    ['-vmfa', ['-vmfast']],
    ['-m=fa', ['-m=fast']],
    ['-m', ['-m']],
    ['--mode wrong --mode fa', ['fast']],
    ['--verbose=t', ['--verbose=true']],
    ['--verbose ', ['word']],
    ['--color ', ['word']],
    ['--color=', ['--color=always', '--color=never']],
    ['-cn', ['-cnever']],
    ['--level -', ['-1', '-2']],
    ['--pass --', ['--inner']],
    ['--tags red,g', ['red,green']],
    ['--tags=red,green,r', ['--tags=red,green,red']],
    ['--copy ', ['<directories>']],
    ['--copy a ', ['true', 'false']],
    ['--copy a true ', ['word']],
    ['--copy a true --copy ', ['<directories>']],
    ['--copy a --verbose --copy ', ['<directories>']],
    ['--both t', ['true:…']],
    ['--both true:', ['true:<files>']],
    ['--dirs ', ['<directories>']],
    ['--dirs=a,b', ['--dirs=a,<directories>']],
    ['--own ', ['a=…', 'b/…', 'c']],
    ['--text=a', ['--text=<files>']],
    ['--count ', []],
    ['--token ', []],
    ['--none ', []],
    ['--unknown=', []],
  ])('%j', async (line, expected) => expect(await tab(Cli, line)).toEqual(expected));

  test('gnu syntax has its own idea of what a value is', async () => {
    const Gnu = Options.define({ mode: option({ short: 'm', complete: ['--odd', '=x'] }) }, { use, syntax: 'gnu' });
    expect(await tab(Gnu, '--mode --')).toEqual(['--odd']);
    expect(await tab(Gnu, '--mo ')).toEqual(['--odd', '=x']);
    expect(await tab(Gnu, '-m=')).toEqual(['-m=x']);
  });
});

describe('positionals', () => {
  const one = (name: string) => free({ complete: [name], required: true });

  test('a word after the start of a list may be the field that follows it', async () => {
    const sources = free({ complete: ['source'], minCount: 1, maxCount: 2 });
    const Copy = Options.define({ mode: one('mode'), sources, target: one('target') }, { use });
    expect(await tab(Copy, '')).toEqual(['mode']);
    expect(await tab(Copy, 'm ')).toEqual(['source']);
    expect(await tab(Copy, 'm s ')).toEqual(['target', 'source']);
    expect(await tab(Copy, 'm s s ')).toEqual(['target']);
  });

  test('files include directories', async () => {
    const Copy = Options.define(
      { sources: free({ multi: true }), target: free({ complete: 'directory', required: true }) },
      { use },
    );
    expect(await tab(Copy, 'a ')).toEqual(['<files>']);
  });

  test('a rest field takes dashes once it has begun', async () => {
    const Run = Options.define({ all: flag(), words: free({ rest: true, complete: ['--also'] }) }, { use });
    expect(await tab(Run, '--a')).toEqual(['--all']);
    expect(await tab(Run, 'ls --a')).toEqual(['--also']);
    expect(await tab(Run, '-- --a')).toEqual(['--also']);
  });

  test('tuples, negative numbers and hidden fields', async () => {
    const Pairs = Options.define({ pairs: free({ type: [path(), Boolean], multi: true }) }, { use });
    expect(await tab(Pairs, 'a true b t')).toEqual(['true']);
    expect(await tab(Options.define({ level: free({ choices: [-10] }) }, { use }), '-1')).toEqual(['-10']);
    expect(await tab(Options.define({ it: free({ hidden: true, choices: ['a'] }) }, { use }), 'a')).toEqual([]);
  });
});

describe("a user's function", () => {
  const withCompleter = (complete: (context: { word: string }) => unknown) =>
    Options.define({ it: option({ separator: ',', complete: complete as () => string[] }) }, { use });

  test('is given the part that is being typed, and its answer is narrowed to it', async () => {
    const complete = jest.fn(async () => ['main', { value: 'master', help: 'old' }, 'next', 'main']);
    expect(await reply(withCompleter(complete), '--it=a,ma')).toEqual([
      ':keep\t--it=a,',
      ':word\tmain\t',
      ':word\tmaster\told',
    ]);
    expect(complete.mock.calls).toEqual([[{ word: 'ma' }]]);
  });

  test('is called only for the word under the cursor', async () => {
    const complete = jest.fn(() => ['a']);
    expect(await tab(withCompleter(complete), '--it a --h')).toEqual(['--help']);
    expect(complete).not.toHaveBeenCalled();
  });

  test.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', () => Promise.reject(new Error('no'))],
    ['returns nothing', () => undefined],
    ['returns a string', () => 'abc'],
    ['returns a list of nonsense', () => [null, undefined, {}, '', { value: {} }]],
  ])('offers nothing if it %s', async (_, complete) => expect(await tab(withCompleter(complete), '--it ')).toEqual([]));

  test('cannot forge a line of the reply or reach the terminal', async () => {
    const answer = ['a\n:files', 'b\tc', 'd\x1b[2J', 'e\0', { value: 'f', help: 'g\th\x1b[2J\n:files' }, 7];
    const Cli = withCompleter(() => answer);
    expect(await reply(Cli, '--it ')).toEqual([':word\tf\tg h [2J', ':word\t7\t']);
    expect(await reply(Cli, ['--it', 'x\n:files\n,'])).toEqual([]);
  });

  test('can be given by a decorator', async () => {
    @program({ use })
    class Cli extends Options {
      @free({ complete: ({ word }) => [word + '!'] }) name?: string;
    }
    expect(await tab(Cli, 'hi')).toEqual(['hi!']);
  });
});
