import type { Validator } from 'argclass';
import { defineValidator } from 'argclass/extend';
import { isOutside, rangeText } from './bounds.js';
import { ensure } from './checks.js';
import { wordingIn } from './wording.js';

type Sized = string | readonly unknown[];

/** Refuses a number outside `least` to `most`. Both ends are allowed. */
export function range(least: number | bigint, most: number | bigint): Validator<number | bigint> {
  const note = rangeText(least, most, 'range');
  const finite = (bound: number | bigint): number | undefined => (isFinite(Number(bound)) ? Number(bound) : undefined);
  return defineValidator({
    note,
    limits: { min: finite(least), max: finite(most) },
    check(value, { catalogue }) {
      ensure(typeof value !== 'string', 'range', 'give the field `type: Number`');
      return isOutside(value, least, most) ? wordingIn(catalogue).mustBe(note(catalogue)) : undefined;
    },
  });
}

/** Refuses an empty string or list. */
export function nonEmpty(): Validator<Sized> {
  return defineValidator({
    note: (catalogue) => wordingIn(catalogue).notEmpty,
    limits: { minLength: 1 },
    check: (value, { catalogue }) => (value.length ? undefined : wordingIn(catalogue).isEmpty),
  });
}

/** Refuses a string with fewer code points, or a list with fewer items. */
export function minLength(least: number): Validator<Sized> {
  return lengthWithin({ minLength: least }, 'minLength');
}

/** Refuses a string with more code points, or a list with more items. */
export function maxLength(most: number): Validator<Sized> {
  return lengthWithin({ maxLength: most }, 'maxLength');
}

/** Refuses a string in which the expression finds no match. Anchor it to match the whole string. */
export function pattern(expression: RegExp): Validator<string> {
  const shown = String(expression);
  return defineValidator({
    note: (catalogue) => wordingIn(catalogue).matching(shown),
    limits: { pattern: shown },
    // `search` keeps no state between calls, as `test` does under the g flag.
    check: (value, { catalogue }) => (value.search(expression) < 0 ? wordingIn(catalogue).mustMatch(shown) : undefined),
  });
}

function lengthWithin(limits: { minLength?: number; maxLength?: number }, name: string): Validator<Sized> {
  const range = rangeText(limits.minLength, limits.maxLength, name);
  return defineValidator({
    note: (catalogue) => wordingIn(catalogue).length(range(catalogue)),
    limits,
    check: (value, { catalogue }) =>
      isOutside([...value].length, limits.minLength, limits.maxLength)
        ? wordingIn(catalogue).mustHaveLength(range(catalogue))
        : undefined,
  });
}
