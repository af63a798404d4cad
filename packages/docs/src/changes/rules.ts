// Reports each demand of the new release that the old one's demands did not already imply.
import type { FieldDescription } from '../description.js';
import { values } from './fields.js';
import { originsOf, type Pair, type Report } from './pair.js';
import { fieldWithKey, lineageOf, type Scope } from './scope.js';

/** The rules of a command and of its parents, about fields in place of keys. */
interface Rules {
  readonly groups: readonly Group[];
  readonly needs: readonly { readonly cause: FieldDescription; readonly field: FieldDescription }[];
}

interface Group {
  readonly fields: readonly FieldDescription[];
  readonly min: number;
  readonly max: number;
}

/** Reports what is newly required or in conflict. */
export function compareRules(pair: Pair, report: Report): void {
  const old = rulesOf(pair.before);
  const { groups, needs } = rulesOf(pair.after);
  const origins = (...fields: FieldDescription[]): FieldDescription[] =>
    fields.flatMap((each) => originsOf(pair, each));

  for (const field of lineageOf(pair.after).flatMap(({ command }) => command.fields)) {
    const wasRequired = origins(field).filter(({ required }) => required);
    if (!field.required || wasRequired.some(({ minCount }) => minCount >= field.minCount)) continue;
    const demand =
      field.minCount > 1 || wasRequired.length ? `now needs at least ${values(field.minCount)}` : 'is now required';
    report(field, `${field.label} ${demand}`);
  }
  for (const { cause, field } of needs) {
    const isImplied = origins(cause).every((was) => origins(field).some((each) => follows(was, each, old)));
    if (!isImplied) report(field, `${field.label} is now required with ${cause.label}`);
  }
  for (const { fields, min, max } of groups) {
    const members = origins(...fields);
    if (fewestGiven(members, old) < min) {
      report(fields[0]!, `at least ${min} of ${labels(fields)} must now be given`);
    }
    if (max === 1) {
      for (const [first, second] of pairsOf(fields)) {
        const isImplied = origins(first).every((a) => origins(second).every((b) => mostGiven([a, b], old) < 2));
        const [one, other] = [first, second].sort((a, b) => (a.label < b.label ? -1 : 1));
        if (!isImplied) report(one!, `${one!.label} now conflicts with ${other!.label}`);
      }
    } else if (mostGiven(members, old) > max)
      report(fields[0]!, `at most ${max} of ${labels(fields)} may now be given`);
  }
}

function rulesOf(deepest: Scope): Rules {
  const scopes = lineageOf(deepest);
  return {
    groups: scopes.flatMap((scope) =>
      scope.command.groups.map(({ fields, min, max }) => ({
        fields: fields.map((key) => fieldWithKey(scope, key)),
        min,
        max: max ?? Infinity,
      })),
    ),
    needs: scopes.flatMap((scope) =>
      scope.command.needs.map(({ cause, field }) => ({
        cause: fieldWithKey(scope, cause),
        field: fieldWithKey(scope, field),
      })),
    ),
  };
}

/** A required flag may be set to false, and then no rule counts it as given. */
function isAlwaysGiven(field: FieldDescription): boolean {
  return field.required && field.kind !== 'flag';
}

/** Whether every valid line that has `cause` has `field` too. */
function follows(cause: FieldDescription, field: FieldDescription, { needs }: Rules): boolean {
  const given = new Set([cause]);
  for (const each of given) for (const need of needs) if (need.cause === each) given.add(need.field);
  return given.has(field) || isAlwaysGiven(field);
}

/** How many of some fields every valid line is known to have. */
function fewestGiven(members: readonly FieldDescription[], { groups }: Rules): number {
  const byGroup = groups.map(({ fields, min }) => min - fields.filter((each) => !members.includes(each)).length);
  return Math.max(members.filter(isAlwaysGiven).length, ...byGroup);
}

/** How many of some fields no valid line can pass. */
function mostGiven(members: readonly FieldDescription[], { groups }: Rules): number {
  const byGroup = groups.map(({ fields, max }) => max + members.filter((each) => !fields.includes(each)).length);
  return Math.min(members.length, ...byGroup);
}

function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((first, index) => items.slice(index + 1).map((second): [Item, Item] => [first, second]));
}

function labels(fields: readonly FieldDescription[]): string {
  return fields.map((field) => field.label).join(', ');
}
