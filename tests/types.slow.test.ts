// The check of `types.test.ts`, in the other decorator mode.
import { typeCheckTests } from './support/type-check.js';

test('the tests type-check with legacy decorators', () => {
  expect(typeCheckTests('legacy')).toEqual({ status: 0, stdout: '', stderr: '' });
});
