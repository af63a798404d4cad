import type { ValueType } from 'argclass';
import { defineValueType, refuse, valueTypeOf, type ArgumentType, type ValueOf } from 'argclass/extend';
import { ensure } from './checks.js';
import { noteOf, parsePart, together } from './parts.js';

/** `KEY=VALUE`, split at the first `=`, as an entry. A field that starts as a `Map` collects them. */
export function keyValue<Key extends ArgumentType = StringConstructor, Value extends ArgumentType = StringConstructor>(
  key?: Key,
  value?: Value,
): NoInfer<ValueType<[ValueOf<Key>, ValueOf<Value>]>> {
  const keyType = valueTypeOf((key ?? String) as Key, 'keyValue');
  const itemType = valueTypeOf((value ?? String) as Value, 'keyValue');
  return defineValueType<[ValueOf<Key>, ValueOf<Value>]>({
    name: `keyValue(${keyType.name}, ${itemType.name})`,
    placeholder: ({ help }) => help.pairPlaceholder,
    note: itemType.note,
    limits: itemType.limits,
    givesArray: true,
    entry: { key: keyType, value: itemType },
    dependsOnMachine: keyType.dependsOnMachine || itemType.dependsOnMachine,
    parse(text, context) {
      const equals = text.indexOf('=');
      if (equals < 1) refuse(context.catalogue.types.notPair);
      return together([
        parsePart(keyType, text, { start: 0, end: equals }, context),
        parsePart(itemType, text, { start: equals + 1, end: text.length }, context),
      ]);
    },
    format: (entry) => `${keyType.format(entry[0])}=${itemType.format(entry[1])}`,
  });
}

/** A whole array from one argument, such as `1,2,3`. An empty argument is an empty array. */
export function list<Type extends ArgumentType = StringConstructor>(
  type?: Type,
  separator = ',',
): NoInfer<ValueType<ValueOf<Type>[]>> {
  const item = valueTypeOf((type ?? String) as Type, 'list');
  ensure(separator, 'list', 'give `separator` a character');
  return defineValueType<ValueOf<Type>[]>({
    name: `list(${item.name}, ${JSON.stringify(separator)})`,
    note: (catalogue) => [noteOf(item, catalogue), catalogue.notes.separator(separator)].filter(Boolean).join('; '),
    limits: item.limits,
    complete: item.complete,
    list: { item, separator },
    givesArray: true,
    dependsOnMachine: item.dependsOnMachine,
    parse(text, context) {
      let start = 0;
      return together(
        (text ? text.split(separator) : []).map((part) => {
          const value = parsePart(item, text, { start, end: start + part.length }, context);
          start += part.length + separator.length;
          return value;
        }),
      );
    },
    format: (items) => items.map((each) => item.format(each)).join(separator),
  });
}
