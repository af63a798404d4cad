import type { Field } from './model.js';

/** Where a variable's text is split into values, if it is. */
export function separatorOf(field: Field): string | undefined {
  return field.separator ?? (field.tuple || isMulti(field) ? ',' : undefined);
}

/** Whether a field keeps every value that it is given. */
export function isMulti(field: Pick<Field, 'collect' | 'kind'>): boolean {
  return field.collect !== 'last' && field.kind !== 'flag';
}

/** Where a string `default` or `bare` is split: as a typed word would be, but a tuple needs more than one. */
export function presetSeparator(field: Field): string | undefined {
  return field.tuple ? separatorOf(field) : field.separator;
}

/** How many words one value takes on the command line. */
export function wordsPerValue(field: { separator: string | undefined; types: readonly unknown[] }): number {
  return field.separator ? 1 : field.types.length;
}
