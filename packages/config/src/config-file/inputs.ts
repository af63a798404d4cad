// Turns a value from a file into what its field is given. It runs none of the field's types.
import { lostByJoining, partsFromData, type DataReader } from '@argclass/json';
import type { FieldInput, InputPart } from '@argclass/parser';
import {
  holdsEntries,
  isMulti,
  separatorOf,
  typeAt,
  type Converter,
  type Field,
  type ValueTypeSpec,
} from '@argclass/schema';
import { dataOf, isList, isTable, Literal, textOf, type Value } from '../formats/tree.js';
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
  const text = textOf(value);
  if (text === undefined) return partsFromData(field, value, fileReader(field, value, refusal));
  return value instanceof Literal && turnsOff(field, text) ? [false] : singleInput(field, text);
}

function fileReader(field: Field, whole: Value, refusal: Refusal): DataReader<Value, InputPart> {
  const { wording, refuse } = refusal;
  const { length } = field.types;
  const isEntries = isTable(whole) && holdsEntries(field);
  const misfit = (): never => refuse(isEntries ? wording.aTableOfValues : shapeOf(field, wording));
  return {
    entriesOf(data) {
      if (!isTable(data)) return undefined;
      return field.tuple && length !== 2 ? refuse(shapeOf(field, wording)) : data;
    },
    itemsOf: (data) => (isList(data) ? data : [data]),
    tupleOf: (data) => (isList(data) && data.length === length ? data : misfit()),
    partOf: (type, data) => partOf(type, data, refusal) ?? misfit(),
    keyOf: (type, key) => (type ? respell(type, key) : key),
    valueOf: (type, data) => (type ? wordOf(type, data, refusal) : textOf(data)) ?? misfit(),
    refuseKey: () => refuse(wording.aTableWithout('=')),
  };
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
  if (!items.every((each) => each !== undefined)) return undefined;
  const isKept = lostByJoining(items, separator) === undefined;
  return isKept ? items.join(separator) : refusal.refuse(refusal.wording.aListWithout(separator));
}

function withoutBigInt(data: unknown): unknown {
  return typeof data === 'bigint' ? String(data) : data;
}
