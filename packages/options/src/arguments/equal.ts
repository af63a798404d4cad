/** Whether two parsed values are the same, all the way down. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a === b) return Object.is(a, b);
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, at) => isEqual(item, b[at]));
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date) return a.getTime() === (b as Date).getTime();
  if (a instanceof Map || a instanceof Set) return isEqual([...a], [...(b as Set<unknown>)]);
  // Text is all that can be seen of a URL, or of a class with private fields.
  const sorted = (value: object): unknown[] => [
    typeof value.toString === 'function' && String(value),
    ...Object.entries(value).sort(([x], [y]) => (x < y ? -1 : 1)),
  ];
  return isEqual(sorted(a), sorted(b));
}
