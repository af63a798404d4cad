import {
  converterFor,
  forbid,
  refuse,
  say,
  textOf,
  type Output,
  type ValueType,
  type WordType,
} from '@argclass/schema';
import { parsePart, together, valueType } from './value-type.js';

/** `KEY=VALUE`, split at the first `=`, as an entry. A field that starts as a `Map` collects them. */
export function keyValue<Key extends WordType = StringConstructor, Value extends WordType = StringConstructor>(
  key?: Key,
  value?: Value,
): NoInfer<ValueType<[Output<Key>, Output<Value>]>> {
  const keyType = converterFor(key ?? String, 'keyValue');
  const itemType = converterFor(value ?? String, 'keyValue');
  return valueType<[Output<Key>, Output<Value>]>({
    name: `keyValue(${keyType.name}, ${itemType.name})`,
    meta: 'KEY=VALUE',
    note: itemType.note,
    limits: itemType.limits,
    whole: true,
    volatile: keyType.volatile || itemType.volatile,
    parse(text) {
      const equals = text.indexOf('=');
      if (equals < 1) refuse(say.notPair);
      return together([parsePart(keyType, text, 0, equals), parsePart(itemType, text, equals + 1, text.length)]);
    },
    format: (entry) => `${textOf(keyType, entry[0])}=${textOf(itemType, entry[1])}`,
  });
}

/** A whole array from one word, such as `1,2,3`. An empty word is an empty array. */
export function list<Type extends WordType = StringConstructor>(
  type?: Type,
  separator = ',',
): NoInfer<ValueType<Output<Type>[]>> {
  const itemType = converterFor(type ?? String, 'list');
  forbid(!separator, 'list', 'give `separator` a character');
  return valueType<Output<Type>[]>({
    name: `list(${itemType.name}, ${JSON.stringify(separator)})`,
    note: [itemType.note, `${say.notes.separator}: '${separator}'`].filter(Boolean).join('; '),
    limits: itemType.limits,
    complete: itemType.complete,
    separator,
    whole: true,
    volatile: itemType.volatile,
    parse(text) {
      let start = 0;
      return together(
        (text ? text.split(separator) : []).map((part) => {
          const item = parsePart(itemType, text, start, start + part.length);
          start += part.length + separator.length;
          return item;
        }),
      );
    },
    format: (items) => items.map((item) => textOf(itemType, item)).join(separator),
  });
}
