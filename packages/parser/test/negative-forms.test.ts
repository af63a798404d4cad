import { flag, option, Options, sourceOf, toArgv } from 'argclass';
import { fails, mistake, ok, typeOf } from '../../../tests/support/cli.js';

class Tool extends Options {
  @flag({ short: 'n', negatable: { short: 'N' } }) lineNumber = false;
  @flag({ negatable: { long: 'plain', env: 'NO_COLOR' }, env: 'COLOR' }) color = true;
  @option({ negatable: true, requires: ['lineNumber'] }) config: string | false = 'tool.json';
  @option({ negatable: true, type: Number }) limit: number | false = false;
  @option({ negatable: true }) cache: string | false = false;
  @option({ negatable: { short: 'I', long: false } }) ignore = ['.git'];
}

test('a negative form can have names of its own', () => {
  expect([ok(Tool, '-nN'), ok(Tool, '-Nn'), ok(Tool, '-n --no-line-number')].map((each) => each.lineNumber)).toEqual([
    false,
    true,
    false,
  ]);
  expect(ok(Tool, '--plain').color).toBe(false);
  expect([fails(Tool, '--no-color').code, fails(Tool, '--no-ignore').code]).toEqual([
    'unknown-option',
    'unknown-option',
  ]);
});

test("its variable works as NO_COLOR does, beneath the field's own", () => {
  const color = (env: Record<string, string>, line = '') => ok(Tool, line, env).color;
  expect([color({ NO_COLOR: '0' }), color({ NO_COLOR: '' }), color({ NO_COLOR: '1', COLOR: '1' })]).toEqual([
    false,
    true,
    true,
  ]);
  expect(color({ NO_COLOR: '1' }, '--color')).toBe(true);
  expect(sourceOf(ok(Tool, '', { NO_COLOR: 'x' }), 'color')).toEqual({ kind: 'env', name: 'NO_COLOR' });
});

test('`env: true` derives its name', () => {
  const App = Options.define({ cache: option({ default: 'x', negatable: { env: true } }) }, { envPrefix: 'APP' });
  expect(typeOf(ok(App, '', { APP_NO_CACHE: '1' }).cache).is<string | false>()).toBe(false);
});

test('it sets an option to false, which no rule counts as given', () => {
  expect(ok(Tool, '--config a --no-config').config).toBe(false);
  expect(ok(Tool, '--no-config --config a -n').config).toBe('a');
  expect(fails(Tool, '--no-config=x').code).toBe('unexpected-value');
});

test('an option that starts as false still has its own type', () => {
  expect(ok(Tool, '--limit 3 --cache no')).toMatchObject({ limit: 3, cache: 'no' });
});

test('it empties a collection', () => {
  expect([ok(Tool, '-I').ignore, ok(Tool, '--ignore a -I --ignore b').ignore]).toEqual([[], ['b']]);
});

test('`toArgv` writes it', () =>
  expect(toArgv(ok(Tool, '-I --no-config --plain'))).toEqual(['--plain', '--no-config', '-I']));

test("a class's `fields` makes every flag negatable", () => {
  const App = Options.define(
    { a: flag(), b: flag({ negatable: false }), c: option() },
    { fields: { negatable: true } },
  );
  expect(ok(App, '--a --no-a').a).toBe(false);
  expect([fails(App, '--no-b').code, fails(App, '--no-c').code]).toEqual(['unknown-option', 'unknown-option']);
});

test.each<[Parameters<typeof Options.define>[0], string]>([
  [{ a: flag({ negatable: { long: false } }) }, 'its negative form has no name'],
  [{ a: flag({ negatable: { short: 'b' } }), b: flag({ short: 'b' }) }, '-b is taken by'],
  [{ a: flag({ negatable: { hlep: '' } as never }) }, "did you mean 'help'?"],
  [{ a: flag({ env: 'A', negatable: { env: 'A' } }) }, 'A cannot both set it and turn it off'],
  [
    { a: option({ negatable: true, default: 0, reduce: (sum, n) => sum + n }) },
    '`negatable` cannot stand beside `reduce`',
  ],
])('mistake %#', (fields, message) => expect(mistake(Options.define(fields))).toContain(message));
