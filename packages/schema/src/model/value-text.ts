// The way back from a field's value to the texts that would be typed for it.
import { textOf, type Converter } from '../convert/converter.js';
import { isMulti, typeAt, type Field } from './field.js';

/** The values that a field's whole value is made of: the items of a collection, or else that value alone. */
export function itemsOfValue(field: Field, value: unknown): unknown[] {
  const isCollection = isMulti(field) && typeof value === 'object' && Symbol.iterator in Object(value);
  return isCollection ? [...(value as Iterable<unknown>)] : [value];
}

/** The texts of one of those values. A tuple has one for each part. */
export function textsOfItem(
  field: Field,
  item: unknown,
  textFor: (type: Converter, part: unknown) => string = textOf,
): string[] {
  return (field.tuple ? (item as unknown[]) : [item]).map((part, place) => textFor(typeAt(field, place), part));
}

/** The texts of some values, item by item, or `undefined` if one is of a user's class that has no `toString`. */
export function shownTexts(
  field: Field,
  items: readonly unknown[],
  textFor?: (type: Converter, part: unknown) => string,
): string[][] | undefined {
  const texts = items.map((item) => textsOfItem(field, item, textFor));
  return texts.flat().some((text) => text.includes('[object ')) ? undefined : texts;
}
