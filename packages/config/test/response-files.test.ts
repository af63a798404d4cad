import { inspect } from 'node:util';
import { command, flag, free, option, Options, program, sourceOf, toArgv, UsageError } from 'argclass';
import { completions } from 'argclass/completions';
import { configFile, responseFiles } from 'argclass/config';
import { runCli } from 'argclass/testing';
import fc from 'fast-check';
import { fails, ok } from '../../../tests/support/cli.js';
import { fileWith, folderWith, said, withoutFolders, type Content } from './support.js';

const spec = { name: 'app', use: [responseFiles()] };
const App = Options.define(
  {
    verbose: flag({ short: 'v', count: true }),
    out: option({ short: 'o' }),
    jobs: option({ default: 1 }),
    words: free({ multi: true }),
  },
  spec,
);
const wordsIn = (content: Content) => ok(App, ['@' + fileWith('a', content)]).words;
/** An environment in which `@~/name` is one of the files, so that command lines stay short. */
const home = (files: Record<string, Content>) => ({ HOME: folderWith(files)('') });
const report = (error: UsageError) => withoutFolders(error.format()).split('\n').slice(0, 3);

describe('the format', () => {
  test.each([
    ['a  b\n\tc\n\n', ['a', 'b', 'c']],
    [`"a b" 'c d' e"f g"h'i j' ""`, ['a b', 'c d', 'ef ghi j', '']],
    [`"it's" 'say "hi"'`, ["it's", 'say "hi"']],
    [`# it's a note\na #b c\nd#e "#f" ''#g`, ['a', 'd#e', '#f', '#g']],
    [
      'C:\\dir\\new "C:\\My Files\\" \\\\host\\share\\\n"\\"\n',
      ['C:\\dir\\new', 'C:\\My Files\\', '\\\\host\\share\\', '\\'],
    ],
    ['$HOME *.js ~ a\u00a0b', ['$HOME', '*.js', '~', 'a\u00a0b']],
    ['@@a "@@b" @ a@b', ['@a', '@b', '@', 'a@b']],
    ['', []],
  ])('%j has the words %j', (text, words) => expect(wordsIn(text)).toEqual(words));

  test('it may be saved in any of the encodings of a config file', () => {
    const text = '\ufeff"é 😀"\r\n# note\r\nb\r\n';
    for (const content of [text, Buffer.from(text, 'utf16le')]) expect(wordsIn(content)).toEqual(['é 😀', 'b']);
  });

  test('any word without a line break can be quoted', () => {
    const words = fc.array(fc.string({ unit: fc.constantFrom(...'a é\t"\'\\#@-=') }));
    const quote = (word: string) => `'${word.replaceAll("'", `'"'"'`)}'`;
    const check = (list: string[]) => expect(wordsIn(['--', ...list].map(quote).join('\n'))).toEqual(list);
    fc.assert(fc.property(words, check), { seed: 1 });
  });

  test.each([
    ["a\nit's\nit's", "a:2: the quote ' is not closed on its line (to keep it as text, put it inside double quotes)"],
    ['-v \\\n-v', 'a:1: a backslash does not continue a line (remove it, or put it in quotes if it is a path)'],
    [Buffer.from('\ncafé', 'latin1'), 'a:2: not valid UTF-8 text (save the file as UTF-8)'],
    ['\n@b', "a:2: cannot read response file 'b': no such file (to pass a word that starts with @, write @@)"],
  ])('%j is refused', (content, message) => {
    expect(said(fails(App, ['@' + fileWith('a', content)]))).toBe(`config: ${message}`);
  });
});

describe('where a file expands', () => {
  const env = home({ a: '-v --jobs 2 x', out: '--out', end: '-- @a', empty: '', 'sub/b': '@c y', 'sub/c': '@../a' });

  test.each([
    ['-v @~/a --jobs 3 y', { verbose: 2, jobs: 3, words: ['x', 'y'] }],
    ['--out @~/a', { out: '@~/a', words: [] }],
    ['-vo @@a', { out: '@@a' }],
    ['--out=@~/a @~/a', { out: '@~/a', words: ['x'] }],
    ['@~/out @~/a', { out: '@~/a' }],
    ['-- @~/a @@a', { words: ['@~/a', '@@a'] }],
    ['@~/end @~/a', { words: ['@a', '@~/a'] }],
    ['@~/empty @~/empty @@a @', { words: ['@a', '@'] }],
    ['@~/sub/b', { jobs: 2, words: ['x', 'y'] }],
  ])('%s', (line, fields) => expect(ok(App, line, env)).toMatchObject(fields));

  test('a file may choose a command, and a `rest` field ends expansion', () => {
    const Run = Options.define({ words: free({ rest: true }) });
    const Tool = Options.define({ command: command({ Run }) }, spec);
    expect(ok(Tool, '@~/a @~/a', home({ a: 'run npm @types' })).command).toEqual({ words: ['npm', '@types', '@~/a'] });
  });

  test('a file may name the config file', () => {
    const use = [configFile({ option: 'config' }), responseFiles()];
    const Both = Options.define({ config: option(), port: option() }, { use });
    expect(ok(Both, '@~/a', home({ a: '--config ~/b.yaml', 'b.yaml': 'port: 1' })).port).toBe('1');
  });

  test('`sourceOf` gives places in argv', () => {
    expect(sourceOf(ok(App, '@~/empty @~/a -v', env), 'verbose')).toEqual({ kind: 'argv', indexes: [1, 2] });
  });

  test('`toArgv` gives words that are not expanded again', () => {
    const app = ok(App, '--out @a @@b');
    expect(ok(App, toArgv(app))).toEqual(app);
  });

  test.each(['before', 'after'])('Tab is answered, and reads no file, with completions() %s this add-on', (order) => {
    const use = [completions(), responseFiles()];
    const Both = Options.define({ words: free({ multi: true }) }, { use: order === 'before' ? use : use.reverse() });
    expect(ok(Both, '--argclass-complete=1 @none', { ARGCLASS_WORDS: '--he' }).helpText()).toContain('--help');
    expect(ok(Both, '@~/a', home({ a: 'x' })).words).toEqual(['x']);
  });

  test('help waives a later file, and is found inside one', () => {
    expect(ok(App, '--help @none @none').helpRequested()).toBe(true);
    expect(ok(App, '@~/a', home({ a: '--help --bad @none' })).helpRequested()).toBe(true);
  });
});

describe('errors', () => {
  const env = home({ a: '-v -v -v', bad: '-v\n--jobs x', outer: '-v @bad', empty: '', token: '--token hunter2' });

  test('one inside a file names its line, and points at the typed word', () => {
    const error = fails(App, '-v @~/outer -v', env);
    expect(error).toMatchObject({ code: 'invalid-value', field: 'jobs', index: 1, span: { start: 0, end: 8 } });
    expect(report(error)).toEqual([
      "app: bad:2: invalid value 'x' for --jobs: expected a number",
      '  $ app -v @~/outer -v',
      '           ^^^^^^^^',
    ]);
  });

  test('one after a file has its own place', () => {
    const error = fails(App, '@~/a --jobs=x', env);
    expect(error).toMatchObject({ index: 1, span: { start: 7, end: 8 } });
    expect(report(error).slice(1)).toEqual(['  $ app @~/a --jobs=x', '                    ^']);
  });

  test('one in an escaped word covers both of its signs', () => {
    const Sum = Options.define({ terms: free({ type: Number, multi: true }) }, spec);
    expect(report(fails(Sum, '1 @@x')).slice(1)).toEqual(['  $ app 1 @@x', '          ^^^']);
  });

  test('a file that cannot be read is pointed at', () => {
    const error = fails(App, '@~/a @~/ -v', env);
    expect(error.message).toMatch(/it is a directory$/);
    expect(report(error).slice(1)).toEqual(['  $ app @~/a @~/ -v', '             ^^^']);
  });

  test("a program's own error is traced to the file", async () => {
    @program(spec)
    class Own extends Options {
      @option() token?: string;
      run() {
        throw new UsageError('expired', { field: 'token' });
      }
    }
    const { stderr } = await runCli(Own, ['@~/token'], { env });
    expect(withoutFolders(stderr)).toContain('app: token:1: expired\n  $ app @~/token\n        ^^^^^^^^\n');
  });

  const Secret = Options.define(
    { token: option({ secret: true }), jobs: option({ default: 1 }), verbose: flag({ short: 'v' }) },
    spec,
  );
  test.each([
    ['--token hunter2 @~/bad --token hunter2', '--token *** @~/bad'],
    ['@~/empty --token=hunter2 @~/none --token hunter2', '@~/empty --token=*** @~/none'],
    ['@~/token @~/empty --bad=hunter2 hunter2', '@~/token @~/empty --bad'],
    ['@~/a @@hunter2', '@~/a ***'],
    ['@~/empty @~/empty @~/none hunter2', '@~/empty @~/empty @~/none'],
  ])('%s is echoed as %s', (line, echo) => {
    const error = fails(Secret, line, env);
    expect(report(error)[1]).toBe(`  $ app ${echo}`);
    expect(inspect(error, { showHidden: true, depth: 9 })).not.toContain('hunter2');
  });

  test('a secret positional that starts with @ is not shown as the name of a file', () => {
    const Login = Options.define({ password: free({ secret: true }) }, spec);
    expect(report(fails(Login, '@hunter2'))).toEqual([
      "app: cannot read response file '***': no such file",
      '  $ app ***',
      '        ^^^',
    ]);
  });
});
