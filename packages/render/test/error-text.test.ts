import { command, flag, free, option, Options, UsageError } from 'argclass';
import { fails } from '../../../tests/support/cli.js';
import { displayWidth } from '../src/width.js';

const Make = Options.define({
  color: option({ choices: ['auto', 'always', 'never'] }),
  jobs: option({ short: 'j', default: 1 }),
  verbose: flag({ short: 'v' }),
  internal: flag({ hidden: true }),
  files: free({ multi: true }),
});
const Forge = Options.define({ command: command({ Make }) }, { name: 'forge' });
const linesOf = (...words: string[]) =>
  fails(Forge, ['make', ...words])
    .format()
    .split('\n');

test('the whole report', () => {
  const error = fails(Forge, 'make --color=no');
  expect(error).toMatchObject({
    name: 'UsageError',
    code: 'invalid-value',
    field: 'color',
    index: 1,
    span: { start: 8, end: 10 },
  });
  expect(error.format()).toBe(`forge: invalid value 'no' for --color
  $ forge make --color=no
                       ^^
hint: choose from auto, always, never
Try 'forge make --help' for more information.`);
});

test.each([
  [['-vxv'], '-vxv', '  ^'],
  [['-vjx'], '-vjx', '   ^'],
  [['--nope=1', 'a'], '--nope=1 a', '^^^^^^'],
  [['a b', '-j', "it's"], "'a b' -j 'it'\\''s'", '          ^^^^^^^'],
  [['-j', ''], "-j ''", '   ^^'],
  [['--jobs='], '--jobs=', '       ^'],
  [['日本', '-j', '語'], '日本 -j 語', '        ^^'],
  [['\t', '-j', '\x1b[2J'], "'\\t' -j \\x1b[2J", '        ^^^^^^^'],
])('the caret for %j', (words, echo, caret) => {
  expect(linesOf(...words).slice(1, 3)).toEqual(['  $ forge make ' + echo, '               ' + caret]);
});

test('an option is named as it was typed', () => {
  expect(linesOf('-j', 'x')[0]).toBe("forge: invalid value 'x' for -j: expected a number");
});

test.each([
  ['--verbos', "did you mean '--verbose'?"],
  ['--vrebose', "did you mean '--verbose'?"],
  ['--verb', "did you mean '--verbose'?"],
  ['--COLOR', "did you mean '--color'?"],
  ['-color', "did you mean '--color'?"],
  ['--j', "did you mean '-j'?"],
  ['--interna', "to pass it as an argument, put '--' before it"],
  ['--zzz', "to pass it as an argument, put '--' before it"],
])('%s gets the hint: %s', (word, hint) => expect(fails(Forge, ['make', word]).hint).toBe(hint));

test('a long command line is trimmed around the caret', () => {
  const filler = Array.from({ length: 5000 }, (_, index) => `file${index}`);
  const [, echo, caret] = linesOf(...filler, '-j', 'BAD', ...filler);
  expect(echo).toMatch(/^ {2}\$ \.\.\..* -j BAD file0 .*\.\.\.$/);
  expect(displayWidth(echo)).toBeLessThanOrEqual(80);
  expect(caret).toBe(' '.repeat(echo.indexOf('BAD')) + '^^^');
});

test('control characters, marks that reorder text and lone surrogates are escaped everywhere', () => {
  const error = fails(Forge, ['make', '--\x07\r\n\u202e\ud800\x9b']);
  expect(error.message).toBe("unknown option '--\\x07\\r\\n\\u202e\\ud800\\x9b'");
  expect(error.format()).toMatch(/^[ -~\n]*$/);
});

test("a user's own error formats with no parse", () => {
  expect(new UsageError('no \x1b', { hint: 'yes' }).format()).toBe('error: no \\x1b\nhint: yes');
});

test("a user's subclass is a UsageError, but not the other way round", () => {
  class Mine extends UsageError {}
  expect([
    new Mine('') instanceof UsageError,
    new Mine('') instanceof Mine,
    new UsageError('') instanceof Mine,
  ]).toEqual([true, true, false]);
});
