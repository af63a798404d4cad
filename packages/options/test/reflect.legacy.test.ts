import { free, option, Options } from 'argclass/reflect';
import * as reflect from 'argclass/reflect';
import * as main from 'argclass';
import { fails, mistake, ok } from '../../../tests/support/cli.js';

class Id {
  constructor(readonly text: string) {}
  static fromArg(text: string) {
    return new Id(text);
  }
}

test('a type comes from design:type, unless `type` gives one', () => {
  class Cli extends Options {
    @option() port?: number;
    @option({ required: true }) big!: bigint;
    @option() url?: URL;
    @option() when?: Date;
    @option() id?: Id;
    @option() on?: boolean;
    @option({ default: '80' }) other!: number;
    @option({ type: (text) => text.length }) length?: number;
    @option() jobs = 1;
    @option() tags!: string[];
    @free() name?: string;
  }
  expect(
    ok(Cli, '--port 1 --big 2 --url a:b --when 2020-01-01 --id x --on no --length abc --jobs 3 --tags t 4'),
  ).toEqual({
    port: 1,
    big: 2n,
    url: new URL('a:b'),
    when: new Date('2020-01-01'),
    id: new Id('x'),
    on: false,
    other: 80,
    length: 3,
    jobs: 3,
    tags: ['t'],
    name: '4',
  });
  expect(fails(Cli, '--port x').code).toBe('invalid-value');
});

test('a type that reflection cannot convey is refused, not guessed', () => {
  class Union {
    @option() when?: Date | URL;
  }
  expect(mistake(Union)).toMatch(/^Union\.when: .*add `type`.*emitDecoratorMetadata/);
});

test('fromArg is held to giving an instance of the declared class', () => {
  class Special extends Id {}
  class Maybe {
    static fromArg() {}
  }
  class Cli {
    @option() special?: Special;
    @option() maybe?: Maybe;
  }
  expect(() => ok(Cli, '--special x')).toThrow('Cli.special: make Special.fromArg return a Special');
  expect(fails(Cli, '--maybe x').code).toBe('invalid-value');
});

test('`type: undefined` leaves the type to reflection, and `Options.define` needs none', () => {
  class Cli {
    @option({ type: undefined }) port?: number;
  }
  expect([ok(Cli, '--port 1').port, ok(Options.define({ port: option() }), '--port 1').port]).toEqual([1, '1']);
});

test('it exports the same names', () => expect(Object.keys(reflect).sort()).toEqual(Object.keys(main).sort()));
