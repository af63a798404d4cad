import { flag, free, option, Options } from 'argclass';
import { responseFiles } from 'argclass/config';
import { fails, ok } from '../../../tests/support/cli.js';
import { folderWith, programOf, said } from './support.js';

const MIB = 2 ** 20;
const { refusal } = programOf({ name: option() });
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index) + '\n').join('');

describe('a config file', () => {
  const lists = (levels: number, inside = '') => '['.repeat(levels - 1) + inside + ']'.repeat(levels - 1);
  test.each<[string, string, (levels: number) => string]>([
    ['a.json', 'lists', (levels) => `{"name": ${lists(levels)}}`],
    ['a.json', 'tables', (levels) => '{"name":'.repeat(levels) + '1' + '}'.repeat(levels)],
    ['a.toml', 'lists', (levels) => `name = ${lists(levels)}`],
    ['a.toml', 'dotted keys', (levels) => 'name.'.repeat(levels - 1) + 'a = 1'],
    ['a.toml', 'headers', (levels) => `[${'name.'.repeat(levels - 2)}a]`],
    ['a.yaml', 'brackets', (levels) => `name: ${lists(levels, 'a')}`],
    ['a.yaml', 'dashes', (levels) => `name:\n${'- '.repeat(levels - 1)}a`],
    ['a.yaml', 'aliases', (levels) => `.a: &a [[a]]\n.b: &b [*a]\nname: ${lists(levels - 3, '*b')}`],
  ])('%s may nest %s 64 deep, and no more', (name, _, text) => {
    expect(refusal(name, text(64))).toBe(`config: ${name}: 'name' must be a single value`);
    for (const levels of [65, 100_000]) expect(refusal(name, text(levels))).toMatch(/^limit: .* limit of 64 levels$/);
  });

  test.each([
    ['lists', (last: string) => `[${Array(9).fill(last)}]`],
    ['merge keys', (last: string) => `{<<: [${Array(9).fill(last)}]}`],
  ])('YAML aliases in %s cannot blow up', (_, repeat) => {
    const text = '.a0: &a0 {a: b}\n' + lines(20, (index) => `.a${index + 1}: &a${index + 1} ${repeat(`*a${index}`)}`);
    expect(refusal('a.yaml', text)).toMatch(/^limit: a.yaml:\d+: aliases expand to more than the limit of 16 MiB$/);
  });

  test('a YAML alias cannot hold itself', () => {
    expect(refusal('a.yaml', 'name: &a [*a]')).toBe('limit: a.yaml:1: an alias stands inside its own anchor');
  });
});

describe('response files', () => {
  const App = Options.define({ v: flag({ count: true }), words: free({ multi: true }) }, { use: [responseFiles()] });
  const chain = (length: number, text: (next: string) => string, last: string) => {
    const files = Array.from({ length }, (_, index) => [index, index + 1 < length ? text(`@${index + 1} `) : last]);
    return '@' + folderWith(Object.fromEntries(files))('0');
  };

  test('may be 16 deep, and no more', () => {
    expect(ok(App, [chain(16, String, 'a')]).words).toEqual(['a']);
    expect(said(fails(App, [chain(17, String, 'a')]))).toBe(
      'limit: 15:1: response files are nested deeper than the limit of 16',
    );
  });

  test('cannot include themselves, under any name', () => {
    const at = folderWith({ a: '@sub/b', 'sub/b': '\n@../a' });
    expect(said(fails(App, ['@' + at('a')]))).toBe("limit: sub/b:2: response file 'a' includes itself");
  });

  test('may be named twice, but cannot multiply without end', () => {
    expect(ok(App, [chain(3, (next) => next.repeat(2), '--v')]).v).toBe(4);
    const tiny = chain(16, (next) => next.repeat(10), '');
    const large = chain(2, (next) => next.repeat(18), '#'.repeat(MIB));
    for (const word of [tiny, large]) expect(said(fails(App, [word]))).toMatch(/^limit: .* repeated past the limit/);
    expect(ok(App, ['--help', tiny]).helpRequested()).toBe(true);
  });
});
