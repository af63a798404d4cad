// The limits that only a huge file reaches.
import { free, option, Options } from 'argclass';
import { responseFiles } from 'argclass/config';
import { fails, ok } from '../../../tests/support/cli.js';
import { fileWith, programOf, said } from './support.js';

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
});

describe('response files', () => {
  const App = Options.define({ words: free({ multi: true }) }, { use: [responseFiles()] });

  test('may have 16 MiB each, and no more', () => {
    const word = (size: number) => '@' + fileWith('a', 'a'.repeat(size));
    expect(ok(App, [word(16 * MIB), word(16 * MIB)]).words).toHaveLength(2);
    expect(said(fails(App, [word(16 * MIB + 1)]))).toBe('limit: a: larger than the limit of 16 MiB');
  });

  test('may have more words than a call can take', () => {
    expect(ok(App, ['@' + fileWith('a', 'a\n'.repeat(300_000))]).words).toHaveLength(300_000);
  });
});
