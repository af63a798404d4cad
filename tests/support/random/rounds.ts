// Runs a property over random programs. `npm run fuzz` sets the two variables, for a longer run on a new seed.
import { Dice } from './dice.js';
import type { Plan } from './plan.js';
import { Author, type Wanted } from './programs.js';

const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 2024);
const FACTOR = Number(process.env.FUZZ_FACTOR ?? 1);

/** One program, and what goes on drawing for it. */
export interface Round {
  plan: Plan;
  dice: Dice;
  author: Author;
}

/** Checks a property of many programs. Each has a seed of its own, so that a failure can be had again in the first round. */
export async function forEachProgram(wanted: Wanted & { rounds: number }, check: (round: Round) => unknown) {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + wanted.rounds * FACTOR; seed++) {
    const dice = new Dice(seed);
    const author = new Author(dice, wanted);
    const plan = author.program();
    try {
      await check({ plan, dice, author });
    } catch (cause) {
      throw new Error(`With FUZZ_SEED=${seed}, the first program fails: ${JSON.stringify(plan)}`, { cause });
    }
  }
}
