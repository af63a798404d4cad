// Runs one half of the tests, as `jest.config.js` divides them: node scripts/test.mjs quick|slow [JEST'S ARGUMENTS]
import { run } from './run.mjs';

const [suite, ...words] = process.argv.slice(2);
run(process.execPath, ['node_modules/jest/bin/jest.js', ...words], { env: { ...process.env, ARGCLASS_SUITE: suite } });
