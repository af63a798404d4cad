// The comparison never runs the parser. Here the parser checks it: where it lists nothing, no line may notice.
import type { Options } from 'argclass';
import { breakingChanges, describe as describeClass } from 'argclass/docs';
import { classFor, Dice, VARIABLES, type Plan } from './random-programs.js';

const ROUNDS = Number(process.env.ARGCLASS_ROUNDS ?? 1500);
const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 1);

/** What each field holds, by the digits of its key. One value is as good as a list of one, and case is a choice's own affair. */
function valuesOf(instance: object | undefined): Record<string, string> {
  const { command, ...fields } = { ...instance } as Record<string, unknown>;
  const own = Object.entries(fields).map(([key, value]) => [
    parseInt(key.slice(1), 10),
    [value ?? []].flat().join().toLowerCase(),
  ]);
  return { ...Object.fromEntries(own), ...(command ? valuesOf(command) : {}) };
}

/** Where in a plan a variable is read. */
function readers({ fields, commands }: Plan, variable: string): string {
  const below = Object.values(commands).map((plan) => readers(plan, variable));
  return JSON.stringify(fields.map(({ spec }) => spec)).split(`"${variable}"`).length + `(${below})`;
}

function outcome(target: typeof Options, words: string[], env: Record<string, string>) {
  const result = target.tryParse(words, { env });
  if (!result.ok) return result.error.message;
  return result.value.helpRequested() ? { help: 'asked' } : valuesOf(result.value);
}

/** A field that another has replaced under the same name is a renamed one, so its value may be anywhere. */
function keeps(then: Record<string, string>, now: Record<string, string>) {
  return Object.entries(then).every(([key, value]) => (key in now ? [now[key]] : Object.values(now)).includes(value));
}

test('where no change is listed, each line that ran still runs and gives the same values', async () => {
  const counts = { listed: 0, unlisted: 0, lines: 0 };
  const missed: string[] = [];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
    const dice = new Dice(Math.imul(seed, 2654435761));
    const plan = dice.soundPlan();
    const changed = dice.change(seed % 3 ? plan : dice.change(plan));
    const [Before, After] = [classFor(plan), classFor(changed)];
    if (!Before || !After || JSON.stringify(plan) === JSON.stringify(changed)) continue;
    const before = await describeClass(Before);
    expect(breakingChanges(before, before)).toEqual([]);
    const isListed = breakingChanges(before, await describeClass(After)).length > 0;
    counts[isListed ? 'listed' : 'unlisted']++;

    // Neither a variable that is read in a new place nor one that a conflict no longer drops is listed.
    const hasConflicts = /"(conflicts|max)"/.test(JSON.stringify(plan));
    const variables = VARIABLES.filter((name) => !hasConflicts && readers(plan, name) === readers(changed, name));
    for (let tries = isListed ? 0 : 150; tries--;) {
      const words = dice.line(plan);
      const env = dice.env(variables);
      const then = outcome(Before, words, env);
      // Help waives the errors after it, so such a line may hold anything.
      if (typeof then === 'string' || (then.help && words.length > 1)) continue;
      counts.lines++;
      const now = outcome(After, words, env);
      if (typeof now !== 'string' && keeps(then, now)) continue;
      missed.push(JSON.stringify({ seed, words, env, then, now, plan, changed }));
      break;
    }
  }
  expect(missed).toEqual([]);
  expect(counts.listed).toBeGreaterThan(ROUNDS / 20);
  expect(counts.unlisted).toBeGreaterThan(ROUNDS / 20);
  expect(counts.lines).toBeGreaterThan(ROUNDS * 2);
});
