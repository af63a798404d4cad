// What the type that a compiler has recorded for a field, as `design:type`, adds to its spec.
import { builtInFor } from '../convert/built-in.js';
import { converterFor, isTupleType } from '../convert/converter-for.js';
import { refuse, type Converter } from '../convert/converter.js';
import { whenReady } from '../convert/promises.js';
import type { AnySpec } from '../declare/metadata.js';
import type { Field } from '../model/field.js';
import { ensure, SchemaError } from '../schema-error.js';
import { impliesMulti } from './field-type.js';

type FromArg = (abstract new () => object) & { fromArg(text: string): unknown };

/** A class's `fromArg`, held to giving an instance of it. The compiler cannot see a static method from a field. */
function checked(type: FromArg, where: string): (text: string) => unknown {
  const check = (value: unknown): unknown => {
    if (value == null) refuse('');
    ensure(value instanceof type, where, `make ${type.name}.fromArg return a ${type.name}`);
    return value;
  };
  return (text) => whenReady(type.fromArg(text), check);
}

/** The `type` that a reflected type stands for, if there is one. */
function typeFor(reflected: unknown, where: string): AnySpec['type'] {
  if (builtInFor(reflected)) return reflected as AnySpec['type'];
  return typeof reflected === 'function' && 'fromArg' in reflected ? checked(reflected as FromArg, where) : undefined;
}

function declaresType({ type, choices }: AnySpec): boolean {
  return type !== undefined || choices !== undefined;
}

/** A string `default` is parsed, so it says nothing of the type. */
function hasTypedDefault(spec: AnySpec): boolean {
  return spec.default != null && typeof spec.default !== 'string';
}

/**
 * The spec of a field that has no initialiser, with what an initialiser of the reflected type would have shown. That is
 * what the compiler assumes of such a field. A reflected type that tells nothing leaves the spec as it is.
 */
export function withReflectedType(kind: Field['kind'], spec: AnySpec, reflected: unknown, where: string): AnySpec {
  if (kind === 'flag') return reflected === Number ? { ...spec, count: spec.count ?? true } : spec;
  if (kind === 'switches' || spec.reduce || hasTypedDefault(spec)) return spec;
  if (reflected === Array || reflected === Set || reflected === Map) return asCollection(spec, reflected, where);
  const type = declaresType(spec) ? undefined : typeFor(reflected, where);
  return type ? { ...spec, type } : spec;
}

/** Makes a field collect, unless its `type` could give the whole collection from one word. */
function asCollection(spec: AnySpec, collection: unknown, where: string): AnySpec {
  if (spec.multi === false || isTupleType(spec.type)) return spec;
  const type = spec.type === undefined ? undefined : converterFor(spec.type, where);
  const givesItem = !type || givesOneItem(type);
  if (collection === Array) return givesItem ? { ...spec, multi: true } : spec;
  if (spec.default !== undefined) return spec;
  if (collection === Set) return givesItem ? { ...spec, default: new Set() } : spec;
  return type?.entry || !declaresType(spec) ? { ...spec, default: new Map() } : spec;
}

/** Nothing is known of what a user's own type gives, unless it says so. */
function givesOneItem({ givesArray, kind, jsonType = 'string' }: Converter): boolean {
  return !givesArray && (jsonType !== 'string' || (kind !== 'custom' && kind !== 'other'));
}

/** The spec under `argclass/reflect`, where the reflected type comes before an initialiser and has to be there. */
export function reflectedSpec(spec: AnySpec, reflected: unknown, initialiser: unknown, where: string): AnySpec {
  // A negatable option's type is a union with `false`, and the compiler holds it to the rules of the main entry.
  if (declaresType(spec) || spec.reduce || spec.negatable) return spec;
  const type = typeFor(reflected, where);
  if (type) return { ...spec, type };
  const hasSample = initialiser != null || hasTypedDefault(spec);
  // The items of a list are strings by the compiler's own rule, so there is nothing to guess.
  const isList = spec.multi ?? impliesMulti(spec, false);
  if (hasSample || isList) return spec;
  if (reflected === Array) return { ...spec, multi: true };
  if (spec.default === undefined && (reflected === Set || reflected === Map)) return spec;
  throw new SchemaError(
    `${where}: its type was not reflected; add \`type\`, or compile with experimentalDecorators and emitDecoratorMetadata ` +
      'and declare it as string, number, bigint, boolean, URL, Date or a class with fromArg, with no union',
  );
}
