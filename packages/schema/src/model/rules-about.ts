import type { Field } from './field.js';
import type { Group, Implication, Need, Rules } from './schema.js';

/** The rules of one command that name a field, in their order. */
export interface FieldRules {
  readonly groups: Group[];
  readonly needs: Need[];
  readonly implications: Implication[];
}

const indexes = new WeakMap<Rules, Map<Field, FieldRules>>();

/** The rules that name a field. They are indexed on first use, so that asking about every field takes linear time. */
export function rulesAbout(rules: Rules, field: Field): FieldRules {
  const index = indexes.get(rules) ?? indexOf(rules);
  indexes.set(rules, index);
  return index.get(field) ?? none();
}

function indexOf({ groups, needs, implications }: Rules): Map<Field, FieldRules> {
  const index = new Map<Field, FieldRules>();
  const about = (field: Field): FieldRules => index.get(field) ?? index.set(field, none()).get(field)!;
  for (const group of groups) for (const field of group.fields) about(field).groups.push(group);
  for (const need of needs) for (const field of [need.field, need.cause]) about(field).needs.push(need);
  for (const each of implications) for (const field of [each.field, each.cause]) about(field).implications.push(each);
  return index;
}

function none(): FieldRules {
  return { groups: [], needs: [], implications: [] };
}
