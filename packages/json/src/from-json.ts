// From a JSON value to what a field is given. It is the way back from `field-schema.ts`, and the two must agree.
import { usageError, type InputPart } from '@argclass/parser';
import { choicesOfType, isMulti, stringType, textOf, visibleChoices, visibleSwitches } from '@argclass/schema';
import type { Converter, Field, JsonSchema } from '@argclass/schema';
import { MASK, printable, type Catalogue } from '@argclass/text';
import { entryTypeOf } from './field-schema.js';
import { lostByJoining, partsFromData, type DataReader } from './from-data.js';
import { takesEveryText } from './outline.js';
import { withoutReferences } from './references.js';
import { wordingIn, type JsonWording } from './wording.js';

/** What each step needs in order to refuse a part of the value. */
interface Refuser {
  readonly catalogue: Catalogue;
  readonly wording: JsonWording;
  refuse(value: unknown, reason: string, hint?: string): never;
}

/** What a field is given for a JSON value that has the shape of its schema. It throws a `UsageError` for any other. */
export function partsFromJson(field: Field, value: unknown, catalogue: Catalogue): InputPart[] {
  const refuser: Refuser = {
    catalogue,
    wording: wordingIn(catalogue),
    refuse(part, reason, hint) {
      const shown = field.secret ? MASK : printable(typeof part === 'string' ? part : String(JSON.stringify(part)));
      const message = catalogue.errors.invalidValue(shown, field.fullName, reason);
      throw usageError('invalid-value', message, { field: field.key, hint });
    },
  };
  if (field.kind === 'flag') return [flagPart(field, value, refuser)];
  if (!isMulti(field)) {
    const isNameAlone = value === true && field.bare === true;
    if (isNameAlone || (value === false && field.negations.length)) return [value as boolean];
  }
  const parts = partsFromData(field, value, jsonReader(field, refuser));
  if (field.separator) checkJoin(parts, field.separator, refuser);
  return parts;
}

function flagPart({ collect }: Field, value: unknown, refuser: Refuser): InputPart {
  const { types } = refuser.catalogue;
  if (collect !== 'count') return typeof value === 'boolean' ? value : refuser.refuse(value, types.notBoolean);
  if (!Number.isSafeInteger(value)) refuser.refuse(value, types.notInteger);
  return (value as number) >= 0 ? String(value) : refuser.refuse(value, types.notCount);
}

function jsonReader(field: Field, refuser: Refuser): DataReader<unknown, string> {
  const { wording } = refuser;
  const { length } = field.types;
  const choices = field.kind === 'switches' ? visibleSwitches(field).map(({ value }) => value) : visibleChoices(field);
  return {
    entriesOf(data) {
      if (!entryTypeOf(field)) return undefined;
      const isObject = typeof data === 'object' && !!data && !Array.isArray(data);
      return isObject ? Object.entries(data) : refuser.refuse(data, wording.notObject);
    },
    itemsOf: (data) => itemsOf(data, refuser),
    tupleOf: (data) =>
      Array.isArray(data) && data.length === length ? data : refuser.refuse(data, wording.notTuple(length)),
    partOf: (type, data) => textFor(type, data, refuser, field.tuple ? undefined : choices),
    keyOf: (_, key) => key,
    valueOf: (type, data) => textFor(type as Converter, data, refuser),
    refuseKey: (key) => refuser.refuse(key, wording.badKey),
  };
}

function textFor(type: Converter, value: unknown, refuser: Refuser, choices = choicesOfType(type)): string {
  const { list, jsonType = 'string', standard } = type;
  const { catalogue, wording } = refuser;
  if (value === null) refuser.refuse(value, wording.isNull);
  const text = typeof value === 'object' ? JSON.stringify(value) : textOf(stringType, value);
  // The parser would also take a hidden choice, or one in another case.
  if (choices && !choices.includes(text)) refuser.refuse(value, '', catalogue.hints.chooseFrom(choices));
  if (standard) {
    if (typeof value === 'string') return text;
    const schema = standard.jsonSchema();
    const isMisread = schema ? takesText(withoutReferences(schema), text) : takesEveryText(standard.source);
    return isMisread ? refuser.refuse(value, wording.readAsString) : text;
  }
  if (choices) return text;
  if (list) {
    const items = itemsOf(value, refuser).map((item) => textFor(list.item as Converter, item, refuser));
    checkJoin(items, list.separator, refuser);
    return items.join(list.separator);
  }
  if (jsonType === 'boolean')
    return typeof value === 'boolean' ? text : refuser.refuse(value, catalogue.types.notBoolean);
  if (jsonType !== 'string') {
    const { notInteger, notNumber } = catalogue.types;
    return typeof value === 'number' ? text : refuser.refuse(value, jsonType === 'integer' ? notInteger : notNumber);
  }
  // A function of the user's may well read a number, though nothing says so.
  const isText = typeof value === 'string' || (typeof value === 'number' && type.kind === 'custom');
  return isText ? text : refuser.refuse(value, wording.notString);
}

function itemsOf(value: unknown, refuser: Refuser): unknown[] {
  return Array.isArray(value) ? value : refuser.refuse(value, refuser.wording.notArray);
}

/** Throws unless texts that are joined would be split into the same texts. */
function checkJoin(texts: readonly string[], separator: string, refuser: Refuser): void {
  if (texts.length && !texts.join(separator)) refuser.refuse(texts, refuser.wording.onlyEmptyItem);
  const changed = lostByJoining(texts, separator);
  if (changed !== undefined) refuser.refuse(changed, refuser.wording.hasSeparator(printable(separator)));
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
