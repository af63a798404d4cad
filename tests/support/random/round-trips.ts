// The properties of `toArgv`. The quick suite tries them on a few programs, and the slow one on many.
import { inspect } from 'node:util';
import { parse, toArgv, tryParse, type Options } from 'argclass';
import { build } from './build.js';
import { instanceOf, type Made } from './instances.js';
import { anyArgument, likelyLine } from './lines.js';
import { fieldsOf, isPositional } from './plan.js';
import { RARE_PLANS } from './rare-plans.js';
import { forEachProgram } from './rounds.js';
import { BEYOND_VALUES, isDashed, itemsOf } from './values.js';

/** Whether a positional needs a `--` that would do harm: it is before a command, or beside an `afterDashes` field. */
function mayBeUnwritable({ levels }: Made) {
  return levels.some(({ plan, values }, depth) => {
    const fields = fieldsOf(plan);
    if (depth === levels.length - 1 && !fields.some(({ spec }) => spec.afterDashes)) return false;
    const positionals = fields.filter(isPositional).flatMap((field) => itemsOf(field, values[field.key]).flat());
    // A greedy option that stands alone, or whose values follow one name, would take the first of them.
    const isOpen = fields.some((field) => {
      const { greedy, once, bare } = field.spec;
      return greedy && (values[field.key] === bare || (once && itemsOf(field, values[field.key]).length > 1));
    });
    return (isOpen && positionals.length > 0) || positionals.some(isDashed);
  });
}

/** The arguments for an instance, which are checked to give it back, or `undefined` where it may have none. */
function written(target: new () => object, made: Made) {
  const { instance } = made;
  let words;
  try {
    words = toArgv(instance);
  } catch (error) {
    if (!mayBeUnwritable(made)) throw new Error(`Refused: ${inspect(instance, { depth: null })}`, { cause: error });
    expect(String(error)).toMatch(/^Error: [\w. -]+ cannot be written as words: ./);
    return undefined;
  }
  const parsed = parse(target, words, { env: {} });
  expect(parsed).toEqual(instance);
  expect(parse(target, toArgv(parsed), { env: {} })).toEqual(instance);
  return words;
}

/** Checks that a line, if it is valid, gives an instance that can be written. It tells whether the line was. */
function isWrittenAgain(target: new () => object, words: string[]) {
  const result = tryParse(target, words, { env: {} });
  if (!result.ok || (result.value as Options).helpRequested()) return false;
  try {
    expect(parse(target, toArgv(result.value), { env: {} })).toEqual(result.value);
  } catch (cause) {
    throw new Error(`Parsed from ${JSON.stringify(words)}`, { cause });
  }
  return true;
}

/** Declares the tests, each of which draws about this many programs. */
export function testRoundTrips(rounds: number) {
  test('the words of any instance parse back to an equal one, or it is a clear error that there are none', async () => {
    const counts = { written: 0, refused: 0 };
    await forEachProgram({ rounds: rounds * 2, excluding: BEYOND_VALUES }, ({ plan, dice }) => {
      const built = build(plan);
      for (let count = 3; count--;)
        counts[written(built.target, instanceOf(dice, plan, built)) ? 'written' : 'refused']++;
    });
    expect(counts.refused).toBeLessThan(counts.written / 5);
  });

  test('whatever was parsed from edits of the words of any instance can be written again', async () => {
    let count = 0;
    await forEachProgram({ rounds, excluding: BEYOND_VALUES }, ({ plan, dice }) => {
      const built = build(plan);
      const valid = written(built.target, instanceOf(dice, plan, built)) ?? [];
      for (let edits = 15; edits--;) {
        const words = [...valid];
        words.splice(dice.below(valid.length + 1), dice.below(4), ...dice.some(3, () => anyArgument(dice, plan)));
        if (isWrittenAgain(built.target, words)) count++;
      }
    });
    expect(count).toBeGreaterThan(rounds * 2);
  });

  test('whatever was parsed from random lines can be written again, under any rules', async () => {
    let count = 0;
    await forEachProgram({ rounds, size: 4 }, ({ plan, dice }) => {
      const { target } = build(plan);
      for (let lines = 15; lines--;) if (isWrittenAgain(target, likelyLine(dice, plan))) count++;
    });
    expect(count).toBeGreaterThan(rounds * 2);
  });

  test.each(Object.entries(RARE_PLANS))('any instance and random lines, with %s', async (_, start) => {
    let count = 0;
    await forEachProgram({ rounds: Math.ceil(rounds / 4) + 3, start, excluding: BEYOND_VALUES }, ({ plan, dice }) => {
      const built = build(plan);
      for (let tries = 10; tries--;) {
        written(built.target, instanceOf(dice, plan, built));
        if (isWrittenAgain(built.target, likelyLine(dice, plan))) count++;
      }
    });
    expect(count).toBeGreaterThan(0);
  });
}
