// The rules between fields. Defaults are bound later, so no rule sees one.
import { standaloneDepth, type Field, type Group, type Need } from '@argclass/schema';
import { conflict, missingCommand, missingRequired, type Missing } from './errors/broken-rules.js';
import { bindingOf, deepest, isGiven, isStrict, type Binding, type Parse } from './state.js';

/** Throws for the first rule that is broken. Help and an unfinished line need meet none. */
export function checkRules(parse: Parse): void {
  if (!isStrict(parse)) return;
  checkConflicts(parse);
  const missing = missingIn(parse);
  if (missing.size) throw missingRequired(parse, [...missing.values()]);
  const { schema } = deepest(parse);
  if (schema.commands?.required) throw missingCommand(schema);
}

/** Throws if more fields of a group were given than it allows. Weaker sources have given way already. */
export function checkConflicts(parse: Parse): void {
  for (const { schema } of parse.scopes) {
    for (const group of schema.groups) {
      const given = givenIn(parse, group);
      if (given.length > group.max) throw conflict(parse, given, group.max);
    }
  }
}

/** All that the rules need and that no source has given so far. */
export function missingIn(parse: Parse): MissingSoFar {
  const firstDepth = standaloneDepth(deepest(parse).schema);
  const missing: MissingSoFar = new Map();
  for (const { schema } of parse.scopes) {
    const mayRequire = schema.path.length >= firstDepth;
    for (const field of schema.fields) if (mayRequire && field.least) noteRequired(parse, field, missing);
    for (const need of schema.needs) noteNeed(parse, need, missing);
    for (const group of schema.groups) if (mayRequire) noteGroup(parse, group, missing);
  }
  return missing;
}

/** A field is listed once, however many rules need it. */
type MissingSoFar = Map<Field | Group, Missing>;

function noteRequired(parse: Parse, field: Field, missing: MissingSoFar): void {
  const binding = bindingOf(parse, field);
  if (!binding || binding.items.length < field.minCount) missing.set(field, { fields: [field] });
}

function noteNeed(parse: Parse, { field, cause }: Need, missing: MissingSoFar): void {
  const neededBy = bindingOf(parse, cause);
  if (isGiven(neededBy) && !isGiven(bindingOf(parse, field))) missing.set(field, { fields: [field], neededBy });
}

function noteGroup(parse: Parse, group: Group, missing: MissingSoFar): void {
  if (givenIn(parse, group).length < group.min) missing.set(group, { fields: group.fields, group });
}

function givenIn(parse: Parse, { fields }: Group): Binding[] {
  return fields.map((field) => bindingOf(parse, field)).filter(isGiven);
}
