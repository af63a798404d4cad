// Reports each demand of the new release that the old one's demands did not already imply.
import type { FieldDescription } from '@argclass/description';
import { lineage } from '@argclass/schema';
import { demandingNodes, fieldWithKey, type CommandNode } from './command-node.js';
import { originsOf, type Pair, type Report } from './pair.js';
import { values } from './phrases.js';

/** The rules that apply when a command is run, about fields in place of keys. */
interface Rules {
  readonly required: readonly FieldDescription[];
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
  const { required, groups, needs } = rulesOf(pair.after);
  for (const field of required) {
    const wasRequired = originsOf(pair, field).filter((origin) => old.required.includes(origin));
    if (wasRequired.some(({ minCount }) => minCount >= field.minCount)) continue;
    const needsMore = field.minCount > 1 || wasRequired.length > 0;
    report(field, `${field.label} ${needsMore ? `now needs at least ${values(field.minCount)}` : 'is now required'}`);
  }
  for (const { cause, field } of needs) {
    const isImplied = originsOf(pair, cause).every((was) =>
      originsOf(pair, field).some((each) => follows(was, each, old)),
    );
    if (!isImplied) report(field, `${field.label} is now required with ${cause.label}`);
  }
  for (const group of groups) compareGroup(group, old, pair, report);
}

/** Whether the old release refused two of its fields together. */
export function wereExclusive(one: FieldDescription, other: FieldDescription, { before }: Pair): boolean {
  return mostGiven([one, other], rulesOf(before)) < 2;
}

function compareGroup({ fields, min, max }: Group, old: Rules, pair: Pair, report: Report): void {
  const [subject = pair.after.command] = fields;
  const members = fields.flatMap((field) => originsOf(pair, field));
  if (fewestGiven(members, old) < min) report(subject, `at least ${min} of ${labels(fields)} must now be given`);
  if (max > 1 && mostGiven(members, old) > max) report(subject, `at most ${max} of ${labels(fields)} may now be given`);
  if (max > 1) return;
  for (const [one, other] of pairsOf([...fields].sort((a, b) => (a.label < b.label ? -1 : 1)))) {
    const isImplied = originsOf(pair, one).every((a) =>
      originsOf(pair, other).every((b) => mostGiven([a, b], old) < 2),
    );
    if (!isImplied) report(one, `${one.label} now conflicts with ${other.label}`);
  }
}

function rulesOf(deepest: CommandNode): Rules {
  const nodes = lineage(deepest);
  const demanding = demandingNodes(deepest);
  return {
    required: demanding.flatMap(({ command }) => command.fields.filter(({ required }) => required)),
    groups: nodes.flatMap((node) =>
      node.command.groups.map(({ fields, min, max }) => ({
        fields: fields.map((key) => fieldWithKey(node, key)),
        min: demanding.includes(node) ? min : 0,
        max: max ?? Infinity,
      })),
    ),
    needs: nodes.flatMap((node) =>
      node.command.needs.map(({ cause, field }) => ({
        cause: fieldWithKey(node, cause),
        field: fieldWithKey(node, field),
      })),
    ),
  };
}

/** A required field may be turned off, and then no rule counts it as given. */
function isAlwaysGiven(field: FieldDescription, { required }: Rules): boolean {
  const canBeOff = (field.kind === 'flag' && !field.switches) || field.negations.length > 0;
  return required.includes(field) && !canBeOff;
}

/** Whether every valid line that has `cause` has `field` too. */
function follows(cause: FieldDescription, field: FieldDescription, rules: Rules): boolean {
  const given = new Set([cause]);
  for (const each of given) for (const need of rules.needs) if (need.cause === each) given.add(need.field);
  return given.has(field) || isAlwaysGiven(field, rules);
}

/** How many of some fields every valid line is known to have. */
function fewestGiven(members: readonly FieldDescription[], rules: Rules): number {
  const byGroup = rules.groups.map(({ fields, min }) => min - fields.filter((each) => !members.includes(each)).length);
  return Math.max(members.filter((member) => isAlwaysGiven(member, rules)).length, ...byGroup);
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
