// What a config file may give one field. That is the field's JSON Schema, with the shapes that only files have.
import { fieldSchema } from '@argclass/json';
import { isMulti, type Converter, type Field, type JsonSchema } from '@argclass/schema';
import type { Definitions } from './definitions.js';
import { literalPattern } from './spellings.js';

/** The JSON Schema of a field's value in a config file. */
export function valueSchema(field: Field, definitions: Definitions): JsonSchema {
  const plain = withOwnReferences(field, fieldSchema(field), definitions);
  if (field.collect === 'count') return { anyOf: [adapted(plain, field.types[0]), { type: 'boolean' }] };
  if (isMulti(field)) return collectionSchema(field, plain);
  const canBeFalse = field.kind === 'option' && field.negations.length > 0 && !field.types[0].standard;
  const [value = plain, ...others] = (canBeFalse && (plain.anyOf as JsonSchema[] | undefined)) || [];
  return either(oneValue(field, value), ...others);
}

function collectionSchema(field: Field, plain: JsonSchema): JsonSchema {
  const { types, tuple, separator, least } = field;
  const negative = field.negations.length > 0 && least === 0 ? [{ type: 'boolean', const: false }] : [];
  if (plain.type === 'object') {
    const values = adapted(plain.additionalProperties as JsonSchema, types[1] ?? (types[0].entry?.value as Converter));
    const keys = tuple ? {} : { propertyNames: { type: 'string', pattern: '^[^=]+$' } };
    return either({ ...plain, ...keys, additionalProperties: values }, ...negative);
  }
  const items = oneValue(field, plain.items as JsonSchema);
  // With a separator, a single value may be several, and so cannot be checked as one.
  const takesSingle = least <= 1 && !separator && !tuple && !types[0].list && !types[0].standard;
  return either({ ...plain, items }, ...(takesSingle ? [items] : []), ...negative);
}

function oneValue({ types, tuple }: Field, plain: JsonSchema): JsonSchema {
  if (!tuple) return adapted(plain, types[0]);
  return {
    ...plain,
    prefixItems: types.map((type, place) => adapted((plain.prefixItems as JsonSchema[])[place]!, type)),
  };
}

/** The schema of one argument's value, as a file is read. */
function adapted(plain: JsonSchema, type: Converter): JsonSchema {
  if (type.standard) return plain;
  if (type.list && plain.type === 'array') {
    const items = adapted(plain.items as JsonSchema, type.list.item as Converter);
    // The items are joined into one argument.
    const separator = literalPattern(type.list.separator);
    return { ...plain, items: { allOf: [items, { not: { type: 'string', pattern: `^$|${separator}` } }] } };
  }
  if (plain.type === 'number' || plain.type === 'integer') {
    return { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER, ...plain };
  }
  if (plain.enum) {
    const choices = plain.enum as string[];
    const numbers = choices.filter((choice) => /^(0|-?[1-9]\d{0,14})$/.test(choice)).map(Number);
    return numbers.length ? { enum: [...choices, ...numbers] } : plain;
  }
  const whole = { type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER };
  if (type.kind === 'size') return either(plain, whole);
  if (type.kind === 'bigint')
    return either({ ...plain, pattern: '^[+-]?\\d+$' }, { ...whole, minimum: -whole.maximum });
  return type.kind === 'path' ? { minLength: 1, ...plain } : plain;
}

function either(...schemas: [JsonSchema, ...JsonSchema[]]): JsonSchema {
  return schemas.length > 1 ? { anyOf: schemas } : schemas[0];
}

/** A recursive Standard Schema refers to its own root, which is no longer the root of the document. */
function withOwnReferences({ types }: Field, plain: JsonSchema, definitions: Definitions): JsonSchema {
  const parts = types.flatMap((type) => [type, type.list?.item, type.entry?.value] as (Converter | undefined)[]);
  const own = parts
    .map((part) => part?.standard?.jsonSchema())
    .find((each) => JSON.stringify(each)?.includes('"$ref"'));
  if (!own) return plain;
  const moved = (schema: JsonSchema, root: string): JsonSchema =>
    JSON.parse(JSON.stringify(schema), (key, value: unknown) =>
      key === '$ref' && typeof value === 'string' ? value.replace(/^#/, () => root) : value,
    ) as JsonSchema;
  return moved(
    plain,
    definitions.refer(own, (root) => moved({ ...own, $schema: undefined }, root)),
  );
}
