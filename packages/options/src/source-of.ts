import { scopeOf, sourceOfBinding, type Source } from '@argclass/parser';
import { rejectUnknown } from '@argclass/schema';
import { schemaOfInstance } from './chosen.js';

/**
 * Where a field's value came from. A flattened field is named through its holder, as in `log.level`.
 *
 * @example
 * if (sourceOf(cli, 'port').kind === 'default') console.log('listening on the usual port');
 */
export function sourceOf<Instance extends object>(
  instance: Instance,
  key: (keyof Instance & string) | `${keyof Instance & string}.${string}`,
): Source {
  const { fields, where } = schemaOfInstance(instance);
  const declared = fields.filter((field) => !field.builtIn);
  const scope = scopeOf(instance);
  const keys = declared.map((each) => each.key);
  const field = declared[keys.indexOf((scope?.stem ?? '') + key)] ?? rejectUnknown(where, 'field', key, keys);
  return scope ? sourceOfBinding(scope.parse, scope.bindings[field.index]) : { kind: 'default' };
}
