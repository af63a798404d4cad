// What the type that a compiler has recorded for a field, as `design:type`, adds to its spec.
import { builtInFor } from '../convert/built-in.js';
import { refuse } from '../convert/converter.js';
import { whenReady } from '../convert/promises.js';
import type { AnySpec } from '../declare/metadata.js';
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

/** The spec, with what the reflected type adds to it. */
export function reflectedSpec(spec: AnySpec, reflected: unknown, initialiser: unknown, where: string): AnySpec {
  // A negatable option's type is a union with `false`, and the compiler holds it to the rules of the main entry.
  if ('type' in spec || 'choices' in spec || spec.reduce || spec.negatable) return spec;
  if (builtInFor(reflected)) return { ...spec, type: reflected as AnySpec['type'] };
  if (typeof reflected === 'function' && 'fromArg' in reflected)
    return { ...spec, type: checked(reflected as FromArg, where) };
  const hasSample = initialiser != null || (spec.default != null && typeof spec.default !== 'string');
  // The items of a list are strings by the compiler's own rule, so there is nothing to guess.
  const isList = spec.multi ?? impliesMulti(spec, false);
  if (hasSample || isList) return spec;
  if (reflected === Array) return { ...spec, multi: true };
  throw new SchemaError(
    `${where}: its type was not reflected; add \`type\`, or compile with experimentalDecorators and emitDecoratorMetadata ` +
      'and declare it as string, number, bigint, boolean, URL, Date or a class with fromArg, with no union',
  );
}
