// Whatever the words, a parse ends in a value or a UsageError, and the error can be shown.
import { command, free, option, Options, switches } from 'argclass';
import { build } from './support/random/build.js';
import { anyArgument, AWKWARD_WORDS, likelyLine } from './support/random/lines.js';
import { forEachProgram } from './support/random/rounds.js';
import { testSecrecy } from './support/random/secrets.js';
import { outcome } from './support/safe-outcome.js';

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

testSecrecy(15);
