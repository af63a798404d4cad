// Whatever the words, a parse ends in a value or a UsageError, and the error can be shown.
import { command, flag, free, option, Options, tryParse } from 'argclass';
import fc from 'fast-check';
import { AWKWARD_WORDS, programs, runs } from './support/generators.js';

// eslint-disable-next-line no-control-regex -- none may reach a terminal
const UNSAFE = /[\0-\x09\x0b-\x1f\x7f-\x9f\u202e\ud800-\udfff]/u;

function outcome(target: new () => object, words: string[], env = {}) {
  const result = tryParse(target, words, { env });
  const text = result.ok ? '' : result.error.format();
  if (UNSAFE.test(text) || text.length > 2000) throw new Error(`${JSON.stringify(words)} gave ${JSON.stringify(text)}`);
  if (!result.ok && result.error.index !== undefined && !(result.error.index in words))
    throw new Error('index is outside argv');
  return result.ok ? 'ok' : result.error.code;
}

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

test('random lines over generated classes', () => {
  const seen = new Set<string>();
  const cases = programs.chain(({ target, words }) => {
    const word = fc.oneof(
      fc.constantFrom('1', ...words),
      fc.constantFrom('1', ...words),
      fc.constantFrom(...AWKWARD_WORDS),
      fc.string({ unit: 'binary' }),
    );
    return fc.tuple(fc.constant(target), fc.array(fc.array(word, { maxLength: 6 }), { minLength: 30, maxLength: 30 }));
  });
  fc.assert(
    fc.property(cases, ([target, lines]) => lines.forEach((words) => seen.add(outcome(target, words)))),
    runs(200),
  );
  expect(seen.size).toBeGreaterThan(8);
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
