// The packages' tests hold type assertions and `@ts-expect-error` lines, which only the compiler can judge.
import { ROOT, spawn } from './support/shell.js';

test.each(['standard', 'legacy'])('the tests type-check with %s decorators', (mode) => {
  const words = ['node_modules/typescript/bin/tsc', '--project', `tests/tsconfig.${mode}.json`];
  expect(spawn(process.execPath, words, { cwd: ROOT })).toEqual({ status: 0, stdout: '', stderr: '' });
});
