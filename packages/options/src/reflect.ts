import 'reflect-metadata';
import {
  builtInFor,
  ensure,
  impliesMulti,
  refuse,
  SchemaError,
  whenReady,
  type AnySpec,
  type Declaration,
  type Decorator,
  type ValueFactory,
} from '@argclass/schema';
import { free as plainFree, option as plainOption } from './index.js';

export * from './index.js';

/** Like the main entry's `option`, but it also reads the field's declared type from `design:type`. */
export const option = reflecting(plainOption) as ValueFactory<'option', true>;

/** Like the main entry's `free`, but it also reads the field's declared type from `design:type`. */
export const free = reflecting(plainFree) as ValueFactory<'free', true>;

function reflecting(factory: unknown): unknown {
  const make = factory as (spec: unknown, key?: unknown) => Decorator;
  return (spec: unknown, misuse?: unknown) => {
    // `Options.define` reads the declaration off the decorator, and there is nothing to reflect then.
    const declaration = make(spec, misuse)['~field'];
    const decorator: Decorator = (owner, key, descriptor) => {
      const reflected: unknown =
        owner && typeof key === 'string' ? Reflect.getOwnMetadata('design:type', owner, key) : undefined;
      // A fresh one for each field, since one decorator may stand on several.
      const plain = make(spec);
      const refine: Declaration['refine'] = (initialiser, where) =>
        refined(declaration.spec, reflected, initialiser, where);
      Object.assign(plain['~field'], { refine });
      plain(owner, key, descriptor);
    };
    decorator['~field'] = declaration;
    return decorator;
  };
}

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
function refined(spec: AnySpec, reflected: unknown, initialiser: unknown, where: string): AnySpec {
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
