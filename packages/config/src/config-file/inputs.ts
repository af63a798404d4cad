// Turns a value from a file into what its field is given. It runs none of the field's types.
import type { FieldInput, InputPart } from '@argclass/parser';
import { isMulti, separatorOf, typeAt, type Converter, type Field, type ValueTypeSpec } from '@argclass/schema';
import { dataOf, isList, isTable, Literal, textOf, type Table, type Value } from '../formats/tree.js';
import type { Wording } from '../wording.js';
import { respell } from './spelling.js';

/** How to refuse a value. */
interface Refusal {
  readonly wording: Wording;
  /** Throws, saying what shape the value should have had. */
  readonly refuse: (shape: string) => never;
}

/** A field's input for a value. It refuses a shape that the field cannot hold. */
export function inputOf(field: Field, value: NonNullable<Value>, refusal: Refusal): FieldInput {
  const { types, tuple } = field;
  const text = textOf(value);
  if (text !== undefined) return value instanceof Literal && turnsOff(field, text) ? [false] : singleInput(field, text);
  if (isTable(value) && holdsEntries(field)) return entryParts(field, value, refusal);
  const misfit = (): never => refusal.refuse(shapeOf(field, refusal.wording));
  const items = isMulti(field) && isList(value) ? value : [value];
  if (!tuple) return items.map((item) => partOf(types[0], item, refusal) ?? misfit());
  return items.flatMap((item) =>
    isList(item) && item.length === types.length
      ? item.map((part, place) => partOf(typeAt(field, place), part, refusal) ?? misfit())
      : misfit(),
  );
}

/** An unquoted `false` is an option's negative form. In quotes it is text, as any other. */
function turnsOff({ kind, negations }: Field, text: string): boolean {
  return kind === 'option' && negations.length > 0 && text.toLowerCase() === 'false';
}

function singleInput(field: Field, text: string): FieldInput {
  const separator = field.tuple || field.separator ? separatorOf(field) : undefined;
  if (separator === undefined) return [respell(field.types[0], text)];
  const parts = text.split(separator).map((part, place) => respell(typeAt(field, place), part));
  return parts.join(separator);
}

function shapeOf(field: Field, wording: Wording): string {
  const { types, tuple } = field;
  if (tuple) return isMulti(field) ? wording.aListOfTuples(types.length) : wording.aTuple(types.length);
  if (holdsEntries(field)) return wording.aTableOfValues;
  return isMulti(field) || types[0].list ? wording.aList : wording.aSingleValue;
}

function holdsEntries(field: Field): boolean {
  return field.collect === 'map' || (isMulti(field) && !field.tuple && !!field.types[0].entry);
}

function entryParts(field: Field, table: Table, refusal: Refusal): InputPart[] {
  const { types, tuple } = field;
  const { wording, refuse } = refusal;
  const misfit = (): never => refuse(wording.aTableOfValues);
  if (tuple && types.length !== 2) refuse(wording.aListOfTuples(types.length));
  const { entry } = types[0];
  const parts: InputPart[] = [];
  for (const [key, value] of table) {
    if (tuple) parts.push(respell(types[0], key), partOf(typeAt(field, 1), value, refusal) ?? misfit());
    else if (!key || key.includes('=')) refuse(wording.aTableWithout('='));
    else if (!entry) parts.push(`${key}=${textOf(value) ?? misfit()}`);
    else parts.push(`${respell(entry.key, key)}=${wordOf(entry.value, value, refusal) ?? misfit()}`);
  }
  return parts;
}

/** One part of a field's input, or `undefined` if the type has no use for the value's shape. */
function partOf(type: Converter, value: Value, refusal: Refusal): InputPart | undefined {
  const isData = type.standard && value !== null && textOf(value) === undefined;
  return isData ? { data: dataOf(value) } : wordOf(type, value, refusal);
}

/** A value as the one argument that would be typed for it. */
function wordOf(type: ValueTypeSpec, value: Value, refusal: Refusal): string | undefined {
  const text = textOf(value);
  if (text !== undefined) return respell(type, text);
  if (value === null) return undefined;
  // Inside `keyValue()`, a schema is reached only by text.
  if ((type as Converter).standard) return JSON.stringify(dataOf(value), (_, each: unknown) => withoutBigInt(each));
  if (!type.list || !isList(value)) return undefined;
  const { item, separator } = type.list;
  const items = value.map((each) => wordOf(item, each, refusal));
  if (items.includes(undefined)) return undefined;
  const word = items.join(separator);
  const isKept = (word ? word.split(separator).length : 0) === value.length;
  return isKept ? word : refusal.refuse(refusal.wording.aListWithout(separator));
}

function withoutBigInt(data: unknown): unknown {
  return typeof data === 'bigint' ? String(data) : data;
}
