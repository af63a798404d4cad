// From a JSON value to what a field is given. It is the way back from `json-schema.ts`, and the two must agree.
import { usageError, type InputPart } from '@argclass/parser';
import { choicesOfType, isMulti, stringType, textOf, visibleChoices } from '@argclass/schema';
import type { Converter, Field, JsonSchema } from '@argclass/schema';
import { MASK, printable, type Catalogue } from '@argclass/text';
import { withoutReferences } from './json-references.js';
import { entryTypeOf } from './json-schema.js';
import type { FieldModel } from './model.js';
import { fieldBehind } from './views.js';
import { wordingIn, type JsonWording } from './wording.js';

/** What each step needs in order to refuse a part of the value. */
interface Reader {
  readonly catalogue: Catalogue;
  readonly wording: JsonWording;
  refuse(value: unknown, reason: string, hint?: string): never;
}

/**
 * What to give `argumentsFor` for a JSON value that has the shape of `jsonSchemaOf(field)`. It throws a `UsageError`
 * for any other shape, and for a value that would be read back as another. Bounds are left to the field's own type.
 */
export function inputFromJson(model: FieldModel, value: unknown, catalogue: Catalogue): InputPart[] {
  const field = fieldBehind(model);
  const reader: Reader = {
    catalogue,
    wording: wordingIn(catalogue),
    refuse(part, reason, hint) {
      const shown = field.secret ? MASK : printable(typeof part === 'string' ? part : String(JSON.stringify(part)));
      const message = catalogue.errors.invalidValue(shown, model.name, reason);
      throw usageError('invalid-value', message, { field: field.key, hint });
    },
  };
  if (field.kind === 'flag') return [flagPart(field, value, reader)];
  if (!isMulti(field)) {
    const isNameAlone = value === true && field.spec.bare === true;
    if (isNameAlone || (value === false && field.negations.length)) return [value as boolean];
  }
  const parts = partsOf(model, value, reader);
  if (field.separator) checkJoin(parts, field.separator, reader);
  return parts;
}

function flagPart({ collect }: Field, value: unknown, reader: Reader): InputPart {
  const { types } = reader.catalogue;
  if (collect !== 'count') return typeof value === 'boolean' ? value : reader.refuse(value, types.notBoolean);
  if (!Number.isSafeInteger(value)) reader.refuse(value, types.notInteger);
  return (value as number) >= 0 ? String(value) : reader.refuse(value, types.notCount);
}

function partsOf(model: FieldModel, value: unknown, reader: Reader): string[] {
  const field = fieldBehind(model);
  const entryType = entryTypeOf(model) as Converter | undefined;
  if (!entryType) {
    const values = isMulti(field) ? itemsOf(value, reader) : [value];
    return values.flatMap((each) => wordsOfValue(field, each, reader));
  }
  if (typeof value !== 'object' || !value || Array.isArray(value)) reader.refuse(value, reader.wording.notObject);
  return Object.entries(value).flatMap(([key, item]) => {
    const text = textFor(entryType, item, reader);
    if (field.tuple) return [key, text];
    return key && !key.includes('=') ? `${key}=${text}` : reader.refuse(key, reader.wording.badKey);
  });
}

function wordsOfValue(field: Field, value: unknown, reader: Reader): string[] {
  const { types, tuple, switches } = field;
  if (!tuple) {
    const keys = switches.filter(({ hidden }) => !hidden).map((each) => each.value);
    return [textFor(types[0], value, reader, field.kind === 'switches' ? keys : visibleChoices(field))];
  }
  if (!Array.isArray(value) || value.length !== types.length) {
    reader.refuse(value, reader.wording.notTuple(types.length));
  }
  return types.map((type, place) => textFor(type, value[place], reader));
}

function textFor(type: Converter, value: unknown, reader: Reader, choices = choicesOfType(type)): string {
  const { list, jsonType = 'string', standard } = type;
  const { catalogue, wording } = reader;
  if (value === null) reader.refuse(value, wording.isNull);
  const text = typeof value === 'object' ? JSON.stringify(value) : textOf(stringType, value);
  // The parser would also take a hidden choice, or one in another case.
  if (choices && !choices.includes(text)) reader.refuse(value, '', catalogue.hints.chooseFrom(choices));
  if (standard) {
    const schema = standard.jsonSchema();
    const isMisread = typeof value !== 'string' && !!schema && takesText(withoutReferences(schema), text);
    return isMisread ? reader.refuse(value, wording.readAsString) : text;
  }
  if (choices) return text;
  if (list) {
    const items = itemsOf(value, reader).map((item) => textFor(list.item as Converter, item, reader));
    checkJoin(items, list.separator, reader);
    return items.join(list.separator);
  }
  if (jsonType === 'boolean')
    return typeof value === 'boolean' ? text : reader.refuse(value, catalogue.types.notBoolean);
  if (jsonType !== 'string') {
    const { notInteger, notNumber } = catalogue.types;
    return typeof value === 'number' ? text : reader.refuse(value, jsonType === 'integer' ? notInteger : notNumber);
  }
  // A function of the user's may well read a number, though nothing says so.
  const isText = typeof value === 'string' || (typeof value === 'number' && type.name === 'custom');
  return isText ? text : reader.refuse(value, wording.notString);
}

function itemsOf(value: unknown, reader: Reader): unknown[] {
  return Array.isArray(value) ? value : reader.refuse(value, reader.wording.notArray);
}

/** Throws unless texts that are joined would be split into the same texts. */
function checkJoin(texts: readonly string[], separator: string, reader: Reader): void {
  const joined = texts.join(separator);
  if (texts.length && !joined) reader.refuse(texts, reader.wording.onlyEmptyItem);
  const again = joined.split(separator);
  const changed = texts.find((text, place) => text !== again[place]);
  if (changed !== undefined) reader.refuse(changed, reader.wording.hasSeparator(printable(separator)));
}

/** Whether a schema would accept a text as a string, which is what the parser tries first. */
function takesText(schema: JsonSchema, text: string): boolean {
  const branches = (schema.anyOf ?? schema.oneOf) as readonly JsonSchema[] | undefined;
  if (branches) return branches.some((branch) => takesText(branch, text));
  if (Array.isArray(schema.allOf)) return (schema.allOf as JsonSchema[]).every((part) => takesText(part, text));
  if (schema.type !== undefined && ![schema.type].flat().includes('string')) return false;
  const listed = 'const' in schema ? [schema.const] : (schema.enum as readonly unknown[] | undefined);
  if (listed) return listed.includes(text);
  return typeof schema.pattern !== 'string' || mayMatch(schema.pattern, text);
}

function mayMatch(pattern: string, text: string): boolean {
  try {
    // JSON Schema drops an expression's flags, so this errs on the side of a match.
    return new RegExp(pattern, 'iu').test(text);
  } catch {
    return true;
  }
}
