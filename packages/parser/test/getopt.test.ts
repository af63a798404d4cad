// `syntax: 'gnu'` against glibc's getopt_long, as util-linux getopt(1) calls it.
import { flag, free, option, Options } from 'argclass';
import fc from 'fast-check';
import { succeed } from '../../../tests/support/shell.js';
import { describeWith } from '../../../tests/support/tools.js';

/** A short name, a long name, and '' for a flag, ':' for a value or '::' for an optional one. */
type Row = [short: string, long: string, colons: string];

const TABLES: { title: string; rows: Row[]; stop?: boolean; env?: Record<string, string> }[] = [
  {
    title: 'a plain table',
    rows: [
      ['a', 'all', ''],
      ['o', 'output', ':'],
      ['c', 'color', '::'],
      ['v', '', ''],
    ],
  },
  {
    title: 'names that share prefixes',
    rows: [
      ['v', 'verbose', ''],
      ['', 'verb', ':'],
      ['', 'version', ''],
      ['', 'col', '::'],
      ['c', 'color', ':'],
    ],
  },
  {
    title: 'digits',
    rows: [
      ['1', '', ''],
      ['5', 'five', '::'],
      ['n', '', ':'],
      ['e', 'no-e', ''],
    ],
  },
  {
    title: 'one long name',
    rows: [
      ['', 'only', ':'],
      ['x', '', ''],
    ],
  },
  {
    title: 'stopAtFirstFree',
    rows: [
      ['a', 'all', ''],
      ['o', 'output', ':'],
    ],
    stop: true,
  },
  {
    title: 'POSIXLY_CORRECT',
    rows: [
      ['a', 'all', ''],
      ['o', 'output', '::'],
    ],
    env: { POSIXLY_CORRECT: '' },
  },
];
const LINES_PER_TABLE = 500;
const ODD_WORDS = [
  '--',
  '-',
  '',
  'a',
  'b c',
  '=',
  '-5',
  '-1.5',
  '---',
  '--=',
  '--=x',
  '-=',
  '-z',
  '--zz',
  '-:',
  '-?',
  '-W',
  'é',
];

function linesFor(rows: Row[]) {
  const shorts = fc.array(fc.constantFrom(...rows.map(([short]) => short).filter(Boolean)), {
    minLength: 1,
    maxLength: 3,
  });
  const longs = rows.flatMap(([, long]) => [...long].flatMap((_, end) => [long.slice(0, end + 1), long]));
  const word = fc.oneof(
    fc
      .tuple(shorts, fc.constantFrom('', '', '', '', '=x', 'q', '-'))
      .map(([letters, tail]) => '-' + letters.join('') + tail),
    fc
      .tuple(fc.constantFrom(...longs), fc.constantFrom('', '', '', '=', '=x', '=-a=b'))
      .map(([name, tail]) => '--' + name + tail),
    fc.constantFrom(...ODD_WORDS),
    fc.constantFrom('file', '--'),
  );
  return fc.sample(fc.array(word, { maxLength: 5 }), { seed: 2024, numRuns: LINES_PER_TABLE });
}

const CODES: [RegExp, string][] = [
  [/ambiguous/, 'ambiguous'],
  [/requires an argument/, 'missing-value'],
  [/doesn't allow an argument/, 'unexpected-value'],
  [/invalid option|unrecognized option/, 'unknown-option'],
];

describeWith(['getopt'], 'agrees with getopt(1)', () => {
  test.each(TABLES)('on $title', ({ rows, stop, env = {} }) => {
    const fields = rows.map(([short, long, colons]) => {
      const names = { short: short || false, long: long || false } as const;
      // getopt(1) prints an optional value that was left off as an empty one.
      return colons
        ? option({ ...names, multi: true, bare: colons === '::' ? '' : undefined })
        : flag({ ...names, count: true });
    });
    const Cli = Options.define(
      { ...Object.fromEntries(fields.map((field, index) => [`f${index}`, field])), rest: free({ multi: true }) },
      { syntax: 'gnu', helpFlag: false, stopAtFirstFree: stop },
    );
    const table = (column: 0 | 1) => rows.filter((row) => row[column]).map((row) => row[column] + row[2]);
    const getopt = `getopt -o '${stop ? '+' : ''}${table(0).join('')}' -l '${table(1).join(',')}' --`;
    const lines = linesFor(rows);
    const script = lines.map((words) => `${getopt} ${words.map((word) => `'${word}'`).join(' ')} 2>&1; printf '\\0'`);
    const answers = succeed('sh', [], { input: script.join('\n'), env: { ...env, LC_ALL: 'C' } }).split('\0');

    const theirs = lines.map((words, index) => {
      const [first] = answers[index].split('\n');
      if (first.startsWith('getopt:')) return { words, code: CODES.find(([pattern]) => pattern.test(first))![1] };
      const tokens = first.match(/'[^']*'|\S+/g)!;
      const values = rows.map(([, , colons]): string[] | number => (colons ? [] : 0));
      for (let name; (name = tokens.shift()) !== '--';) {
        const at = rows.findIndex(([short, long]) => name === '-' + short || name === '--' + long);
        const value = values[at];
        values[at] = typeof value === 'number' ? value + 1 : [...value, tokens.shift()!.slice(1, -1)];
      }
      return { words, values: [...values, tokens.map((token) => token.slice(1, -1))] };
    });
    const ours = lines.map((words) => {
      const result = Cli.tryParse(words, { env });
      return result.ok ? { words, values: Object.values(result.value) } : { words, code: result.error.code };
    });

    expect(ours).toEqual(theirs);
    // Both outcomes must be well represented, or the agreement would mean little.
    const accepted = theirs.filter((each) => each.values).length;
    expect(Math.min(accepted, lines.length - accepted)).toBeGreaterThan(LINES_PER_TABLE / 10);
  });
});
