import { choicesOfType, holdsEntries, isMulti, visibleChoices, visibleSwitches } from '@argclass/schema';
import type { Converter, Field, JsonSchema, Limits, ValueTypeSpec } from '@argclass/schema';
import { outlineOf } from './outline.js';
import { withoutReferences } from './references.js';

/** Readies a library's own schema to stand in a field's. */
type Embed = (own: JsonSchema) => JsonSchema;

/** The JSON Schema of a field's value. `inlineReferences` writes out each `$ref` of a Standard Schema's own. */
export function fieldSchema(field: Field, options: { readonly inlineReferences?: boolean } = {}): JsonSchema {
  const embed: Embed = options.inlineReferences ? withoutReferences : (own) => defined({ ...own, $schema: undefined });
  if (field.kind === 'switches') return { type: 'string', enum: visibleSwitches(field).map(({ value }) => value) };
  if (field.collect === 'count') return { type: 'integer', minimum: 0 };
  if (isMulti(field)) return collectionSchema(field, entryTypeOf(field), embed);
  const schema = valueSchema(field, embed);
  if (field.kind !== 'option' || schema.type === 'boolean') return schema;
  const states = [...(field.negations.length ? [false] : []), ...(field.bare === true ? [true] : [])];
  if (!states.length) return schema;
  return { anyOf: [schema, defined({ type: 'boolean', const: states.length > 1 ? undefined : states[0] })] };
}

/** The type of each property's value, where JSON holds a field as an object. */
export function entryTypeOf(field: Field): ValueTypeSpec | undefined {
  const { types, tuple } = field;
  if (!holdsEntries(field) || types.length > 2) return undefined;
  return tuple ? types[1] : types[0].entry?.value;
}

function collectionSchema(field: Field, entryType: ValueTypeSpec | undefined, embed: Embed): JsonSchema {
  const least = field.minCount || undefined;
  const most = finite(field.most);
  if (!entryType) return defined({ type: 'array', items: valueSchema(field, embed), minItems: least, maxItems: most });
  const values = typeSchema(entryType, embed);
  return defined({ type: 'object', additionalProperties: values, minProperties: least, maxProperties: most });
}

function valueSchema(field: Field, embed: Embed): JsonSchema {
  const { types, tuple, validators } = field;
  if (!tuple)
    return typeSchema(
      types[0],
      embed,
      validators.flatMap(({ limits }) => limits ?? []),
      visibleChoices(field),
    );
  const prefixItems = types.map((type) => typeSchema(type, embed));
  return { type: 'array', prefixItems, minItems: types.length, maxItems: types.length };
}

function typeSchema(
  type: ValueTypeSpec,
  embed: Embed,
  ofValidators: readonly Limits[] = [],
  choices = choicesOfType(type as Converter),
): JsonSchema {
  const { list, jsonType = 'string', standard } = type as Converter;
  const own = standard?.jsonSchema();
  if (own) return withOnly(choices, embed(own));
  if (choices) return { type: 'string', enum: choices };
  const outline = outlineOf(standard?.source);
  if (outline && outline.type !== 'string') return outline;
  const limits = [type.limits ?? {}, ...ofValidators];
  const [least, most] = [tightest(limits, 'minLength', Math.max), tightest(limits, 'maxLength', Math.min)];
  if (list) return defined({ type: 'array', items: typeSchema(list.item, embed), minItems: least, maxItems: most });
  if (jsonType === 'boolean') return { type: jsonType };
  if (jsonType !== 'string') {
    return defined({
      type: jsonType,
      minimum: tightest(limits, 'min', Math.max),
      maximum: tightest(limits, 'max', Math.min),
    });
  }
  // The bounds of any other type are on what it makes of the text, and not on the text.
  if (type.kind !== 'string') return { type: jsonType };
  // JSON Schema has no flags for an expression.
  const pattern = limits.map((each) => /^\/(.*)\/[dgu]*$/s.exec(each.pattern ?? '')?.[1]).find(Boolean);
  return defined({ type: jsonType, minLength: least, maxLength: most, pattern });
}

/** A library's list of values still has those that `choiceHelp` hides. */
function withOnly(choices: readonly string[] | undefined, schema: JsonSchema): JsonSchema {
  if (!choices || !Array.isArray(schema.enum)) return schema;
  return { ...schema, enum: schema.enum.filter((value) => value === null || choices.includes(String(value))) };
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
