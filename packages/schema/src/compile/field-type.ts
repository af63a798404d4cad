// What a field's words become. `typing/inference.ts` says the same to the compiler, and the two must agree.
import { booleanType, countType, pairType, stringType } from '../convert/built-in.js';
import { choicesConverter } from '../convert/choices.js';
import { converterFor, isTupleType } from '../convert/converter-for.js';
import type { Converter } from '../convert/converter.js';
import { fieldKeyRule, type FieldKey } from '../declare/keys.js';
import type { AnySpec } from '../declare/metadata.js';
import type { Field, Switch } from '../model/field.js';
import { ensure } from '../schema-error.js';
import { switchesType } from './switches.js';

type Types = Field['types'];

/** A converter for each word of a value. `sample` is the default or the initialiser. */
export function typesOf(
  kind: Field['kind'],
  spec: AnySpec,
  switches: readonly Switch[],
  sample: unknown,
  where: string,
): Types {
  if (kind === 'flag') return [flagType(spec, sample, where)];
  if (kind === 'switches') return [switchesType(switches, where)];
  const declared = spec.type === undefined ? undefined : declaredTypes(spec, where);
  if (spec.choices === undefined) return declared ?? [sampledType(sample, spec, where)];
  const hidden = Object.keys(spec.choiceHelp ?? {}).filter((choice) => spec.choiceHelp?.[choice] === false);
  return [choicesConverter(spec.choices ?? [], declared?.[0], hidden, where)];
}

/** How a field's occurrences add up. */
export function collectionOf(
  kind: Field['kind'],
  spec: AnySpec,
  sample: unknown,
  tuple: boolean,
  type: Converter,
): Field['collect'] {
  if (kind === 'flag') return type.kind === 'number' ? 'count' : 'last';
  if (spec.reduce) return 'reduce';
  if (spec.multi === false) return 'last';
  if (sample instanceof Map) return 'map';
  if (sample instanceof Set) return 'set';
  const startsAsList = Array.isArray(sample) && !tuple && !type.givesArray;
  return spec.multi || startsAsList || impliesMulti(spec, tuple) ? 'array' : 'last';
}

/** Whether a spec has a key that only makes sense for a field that collects. */
export function impliesMulti(spec: AnySpec, tuple: boolean): boolean {
  for (const key in spec) {
    const value = spec[key as FieldKey];
    const way = fieldKeyRule(key)?.collects;
    if (way === 'always' && value != null) return true;
    if (value && (way === 'if-true' || (way === 'unless-tuple' && !tuple))) return true;
  }
  return false;
}

function flagType({ count }: AnySpec, initial: unknown, where: string): Converter {
  const counts = count ?? typeof initial === 'number';
  const fits = initial == null || typeof initial === (counts ? 'number' : 'boolean');
  ensure(fits, where, 'a flag is a boolean, or a number that counts; use @option for a value');
  return counts ? countType : booleanType;
}

function declaredTypes({ type, choices }: AnySpec, where: string): Types {
  if (!isTupleType(type)) return [converterFor(type, where)];
  const [first, ...others] = type.map((each) => converterFor(each, where));
  ensure(first && !choices, where, 'a tuple needs types and no `choices`');
  return [first, ...others];
}

function sampledType(sample: unknown, { reduce, negatable }: AnySpec, where: string): Converter {
  // With `reduce`, only a primitive says what a word is: anything else is the thing being built.
  if (reduce && typeof sample === 'object') return stringType;
  if (negatable && sample === false) return stringType;
  if (sample instanceof Map) return pairType;
  const [item] = Array.isArray(sample) || sample instanceof Set ? (sample as Iterable<unknown>) : [sample];
  return item == null ? stringType : converterFor(item.constructor, where);
}
