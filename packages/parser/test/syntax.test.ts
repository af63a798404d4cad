import { flag, free, option, Options } from 'argclass';
import { fails, ok } from '../../../tests/support/cli.js';

class Cli extends Options {
  @option({ short: 'o' }) out?: string;
  @option({ short: 'l' }) level = 0;
  @option({ allowDash: true }) pattern?: string;
  @option({ short: 'c', bare: 'always' }) color = 'auto';
  @option({ once: true }) name?: string;
  @flag({ short: 'v' }) verbose = 0;
  @flag({ short: 'f' }) force = false;
  @flag() cache = true;
  @free() files: string[] = [];
}
const variant = (spec: Parameters<typeof Options.define>[1]) =>
  Options.define(
    {
      out: option({ short: 'o' }),
      verbose: flag({ short: 'v', count: true, aliases: ['verbosity'] }),
      verify: flag({ negatable: true }),
      files: free({ multi: true }),
    },
    spec,
  );

test.each<[string | string[], Partial<Cli>]>([
  ['--out f', { out: 'f' }],
  ['--out=f', { out: 'f' }],
  ['-o f', { out: 'f' }],
  ['-of', { out: 'f' }],
  ['-o=f', { out: 'f' }],
  ['-o==f', { out: '=f' }],
  ['-vvof', { out: 'f', verbose: 2 }],
  ['--out=', { out: '' }],
  ['-o= a', { out: '', files: ['a'] }],
  [['--out', ''], { out: '' }],
  [[''], { files: [''] }],
  ['--out=a=b', { out: 'a=b' }],
  ['--out 007 007', { out: '007', files: ['007'] }],
  ['--out=--verbose', { out: '--verbose' }],
  ['--pattern --verbose', { pattern: '--verbose' }],
  ['--pattern -- -v', { pattern: '--', verbose: 1 }],
  ['--out - -', { out: '-', files: ['-'] }],
  ['--level -5', { level: -5 }],
  ['-l -1.5e3', { level: -1500 }],
  ['-l-5', { level: -5 }],
  ['-5 -.5', { files: ['-5', '-.5'] }],
  ['--force --force=false', { force: false }],
  ['-vf=yes', { force: true, verbose: 1 }],
  ['--force false', { force: true, files: ['false'] }],
  ['--no-cache', { cache: false }],
  ['--no-cache --cache', { cache: true }],
  ['--verbose=3 -v', { verbose: 4 }],
  ['--color never', { color: 'always', files: ['never'] }],
  ['-c never', { color: 'always', files: ['never'] }],
  ['--color=never', { color: 'never' }],
  ['-cnever', { color: 'never' }],
  ['--color=', { color: '' }],
  ['-o a -o b', { out: 'b' }],
  ['a -- -v -- --out', { files: ['a', '-v', '--', '--out'] }],
  ['a -v b', { verbose: 1, files: ['a', 'b'] }],
])('%j', (line, fields) => expect(ok(Cli, line)).toEqual({ ...ok(Cli), ...fields }));

test.each([
  ['--out', 'missing-value'],
  ['-vo', 'missing-value'],
  ['--out --verbose', 'missing-value'],
  ['--out --', 'missing-value'],
  ['--verb', 'unknown-option'],
  ['--no-force', 'unknown-option'],
  ['---out', 'unknown-option'],
  ['--=x', 'unknown-option'],
  ['-=', 'unknown-option'],
  ['-v-', 'unknown-option'],
  ['-5x', 'unknown-option'],
  ['--force=maybe', 'invalid-value'],
  ['--force=', 'invalid-value'],
  ['--no-cache=true', 'unexpected-value'],
  ['-l x -l 1', 'invalid-value'],
  ['--name a --name a', 'repeated'],
])('%s is %s', (line, code) => expect(fails(Cli, line).code).toBe(code));

test('a value that looks like an option gets a hint', () => {
  expect(fails(Cli, '--out --verbose').hint).toContain('--out=--verbose');
});

test('so do a value that had to be attached, and a --no- that does not exist', () => {
  expect(fails(Options.define({ color: option({ bare: 'always' }) }), '--color never').hint).toContain('--color=never');
  expect(fails(Cli, '--no-force').hint).toBe("did you mean '--force=false'?");
});

test('with a digit as a short name, -5 is an option but still a value', () => {
  const Digits = Options.define({ one: flag({ short: '1' }), n: option({ type: Number }), rest: free() });
  expect(ok(Digits, '-1 --n -1')).toMatchObject({ one: true, n: -1 });
  expect(fails(Digits, '-5').code).toBe('unknown-option');
});

test('stopAtFirstFree', () => {
  expect(ok(variant({ stopAtFirstFree: true }), '-v a -v -- b')).toMatchObject({
    verbose: 1,
    files: ['a', '-v', '--', 'b'],
  });
});

test('abbreviations take a unique prefix', () => {
  const Short = variant({ abbreviations: true });
  expect(ok(Short, '--o=a --verbos --veri')).toMatchObject({ out: 'a', verbose: 1, verify: true });
  expect(ok(Short, '--verify --no-v').verify).toBe(false);
  expect(fails(Short, '--ver')).toMatchObject({
    code: 'ambiguous',
    hint: 'choose from --verbose, --verbosity, --verify',
  });
  expect(fails(Short, '--=x').code).toBe('unknown-option');
});

test('longOnly takes -name and does not cluster', () => {
  const Long = variant({ longOnly: true });
  expect(ok(Long, '-verbose -v --verbose -out=a -no-verify')).toMatchObject({ verbose: 3, out: 'a', verify: false });
  expect([ok(Long, '-o b').out, ok(Long, '-o=b').out]).toEqual(['b', 'b']);
  for (const line of ['-vv', '-ob']) expect(fails(Long, line).code).toBe('unknown-option');
});

describe('gnu syntax', () => {
  const Gnu = variant({ syntax: 'gnu' });

  test.each([
    ['-o=f', '=f'],
    ['--out --verbose', '--verbose'],
    ['--out --', '--'],
    ['--ou -', '-'],
  ])('%s gives %s', (line, out) => expect(ok(Gnu, line).out).toBe(out));

  test.each([
    ['-5', 'unknown-option'],
    ['--verify=false', 'unexpected-value'],
    ['-v=no', 'unknown-option'],
    ['--ver', 'ambiguous'],
  ])('%s is %s', (line, code) => expect(fails(Gnu, line).code).toBe(code));
});

test('argv must be strings', () => {
  expect(() => Cli.parse('-v' as never)).toThrow('argv must be an array of strings');
  expect(() => Cli.parse(['-l', 5] as never)).toThrow('argv must be an array of strings');
});
