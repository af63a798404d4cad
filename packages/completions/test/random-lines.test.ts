// Tab works out for itself which commands have a say in the next word. Here the parser checks it.
import { tryParse, type Options } from 'argclass';
import { completions } from 'argclass/completions';
import fc from 'fast-check';
import { argumentFor, programsWith, runs } from '../../../tests/support/generators.js';
import { tab } from './tab.js';

/** Whether a line has no mistake but for what could still be added to it. */
function isSound(target: new () => object, words: string[]) {
  const result = tryParse(target, words, { env: {} });
  return result.ok ? !(result.value as Options).helpRequested() : result.error.code === 'missing-required';
}

test('the parser knows each option and command that Tab offers', async () => {
  const cases = programsWith({ name: 'app', use: [completions()] }).chain((program) => {
    const word = argumentFor(program).filter((each) => !each.includes('\x1f'));
    return fc.tuple(fc.constant(program.target), fc.array(fc.array(word, { maxLength: 3 }), { minLength: 10 }));
  });
  let count = 0;
  await fc.assert(
    fc.asyncProperty(cases, async ([target, lines]) => {
      for (const words of lines) {
        // Any line at all gets a quiet answer.
        const offers = [...(await tab(target, [...words, '-'])), ...(await tab(target, [...words, 'tw']))];
        for (const offer of isSound(target, words) ? offers.filter((each) => !each.endsWith('>')) : []) {
          const result = tryParse(target, [...words, offer], { env: {} });
          const code = result.ok ? 'ok' : result.error.code;
          if (/^(unknown-|ambiguous|unexpected-)/.test(code))
            throw new Error(`${offer} after ${words.join(' ')}: ${code}`);
          count++;
        }
      }
    }),
    runs(40),
  );
  expect(count).toBeGreaterThan(500);
});
