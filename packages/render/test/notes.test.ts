// What help says in brackets after a field, and of the rules between fields.
import { flag, free, option, Options, switches } from 'argclass';
import { gnu, gumdrop } from 'argclass/layouts';
import { char, ip, nonEmpty, path, socketAddress, integer } from 'argclass/values';

type Fields = Parameters<typeof Options.define>[0];
const helpOf = (fields: Fields, spec = {}) => Options.define(fields, { name: 'app', ...spec }).usage({ width: 200 });

test.each<[Fields, string]>([
  [{ a: option({ minCount: 2 }) }, '(at least: 2)'],
  [{ a: option({ bare: '' }) }, "''"],
  [{ a: option({ type: char() }) }, '(one character)'],
  [{ a: option({ type: ip({ version: 6 }) }) }, '(an IPv6 address)'],
  [{ a: option({ type: socketAddress() }) }, '(HOST:PORT)'],
  [{ a: option({ type: integer({ radix: 7 }) }) }, 'base 7'],
  [
    { a: option({ type: path({ exists: true, kind: 'file', allowStdin: true }) }) },
    '(an existing file, or - for standard input)',
  ],
  [{ a: option({ validate: nonEmpty() }) }, '(not empty)'],
  [{ a: flag({ implies: { b: 'slow' } }), b: switches({ fast: '', slow: '' }) }, '(implies: --slow)'],
  [{ a: flag({ implies: { b: false } }), b: flag({ negatable: true }) }, '(implies: --no-b)'],
  [{ a: flag({ implies: { b: 3 } }), b: option({ type: Number }) }, '(implies: --b=3)'],
])('note %#', (fields, note) => expect(helpOf(fields)).toContain(note));

test.each([
  [{ min: 1 }, 'Give at least 1 of --a, --b, --c.'],
  [{ min: 1, max: 2 }, 'Give at least 1 and at most 2 of --a, --b, --c.'],
])('a group of %j', (limits, sentence) => {
  const groups = [{ fields: ['a', 'b', 'c'], ...limits }];
  expect(helpOf({ a: flag(), b: flag(), c: flag() }, { groups })).toContain(sentence);
});

test('the other layouts show an optional value and what follows --', () => {
  const fields = { level: option({ short: 'l', long: false, bare: '1' }), extra: free({ afterDashes: true }) };
  const App = Options.define(fields, { name: 'app' });
  expect(App.usage({ layout: gnu })).toMatch(/\[-- EXTRA\.\.\.\][^]*-l\[LEVEL\]/);
  expect(App.usage({ layout: gumdrop })).toContain('-l[LEVEL]');
});
