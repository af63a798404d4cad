// The main entry, in a program that has loaded reflect-metadata for itself.
import 'reflect-metadata';
import { flag, free, option, Options } from 'argclass';
import { integer, keyValue, list } from 'argclass/values';
import { fails, ok } from '../../../tests/support/cli.js';

/** A decorator that the compiler does not check, as in a build that only transpiles. */
const unchecked = option as unknown as (spec?: object) => PropertyDecorator;

test('a field with no initialiser gets its declared type', () => {
  class Cli extends Options {
    @option() jobs!: number;
    @option() big!: bigint;
    @option() on!: boolean;
    @option() when!: Date;
    @option() url!: URL;
    @option() width: number = undefined as never;
    @flag({ short: 'v' }) verbose!: number;
    @flag() force!: boolean;
    @free() files!: string[];
  }
  expect(ok(Cli, '--jobs 4 --big 5 --on no --when 2020-01-01 --url a:b --width 6 -vv --force x')).toEqual({
    jobs: 4,
    big: 5n,
    on: false,
    when: new Date('2020-01-01'),
    url: new URL('a:b'),
    width: 6,
    verbose: 2,
    force: true,
    files: ['x'],
  });
  expect(ok(Cli)).toEqual({ verbose: 0, force: false, files: [] });
  expect(fails(Cli, '--jobs x').code).toBe('invalid-value');
});

test('a collection collects, whatever gives the type of its items', () => {
  class Cli {
    @option({ type: Number }) a!: number[];
    @option({ type: integer() }) b!: number[];
    @option({ choices: ['x', 'y'] }) c!: ('x' | 'y')[];
    @option() d!: Set<string>;
    @option() e!: Map<string, string>;
    @option({ type: keyValue(String, Number) }) f!: Map<string, number>;
  }
  expect(ok(Cli, '--a 1 --a 2 --b 3 --c x --d 4 --e k=5 --f k=6')).toEqual({
    a: [1, 2],
    b: [3],
    c: ['x'],
    d: new Set(['4']),
    e: new Map([['k', '5']]),
    f: new Map([['k', 6]]),
  });
  expect(ok(Cli)).toEqual({ a: [], b: [], c: [], d: new Set(), e: new Map(), f: new Map() });
});

test('it fills in for a compiler that checks nothing', () => {
  class Id {
    constructor(readonly text: string) {}
    static fromArg = (text: string) => new Id(text);
  }
  class Cli {
    @unchecked() port?: number;
    @unchecked({ default: '80' }) other!: number;
    @unchecked() id?: Id;
  }
  expect(ok(Cli, '--port 1 --id x')).toEqual({ port: 1, other: 80, id: new Id('x') });
});

test('whatever else gives the type comes first, and a type that tells nothing is passed over', () => {
  class Cli {
    @option({ type: (text) => text.length }) a?: number;
    @option({ type: list() }) b?: string[];
    @option({ type: [Number, Number] }) c?: [number, number];
    @unchecked({ type: (text: string) => [...text] }) d?: string[];
    @unchecked({ type: (text: string) => new Set(text) }) e?: Set<string>;
    @unchecked({ reduce: (sum = 0, word: string) => sum + word.length }) f?: number;
    @option() g?: string | number;
    @option() h?: unknown;
    @option({ negatable: true }) i?: string | false;
  }
  expect(ok(Cli, '--a 007 --b x,y --c 1 2 --d xy --e xy --f 007 --g 1 --h 1 --i 1')).toEqual({
    a: 3,
    b: ['x', 'y'],
    c: [1, 2],
    d: ['x', 'y'],
    e: new Set('xy'),
    f: 3,
    g: '1',
    h: '1',
    i: '1',
  });
  expect(ok(Cli)).toEqual({});
});

test('the type belongs to the field that was decorated, and is inherited with it', () => {
  const shared = unchecked();
  class Base extends Options {
    @shared count!: number;
    @shared name!: string;
  }
  class Heir extends Base {}
  class Redeclared extends Base {}
  unchecked()(Redeclared.prototype, 'count');
  expect(ok(Heir, '--count 1 --name 2')).toEqual({ count: 1, name: '2' });
  expect(ok(Redeclared, '--count 1').count).toBe('1');
});
