// The rules between fields. Defaults are bound later, so no rule sees one.
import { standaloneDepth, visibleChoices, visibleEntries, type Field, type Group } from '@argclass/schema';
import { usageError } from './errors/usage-error.js';
import { bindingOf, deepest, NO_WORD, type Binding, type Parse } from './state.js';

/** Something that the rules need and that has not been given. */
export interface Missing {
  /** One field, or the fields of a group that lacks some. */
  readonly fields: readonly Field[];
  readonly isGroup: boolean;
  readonly label: string;
}

/** Whether a binding counts for the rules. A flag that is set to false does not, nor does a negative form. */
export function isGiven(binding: Binding | undefined): binding is Binding {
  return !!binding && !binding.isNegated && (binding.field.kind !== 'flag' || !!binding.items.at(-1));
}

/** Throws if more fields of a group were given than it allows. Weaker sources have given way already. */
export function checkConflicts(parse: Parse): void {
  for (const { schema } of parse.scopes) {
    for (const group of schema.groups) {
      const bindings = givenIn(parse, group).sort((a, b) => a.indexes[0]! - b.indexes[0]!);
      const culprit = bindings[group.max];
      if (!culprit) continue;
      const others = bindings.slice(0, group.max).map(({ name }) => name);
      const index = culprit.indexes.findLast((each) => each !== NO_WORD);
      const message = parse.catalogue.errors.conflict(culprit.name, others);
      throw usageError('conflict', message, { field: culprit.field.key, index });
    }
  }
}

/** Throws for all that is missing, and then for a missing command. */
export function checkMissing(parse: Parse): void {
  const { errors, hints } = parse.catalogue;
  const missing = missingIn(parse);
  const [first] = missing;
  if (first) {
    const message = errors.missingRequired(missing.map(({ label }) => label));
    const field = first.isGroup ? undefined : first.fields[0]?.key;
    throw usageError('missing-required', message, { field, hint: hintFor(parse, missing) });
  }
  const { schema } = deepest(parse);
  if (schema.commands?.required) {
    const names = visibleEntries(schema).map(({ name }) => name);
    const hint = names.length ? hints.chooseFrom(names) : undefined;
    throw usageError('missing-command', errors.missingCommand, { hint, field: schema.commands.key });
  }
}

/** All that the rules need and that no source has given so far. */
export function missingIn(parse: Parse): Missing[] {
  const { errors } = parse.catalogue;
  const firstDepth = standaloneDepth(deepest(parse).schema);
  let missing: Map<Field | Group, Missing> | undefined;
  const add = (subject: Field | Group, label: string): void => {
    const isGroup = 'fields' in subject;
    (missing ??= new Map()).set(subject, { fields: isGroup ? subject.fields : [subject], isGroup, label });
  };
  for (const { schema } of parse.scopes) {
    const mayRequire = schema.path.length >= firstDepth;
    for (const field of schema.fields) {
      if (mayRequire && field.least && lacksValues(parse, field)) add(field, requiredLabel(parse, field));
    }
    for (const { field, cause } of schema.needs) {
      const reason = bindingOf(parse, cause);
      if (isGiven(reason) && !isGiven(bindingOf(parse, field))) add(field, errors.neededBy(field.label, reason.name));
    }
    for (const group of schema.groups) {
      if (!mayRequire || !group.min || givenIn(parse, group).length >= group.min) continue;
      const labels = group.fields.map(({ label }) => label);
      add(group, errors.someOf(group.min, labels));
    }
  }
  return missing ? [...missing.values()] : [];
}

function givenIn(parse: Parse, { fields }: Group): Binding[] {
  return fields.map((field) => bindingOf(parse, field)).filter(isGiven);
}

function lacksValues(parse: Parse, field: Field): boolean {
  const binding = bindingOf(parse, field);
  return !binding || binding.items.length < (field.spec.minCount ?? 0);
}

/** Where a subcommand has taken a required option's name, the name alone would point to the wrong one. */
function requiredLabel(parse: Parse, field: Field): string {
  const { errors } = parse.catalogue;
  const label = field.least > 1 ? errors.tooFew(field.label, field.least) : field.label;
  const { names, path } = deepest(parse).schema;
  const command = path[field.depth];
  const isShadowed = field.names.some((name) => (names.get(name) ?? field) !== field);
  return command && isShadowed ? errors.neededBefore(label, command) : label;
}

function hintFor({ catalogue: { hints }, env }: Parse, missing: readonly Missing[]): string | undefined {
  const fields = missing.flatMap(({ fields, isGroup }) => (isGroup ? [] : fields));
  const [only] = missing.length === 1 ? fields : [];
  const choices = only && only.kind !== 'switches' ? visibleChoices(only) : undefined;
  if (choices?.length) return hints.chooseFrom(choices);
  const variables = fields.flatMap((field) => (field.env && !env[field.env] ? field.env : []));
  return variables.length ? hints.orSet(variables) : undefined;
}
