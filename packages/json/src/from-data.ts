// From data to what a field is given. Config files and JSON differ in what they let pass, but a field's shape is the same.
import type { InputPart } from '@argclass/parser';
import {
  holdsEntries,
  isMulti,
  splitText,
  typeAt,
  type Converter,
  type Field,
  type ValueTypeSpec,
} from '@argclass/schema';

/** How one kind of data is taken apart. Each method throws its own error for data that will not do. */
export interface DataReader<Data, Part extends InputPart> {
  /** The entries of a field that holds some, or `undefined` if they are given as a list. */
  entriesOf(data: Data): Iterable<readonly [string, Data]> | undefined;
  /** The values of a field that collects. */
  itemsOf(data: Data): readonly Data[];
  /** The parts of a tuple, as many as it has types. */
  tupleOf(data: Data): readonly Data[];
  /** One value, or one part of a tuple. */
  partOf(type: Converter, data: Data): Part;
  /** The two sides of an entry. Where its type is the user's own, nothing is known of theirs. */
  keyOf(type: ValueTypeSpec | undefined, key: string): string;
  valueOf(type: ValueTypeSpec | undefined, data: Data): string;
  /** Throws for a key that cannot stand in `KEY=VALUE`. */
  refuseKey(key: string): never;
}

/** What a field is given for some data, part by part. */
export function partsFromData<Data, Part extends InputPart>(
  field: Field,
  data: Data,
  reader: DataReader<Data, Part>,
): (Part | string)[] {
  const { types, tuple } = field;
  const entries = holdsEntries(field) ? reader.entriesOf(data) : undefined;
  if (entries) return entryParts(field, entries, reader);
  const items = isMulti(field) ? reader.itemsOf(data) : [data];
  if (!tuple) return items.map((item) => reader.partOf(types[0], item));
  return items.flatMap((item) => reader.tupleOf(item).map((part, place) => reader.partOf(typeAt(field, place), part)));
}

/** The first of some texts that would not come back as it is, once they are joined and split again. */
export function lostByJoining(texts: readonly string[], separator: string): string | undefined {
  const again = splitText(texts.join(separator), separator);
  return texts.find((text, place) => text !== again[place]);
}

function entryParts<Data, Part extends InputPart>(
  field: Field,
  entries: Iterable<readonly [string, Data]>,
  reader: DataReader<Data, Part>,
): (Part | string)[] {
  const { entry } = field.types[0];
  const parts: (Part | string)[] = [];
  for (const [key, value] of entries) {
    if (field.tuple) parts.push(reader.keyOf(field.types[0], key), reader.partOf(typeAt(field, 1), value));
    else if (!key || key.includes('=')) reader.refuseKey(key);
    else parts.push(`${reader.keyOf(entry?.key, key)}=${reader.valueOf(entry?.value, value)}`);
  }
  return parts;
}
