import { command, flag, flatten, free, match, option, Options, parse, tryParse, type ParseResult } from 'argclass';
import { keyValue, list } from 'argclass/values';
import { ok, typeOf } from '../../../tests/support/cli.js';

test('the type of each field is inferred from its spec', () => {
  const Cli = Options.define({
    force: flag(),
    verbose: flag({ count: true }),
    out: option('where to write'),
    jobs: option({ default: 1 }),
    port: option({ type: Number, default: '80' }),
    name: option({ required: true }),
    mode: option({ choices: ['a', 'b'], default: 'a' }),
    tags: option({ default: [] }),
    ports: option({ default: [80] }),
    ids: option({ type: list(Number) }),
    size: option({ type: [Number, String] }),
    sizes: option({ type: keyValue(String, Number), default: new Map() }),
    total: option({ default: 0, reduce: (sum, n) => sum + n }),
    even: option({ default: 2, validate: (n) => (n % 2 ? 'odd' : undefined) }),
    files: free({ multi: true }),
  });
  const cli = ok(Cli, '--name n --total 2 --sizes a=1 f');
  const fields = { ...cli };
  expect(
    typeOf(fields).is<{
      force: boolean;
      verbose: number;
      out: string | undefined;
      jobs: number;
      port: number;
      name: string;
      mode: 'a' | 'b';
      tags: string[];
      ports: number[];
      ids: number[] | undefined;
      size: [number, string] | undefined;
      sizes: Map<string, number>;
      total: number;
      even: number;
      files: string[];
    }>(),
  ).toEqual({
    force: false,
    verbose: 0,
    jobs: 1,
    port: 80,
    name: 'n',
    mode: 'a',
    tags: [],
    ports: [80],
    sizes: new Map([['a', 1]]),
    total: 2,
    even: 2,
    files: ['f'],
  });
  expect(cli).toBeInstanceOf(Options);
});

test('subcommands and flattened classes keep their types', () => {
  const Commands = { Make: Options.define({ jobs: option({ default: 1 }) }), Clean: Options.define({ all: flag() }) };
  const Log = Options.define({ level: option({ default: 0 }) });
  const cli = Options.define({ log: flatten(Log), command: command(Commands, { required: true }) }).parse([
    'make',
    '--jobs=3',
  ]);
  const result = match(Commands, cli.command, { Make: (make) => make.jobs, Clean: (clean) => clean.all });
  expect([typeOf(result).is<number | boolean>(), typeOf(cli.log.level).is<number>()]).toEqual([3, 0]);
});

test('a defined class can be extended with methods', () => {
  class Cli extends Options.define({ name: free({ required: true }) }) {
    greeting() {
      return `hello ${this.name}`;
    }
  }
  expect(Cli.parse(['you']).greeting()).toBe('hello you');
});

test('a misfit spec does not compile, and a value that is no decorator is refused', () => {
  // @ts-expect-error -- 'c' is no choice
  expect(() => Options.define({ mode: option({ choices: ['a'], default: 'c' }) }).parse([])).toThrow('does not parse');
  // @ts-expect-error -- the call is missing
  expect(() => Options.define({ force: flag })).toThrow('Options.define.force: give a call such as flag()');
});

test('parse and tryParse serve a class that does not extend Options', () => {
  class Plain {
    @option() jobs = 1;
  }
  expect(typeOf(parse(Plain, ['--jobs=2'])).is<Plain>()).toEqual({ jobs: 2 });
  expect(typeOf(tryParse(Plain, ['x'])).is<ParseResult<Plain>>()).toMatchObject({
    ok: false,
    error: { code: 'unexpected-argument' },
  });
});

test('the methods of Options are a closed list', () => {
  expect(Object.getOwnPropertyNames(Options.prototype).sort()).toEqual([
    'commandName',
    'commandPath',
    'constructor',
    'helpRequested',
    'helpText',
    'selfUsage',
    'versionRequested',
  ]);
});

test('`package` gives the name, the version and the help', () => {
  const manifest = { name: '@scope/tool', version: '2.0.0', description: 'Does things.' };
  const textOf = (spec: object, line: string) => ok(Options.define({}, spec), line).helpText();
  expect(textOf({ package: manifest }, '-V')).toBe('tool 2.0.0');
  expect(textOf({ package: manifest }, '-h')).toContain('Does things.');
  expect(textOf({ package: { ...manifest, bin: { tl: 'x.js' } }, version: '3' }, '-V')).toBe('tl 3');
});
