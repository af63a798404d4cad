import { forbid } from '@argclass/schema';

type Bound = number | bigint | undefined;

/** Words for a range, such as `1 to 9` or `at least 1`, or `undefined` where there is no bound. */
export function boundsNote(min: Bound, max: Bound, where: string): string | undefined {
  forbid(Number.isNaN(min) || Number.isNaN(max) || min! > max!, where, 'give numbers, with the least before the most');
  const hasMin = min !== undefined && min !== -Infinity;
  const hasMax = max !== undefined && max !== Infinity;
  return hasMin && hasMax ? `${min} to ${max}` : hasMin ? `at least ${min}` : hasMax ? `at most ${max}` : undefined;
}

/** Whether a number is outside a range. Both ends are inside. */
export function isOutside(value: number | bigint, min: Bound = -Infinity, max: Bound = Infinity): boolean {
  return !(value >= min && value <= max);
}
