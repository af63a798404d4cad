import type { Catalogue } from 'argclass';
import { ensure } from './checks.js';
import { wordingIn } from './wording.js';

type Bound = number | bigint | undefined;

/** Gives the words for a range, such as `1 to 9` or `at least 1`, which are empty where there is no bound. */
export function rangeText(min: Bound, max: Bound, name: string): (catalogue: Catalogue) => string {
  const [least, most] = [min ?? -Infinity, max ?? Infinity];
  ensure(least <= most, name, 'give numbers, with the least before the most');
  return (catalogue) => {
    const wording = wordingIn(catalogue);
    if (least === -Infinity) return most === Infinity ? '' : wording.atMost(most);
    return most === Infinity ? wording.atLeast(least) : wording.between(least, most);
  };
}

/** Whether a number is outside a range. Both ends are inside. */
export function isOutside(value: number | bigint, min: Bound = -Infinity, max: Bound = Infinity): boolean {
  return !(value >= min && value <= max);
}
