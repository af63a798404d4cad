// Runs the property tests for longer, on a new seed: npm run fuzz -- [FACTOR] [SEED]
import { run } from './run.mjs';

const [factor = '50', seed = String(Date.now() % 2 ** 31)] = process.argv.slice(2);
console.log(`To run this again: npm run fuzz -- ${factor} ${seed}`);
const tests = [
  'tests/bad-input',
  'tests/ports',
  'to-argv',
  '--testNamePattern',
  'random lines|any instance',
  '--testTimeout',
  '86400000',
];
run(process.execPath, ['node_modules/jest/bin/jest.js', ...tests], {
  env: { ...process.env, FUZZ_FACTOR: factor, FUZZ_SEED: seed },
});
