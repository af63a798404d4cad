import { flag, free, option, Options } from 'argclass';
import { fails, ok } from '../../../tests/support/cli.js';

describe('options', () => {
  class Cli {
    @option({ short: 't' }) tags = ['default'];
    @option({ type: Number, separator: ':' }) ids = new Set([9]);
    @option({ short: 'D' }) defines = new Map([['a', 'b']]);
    @option({ type: [Number, String] }) pair?: [number, string];
    @option({ type: [Number, Number], separator: 'x' }) size: [number, number] = [1, 1];
    @option({ type: [Number, Number], multi: true }) points: [number, number][] = [];
    @option({ type: (text) => text.split('+'), multi: false }) whole: string[] = [];
    @option({ reduce: (sum, n) => sum + n }) total = 100;
    @option({ maxCount: 2 }) two: string[] = [];
    @free() files: string[] = [];
  }

  test('given values replace the default, and a list takes one word at a time', () => {
    expect(ok(Cli, '-t a b -t c,d')).toMatchObject({ tags: ['a', 'c,d'], files: ['b'] });
    expect(ok(Cli, '-D x=1=2 -Dy= -D x=3').defines).toEqual(
      new Map([
        ['x', '3'],
        ['y', ''],
      ]),
    );
  });

  test('a separator splits each word, and an empty word is an empty list', () => {
    expect(ok(Cli, '--ids 1:2 --ids 2:3').ids).toEqual(new Set([1, 2, 3]));
    expect(ok(Cli, '--ids=').ids).toEqual(new Set());
    expect(fails(Cli, '--ids=1:xy:3').span).toEqual({ start: 8, end: 10 });
  });

  test('a tuple takes its words, and collects only with multi', () => {
    expect(ok(Cli, '--pair 1 a --pair=-2 b c')).toMatchObject({ pair: [-2, 'b'], files: ['c'] });
    expect(ok(Cli, '--points 1 2 --points -3 -4').points).toEqual([
      [1, 2],
      [-3, -4],
    ]);
    expect(fails(Cli, '--pair 1 -t a')).toMatchObject({
      code: 'missing-value',
      message: '--pair needs 2 values',
      index: 0,
    });
    expect(fails(Cli, '--points 1 x').index).toBe(2);
  });

  test('a tuple with a separator is one word of exactly its length', () => {
    expect(ok(Cli, '--size 3x4').size).toEqual([3, 4]);
    expect(['3', '3x4x5', '3x4x5x6'].map((text) => fails(Cli, ['--size', text]).code)).toEqual([
      'missing-value',
      'missing-value',
      'unexpected-argument',
    ]);
  });

  test('multi: false takes an array as one value', () => {
    expect(ok(Cli, '--whole a+b --whole c+d').whole).toEqual(['c', 'd']);
  });

  test('reduce starts from the initialiser or the default', () => {
    expect(ok(Cli, '--total 1 --total 2').total).toBe(103);
    const Joined = Options.define({ text: option({ default: '>', reduce: (all, word) => all + word }) });
    expect([ok(Joined).text, ok(Joined, '--text a --text b').text]).toEqual(['>', '>ab']);
  });

  test('maxCount points at the first value too many', () => {
    expect(fails(Cli, '--two a --two b --two c')).toMatchObject({
      code: 'unexpected-argument',
      index: 5,
      field: 'two',
    });
  });

  test('a counter counts up from its initialiser', () => {
    class Counter {
      @flag({ short: 'v', negatable: true }) verbose = 1;
    }
    expect(['', '-vv', '-v --no-verbose'].map((line) => ok(Counter, line).verbose)).toEqual([1, 3, 0]);
  });
});

describe('positionals', () => {
  test('fill in order, and one too many is an error', () => {
    class Cli {
      @free() first?: string;
      @free() second = 2;
    }
    expect([ok(Cli, 'a'), ok(Cli, 'a 3')]).toEqual([
      { first: 'a', second: 2 },
      { first: 'a', second: 3 },
    ]);
    expect(fails(Cli, 'a 3 c')).toMatchObject({ code: 'unexpected-argument', index: 2 });
    expect(fails(Cli, 'a b').message).toBe("invalid value 'b' for SECOND: expected a number");
  });

  test('a list may stand first, in the middle or last', () => {
    class Copy {
      @free({ minCount: 1 }) sources: string[] = [];
      @free({ required: true }) target!: string;
    }
    expect(ok(Copy, 'a b c')).toEqual({ sources: ['a', 'b'], target: 'c' });
    expect(fails(Copy, 'a').message).toBe('missing required argument: TARGET');
    expect(fails(Copy).message).toBe('missing required arguments: SOURCES, TARGET');
    const Middle = Options.define({ a: free({ required: true }), b: free({ multi: true }), c: free() });
    expect([ok(Middle, '1'), ok(Middle, '1 2'), ok(Middle, '1 2 3 4')]).toEqual([
      { a: '1', b: [] },
      { a: '1', b: [], c: '2' },
      { a: '1', b: ['2', '3'], c: '4' },
    ]);
  });

  test('a required one is served before an optional one', () => {
    const Cli = Options.define({ a: free(), b: free({ required: true }) });
    expect(ok(Cli, '1')).toEqual({ b: '1' });
  });

  test('one that its variable fills leaves the word to the next', () => {
    const Cli = Options.define({ a: free({ required: true, env: 'A' }), b: free({ required: true }) });
    expect([ok(Cli, '1', { A: 'e' }), ok(Cli, '1 2', { A: 'e' })]).toEqual([
      { a: 'e', b: '1' },
      { a: '1', b: '2' },
    ]);
  });

  test('minCount and maxCount', () => {
    const Cli = Options.define({ files: free({ minCount: 2, maxCount: 3 }) });
    expect(ok(Cli, 'a b').files).toEqual(['a', 'b']);
    expect(fails(Cli, 'a')).toMatchObject({ code: 'missing-required', message: expect.stringContaining('at least 2') });
    expect(fails(Cli, 'a b c d')).toMatchObject({ code: 'unexpected-argument', index: 3 });
  });

  test('tuples', () => {
    const Cli = Options.define({
      points: free({ type: [Number, Number], multi: true }),
      out: free({ required: true }),
    });
    expect(ok(Cli, '1 2 3 4 f')).toEqual({
      points: [
        [1, 2],
        [3, 4],
      ],
      out: 'f',
    });
    expect(fails(Cli, '1 2 3 f')).toMatchObject({ code: 'missing-value', index: 2 });
  });

  test('rest takes everything from its first word on', () => {
    class Run {
      @flag({ short: 'v' }) verbose = false;
      @free() host?: string;
      @free({ rest: true }) words: string[] = [];
    }
    expect(ok(Run, 'h -v ls -v -- --help')).toEqual({ verbose: true, host: 'h', words: ['ls', '-v', '--', '--help'] });
    expect(ok(Run, 'h -- -l').words).toEqual(['-l']);
    expect(fails(Run, 'h -l').hint).toContain("put '--' before it");
  });
});
