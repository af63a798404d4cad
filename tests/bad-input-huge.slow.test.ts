// The long and the huge cases of `bad-input.slow.test.ts`.
import { command, flag, free, option, Options } from 'argclass';
import { AWKWARD_WORDS } from './support/random/lines.js';
import { testSecrecy } from './support/random/secrets.js';
import { outcome } from './support/safe-outcome.js';

const fields = {
  verbose: flag({ short: 'v', count: true, global: true }),
  out: option({ short: 'o', env: 'OUT' }),
  mode: option({ choices: ['fast', 'safe'] }),
  size: option({ type: [Number, Number] }),
};
const Leaf = Options.define({ ...fields, numbers: free({ type: Number, multi: true }), last: free({ secret: true }) });
const Gnu = Options.define({ ...fields, file: free() }, { syntax: 'gnu' });
const Tree = Options.define({ ...fields, command: command({ Leaf, Gnu }, { default: 'Gnu' }) }, { longOnly: true });
const WORDS = [...AWKWARD_WORDS, '-vo', '--size', '--mode', 'leaf'];

test.each(Object.entries({ Leaf, Gnu, Tree }))('every sequence of up to three awkward words, on %s', (_, target) => {
  const seen = new Set([outcome(target, [])]);
  for (const first of WORDS) {
    seen.add(outcome(target, [first]));
    for (const second of WORDS) {
      seen.add(outcome(target, [first, second]));
      for (const third of WORDS) seen.add(outcome(target, [first, second, third]));
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining(['ok', 'unknown-option', 'missing-value', 'invalid-value']));
});

test.each(['x', '1', '日', "'", '\0'])('a word of ten million %j', (character) => {
  const huge = character.repeat(10_000_000);
  const Plain = Options.define({ ...fields, command: command({ Gnu }) });
  expect([
    outcome(Plain, ['--' + huge]),
    outcome(Plain, ['-' + huge + '?']),
    outcome(Plain, [huge]),
    outcome(Plain, ['--mode=' + huge]),
    outcome(Plain, ['--size', huge, huge]),
    outcome(Plain, ['-o', '--' + huge]),
    outcome(Plain, ['gnu', huge, huge]),
    outcome(Plain, [], { OUT: huge }),
  ]).toEqual([
    'unknown-option',
    'unknown-option',
    'unknown-command',
    'invalid-value',
    'invalid-value',
    'missing-value',
    'unexpected-argument',
    'ok',
  ]);
});

test('a million words', () => {
  const words = Array.from({ length: 1_000_000 }, (_, index) => (index % 2 ? '-v' : '1'));
  expect(Leaf.parse(words, { env: {} }).verbose).toBe(500_000);
  expect(outcome(Leaf, [...words, '--nope'])).toBe('unknown-option');
});

test('a million words for the fields that take many', () => {
  const Cli = Options.define({
    tag: option({ greedy: true, multi: true }),
    exec: option({ until: ';' }),
    others: free({ unknown: true }),
    extra: free({ afterDashes: true }),
  });
  const many = (word: string) => new Array<string>(250_000).fill(word);
  const words = [['--tag'], many('a'), many('-z'), ['--exec'], many('-b'), [';', '--'], many('c')].flat();
  const { tag, exec, others, extra } = Cli.parse(words, { env: {} });
  expect([tag, others, exec, extra].map(({ length }) => length)).toEqual(new Array(4).fill(250_000));
});

testSecrecy(300);
