import { UsageError, type Catalogue } from 'argclass';
import { inputFromJson, type FieldModel, type JsonSchema } from 'argclass/extend';

/** A field's default as a call would give it, or `undefined` where JSON has no such value. */
export function jsonDefaultOf(field: FieldModel, schema: JsonSchema, catalogue: Catalogue): unknown {
  const texts = field.default ?? [];
  const value = valueOf(field, texts, schema);
  try {
    // The value is only a guess until it is seen to lead back to the same texts.
    const parts = inputFromJson(field, value, catalogue).map(String);
    return parts.length === texts.length && parts.every((part, place) => part === texts[place]) ? value : undefined;
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

function valueOf(field: FieldModel, texts: readonly string[], schema: JsonSchema): unknown {
  const width = Math.max(1, field.placeholders.length);
  const values = Array.from({ length: texts.length / width }, (_, place) =>
    texts.slice(place * width, (place + 1) * width),
  );
  if (field.holds === 'one' || field.holds === 'count') return oneValue(texts, schema);
  if (schema.type === 'array') return values.map((words) => oneValue(words, schema.items as JsonSchema));
  const entries = values.map(([key = '', value]) => (value === undefined ? key.split(/=(.*)/s) : [key, value]));
  const valueSchema = schema.additionalProperties as JsonSchema;
  return Object.fromEntries(entries.map(([key, text = '']) => [key, fromText(text, valueSchema)]));
}

function oneValue(words: readonly string[], schema: JsonSchema): unknown {
  if (words.length === 1) return fromText(words[0] ?? '', schema);
  const parts = schema.prefixItems as readonly JsonSchema[] | undefined;
  return words.map((text, place) => fromText(text, parts?.[place] ?? {}));
}

function fromText(text: string, { type }: JsonSchema): unknown {
  if (type === 'string') return text;
  try {
    return JSON.parse(text) as unknown;
  } catch {
    return text;
  }
}
