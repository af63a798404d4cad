import 'reflect-metadata';
import { reflectedSpec, type Declaration, type Decorator, type ValueFactory } from '@argclass/schema';
import { free as plainFree, option as plainOption } from './index.js';

export * from './index.js';

/** Like the main entry's `option`, but the compiler lets it rely on `design:type` for the field's type. */
export const option = reflecting(plainOption) as ValueFactory<'option', true>;

/** Like the main entry's `free`, but the compiler lets it rely on `design:type` for the field's type. */
export const free = reflecting(plainFree) as ValueFactory<'free', true>;

function reflecting(factory: unknown): unknown {
  const make = factory as (spec: unknown, key?: unknown) => Decorator;
  return (spec: unknown, misuse?: unknown) => {
    const decorator = make(spec, misuse);
    const declaration = decorator['~field'];
    const refine: Declaration['refine'] = (reflected, initialiser, where) =>
      reflectedSpec(declaration.spec, reflected, initialiser, where);
    // `Options.define` reads the declaration off the decorator, and there is nothing to reflect then.
    decorator['~field'] = { ...declaration };
    Object.assign(declaration, { refine });
    return decorator;
  };
}
