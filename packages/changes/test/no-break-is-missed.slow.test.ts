// The comparison never runs the parser. Here the parser checks it: where it lists nothing, no line may notice.
import type { Options } from 'argclass';
import { breakingChanges, describe as describeClass } from 'argclass/docs';
import { build } from '../../../tests/support/random/build.js';
import { changed } from '../../../tests/support/random/changes.js';
import { collectionOf } from '../../../tests/support/random/keys.js';
import { likelyLine } from '../../../tests/support/random/lines.js';
import { fieldsOf, plansIn, VALUES, valuesIn, VARIABLES, type Plan } from '../../../tests/support/random/plan.js';
import { forEachProgram } from '../../../tests/support/random/rounds.js';

const ROUNDS = 1500;

/** What each field holds, by the digits of its key. One value is as good as a list of one, and case is a choice's own affair. */
function valuesOf(instance: object): Record<string, string> {
  const itemsOf = (value: unknown) =>
    value instanceof Set || value instanceof Map ? [...value] : [value ?? []].flat();
  const entries = Object.entries(valuesIn(instance));
  return Object.fromEntries(
    entries.map(([key, value]) => [parseInt(key.slice(1), 10), itemsOf(value).join().toLowerCase()]),
  );
}

/** Where in a plan a variable is read. */
function readers(plan: Plan, variable: string): string {
  const below = Object.values(plan.commands).map((each) => readers(each, variable));
  return JSON.stringify(fieldsOf(plan).map(({ spec }) => spec)).split(`"${variable}"`).length + `(${below})`;
}

/** A fault of argclass: it is not listed that an array has become a `Set` or a `Map`, which holds a repeat only once. */
function startsDroppingRepeats(plan: Plan, later: Plan) {
  const keysOf = (root: Plan, ...collections: string[]) =>
    plansIn(root)
      .flatMap(fieldsOf)
      .flatMap((field) => (collections.includes(collectionOf(field)) ? parseInt(field.key.slice(1), 10) : []));
  return keysOf(later, 'set', 'map').some((key) => keysOf(plan, 'array').includes(key));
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
  // Small programs, since a random line has to meet the one thing that changed.
  await forEachProgram({ rounds: ROUNDS, size: 3 }, async ({ plan, dice, author }) => {
    const later = changed(author, dice.oneIn(3) ? changed(author, plan) : plan);
    if (!author.isSound(later) || JSON.stringify(plan) === JSON.stringify(later)) return;
    if (startsDroppingRepeats(plan, later)) return;
    const [Before, After] = [build(plan).target, build(later).target];
    const before = await describeClass(Before);
    expect(breakingChanges(before, before)).toEqual([]);
    const isListed = breakingChanges(before, await describeClass(After)).length > 0;
    counts[isListed ? 'listed' : 'unlisted']++;

    // Neither a variable that is read in a new place nor one that a conflict no longer drops is listed.
    const hasConflicts = /"(conflicts|max)"/.test(JSON.stringify(plan));
    const variables = VARIABLES.filter((name) => !hasConflicts && readers(plan, name) === readers(later, name));
    for (let tries = isListed ? 0 : 150; tries--;) {
      const words = likelyLine(dice, plan);
      const env = variables.length && dice.oneIn(2) ? { [dice.pick(variables)]: dice.pick(VALUES) } : {};
      const then = outcome(Before, words, env);
      // Help waives the errors after it, so such a line may hold anything.
      if (typeof then === 'string' || (then.help && words.length > 1)) continue;
      counts.lines++;
      const now = outcome(After, words, env);
      if (typeof now !== 'string' && keeps(then, now)) continue;
      throw new Error(`No change is listed: ${JSON.stringify({ words, env, then, now, later })}`);
    }
  });
  expect(counts.listed).toBeGreaterThan(ROUNDS / 20);
  expect(counts.unlisted).toBeGreaterThan(ROUNDS / 20);
  expect(counts.lines).toBeGreaterThan(ROUNDS * 2);
});
