import {
  checkSchema,
  command,
  flag,
  flatten,
  free,
  lazy,
  option,
  Options,
  program,
  SchemaError,
  type CommandOf,
} from 'argclass';
import { mistake, ok } from '../../../tests/support/cli.js';

// The compiler stops most of these. Plain JavaScript reaches them, as this does.
const loose = { command, flag, flatten, free, option } as unknown as Record<string, (...given: unknown[]) => never>;
const define = (fields: object, spec = {}) => Options.define(fields as never, { name: 'App', ...spec });
class Empty {}

test('a layout that is not a function is named', () => {
  expect(() => define({}, { layout: 'gnu' }).usage()).toThrow('App: make `layout` a function');
});

test('a field that a group lists twice counts once', () => {
  expect(ok(define({ a: flag() }, { groups: [{ fields: ['a', 'a'], max: 1 }] }), '--a')).toEqual({ a: true });
});

test('a counter says that it takes a count', () => {
  expect(() => ok(define({ a: flag({ count: true }) }), '--a=-1')).toThrow('expected a count, true or false');
});

test('help for a command of a class that has none says so', () => {
  expect(() => define({}).usage({ command: ['x'] })).toThrow("App: unknown command 'x'; there are none");
});

test.each<[object, string]>([
  [{ a: flag({ short: 'x' }), b: flag({ short: 'x' }) }, 'App.b: -x is taken by App.a; rename one'],
  [{ dryRun: flag(), dry_run: flag() }, 'App.dry_run: --dry-run is taken by App.dryRun'],
  [{ x: flag({ negatable: true }), noX: flag() }, 'App.noX: --no-x is taken by App.x'],
  [{ a: loose.option({ shrot: 'x' }) }, "App.a: unknown key 'shrot'; did you mean 'short'?"],
  [{ a: loose.flag({ type: Number }) }, "App.a: unknown key 'type'; use help, "],
  [{ a: loose.flag({ requires: 'b' }) }, 'App.a: make `requires` an array'],
  [{ a: flag({ requires: ['bee'] }), beep: flag() }, "App.a: unknown field 'bee'; did you mean 'beep'?"],
  [{ a: option({ env: '$TOKEN' }) }, "App.a: '$TOKEN' is no variable's name; give one with no $ in front, space or ="],
  [{ a: option({ env: 'TOKEN=x' }) }, "is no variable's name"],
  [{ a: option({ env: 'TOKEN ' }) }, "is no variable's name"],
  [{ a: flag({ conflicts: ['a'] }) }, 'App.a: names itself'],
  [{ a: option({ type: Number, default: 'x' }) }, "App.a: `default` does not parse ('x': expected a number)"],
  [{ a: option({ type: Number, default: 'x', secret: true }) }, 'App.a: `default` does not parse; '],
  [{ a: option({ type: Number, bare: 'x' }) }, 'App.a: `bare` does not parse'],
  [{ a: option({ type: [Number, Number], default: '1' }) }, 'App.a: give `default` as an array of 2 values'],
  [{ a: option({ type: [Number, Number], default: '' }) }, 'App.a: give `default` as an array of 2 values'],
  [{ a: option({ default: 'a,b', separator: ',', maxCount: 1 }) }, 'App.a: give `default` no more than `maxCount`'],
  [{ a: loose.option({ type: async () => 1, default: '1', reduce: Math.max }) }, '`reduce` cannot start from an async'],
  [{ a: free({ multi: true }), b: free({ multi: true }) }, 'App.b: only one @free may collect, and App.a does'],
  [{ a: free({ rest: true }), b: free() }, 'App.a: move the `rest` field after'],
  [{ a: free(), b: command({ Empty }) }, 'App.a: beside @command, a @free must be required'],
  [{ a: command({ Empty }), b: command({ Empty }) }, 'App.b: a command has one @command field'],
  [{ helpText: option() }, 'App.helpText: shadows a method'],
  [{ ['__proto__']: option() }, 'App.__proto__: shadows a method'],
  [{ a: flag({ short: 'ab' }) }, 'App.a: make `short` one character'],
  [{ a: flag({ long: '--a' }) }, "App.a: '--a' is no name"],
  [{ a: flag({ long: 'a=b' }) }, "App.a: 'a=b' is no name"],
  [{ a: flag({ long: false }) }, 'App.a: has no name; give it `short` or `long`'],
  [{ a: loose.option({ type: null }) }, 'App.a: give a `type`'],
  [{ a: loose.option({ type: Empty }) }, 'a class with a static fromArg'],
  [{ a: loose.option({ type: Array }) }, 'App.a: give a `type`'],
  [{ a: loose.option({ default: {} }) }, 'App.a: give a `type`'],
  [{ a: loose.option({ choices: [] }) }, 'App.a: make `choices` an enum or an array that is not empty'],
  [{ a: option({ minCount: 2, maxCount: 1 }) }, 'App.a: make `minCount` no more than `maxCount`'],
  [{ a: loose.option({ multi: false, minCount: 1 }) }, 'App.a: drop `multi: false`'],
  [{ a: loose.option({ type: [Number, Number], default: [] }) }, 'App.a: add `multi: true` to collect tuples'],
  [{ a: loose.option({ type: Number, default: new Map() }) }, 'App.a: a Map needs a `type` such as keyValue()'],
  [{ a: loose.command({ Gone: undefined }) }, 'App.a.Gone: is not a class or lazy(); look for an import cycle'],
  [{ a: loose.command([Empty]) }, 'App.a: give @command an object of classes'],
  [{ a: loose.command({ Empty }, { default: 'Emtpy' }) }, "did you mean 'Empty'?"],
  [{ a: command({ Empty, e: lazy(async () => Empty, { aliases: ['empty'] }) }) }, 'empty is taken by App.a.Empty'],
  [{ a: loose.flatten(undefined) }, 'App.a: give @flatten another class'],
])('mistake %#', (fields, message) => expect(mistake(define(fields))).toContain(message));

test.each<[object, string]>([
  [{ groups: [{ fields: ['a'] }] }, 'App: give each group a `min` or a `max`'],
  [{ groups: [{ fields: ['a'], min: 2 }] }, 'App: give each group a `min` or a `max`'],
  [{ groups: [{ fields: ['z'], min: 1 }] }, "App: unknown field 'z'; use a"],
  [{ fields: { hidden: true } }, "App: unknown key 'hidden'"],
  [{ syntax: 'posix' }, "App: make `syntax` 'gnu' or 'default'"],
  [{ use: [() => undefined] }, 'App: call each add-on in `use`'],
])('class mistake %#', (spec, message) => expect(mistake(define({ a: flag() }, spec))).toContain(message));

test('an unknown class key is refused', () => {
  expect(() => {
    // @ts-expect-error -- a slip for `version`
    @program({ verison: '1' })
    class Cli {}
    checkSchema(Cli);
  }).toThrow("Cli: unknown key 'verison'; did you mean 'version'?");
});

test('a decorator on anything but a plain field is refused', () => {
  const untyped = flag() as unknown as (...given: unknown[]) => void;
  class Static {
    @untyped static on = false;
  }
  class Method {
    @untyped on() {}
  }
  class Twice {
    @flag() @flag() on = false;
  }
  class Text {
    @untyped on = 'yes';
  }
  expect(mistake(Static)).toContain('Static.on: decorate a plain instance field');
  expect(mistake(Method)).toContain('Method.on: decorate a plain instance field');
  expect(mistake(Twice)).toBe('Twice.on: has two decorators; keep one');
  expect(mistake(Text)).toContain('Text.on: a flag is a boolean');
});

test('a decorator without parentheses is refused', () => {
  const bare = flag as unknown as (...given: unknown[]) => void;
  expect(() => {
    class Cli {
      @bare on = false;
    }
    return Cli;
  }).toThrow('@flag: add parentheses');
});

test('a subcommand is compiled when it is first reached, or by checkSchema', () => {
  class Broken {
    @flag({ short: 'too long' }) on = false;
  }
  const Commands = { Empty, Broken };
  class Cli extends Options {
    @command(Commands) command?: CommandOf<typeof Commands>;
  }
  expect(ok(Cli, 'empty').command).toBeInstanceOf(Empty);
  expect(Cli.usage()).toContain('broken');
  expect(() => Cli.tryParse(['broken', '--help'])).toThrow(SchemaError);
  expect(mistake(Cli)).toContain('Broken.on');
});

test('a validator that returns a boolean is a mistake, not a verdict', () => {
  const Cli = define({ a: loose.option({ validate: () => false }) });
  expect(() => ok(Cli, '--a x')).toThrow('App.a: `validate` must be a function that returns a string or undefined');
});

test('`type` and `choices` that are undefined are absent', () => {
  const Cli = define({
    a: loose.option({ type: undefined, choices: undefined }),
    b: loose.option({ type: undefined, choices: undefined, default: 1 }),
    c: loose.option({ type: Number, choices: undefined }),
    d: loose.free({ type: undefined, choices: [4] }),
  });
  expect(ok(Cli, '--a 1 --b 2 --c 3 4')).toEqual({ a: '1', b: 2, c: 3, d: 4 });
});

test('a mistake in a generated class names the path of its command', () => {
  const fields = { org: flag({ short: 'ab' }) };
  const messageFor = (list: new () => object) =>
    mistake(define({ command: command({ repos: Options.define({ command: command({ list }) }) }) }));
  const Base = Options.define(fields);
  const nameless = () => class extends Base {};
  for (const each of [Base, Options.define(fields, { name: 'list' }), nameless()]) {
    expect(messageFor(each)).toBe('App repos list.org: make `short` one character');
  }
  expect(messageFor(Options.define({ log: flatten(nameless()) }))).toMatch(/^App repos list\.log\.org: /);
  expect(messageFor(class Made extends Base {})).toMatch(/^Made\.org: .* \(in the command 'repos list'\)$/);
});
