// The values of an add-on's own options, which it may read before the parser has come to the defaults.
import { bindDefault, bindingOf, setBinding, valueOf, type Parse } from '@argclass/parser';
import { isPromise, type Field, type SchemaHooks } from '@argclass/schema';

/** The options of the add-on that has these hooks. A default is parsed only if it is read, since it may be refused. */
export function ownOptions(parse: Parse, hooks: SchemaHooks): object {
  const { fields, withParsedDefaults } = parse.scopes[0].schema;
  const values = {};
  for (const field of fields.filter(({ addOn }) => addOn === hooks)) {
    const awaitsDefault = withParsedDefaults.includes(field) && !bindingOf(parse, field);
    const descriptor = awaitsDefault
      ? { get: () => valueOrDefault(parse, field), set: (value: unknown) => define(values, field, { value }) }
      : { value: valueOf(parse, field) };
    define(values, field, descriptor);
  }
  return values;
}

function define(values: object, { key }: Field, descriptor: PropertyDescriptor): void {
  const asPlain = 'value' in descriptor && { writable: true };
  Object.defineProperty(values, key, { ...descriptor, ...asPlain, enumerable: true, configurable: true });
}

/** The default is taken back afterwards, so that a weaker source can still give the field and no rule sees it. */
function valueOrDefault(parse: Parse, field: Field): unknown {
  if (bindingOf(parse, field)) return valueOf(parse, field);
  try {
    bindDefault(parse, field);
    const binding = bindingOf(parse, field)!;
    (parse.earlyDefaults ??= new Map()).set(field, binding);
    return binding.items.flat().some(isPromise) ? undefined : valueOf(parse, field);
  } finally {
    setBinding(parse, field, undefined);
  }
}
