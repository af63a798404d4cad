import { Options, SchemaError, UsageError } from 'argclass';
import { ArgCursor, fromSpec, parseLoose } from 'argclass/shorthand';
import { integer } from 'argclass/values';
import { fails, ok, typeOf } from '../../../tests/support/cli.js';

describe('ArgCursor', () => {
  function errorOf(line: string, read: (cursor: ArgCursor) => unknown) {
    const cursor = new ArgCursor(line.split(' '));
    cursor.next();
    try {
      read(cursor);
    } catch (error) {
      if (error instanceof UsageError) return error;
    }
    throw new Error('expected a UsageError');
  }

  test('reads names, values and positionals in order', () => {
    const cursor = new ArgCursor(['-sw', '80', '-Wall', '--color', 'a', '--color=no', '--', '-x', '-y', '--']);
    expect([
      [cursor.next()],
      [cursor.next(), typeOf(cursor.value(integer())).is<number>()],
      [cursor.next(), typeOf(cursor.value()).is<string>()],
      [cursor.next(), cursor.optionalValue()],
      [cursor.next()],
      [cursor.next(), cursor.optionalValue(Boolean)],
      [cursor.next(), cursor.rest(), cursor.next()],
    ]).toEqual([
      [{ kind: 'short', name: 's' }],
      [{ kind: 'short', name: 'w' }, 80],
      [{ kind: 'short', name: 'W' }, 'all'],
      [{ kind: 'long', name: 'color' }, undefined],
      [{ kind: 'free', text: 'a' }],
      [{ kind: 'long', name: 'color' }, false],
      [{ kind: 'free', text: '-x' }, ['-y', '--'], undefined],
    ]);
  });

  test.each<[string, (cursor: ArgCursor) => unknown, string, string]>([
    ['--force=1', (cursor) => cursor.next(), 'unexpected-value', '--force=1'],
    ['--force=1 a', (cursor) => cursor.rest(), 'unexpected-value', '--force=1'],
    ['--out -v', (cursor) => cursor.value(), 'missing-value', '--out'],
    ['-jx', (cursor) => cursor.value(Number), 'invalid-value', 'x'],
    ['--nope=1', (cursor) => cursor.unexpected(), 'unknown-option', '--nope'],
    ['stray', (cursor) => cursor.unexpected(), 'unexpected-argument', 'stray'],
  ])('%s is refused with a caret', (line, read, code, part) => {
    const error = errorOf(line, read);
    const [, echo, caret] = error.format().split('\n');
    expect([error.code, echo.slice(caret.indexOf('^'), caret.length)]).toEqual([code, part]);
  });
});

test('parseLoose', () => {
  expect(parseLoose('a -vo out --name=x=y --dry-run --n -5 --__proto__ p -k=v --last -- --free'.split(' '))).toEqual({
    flags: new Set(['v', 'dry-run', 'n', 'last']),
    options: new Map([
      ['o', 'out'],
      ['name', 'x=y'],
      ['__proto__', 'p'],
      ['k', 'v'],
    ]),
    free: ['a', '-5', '--free'],
  });
});

describe('fromSpec', () => {
  const Cli = fromSpec('wrap', [
    'w/width#columns to use:',
    'q#say less: much less',
    '/dry-run',
    'x:',
    '#Input',
    ':/file#what to read',
  ]);

  test('makes a typed Options class', () => {
    const cli = ok(Cli, '-w 80 -q --dry-run in.txt');
    expect(cli).toBeInstanceOf(Options);
    expect(
      typeOf({ ...cli }).is<{
        width: string | undefined;
        q: boolean;
        dryRun: boolean;
        x: string | undefined;
        file: string;
      }>(),
    ).toEqual({
      width: '80',
      q: true,
      dryRun: true,
      file: 'in.txt',
    });
    expect([fails(Cli).code, fails(Cli, '--q a').code]).toEqual(['missing-required', 'unknown-option']);
  });

  test('has help with sections', () => {
    expect(Cli.usage({ color: false })).toMatch(
      /^Usage: wrap \[OPTIONS\] FILE\n[^]*-w, --width WIDTH +columns to use\n[^]*Input:\n +FILE +what to read$/,
    );
  });

  test.each([[[':/file#both:']], [['width#no slash']], [['']], [['/a', '/a']]])('%j is a SchemaError', (specs) => {
    expect(() => fromSpec('x', specs)).toThrow(SchemaError);
  });
});
