// argclass beside other libraries' decorators and polyfills.
import { command, flag, Options, program, subcommand } from 'argclass';
import { fails, ok } from '../../../tests/support/cli.js';

/** Replaces a class by a subclass, as dependency injectors do. */
function injectable<Target extends new (...parameters: never[]) => object>(target: Target) {
  return class extends (target as new () => object) {} as unknown as Target;
}

test('a decorator that subclasses keeps the name and aliases, in either order', () => {
  @injectable
  @subcommand({ name: 'up', aliases: ['u'] })
  class Outer {
    @flag() force = false;
  }
  @subcommand({ name: 'down', aliases: ['d'] })
  @injectable
  class Inner {
    @flag() force = false;
  }
  const App = Options.define({ command: command({ First: Outer, Second: Inner }) });
  expect([ok(App, 'u --force'), ok(App, 'd --force')].map((app) => [app.commandName(), { ...app.command }])).toEqual([
    ['up', { force: true }],
    ['down', { force: true }],
  ]);
});

test("a subclass that someone wrote still does not take its base's name", () => {
  @subcommand({ name: 'up' })
  class Base {}
  class Named extends Base {}
  const variant = () => class extends Base {};
  expect(ok(Options.define({ command: command({ Named }) }), 'named').commandName()).toBe('named');
  expect(ok(Options.define({ command: command({ A: variant(), B: variant() }) }), 'b').commandName()).toBe('b');
});

test('classes work when another polyfill replaces Symbol.metadata', () => {
  class Before extends Options {
    @flag() early = false;
  }
  const original: unknown = Reflect.get(Symbol, 'metadata');
  try {
    Reflect.set(Symbol, 'metadata', Symbol('Symbol.metadata'));
    class After extends Before {
      @flag() late = false;
    }
    expect(ok(After, '--early --late')).toEqual({ early: true, late: true });
  } finally {
    Reflect.set(Symbol, 'metadata', original);
  }
});

test('a class that is used by its own static initialiser works afterwards', () => {
  class App extends Options {
    static line: string = this.synopsis();
    @flag() force = false;
  }
  program({ name: 'app' })(App);
  expect([App.line.startsWith('Usage: '), ok(App, '--force').force]).toEqual([true, true]);
  expect(fails(App, '--nope').format()).toMatch(/^app: /);
});
