// Serves a random program. It takes only JSON, so that a child process can build the same one.
import type { AddOn, RunContext } from 'argclass';
import { responseFiles } from 'argclass/config';
import { mcp } from 'argclass/mcp';
import { build } from '../../../tests/support/random/build.js';
import { valuesIn, type Plan } from '../../../tests/support/random/plan.js';

/** The commands from the root down to the one that has an `effect`. */
export function pathToTool(plan: Plan): Plan[] {
  const below = Object.values(plan.commands).flatMap(pathToTool);
  return plan.spec.effect || below.length ? [plan, ...below] : [];
}

/** Values as JSON, with a `Map` as an object and a `Set` as an array. */
export function jsonOf(values: object) {
  return JSON.stringify(values, (_, each) => {
    if (each instanceof Map) return Object.fromEntries(each);
    return each instanceof Set ? [...each] : each;
  });
}

/** The program. Its tool prints the values of all its commands. */
export function programFrom(plan: Plan, ...addOns: AddOn[]) {
  const { target, classes } = build(plan, { name: 'app', use: [...addOns, mcp(), responseFiles()] });
  const path = pathToTool(plan).map((each) => classes.get(each)!);
  Object.assign(path.at(-1)!.prototype, {
    run(this: object, context: RunContext) {
      context.stdout.write(jsonOf(valuesIn(path.length > 1 ? context.parent(path[0]) : this)));
    },
  });
  return target;
}
