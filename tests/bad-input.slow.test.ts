// Whatever the words, a parse ends in a value or a UsageError, and the error can be shown.
import { command, flag, free, option, Options, switches, tryParse } from 'argclass';
import { build } from './support/random/build.js';
import { anyArgument, AWKWARD_WORDS, likelyLine } from './support/random/lines.js';
import { forEachProgram } from './support/random/rounds.js';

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

test('every pair of awkward words, after each option that takes several', () => {
  const Plugin = Options.define({ words: free({ multi: true }) });
  const Run = Options.define({ names: free({ multi: true }), extra: free({ afterDashes: true }) });
  const Tool = Options.define({
    tag: option({ greedy: true, multi: true, negatable: true }),
    exec: option({ until: '=' }),
    size: switches({ big: { short: '5' }, small: 'less' }, { once: true }),
    others: free({ unknown: true }),
    project: free({ required: true }),
    command: command({ Run, Plugin }, { default: 'Run', external: { command: 'Plugin', accepts: (name) => !name } }),
  });
  const seen = new Set<string>();
  for (const start of [['--tag'], ['--exec'], ['x', '--small']]) {
    for (const first of AWKWARD_WORDS) {
      for (const second of AWKWARD_WORDS) seen.add(outcome(Tool, [...start, first, second]));
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining(['ok', 'conflict', 'missing-value', 'missing-required']));
});

test('random lines over generated classes', async () => {
  const seen = new Set<string>();
  await forEachProgram({ rounds: 200 }, ({ plan, dice }) => {
    const { target } = build(plan);
    for (let count = 30; count--;) {
      seen.add(
        outcome(
          target,
          dice.some(6, () => anyArgument(dice, plan)),
        ),
      );
      seen.add(outcome(target, [...likelyLine(dice, plan), ...dice.some(1, () => anyArgument(dice, plan))]));
    }
  });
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
