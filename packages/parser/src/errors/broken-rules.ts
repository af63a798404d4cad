// The errors for fields that may not be given together, and for what is missing.
import { visibleChoices, visibleEntries, type Field, type Group, type Schema } from '@argclass/schema';
import { deepest, NO_WORD, type Binding, type Parse } from '../state.js';
import { usageError } from './error-state.js';
import type { UsageError } from './usage-error.js';

/** Something that the rules need and that has not been given. */
export interface Missing {
  /** One field, or the fields of a `group` that lacks some. */
  readonly fields: readonly Field[];
  readonly group?: Group;
  /** What requires the field, where it is not always required. */
  readonly neededBy?: Binding;
}

/** The error for a group of which more than `max` fields were given. It blames the first one too many. */
export function conflict({ catalogue }: Parse, given: readonly Binding[], max: number): UsageError {
  const inOrder = [...given].sort((a, b) => a.indexes[0]! - b.indexes[0]!);
  const { name, field, indexes } = inOrder[max]!;
  const others = inOrder.slice(0, max).map((each) => each.name);
  const index = indexes.findLast((each) => each !== NO_WORD);
  return usageError('conflict', catalogue.errors.conflict(name, others), { field: field.key, index });
}

/** The error for all that is missing. */
export function missingRequired(parse: Parse, missing: readonly Missing[]): UsageError {
  const message = parse.catalogue.errors.missingRequired(missing.map((each) => nameOfMissing(parse, each)));
  const field = missing[0]?.group ? undefined : missing[0]?.fields[0]?.key;
  return usageError('missing-required', message, { field, hint: hintFor(parse, missing) });
}

/** The error for a command that needs a subcommand. */
export function missingCommand(schema: Schema): UsageError {
  const { errors, hints } = schema.catalogue;
  const names = visibleEntries(schema).map(({ name }) => name);
  const hint = names.length ? hints.chooseFrom(names) : undefined;
  return usageError('missing-command', errors.missingCommand, { hint, field: schema.commands?.key });
}

function nameOfMissing(parse: Parse, { fields, group, neededBy }: Missing): string {
  const { errors } = parse.catalogue;
  const labels = fields.map(({ label }) => label);
  if (group) return errors.someOf(group.min, labels);
  return neededBy ? errors.neededBy(labels[0]!, neededBy.name) : nameOfRequired(parse, fields[0]!);
}

/** Where a subcommand has taken a required option's name, the name alone would point to the wrong one. */
function nameOfRequired(parse: Parse, field: Field): string {
  const { errors } = parse.catalogue;
  const label = field.least > 1 ? errors.tooFew(field.label, field.least) : field.label;
  const { names, path } = deepest(parse).schema;
  const command = path[field.depth];
  const isShadowed = field.names.some((name) => (names.get(name) ?? field) !== field);
  return command && isShadowed ? errors.neededBefore(label, command) : label;
}

function hintFor({ catalogue: { hints }, env }: Parse, missing: readonly Missing[]): string | undefined {
  const fields = missing.flatMap((each) => (each.group ? [] : each.fields));
  const [only] = missing.length === 1 ? fields : [];
  const choices = only && only.kind !== 'switches' ? visibleChoices(only) : undefined;
  if (choices?.length) return hints.chooseFrom(choices);
  const variables = fields.flatMap((field) => (field.env && !env[field.env] ? field.env : []));
  return variables.length ? hints.orSet(variables) : undefined;
}
