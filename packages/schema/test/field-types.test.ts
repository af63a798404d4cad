import { flag, free, option, Options } from 'argclass';
import { fails, ok } from '../../../tests/support/cli.js';

const valueOf = (type: never, text: string) => ok(Options.define({ x: option({ type }) as never }), ['--x=' + text]).x;
const refusalOf = (type: never, text: string) =>
  fails(Options.define({ x: option({ type }) as never }), ['--x=' + text]);

describe.each([
  {
    type: Number,
    accepts: {
      '1': 1,
      '+2': 2,
      '-.5': -0.5,
      '5.': 5,
      '010': 10,
      '-1.5E3': -1500,
      '6e23': 6e23,
      '0.0e-400': 0,
      '5e-324': 5e-324,
      '9007199254740991': 2 ** 53 - 1,
    },
    refuses: [
      '',
      ' ',
      ' 1',
      '1\n',
      '1,5',
      '1_0',
      '0x10',
      'NaN',
      'Infinity',
      '1e999',
      '1e-400',
      '-0.' + '0'.repeat(400) + '1',
      '9007199254740993',
      '-9007199254740993.0',
      '1e',
      '.',
      '١',
    ],
  },
  {
    type: BigInt,
    accepts: { '9007199254740993': 9007199254740993n, '-07': -7n },
    refuses: ['', ' ', '1.0', '0x1', '1n'],
  },
  {
    type: Boolean,
    accepts: { TRUE: true, Yes: true, on: true, '1': true, False: false, NO: false, off: false, '0': false },
    refuses: ['', 'y', '2', 'truee'],
  },
  { type: String, accepts: { '': '', '007': '007', 'a=b': 'a=b', ' x ': ' x ' }, refuses: [] },
  { type: URL, accepts: { 'https://example.com/a': new URL('https://example.com/a') }, refuses: ['', 'example.com'] },
  {
    type: Date,
    accepts: {
      '2024-02-29': new Date(Date.UTC(2024, 1, 29)),
      '2024-02-29T13:05Z': new Date(Date.UTC(2024, 1, 29, 13, 5)),
      '2024-02-29T13:05:01.5+02:00': new Date(Date.UTC(2024, 1, 29, 11, 5, 1, 500)),
      '2024-02-29T13:05-0130': new Date(Date.UTC(2024, 1, 29, 14, 35)),
      '2024-02-29T13:05+02': new Date(Date.UTC(2024, 1, 29, 11, 5)),
      '2024-02-29T13:05': new Date(2024, 1, 29, 13, 5),
    },
    refuses: [
      '',
      '2023-02-29',
      '2024-04-31T00:00Z',
      '2024-13-01',
      '2024-01-01T25:00',
      '1/2/2024',
      'Jan 1 2024',
      '2024-1-1',
      '1',
    ],
  },
])('$type.name', ({ type, accepts, refuses }) => {
  test.each(Object.entries(accepts))('accepts %j', (text, value) =>
    expect(valueOf(type as never, text)).toEqual(value),
  );
  for (const text of refuses) {
    test(`refuses ${JSON.stringify(text)}`, () => expect(refusalOf(type as never, text).code).toBe('invalid-value'));
  }
});

class Id {
  constructor(readonly value: number) {}
  static fromArg(text: string) {
    if (!text.startsWith('#')) throw new Error('must start with #');
    return new this(+text.slice(1));
  }
}

test('a type comes from `type`, else from the default, else from the initialiser, else it is a string', () => {
  class Cli {
    @option({ type: Id }) id?: Id;
    @option({ default: 1 }) jobs!: number;
    @option({ default: [80] }) ports!: number[];
    @option() big = 0n;
    @option() on = true;
    @option() when = new Date(0);
    @option() url = new URL('http://a');
    @option() nothing: string | null = null;
    @option() out?: string;
  }
  const line = '--id #7 --jobs 2 --ports 1 --big 3 --on no --when 2020-01-01 --url a:b --nothing 4 --out 5';
  expect(ok(Cli, line)).toEqual({
    id: new Id(7),
    jobs: 2,
    ports: [1],
    big: 3n,
    on: false,
    when: new Date('2020-01-01'),
    url: new URL('a:b'),
    nothing: '4',
    out: '5',
  });
  expect(fails(Cli, '--id 7').message).toBe("invalid value '7' for --id: must start with #");
});

test("a user's parser refuses by throwing anything, or by giving NaN or an invalid date", () => {
  expect(refusalOf(parseFloat as never, 'x').code).toBe('invalid-value');
  expect(refusalOf(((text: string) => new Date(text)) as never, 'x').code).toBe('invalid-value');
  const throwsText = () => {
    throw 'no good';
  };
  expect(refusalOf(throwsText as never, 'x').message).toBe("invalid value 'x' for --x: no good");
  expect(valueOf(parseInt as never, '10')).toBe(10);
});

describe('choices', () => {
  enum Level {
    Low,
    High = 5,
  }
  enum Color {
    Red = 'crimson',
  }
  class Cli {
    @option({ choices: ['auto', 'mb', 'Mb'] }) mode?: 'auto' | 'mb' | 'Mb';
    @option({ choices: Level }) level = Level.Low;
    @option({ choices: Color }) color?: Color;
    @option({ choices: [1, 2] }) api: 1 | 2 = 1;
  }

  test('match exactly, else uniquely in any case', () => {
    expect(['AUTO', 'mb', 'Mb'].map((text) => ok(Cli, ['--mode', text]).mode)).toEqual(['auto', 'mb', 'Mb']);
    expect(fails(Cli, '--mode MB').code).toBe('invalid-value');
  });

  test('take a numeric enum by name and a string enum by value', () => {
    expect(ok(Cli, '--level high --color crimson --api 2')).toMatchObject({ level: 5, color: 'crimson', api: 2 });
    expect(fails(Cli, '--level 5').hint).toBe('choose from Low, High');
  });

  test("take an enum's member in kebab case", () => {
    enum Key {
      MaxSize = 3,
    }
    expect(ok(Options.define({ key: option({ choices: Key }) }), '--key max-size').key).toBe(3);
  });

  test('suggest a near miss', () => {
    expect(fails(Cli, '--mode atuo').hint).toBe("choose from auto, mb, Mb; did you mean 'auto'?");
  });

  test.each(['constructor', '__proto__', 'toString', 'length'])('do not hold %s', (text) => {
    for (const name of ['--mode', '--level']) expect(fails(Cli, [name, text]).code).toBe('invalid-value');
  });
});

test('absent fields with no initialiser are false, 0, empty or undefined, and all are own properties in order', () => {
  class Cli {
    @flag() force?: boolean;
    @flag({ count: true }) verbose?: number;
    @option() jobs = 1;
    @option({ multi: true }) tags?: string[];
    @free() file?: string;
  }
  expect(Object.entries(ok(Cli))).toEqual([
    ['force', false],
    ['verbose', 0],
    ['jobs', 1],
    ['tags', []],
    ['file', undefined],
  ]);
});

test('no two parses share a default', () => {
  const shared = ['a'];
  class Cli {
    @option() tags = shared;
    @option({ default: ['b'] }) names!: string[];
    @option({ default: new Set(['c']) }) set!: Set<string>;
    @option({ type: Date, default: '2020-01-01' }) when!: Date;
    @option({ default: new Date(0) }) epoch!: Date;
    @option({ type: [Number, Number], multi: true, default: [[1, 2]] }) points!: [number, number][];
  }
  const first = ok(Cli);
  first.tags.push('x');
  first.names.push('x');
  first.set.clear();
  first.when.setTime(5);
  first.epoch.setTime(5);
  first.points[0][0] = 9;
  expect(ok(Cli)).toEqual({
    tags: ['a'],
    names: ['b'],
    set: new Set(['c']),
    when: new Date('2020-01-01'),
    epoch: new Date(0),
    points: [[1, 2]],
  });
});
