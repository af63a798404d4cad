import { forbid, type Limits, type Validator } from '@argclass/schema';
import { boundsNote, isOutside } from './bounds.js';

type Sized = string | readonly unknown[];

/** Refuses a number outside `least` to `most`. Both ends are allowed. */
export function range(least: number | bigint, most: number | bigint): Validator<number | bigint> {
  const note = boundsNote(least, most, 'range');
  const finite = (bound: number | bigint): number | undefined => (isFinite(Number(bound)) ? Number(bound) : undefined);
  const accepts = (value: number | bigint): boolean => {
    forbid(typeof value === 'string', 'range', 'give the field `type: Number`');
    return !isOutside(value, least, most);
  };
  return validator(accepts, `must be ${note}`, note, {
    min: finite(least),
    max: finite(most),
  });
}

/** Refuses an empty string or list. */
export function nonEmpty(): Validator<Sized> {
  return validator((value) => value.length > 0, 'must not be empty', 'not empty', { minLength: 1 });
}

/** Refuses a string with fewer code points, or a list with fewer items. */
export function minLength(least: number): Validator<Sized> {
  const note = `length at least ${least}`;
  return validator((value) => [...value].length >= least, `must have ${note}`, note, { minLength: least });
}

/** Refuses a string with more code points, or a list with more items. */
export function maxLength(most: number): Validator<Sized> {
  const note = `length at most ${most}`;
  return validator((value) => [...value].length <= most, `must have ${note}`, note, { maxLength: most });
}

/** Refuses a string in which the expression finds no match. Anchor it to match the whole string. */
export function pattern(expression: RegExp): Validator<string> {
  // `search` keeps no state between calls, as `test` does under the g flag.
  return validator((value) => value.search(expression) >= 0, `must match ${expression}`, `matching ${expression}`, {
    pattern: String(expression),
  });
}

function validator<Value>(
  accepts: (value: Value) => boolean,
  reason: string,
  note: string | undefined,
  limits: Limits,
): Validator<Value> {
  return Object.assign((value: Value) => (accepts(value) ? undefined : reason), { note, limits });
}
