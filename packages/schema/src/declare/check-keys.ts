// The compiler checks all this too, but plain JavaScript and transpile-only builds have no compiler.
import { reject, rejectUnknown } from '../schema-error.js';
import { CLASS_KEYS, FIELD_KEYS, INNER_KEYS, type KeyRule } from './keys.js';

type TakerIn<Table extends Record<string, KeyRule>> = Table[keyof Table]['on'][number];

/** Throws if a field's spec has a key that its decorator does not take, or a value of the wrong shape. */
export function checkFieldKeys(taker: TakerIn<typeof FIELD_KEYS>, spec: object, where: string): void {
  checkKeys(FIELD_KEYS, [taker], spec, where);
}

/** The same for a class's spec, which may be for several decorators at once. */
export function checkClassKeys(takers: readonly TakerIn<typeof CLASS_KEYS>[], spec: object, where: string): void {
  checkKeys(CLASS_KEYS, takers, spec, where);
}

/** The same for an object inside a spec. */
export function checkInnerKeys(taker: TakerIn<typeof INNER_KEYS>, spec: object, where: string): void {
  checkKeys(INNER_KEYS, [taker], spec, where);
}

function checkKeys(table: Record<string, KeyRule>, takers: readonly string[], spec: object, where: string): void {
  const isTaken = (key: string): boolean =>
    Object.hasOwn(table, key) && takers.some((taker) => table[key]!.on.includes(taker));
  for (const key in spec) {
    if (!isTaken(key)) rejectUnknown(where, 'key', key, Object.keys(table).filter(isTaken));
    const { shape } = table[key]!;
    const value: unknown = spec[key as never];
    if (shape && value && !hasShape(value, shape)) reject(where, `make \`${key}\` ${nameOfShape(shape)}`);
  }
}

type Shape = NonNullable<KeyRule['shape']>;

function hasShape(value: unknown, shape: Shape): boolean {
  if (shape === 'array') return Array.isArray(value);
  if (shape === 'object') return typeof value === 'object' && !Array.isArray(value);
  return shape.includes(value as string);
}

function nameOfShape(shape: Shape): string {
  return typeof shape === 'string' ? `an ${shape}` : `'${shape.slice(0, -1).join("', '")}' or '${shape.at(-1)}'`;
}
