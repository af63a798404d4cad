import { execFileSync } from 'node:child_process';
import { free, option, Options } from 'argclass';
import { responseFiles } from 'argclass/config';
import fc from 'fast-check';
import { fails, ok } from '../../../tests/support/cli.js';
import { describeWith } from '../../../tests/support/tools.js';
import { complaints, fileWith, said } from './support.js';

const appOf = (syntax?: 'shell' | 'lines') =>
  Options.define(
    { m: option({ short: 'm' }), jobs: option({ default: 1 }), words: free({ multi: true }) },
    { name: 'app', use: [responseFiles({ syntax })] },
  );
const [Plain, Shell, Lines] = [appOf(), appOf('shell'), appOf('lines')];
const named = (text: string) => ['@' + fileWith('a', text)];

describe('with no syntax', () => {
  test.each([
    ['"say \\"hi\\""', ['say \\hi\\'], 'a backslash does not escape a quote'],
    ['\\"a\\"', ['\\a\\'], 'a backslash does not escape a quote'],
    ['my\\ file', ['my\\', 'file'], 'a backslash does not escape a space'],
    ['“Spring release” a=‘b’', ['“Spring', 'release”', 'a=‘b’'], 'curly quotes do not group words'],
    ["Bob's and Ann's.txt", ['Bobs and Anns.txt'], 'an apostrophe was read as a quote'],
  ])('%s is read as it always was, with one warning', async (text, words, warning) => {
    expect(ok(Plain, named('\n' + text)).words).toEqual(words);
    expect(await complaints(Plain, named('\n' + text))).toEqual([
      expect.stringContaining(`app: warning: a:2: ${warning}`),
    ]);
  });

  test('what is well written gets none', async () => {
    const text = `"C:\\My Files\\" C:\\ a C:\\dir\\ b "Bob's" 'say "hi"' -m'a note' a='b c' Bob’s "“a b”" # it's “so”`;
    expect(await complaints(Plain, named(text))).toEqual([]);
  });
});

describe.each([
  ['no syntax', Plain],
  ['shell', Shell],
])('a comment in place of a value, with %s', (_, App) => {
  const warning = (line: number) =>
    `app: warning: a:${line}: a # begins a comment here, where an option needs its value; put the value in quotes`;

  test.each([
    ['\n-m #fff\nnotes.txt', [], 2],
    ['--m\n\n  #fff\nnotes.txt\n--jobs #1\n2', [], 3],
    ['-m #fff', ['notes.txt'], 1],
  ])('%j gets one warning', async (text, typed, line) => {
    expect(ok(App, [...named(text), ...typed]).m).toBe('notes.txt');
    expect(await complaints(App, [...named(text), ...typed])).toEqual([warning(line)]);
  });

  test.each(['-m # the note\na', '-m "#fff"', '--m=#fff', '-ma #note\nb', '--m=a\n#--jobs=2\nb', '-- #note\na #b\nc'])(
    '%j gets none',
    async (text) => expect(await complaints(App, named(text))).toEqual([]),
  );
});

describe('shell', () => {
  test.each([
    ['"say \\"hi\\"" my\\ file Bob\\\'s', ['say "hi"', 'my file', "Bob's"]],
    ['a \\\n  b\\\nc # note \\\nd#e', ['a', 'bc', 'd#e']],
    [`"a\nb" 'c\\' "\\d\\$" '' $HOME * ;`, ['a\nb', 'c\\', '\\d$', '', '$HOME', '*', ';']],
  ])('%j has the words %j', (text, words) => expect(ok(Shell, named(text)).words).toEqual(words));

  test.each([
    ['\n"a\nb', 'config: a:2: the quote " is never closed'],
    ["$'a\\n'", "config: a:1: $'...' is not supported"],
    ['a\\', 'config: a:1: the file ends with a backslash'],
    ['"a\nb" \\\n--jobs=x', "invalid-value: a:3: invalid value 'x'"],
  ])('%j is refused', (text, message) => expect(said(fails(Shell, named(text)))).toContain(message));

  describeWith(['bash'], 'beside bash', () => {
    test('it splits as bash does', () => {
      const inQuotes = (...units: string[]) => fc.string({ unit: fc.constantFrom(...'a #\n', ...units), maxLength: 4 });
      const part = fc.oneof(
        fc.constantFrom('a', ' ', '\t', 'b#', '\\ ', '\\\\', '\\"', "\\'", '\\a', '\\\n'),
        inQuotes('"', '\\').map((text) => `'${text}'`),
        inQuotes("'", '\\"', '\\\\', '\\$', '\\a', '\\\n').map((text) => `"${text}"`),
      );
      const text = '-- ' + fc.sample(part, { seed: 1, numRuns: 3000 }).join('');
      const expected = execFileSync('bash', ['-c', `printf '%s\\0' ${text}`], { encoding: 'utf8' }).split('\0');
      expect(ok(Shell, named(text)).words).toEqual(expected.slice(1, -1));
    });
  });
});

test('lines has one argument on each line, as it stands', () => {
  const app = ok(Lines, named(`./Bob's "notes".txt\r\n\r\n \t\n # a \\\n--jobs\n2\n@@a`));
  expect(app).toMatchObject({ jobs: 2, words: [`./Bob's "notes".txt`, ' # a \\', '@a'] });
  expect(said(fails(Lines, named('a\n\n--jobs=x')))).toContain('a:3: ');
});

test('any other syntax is a mistake in the class', () => {
  expect(() => appOf('posix' as never)).toThrow("make `syntax` 'shell' or 'lines'");
});

test.each([
  ['--token= @hunter2', "cannot read response file '***'"],
  ['--token= @FOLDER', "cannot read response file '***'"],
  ['@INSIDE', "cannot read response file '***'"],
])('a secret that has come loose is not shown as a file: %s', (line, message) => {
  const Login = Options.define({ token: option({ secret: true }) }, { use: [responseFiles()] });
  const files: Record<string, string> = {
    FOLDER: fileWith('hunter2/a', '').slice(0, -2),
    INSIDE: fileWith('a', '--token= @hunter2'),
  };
  const report = fails(
    Login,
    line.split(' ').map((word) => word.replace(/[A-Z]+/, (name) => files[name])),
  ).format();
  expect(report).toContain(message);
  expect(report).not.toContain('hunter2');
});
