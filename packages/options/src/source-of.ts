import { scopeOf, type Source } from '@argclass/parser';
import { refuseUnknown } from '@argclass/schema';
import { schemaOfInstance } from './chosen.js';

/** Where a field's value came from. A flattened field is named through its holder, as in `log.level`. */
export function sourceOf<Instance extends object>(
  instance: Instance,
  key: (keyof Instance & string) | `${keyof Instance & string}.${string}`,
): Source {
  const { fields, where } = schemaOfInstance(instance);
  const declared = fields.filter((field) => !field.builtIn);
  const scope = scopeOf(instance);
  const field = declared.find((each) => each.key === (scope?.stem ?? '') + key);
  if (!field)
    refuseUnknown(
      where,
      'field',
      key,
      declared.map((each) => each.key),
    );
  const binding = scope?.bindings[field!.index];
  if (!binding) return { kind: 'default' };
  return (
    binding.source ?? {
      kind: 'argv',
      indexes: binding.indexes.map((index) => scope!.parse.argvIndex?.(index) ?? index),
    }
  );
}
