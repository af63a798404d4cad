// Tab works out for itself which commands have a say in the next word. Here the parser checks it.
import { tryParse, type Options } from 'argclass';
import { completions } from 'argclass/completions';
import { build } from '../../../tests/support/random/build.js';
import { anyArgument, likelyLine } from '../../../tests/support/random/lines.js';
import { forEachProgram } from '../../../tests/support/random/rounds.js';
import { tab } from './tab.js';

/** Whether a line has no mistake but for what could still be added to it. */
function isSound(target: new () => object, words: string[]) {
  const result = tryParse(target, words, { env: {} });
  return result.ok ? !(result.value as Options).helpRequested() : result.error.code === 'missing-required';
}

test('the parser knows each option and command that Tab offers', async () => {
  let count = 0;
  await forEachProgram({ rounds: 40 }, async ({ plan, dice }) => {
    const { target } = build(plan, { name: 'app', use: [completions()] });
    const draw = () => (dice.oneIn(2) ? likelyLine(dice, plan) : dice.some(3, () => anyArgument(dice, plan)));
    // That character parts the words of a request.
    const lines = dice.some(30, draw, 10).filter((words) => !words.join().includes('\x1f'));
    for (const words of lines) {
      // Any line at all gets a quiet answer.
      const offers = [...(await tab(target, [...words, '-'])), ...(await tab(target, [...words, 'ru']))];
      for (const offer of isSound(target, words) ? offers.filter((each) => !each.endsWith('>')) : []) {
        const result = tryParse(target, [...words, offer], { env: {} });
        const code = result.ok ? 'ok' : result.error.code;
        if (/^(unknown-|ambiguous|unexpected-)/.test(code))
          throw new Error(`${offer} after ${words.join(' ')}: ${code}`);
        count++;
      }
    }
  });
  expect(count).toBeGreaterThan(500);
});
