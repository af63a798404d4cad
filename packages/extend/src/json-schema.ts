import { choicesOfType, isMulti, visibleChoices } from '@argclass/schema';
import type { Converter, Field, JsonSchema, Limits, ValueTypeSpec } from '@argclass/schema';
import type { FieldModel } from './model.js';
import { fieldBehind } from './views.js';

/**
 * The JSON Schema (draft 2020-12) of a field's value, with its type, choices and bounds. A value that JSON has no type
 * for, such as a duration, is a string as it would be typed. A `Map` is an object, and a tuple an array.
 */
export function jsonSchemaOf(model: FieldModel): JsonSchema {
  const field = fieldBehind(model);
  if (field.kind === 'switches') return { type: 'string', enum: model.choices?.map(({ value }) => value) };
  if (field.collect === 'count') return { type: 'integer', minimum: 0 };
  const schema = isMulti(field) ? collectionSchema(field, model.holds === 'entries') : valueSchema(field);
  const canBeFalse =
    field.kind === 'option' && field.negations.length > 0 && !isMulti(field) && schema.type !== 'boolean';
  return canBeFalse ? { anyOf: [schema, { type: 'boolean', const: false }] } : schema;
}

function collectionSchema(field: Field, holdsEntries: boolean): JsonSchema {
  const { types, tuple, most } = field;
  const least = field.spec.minCount || undefined;
  const item = tuple ? types[1] : types[0].entry?.value;
  if (holdsEntries && item && types.length <= 2) {
    const values = typeSchema(item);
    return defined({ type: 'object', additionalProperties: values, minProperties: least, maxProperties: finite(most) });
  }
  return defined({ type: 'array', items: valueSchema(field), minItems: least, maxItems: finite(most) });
}

function valueSchema(field: Field): JsonSchema {
  const { types, tuple, validators } = field;
  if (!tuple)
    return typeSchema(
      types[0],
      validators.flatMap(({ limits }) => limits ?? []),
      visibleChoices(field),
    );
  const prefixItems = types.map((type) => typeSchema(type));
  return { type: 'array', prefixItems, minItems: types.length, maxItems: types.length };
}

function typeSchema(
  type: ValueTypeSpec,
  ofValidators: readonly Limits[] = [],
  choices = choicesOfType(type as Converter),
): JsonSchema {
  const { list, jsonType = 'string', standard } = type as Converter;
  const own = standard?.jsonSchema();
  if (own) return defined({ ...own, $schema: undefined });
  if (choices) return { type: 'string', enum: choices };
  const limits = [type.limits ?? {}, ...ofValidators];
  const [least, most] = [tightest(limits, 'minLength', Math.max), tightest(limits, 'maxLength', Math.min)];
  if (list) return defined({ type: 'array', items: typeSchema(list.item), minItems: least, maxItems: most });
  if (jsonType === 'boolean') return { type: jsonType };
  if (jsonType !== 'string') {
    return defined({
      type: jsonType,
      minimum: tightest(limits, 'min', Math.max),
      maximum: tightest(limits, 'max', Math.min),
    });
  }
  // The bounds of any other type are on what it makes of the text, and not on the text.
  if (type.name !== 'string') return { type: jsonType };
  // JSON Schema has no flags for an expression.
  const pattern = limits.map((each) => /^\/(.*)\/[dgu]*$/s.exec(each.pattern ?? '')?.[1]).find(Boolean);
  return defined({ type: jsonType, minLength: least, maxLength: most, pattern });
}

function tightest(
  limits: readonly Limits[],
  key: Exclude<keyof Limits, 'pattern'>,
  pick: typeof Math.max,
): number | undefined {
  return finite(pick(...limits.flatMap((each) => each[key] ?? [])));
}

function finite(limit: number): number | undefined {
  return Number.isFinite(limit) ? limit : undefined;
}

function defined(schema: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}
