import { lineage } from './lineage.js';
import type { AnyClassSpec } from './metadata.js';
import type { Field, Group, Need, Schema } from './model.js';
import { forbid } from './schema-error.js';
import { checkKeys, refuseUnknown } from './spec-keys.js';

/** The `groups` of one class, and the key under which that class is flattened, with its dot. */
export interface GroupSite {
  readonly groups: NonNullable<AnyClassSpec['groups']>;
  readonly stem: string;
  readonly where: string;
}

/** Turns the field names in `conflicts`, `requires`, `requiredIf` and `groups` into rules about fields. */
export function compileRules(
  fields: readonly Field[],
  sites: readonly GroupSite[],
  parent: Schema | undefined,
): Pick<Schema, 'groups' | 'needs'> {
  const groups: Group[] = [];
  const needs: Need[] = [];
  let visible: Map<string, Field> | undefined;

  // A name means a field of the same class, else of the command, else of the nearest parent that has one.
  const resolve = (names: readonly string[] = [], stem: string, where: string): Field[] =>
    names.map((name) => {
      visible ??= new Map(
        [...(parent ? lineage(parent) : []).flatMap((above) => above.fields), ...fields]
          .filter((each) => !each.builtIn)
          .map((each) => [each.key, each]),
      );
      const field = visible.get(stem + name) ?? visible.get(name);
      if (!field) refuseUnknown(where, 'field', name, [...visible.keys()]);
      forbid(field!.where === where, where, 'names itself in a rule; name another field');
      return field!;
    });

  for (const field of fields) {
    const { spec, where, key } = field;
    const stem = key.slice(0, key.lastIndexOf('.') + 1);
    for (const other of resolve(spec.conflicts, stem, where))
      groups.push({ fields: [field, other], min: 0, max: 1, owner: field });
    for (const other of resolve(spec.requires, stem, where)) needs.push({ field: other, cause: field, owner: field });
    for (const cause of resolve(spec.requiredIf, stem, where)) needs.push({ field, cause, owner: field });
  }
  for (const { groups: declared, stem, where } of sites) {
    for (const group of declared) {
      checkKeys('group', group, where);
      const { min = 0, max = Infinity } = group;
      const members = [...new Set(resolve(group.fields, stem, where))];
      const sound = min <= Math.min(max, members.length) && max > 0 && (min > 0 || max < Infinity);
      forbid(!sound, where, 'give each group a `min` or a `max` that its `fields` can meet');
      groups.push({ fields: members, min, max, owner: undefined });
    }
  }
  return { groups, needs };
}
