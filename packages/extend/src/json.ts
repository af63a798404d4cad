import { fieldSchema, partsFromJson } from '@argclass/json';
import type { InputPart } from '@argclass/parser';
import type { JsonSchema } from '@argclass/schema';
import type { Catalogue } from '@argclass/text';
import type { FieldModel } from './model.js';
import { fieldBehind } from './views.js';

/**
 * The JSON Schema (draft 2020-12) of a field's value, with its type, choices and bounds. A value that JSON has no type
 * for, such as a duration, is a string as it would be typed. A `Map` is an object, and a tuple an array.
 *
 * A `$ref` in a Standard Schema's own JSON Schema starts at the root of that. `inlineReferences` writes each out, so
 * that the result can stand anywhere; where one leads back to itself, only its type is kept.
 */
export function jsonSchemaOf(model: FieldModel, options: { readonly inlineReferences?: boolean } = {}): JsonSchema {
  return fieldSchema(fieldBehind(model), options);
}

/**
 * What to give `argumentsFor` for a JSON value that has the shape of `jsonSchemaOf(field)`. It throws a `UsageError`
 * for any other shape, and for a value that would be read back as another. Bounds are left to the field's own type.
 */
export function inputFromJson(model: FieldModel, value: unknown, catalogue: Catalogue): InputPart[] {
  return partsFromJson(fieldBehind(model), value, catalogue);
}
