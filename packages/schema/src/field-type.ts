// What a field's words become. `inference.ts` says the same to the compiler, and the two must agree.
import { choicesConverter } from './choices.js';
import { pairType, stringType, type Converter } from './conversions.js';
import { builtInFor, converterFor } from './converter-for.js';
import type { AnySpec } from './metadata.js';
import type { Field } from './model.js';
import { forbid } from './schema-error.js';

/** A converter for each word of a value. `sample` is the default or the initialiser. */
export function typesOf(spec: AnySpec, sample: unknown, where: string): Converter[] {
  // A key that is present but undefined is usually an import cycle, and must not pass for a string.
  const declared = 'type' in spec ? declaredTypes(spec, where) : undefined;
  if ('choices' in spec) return [choicesConverter(spec.choices ?? [], declared?.[0], where)];
  return declared ?? [sampledType(sample, !!spec.reduce, where)];
}

/** How a field's occurrences add up. */
export function collectionOf(spec: AnySpec, sample: unknown, tuple: boolean, type: Converter): Field['collect'] {
  if (spec.reduce) return 'reduce';
  const container = sample instanceof Map ? 'map' : sample instanceof Set ? 'set' : undefined;
  const multi =
    spec.multi ?? (impliesMulti(spec, tuple) || container || (Array.isArray(sample) && !tuple && !type.whole));
  return multi ? (container ?? 'array') : 'last';
}

/** Whether a spec has a key that only makes sense for a field that collects. */
export function impliesMulti(spec: AnySpec, tuple: boolean): boolean {
  return (spec.minCount ?? spec.maxCount) !== undefined || !!spec.rest || (!!spec.separator && !tuple);
}

function declaredTypes({ type, choices }: AnySpec, where: string): Converter[] {
  if (!Array.isArray(type)) return [builtInFor(type) ?? converterFor(type, where)];
  forbid(choices || !type.length, where, 'a tuple needs types and no `choices`');
  return type.map((each) => converterFor(each, where));
}

function sampledType(sample: unknown, reduces: boolean, where: string): Converter {
  // With `reduce`, only a primitive says what a word is: anything else is the thing being built.
  if (reduces && typeof sample === 'object') return stringType;
  if (sample instanceof Map) return pairType;
  const item: unknown = Array.isArray(sample)
    ? sample[0]
    : sample instanceof Set
      ? sample.values().next().value
      : sample;
  return item == null ? stringType : (builtInFor(item.constructor) ?? converterFor(item.constructor, where));
}
