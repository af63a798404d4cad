import { agreed, NAMES, readByBash, readByDotenv, samples } from '../../../tests/support/env-samples.cjs';
import { describeWith } from '../../../tests/support/tools.js';
import { variablesIn } from '../src/env-file/variables.js';

describeWith(['bash'], 'beside bash and the dotenv package', () => {
  // `npm run compat -- env-files` adds Node's own reader, for which it needs a newer Node.
  test('a value on which they agree is given, or else there is a warning', () => {
    const texts = samples(2000);
    const all: Record<'text' | 'name' | 'value', string>[] = agreed(texts, [readByBash(texts), readByDotenv(texts)]);
    const values = all.filter(({ value }) => value);
    expect(values.length).toBeGreaterThan(500);
    const wrong = values.filter(({ text, name, value }) => {
      const variable = variablesIn(text, NAMES)(name);
      return variable?.value !== value && !variable?.slip;
    });
    expect(wrong).toEqual([]);
  });
});
