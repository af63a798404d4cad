import { flag, free, option, Options } from 'argclass';
import { responseFiles } from 'argclass/config';
import { fails, ok } from '../../../tests/support/cli.js';
import { fileWith, folderWith, programOf, said } from './support.js';

const MIB = 2 ** 20;
const { read, refusal } = programOf({ name: option(), labels: option({ default: new Map<string, string>() }) });
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index) + '\n').join('');

describe('a config file', () => {
  test('may have 16 MiB, and no more', () => {
    const text = (size: number) => `{"name": "${'a'.repeat(size - 12)}"}`;
    expect(read('a.json', text(16 * MIB)).name).toHaveLength(16 * MIB - 12);
    expect(refusal('a.json', text(16 * MIB + 1))).toBe('limit: a.json: larger than the limit of 16 MiB');
  });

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
    ['a.json', `{"name": [${'{},'.repeat(100_000)}]}`],
    ['a.toml', lines(100_000, (index) => `[t${index}]`)],
    ['a.toml', lines(100_000, (index) => `t${index}.a = 1`)],
    ['a.yaml', `name: [${'{},'.repeat(100_000)}]`],
  ])('%s may not have over 100,000 tables', (name, text) => {
    expect(refusal(name, text)).toMatch(/^limit: .* more tables than the limit of 100000$/);
  });

  test('TOML keys that share a stem make one table', () => {
    const text = lines(100_001, (index) => `labels.k${index} = 1`);
    expect(read('a.toml', text).labels.size).toBe(100_001);
  });

  test('YAML may not have more tokens than memory holds', () => {
    expect(refusal('a.yaml', `name: [${'[],'.repeat(840_000)}]`)).toMatch(/^limit: a.yaml: more YAML tokens/);
  });

  test('a huge key is cut short in its error', () => {
    expect(refusal('a.json', `{"${'aB'.repeat(4 * MIB)}": 1}`)).toMatch(/^config: a.json: unknown key '(aB){40}\.{3}'/);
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

  test('may have 16 MiB each, and no more', () => {
    const word = (size: number) => '@' + fileWith('a', 'a'.repeat(size));
    expect(ok(App, [word(16 * MIB), word(16 * MIB)]).words).toHaveLength(2);
    expect(said(fails(App, [word(16 * MIB + 1)]))).toBe('limit: a: larger than the limit of 16 MiB');
  });

  test('may have more words than a call can take', () => {
    expect(ok(App, ['@' + fileWith('a', 'a\n'.repeat(300_000))]).words).toHaveLength(300_000);
  });
});
