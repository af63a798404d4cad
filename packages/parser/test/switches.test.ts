import { flag, option, Options, program, sourceOf, switches, toArgv } from 'argclass';
import { fails, mistake, ok, typeOf } from '../../../tests/support/cli.js';

@program({ name: 'search', envPrefix: 'S', abbreviations: true })
class Search extends Options {
  @switches({
    ignoreCase: { short: 'i', help: 'ignore case' },
    caseSensitive: { short: 's', aliases: ['exact'] },
    smartCase: 'by the pattern',
    legacyCase: { hidden: true },
  })
  case: 'ignoreCase' | 'caseSensitive' | 'smartCase' | 'legacyCase' = 'caseSensitive';
  @switches({ json: '', jsonLines: { long: 'ndjson' } }, { once: true, conflicts: ['quiet'] })
  format?: 'json' | 'jsonLines';
  @flag({ short: 'q' }) quiet = false;
}

test.each([
  ['', 'caseSensitive'],
  ['-is', 'caseSensitive'],
  ['-si', 'ignoreCase'],
  ['-i --smart-case', 'smartCase'],
  ['-i --exact', 'caseSensitive'],
  ['--ign', 'ignoreCase'],
  ['--legacy-case', 'legacyCase'],
])('the last of %j wins', (line, value) => expect(ok(Search, line).case).toBe(value));

test('with no default it is undefined, and it has no name of its own', () => {
  expect(ok(Search).format).toBeUndefined();
  expect(fails(Search, '--format').code).toBe('unknown-option');
});

test('a switch takes no value', () => {
  expect(fails(Search, '--ignore-case=false')).toMatchObject({ code: 'unexpected-value', field: 'case' });
});

test('with `once`, two different ones conflict, and one twice does not', () => {
  expect(fails(Search, '--json --ndjson')).toMatchObject({
    code: 'conflict',
    message: '--ndjson cannot be used with --json',
    index: 1,
  });
  expect(ok(Search, '--json --json').format).toBe('json');
});

test('a prefix of two switches of one field is ambiguous', () => {
  const App = Options.define({ speed: switches({ fast: '', faster: '' }) }, { abbreviations: true });
  expect(fails(App, '--fas').code).toBe('ambiguous');
});

test('a variable, named after the field, gives a key', () => {
  expect(ok(Search, '', { S_CASE: 'smartCase' }).case).toBe('smartCase');
  expect(sourceOf(ok(Search, '', { S_CASE: 'ignore-case' }), 'case')).toEqual({ kind: 'env', name: 'S_CASE' });
  expect(fails(Search, '', { S_CASE: 'upper' })).toMatchObject({
    code: 'invalid-value',
    hint: 'choose from ignoreCase, caseSensitive, smartCase',
  });
});

test('rules apply to it', () => {
  expect(fails(Search, '-q --ndjson').message).toBe('--ndjson cannot be used with -q');
  const App = Options.define({ mode: switches({ create: '', extract: '' }, { required: true }) });
  expect(fails(App).message).toBe('missing required argument: --create|--extract');
  expect(typeOf(ok(App, '--create').mode).is<'create' | 'extract'>()).toBe('create');
});

test('`Options.define` infers the keys, and takes a default', () => {
  const App = Options.define({ a: switches({ x: '', y: '' }, { default: 'y' }), b: switches({ z: '' }) });
  expect([typeOf(ok(App).a).is<'x' | 'y'>(), typeOf(ok(App).b).is<'z' | undefined>()]).toEqual(['y', undefined]);
});

test('a hidden switch is not suggested', () => {
  expect(fails(Search, '--legacy-cas3').hint).toBeUndefined();
  expect(fails(Search, '--smart-cas3').hint).toBe("did you mean '--smart-case'?");
});

test('`toArgv` writes the flag', () =>
  expect(toArgv(ok(Search, '-si --ndjson'))).toEqual(['--ignore-case', '--ndjson']));

test.each<[Parameters<typeof Options.define>[0], string]>([
  [{ a: switches({}) }, 'give @switches an object of flags'],
  [{ a: switches({ x: { long: false } }) }, 'a.x: has no name'],
  [{ a: switches({ x: { shrot: 'x' } as never }) }, "did you mean 'short'?"],
  [{ a: switches({ out: '' }), out: option() }, '--out is taken by'],
  [{ a: switches({ x: '' }, { default: 'y' as never }) }, '`default` does not parse'],
])('mistake %#', (fields, message) => expect(mistake(Options.define(fields))).toContain(message));
