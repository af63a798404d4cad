// JSON Schema has forms that are valid and that clients or model APIs refuse. Each is said in another way here.
import type { JsonSchema } from 'argclass/extend';

/** Keywords whose value has a schema for each name, and those whose value is a schema or a list of them. */
const NAMED = ['properties', 'patternProperties', 'dependentSchemas'];
const NESTED = ['items', 'prefixItems', 'contains', 'propertyNames', 'anyOf', 'oneOf', 'allOf'];

/** Keywords for which every client takes `true` and `false`. */
const OF_OTHERS = ['additionalProperties', 'unevaluatedProperties', 'unevaluatedItems'];

/** Keywords that rule no value out. */
const NOTES = ['title', 'description', 'default', 'examples', 'deprecated', 'readOnly', 'writeOnly', '$comment'];

const EVERY_TYPE = ['string', 'number', 'boolean', 'object', 'array', 'null'];

/** A schema that accepts the same values, with no bare boolean, list of types or empty schema in it. */
export function portableSchema(schema: JsonSchema | boolean): JsonSchema {
  if (schema === false) return { not: {} };
  if (schema === true) return portableSchema({});
  if (saysNothing(schema)) return { ...schema, anyOf: EVERY_TYPE.map((type) => ({ type })) };
  const entries = Object.entries(withItems(schema)).map(([keyword, value]) => [keyword, portableValue(keyword, value)]);
  return withOneType(Object.fromEntries(entries) as JsonSchema);
}

function portableValue(keyword: string, value: unknown): unknown {
  const portable = (each: unknown): JsonSchema => portableSchema(each as JsonSchema | boolean);
  if (NAMED.includes(keyword)) {
    return Object.fromEntries(Object.entries(value as JsonSchema).map(([name, each]) => [name, portable(each)]));
  }
  if (NESTED.includes(keyword)) return Array.isArray(value) ? value.map(portable) : portable(value);
  if (!OF_OTHERS.includes(keyword) || typeof value === 'boolean') return value;
  return saysNothing(value as JsonSchema) || portable(value);
}

function saysNothing(schema: JsonSchema): boolean {
  return Object.keys(schema).every((keyword) => NOTES.includes(keyword));
}

/**
 * A client that knows only an older draft takes an array with no `items` for a mistake, and holds every item to them.
 * So a tuple that can have no further items gets its length, and `items` that each of its own fits.
 */
function withItems(schema: JsonSchema): JsonSchema {
  const { items, prefixItems, maxItems = Infinity } = schema;
  if (!Array.isArray(prefixItems)) return schema;
  const most = Math.min(maxItems as number, items === false ? prefixItems.length : Infinity);
  if (most > prefixItems.length) return { items: true, ...schema };
  if (!prefixItems.length) return { type: 'array', items: true, maxItems: 0 };
  return { ...schema, items: { anyOf: prefixItems }, maxItems: most };
}

function withOneType(schema: JsonSchema): JsonSchema {
  const { type, ...others } = schema;
  if (!Array.isArray(type)) return schema;
  const anyOf = type.map((each: unknown) => ({ type: each }));
  return others.anyOf ? { allOf: [others, { anyOf }] } : { ...others, anyOf };
}
