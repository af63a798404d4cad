import 'reflect-metadata';
import { reflectedSpec, type Declaration, type Decorator, type ValueFactory } from '@argclass/schema';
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
        reflectedSpec(declaration.spec, reflected, initialiser, where);
      Object.assign(plain['~field'], { refine });
      plain(owner, key, descriptor);
    };
    decorator['~field'] = declaration;
    return decorator;
  };
}
