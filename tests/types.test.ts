// The packages' tests hold type assertions and `@ts-expect-error` lines, which only the compiler can judge.
import { typeCheckTests } from './support/type-check.js';

test('the tests type-check with standard decorators', () => {
  expect(typeCheckTests('standard')).toEqual({ status: 0, stdout: '', stderr: '' });
});
