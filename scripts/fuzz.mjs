// Runs the property tests for longer, on a new seed: npm run fuzz -- [FACTOR] [SEED]
import { run } from './run.mjs';

const [factor = '50', seed = String(Date.now() % 2 ** 31)] = process.argv.slice(2);
console.log(`To run this again: npm run fuzz -- ${factor} ${seed}`);
const tests = [
  'tests/bad-input',
  'tests/ports',
  'tests/mcp',
  'to-argv',
  'mcp/test/round-trip.slow',
  'completions/test/random-lines',
  'config-schema',
  'no-break-is-missed',
  '--testNamePattern',
  'random lines|any instance|reaches run|those inputs|Tab offers|generated classes|no change is listed',
  '--testTimeout',
  '86400000',
];
run(process.execPath, ['node_modules/jest/bin/jest.js', ...tests], {
  env: { ...process.env, FUZZ_FACTOR: factor, FUZZ_SEED: seed },
});
