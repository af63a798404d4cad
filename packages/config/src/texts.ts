import type { FieldInput } from '@argclass/parser';
import { isMulti, type Field, type ValueTypeSpec } from '@argclass/schema';
import { isList, isTable, type Table, type Value } from './formats/tree.js';
import { MAX_SPELLING } from './limits.js';
import { shapes } from './messages.js';

/** Throws, saying what shape the value should have had. */
type Refuse = (shape: string) => never;

/** Turns a value into words, or refuses a shape that the field cannot hold. It runs none of the field's types. */
export function inputOf(field: Field, value: NonNullable<Value>, refuse: Refuse): FieldInput {
  const { types, tuple } = field;
  if (typeof value === 'string') return tuple || field.separator ? value : [respell(types[0], value)];
  if (isTable(value) && holdsEntries(field)) return entryTexts(field, value, refuse);
  const misfit = (): never => refuse(shapeOf(field));
  let items: readonly Value[] = [value];
  if (isMulti(field)) items = isList(value) ? value : misfit();
  if (!tuple) return items.map((item) => wordOf(types[0], item, misfit, refuse));
  return items.flatMap((item) =>
    isList(item) && item.length === types.length
      ? item.map((part, place) => wordOf(types[place]!, part, misfit, refuse))
      : misfit(),
  );
}

function shapeOf(field: Field): string {
  const { types, tuple } = field;
  if (tuple) return (isMulti(field) ? shapes.tuples : shapes.tuple)(types.length);
  if (holdsEntries(field)) return shapes.entries;
  return isMulti(field) || types[0].list ? shapes.list : shapes.single;
}

function holdsEntries(field: Field): boolean {
  return field.collect === 'map' || (isMulti(field) && !field.tuple && !!field.types[0].entry);
}

function entryTexts({ types, tuple }: Field, table: Table, refuse: Refuse): string[] {
  const misfit = (): never => refuse(shapes.entries);
  if (tuple && types.length !== 2) refuse(shapes.tuples(types.length));
  const texts: string[] = [];
  for (const [key, value] of table) {
    if (tuple) texts.push(key, wordOf(types[1]!, value, misfit, refuse));
    else if (!key || key.includes('=')) refuse(shapes.entryKeys('='));
    else texts.push(`${key}=${typeof value === 'string' ? value : misfit()}`);
  }
  return texts;
}

function wordOf(type: ValueTypeSpec, value: Value, misfit: () => never, refuse: Refuse): string {
  if (typeof value === 'string') return respell(type, value);
  // A type such as `list()` takes all its items in one word.
  const separator = type.list?.separator;
  if (!separator || !isList(value) || value.some((item) => typeof item !== 'string')) return misfit();
  const word = value.join(separator);
  return (word ? word.split(separator).length : 0) === value.length ? word : refuse(shapes.parts(separator));
}

/** TOML and YAML spell numbers and dates in ways that the command line does not. Other types get the text as it is. */
function respell({ name }: ValueTypeSpec, text: string): string {
  if (text.length > MAX_SPELLING) return text;
  if (name === 'date') return text.replace(/^(\d{4}-\d\d-\d\d)[ t]/, '$1T').replace(/(?<=\d)z$/, 'Z');
  if (name !== 'number' && name !== 'bigint' && name !== 'count') return text;
  const digits = text.replace(/(?<=[\da-f])_(?=[\da-f])/gi, '');
  if (/^0(x[\da-fA-F]+|o[0-7]+|b[01]+)$/.test(digits)) return String(BigInt(digits));
  return /^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(digits) ? digits : text;
}
