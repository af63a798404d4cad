// Compares the rules by which one field changes the value of another: `overrides` and `implies`.
import type { FieldDescription, Preset } from '@argclass/description';
import { lineage } from '@argclass/schema';
import { fieldWithKey, type CommandNode } from './command-node.js';
import { originsOf, type Pair, type Report } from './pair.js';
import { presetText } from './phrases.js';
import { wereExclusive } from './rules.js';

/** What giving `cause` does to `field`. */
interface Relation {
  readonly cause: FieldDescription;
  readonly field: FieldDescription;
}

interface Implication extends Relation {
  readonly value: Preset;
}

/** Reports the relations that have come, gone or changed between fields that are in both releases. */
export function compareRelations(pair: Pair, report: Report): void {
  compareOverrides(pair, report);
  compareImplications(pair, report);
}

function compareOverrides(pair: Pair, report: Report): void {
  const [olds, news] = [overridesIn(pair.before), overridesIn(pair.after)];
  // Each pair is there in both directions, and is listed in one.
  const reportOnce = ({ cause, field }: Relation, change: string): void => {
    if (cause.label <= field.label) report(cause, `${cause.label} and ${field.label} ${change} each other`);
  };
  for (const old of olds) {
    const heir = heirOf(old, pair);
    if (heir && !findSame(news, heir)) reportOnce(old, 'no longer cancel');
  }
  for (const origin of news.flatMap((next) => originsOfRelation(next, pair))) {
    // Two that were in conflict were given together only if one was turned off, and that can now be cancelled.
    const couldMeet =
      !wereExclusive(origin.cause, origin.field, pair) || [origin.cause, origin.field].some(canBeTurnedOff);
    if (couldMeet && !findSame(olds, origin)) reportOnce(origin, 'now cancel');
  }
}

function compareImplications(pair: Pair, report: Report): void {
  const [olds, news] = [implicationsIn(pair.before), implicationsIn(pair.after)];
  const effectOf = ({ field, value }: Implication): string => `sets ${field.label} to ${presetText(field, value)}`;
  for (const old of olds) {
    const heir = heirOf(old, pair);
    if (!heir) continue;
    const next = findSame(news, heir);
    if (!next) report(old.cause, `${old.cause.label} no longer ${effectOf(old)}`);
    else if (JSON.stringify(next.value) !== JSON.stringify(old.value) && !old.field.secret && !next.field.secret) {
      report(old.cause, `${old.cause.label} now ${effectOf(next)}, not to ${presetText(old.field, old.value)}`);
    }
  }
  for (const next of news) {
    const added = originsOfRelation(next, pair).find((origin) => !findSame(olds, origin));
    if (added) report(added.cause, `${added.cause.label} now ${effectOf(next)}`);
  }
}

function canBeTurnedOff({ negations, default: preset, kind }: FieldDescription): boolean {
  return negations.length > 0 || (kind === 'flag' && preset !== null);
}

function heirOf(old: Relation, { successors }: Pair): Relation | undefined {
  const [cause, field] = [successors.get(old.cause), successors.get(old.field)];
  return cause && field && { cause, field };
}

function originsOfRelation(next: Relation, pair: Pair): Relation[] {
  return originsOf(pair, next.cause).flatMap((cause) => originsOf(pair, next.field).map((field) => ({ cause, field })));
}

function findSame<Found extends Relation>(relations: readonly Found[], { cause, field }: Relation): Found | undefined {
  return relations.find((each) => each.cause === cause && each.field === field);
}

function overridesIn(deepest: CommandNode): Relation[] {
  return lineage(deepest).flatMap((node) =>
    (node.command.overrides ?? []).flatMap((keys) => {
      const [one, other] = [fieldWithKey(node, keys.field), fieldWithKey(node, keys.other)];
      return [
        { cause: one, field: other },
        { cause: other, field: one },
      ];
    }),
  );
}

function implicationsIn(deepest: CommandNode): Implication[] {
  return lineage(deepest).flatMap((node) =>
    (node.command.implies ?? []).map(({ cause, field, value }) => ({
      cause: fieldWithKey(node, cause),
      field: fieldWithKey(node, field),
      value,
    })),
  );
}
