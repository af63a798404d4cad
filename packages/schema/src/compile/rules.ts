import { checkInnerKeys } from '../declare/check-keys.js';
import type { GroupSpec } from '../declare/class-specs.js';
import { isMulti, type Field } from '../model/field.js';
import { rulesAbout } from '../model/rules-about.js';
import type { Group, Implication, Need, Rules, Schema } from '../model/schema.js';
import { lineage } from '../model/tree.js';
import { ensure, rejectUnknown } from '../schema-error.js';
import type { FieldDraft } from './field.js';
import { checkPreset } from './presets.js';

/** The `groups` of one class, and the key under which that class is flattened, with its dot. */
export interface GroupSite {
  readonly groups: readonly GroupSpec[];
  readonly stem: string;
  readonly where: string;
}

/** Finds the field that a rule in a class means by a name. */
type Resolver = (name: string, stem: string, where: string) => Field;

/** Turns the field names in `conflicts`, `requires`, `groups` and their like into rules about fields. */
export function compileRules(
  fields: readonly FieldDraft[],
  sites: readonly GroupSite[],
  parent: Schema | undefined,
): Rules {
  const groups: Group[] = [];
  const needs: Need[] = [];
  const implications: Implication[] = [];
  const overrides = new Map(parent?.overrides);
  const resolve = resolverFor(fields, parent);
  const addOverride = (field: Field, other: Field): unknown =>
    overrides.set(field, [...new Set(overrides.get(field)).add(other)]);

  for (const field of fields) {
    const { spec, where, key } = field;
    const stem = key.slice(0, key.lastIndexOf('.') + 1);
    const resolveHere = field.addOn ? ownOptionsFirst(field, fields, resolve) : resolve;
    const named = (names: readonly string[] | undefined): Field[] =>
      (names || []).map((name) => resolveHere(name, stem, where));
    for (const other of named(spec.conflicts)) groups.push({ fields: [field, other], min: 0, max: 1, owner: field });
    for (const other of named(spec.requires)) needs.push({ field: other, cause: field, owner: field });
    for (const cause of named(spec.requiredIf)) needs.push({ field, cause, owner: field });
    for (const other of named(spec.overrides)) {
      addOverride(field, other);
      addOverride(other, field);
    }
    for (const [name, value] of Object.entries(spec.implies || {})) {
      implications.push({ cause: field, field: resolveHere(name, stem, where), value });
    }
  }
  for (const site of sites) groups.push(...compileGroups(site, resolve));

  const rules = { groups, needs, implications, overrides };
  for (const field of fields) if (field.spec.overrides) checkOverrides(field, rules);
  for (const implication of implications) checkImplication(implication);
  return rules;
}

/** A name means a field of the same class, else of the command, else of the nearest parent that has one. */
function resolverFor(fields: readonly Field[], parent: Schema | undefined): Resolver {
  const find = (key: string): Field | undefined => {
    let field = byKey(fields).get(key);
    for (let above = parent; above && !field; above = above.parent) field = byKey(above.fields).get(key);
    return field;
  };
  const allKeys = (): string[] => {
    const lists = [...(parent ? lineage(parent) : []).map((above) => above.fields), fields];
    return [...new Set(lists.flatMap((list) => [...byKey(list).keys()]))];
  };
  return (name, stem, where) => {
    const field = find(stem + name) ?? find(name) ?? rejectUnknown(where, 'field', name, allKeys());
    ensure(field.where !== where, where, 'names itself in a rule; name another field');
    return field;
  };
}

const tables = new WeakMap<readonly Field[], Map<string, Field>>();

/** A command's fields by key, without the built-ins. */
function byKey(fields: readonly Field[]): Map<string, Field> {
  const table = tables.get(fields) ?? new Map(fields.filter((each) => !each.builtIn).map((each) => [each.key, each]));
  tables.set(fields, table);
  return table;
}

/** In a rule of an add-on's option, a name means another of its options before any field of the program. */
function ownOptionsFirst(option: Field, fields: readonly Field[], resolve: Resolver): Resolver {
  const others = fields.filter((each) => each.addOn === option.addOn && each !== option);
  return (name, stem, where) => others.find(({ key }) => key === name) ?? resolve(name, stem, where);
}

function compileGroups({ groups, stem, where }: GroupSite, resolve: Resolver): Group[] {
  return groups.map((group) => {
    checkInnerKeys('group', group, where);
    const { min = 0, max = Infinity } = group;
    const fields = [...new Set((group.fields ?? []).map((name) => resolve(name, stem, where)))];
    const canBeMet = min <= Math.min(max, fields.length) && max > 0 && (min > 0 || max < Infinity);
    ensure(canBeMet, where, 'give each group a `min` or a `max` that its `fields` can meet');
    return { fields, min, max, owner: undefined };
  });
}

function checkOverrides(field: Field, rules: Rules): void {
  for (const other of rules.overrides.get(field) ?? []) {
    const { where } = field;
    const pair = [field, other];
    ensure(other.kind !== 'free', where, `\`overrides\` cannot cancel the positional ${other.key}; use \`conflicts\``);
    ensure(!areInConflict(field, other, rules), where, `both overrides ${other.key} and conflicts with it; keep one`);
    const isNeeded = rulesAbout(rules, field).needs.some(
      (need) => pair.includes(need.field) && pair.includes(need.cause),
    );
    ensure(!isNeeded, where, `overrides ${other.key}, yet one requires the other; keep one rule`);
    const required = pair.find(({ least }) => least > 0);
    ensure(
      !required,
      where,
      `\`overrides\` would cancel ${required?.key}, which is required; use a group with \`min\``,
    );
  }
}

function checkImplication({ cause: { where }, field, value }: Implication): void {
  const what = `\`implies.${field.key}\``;
  ensure(!field.least, where, `${what} only sets a default, and that field is required; drop one`);
  ensure(!field.request, where, `${what} cannot ask for help or other text; drop it`);
  if (typeof value === 'string' && field.kind !== 'flag') return checkPreset(field, what, value, where);
  ensure(fits(field, value), where, `give ${what} a value of that field's type`);
}

function areInConflict(field: Field, other: Field, rules: Rules): boolean {
  return rulesAbout(rules, field).groups.some(({ fields, max }) => max === 1 && fields.includes(other));
}

/** Whether a value that is not text could be a field's, as far as can be told without the compiler. */
function fits(field: Field, value: unknown): boolean {
  const [type] = field.types;
  if (field.kind === 'flag') return typeof value === (field.collect === 'count' ? 'number' : 'boolean');
  if (field.collect === 'reduce') return value !== undefined;
  if (field.collect === 'set') return value instanceof Set;
  if (field.collect === 'map') return value instanceof Map;
  if (isMulti(field) || field.tuple) return Array.isArray(value);
  if (value === false && field.negations.length) return true;
  if (type.choices) return type.choices.includes(type.format?.(value) ?? '');
  const isPrimitive = ['string', 'number', 'boolean', 'bigint'].includes(type.kind);
  return isPrimitive ? typeof value === type.kind : value !== undefined;
}
