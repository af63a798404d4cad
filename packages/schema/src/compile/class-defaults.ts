// A class's `fields` key. The compiler checks each field without it, so it may not change the type of one in silence.
import { converterFor, isTupleType } from '../convert/converter-for.js';
import { asValueType, type Converter } from '../convert/converter.js';
import { whenReady } from '../convert/promises.js';
import type { FieldDefaults } from '../declare/class-specs.js';
import type { AnySpec } from '../declare/metadata.js';
import type { Field } from '../model/field.js';
import { ensure } from '../schema-error.js';
import { impliesMulti } from './field-type.js';

/** A field's spec, with what its class says of every field beneath it. */
export function withClassDefaults(
  kind: Field['kind'],
  spec: AnySpec,
  initialiser: unknown,
  { short, long, required, negatable, multi }: FieldDefaults,
  where: string,
): AnySpec {
  const names = kind === 'switches' ? {} : { short, long };
  if (kind === 'flag') {
    const asksForText = spec.exit ?? spec.helpFlag;
    return { ...names, negatable: asksForText ? undefined : negatable, ...spec };
  }
  const full = { ...names, required: required && spec.default === undefined, ...spec };
  const saysForItself = spec.multi !== undefined || spec.reduce || impliesMulti(spec, isTupleType(spec.type));
  if (kind === 'switches' || multi === undefined || saysForItself) return full;
  const initial = spec.default ?? initialiser;
  if (multi) return initial === undefined && !spec.required ? { ...full, multi } : full;
  return spec.type && isCollection(initial) ? asWholeValue(full, where) : full;
}

/** Only a user's own type can give a collection that argclass does not know of. It is held to doing so. */
function asWholeValue(spec: AnySpec, where: string): AnySpec {
  const type = isTupleType(spec.type) ? undefined : converterFor(spec.type, where);
  if (type?.kind !== 'custom') return spec;
  const parse: Converter['parse'] = (text, context) =>
    whenReady(type.parse(text, context), (value) => {
      ensure(isCollection(value), where, 'its class has `multi: false`, so make `type` give the whole collection');
      return value;
    });
  return { ...spec, multi: false, type: asValueType({ ...type, parse }) };
}

function isCollection(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Set || value instanceof Map;
}
