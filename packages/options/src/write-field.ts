import { textOf, type AnyClassSpec, type Field } from '@argclass/schema';
import { isEqual } from './equal.js';

/** The words that give a positional its items. */
export function freeWords(field: Field, items: readonly unknown[]): string[] {
  return occurrences(field, items).flat();
}

/** The words that give a flag or an option its items. */
export function optionWords(field: Field, items: readonly unknown[], program: AnyClassSpec): string[] {
  const { label: name, bare } = field;
  const gnu = program.syntax === 'gnu';
  if (field.kind === 'flag') return flagWords(field, items[0], gnu);
  return occurrences(field, items).flatMap(([first, ...others], index) => {
    if (bare !== undefined && typeof bare !== 'string' && !field.separator && isEqual(items[index], bare))
      return [name];
    // An attached value may start with a dash. Under `getopt_long` a short name takes no `=`.
    const attached =
      gnu && !program.longOnly && name[1] !== '-' ? (first ? [name + first] : [name, '']) : [`${name}=${first}`];
    return [...attached, ...others];
  });
}

function flagWords({ label: name, negations, collect, initial, once }: Field, value: unknown, gnu: boolean): string[] {
  const [negation] = negations;
  if (collect !== 'count') return value ? [name] : negation ? [negation] : gnu ? [] : [`${name}=false`];
  const count = value as number;
  const more = count - ((initial as number | undefined) ?? 0);
  const times = (length: number): string[] => Array.from({ length: Math.min(length, 1e6) }, () => name);
  if (!gnu && (more < 1 || more > (once ? 1 : 9))) return [`${name}=${count}`];
  return more < 0 && negation ? [negation, ...times(count)] : times(more);
}

/** The words of each occurrence. */
function occurrences({ types, tuple, separator }: Field, items: readonly unknown[]): string[][] {
  const all = items.map((item) => types.map((type, place) => textOf(type, tuple ? (item as unknown[])[place] : item)));
  return separator ? [[all.flat().join(separator)]] : all;
}
