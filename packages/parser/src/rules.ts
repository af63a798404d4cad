// The rules between fields. Defaults are bound later, so no rule sees one.
import { standaloneDepth, type Field, type Group } from '@argclass/schema';
import { conflict, missingCommand, missingRequired, type Missing } from './errors/broken-rules.js';
import { bindingOf, deepest, isGiven, isStrict, type Binding, type Parse } from './state.js';

/** Throws for the first rule that is broken. Help and an unfinished line need meet none. */
export function checkRules(parse: Parse): void {
  if (!isStrict(parse)) return;
  checkConflicts(parse);
  const missing = missingIn(parse);
  if (missing.length) throw missingRequired(parse, missing);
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
export function missingIn(parse: Parse): Missing[] {
  const firstDepth = standaloneDepth(deepest(parse).schema);
  const missing = new Map<Field | Group, Missing>();
  for (const { schema } of parse.scopes) {
    const mayRequire = schema.path.length >= firstDepth;
    for (const field of schema.fields) {
      if (mayRequire && field.least && lacksValues(parse, field)) missing.set(field, { fields: [field] });
    }
    for (const { field, cause } of schema.needs) {
      const neededBy = bindingOf(parse, cause);
      if (isGiven(neededBy) && !isGiven(bindingOf(parse, field))) missing.set(field, { fields: [field], neededBy });
    }
    for (const group of schema.groups) {
      if (mayRequire && givenIn(parse, group).length < group.min) missing.set(group, { fields: group.fields, group });
    }
  }
  return [...missing.values()];
}

function givenIn(parse: Parse, { fields }: Group): Binding[] {
  return fields.map((field) => bindingOf(parse, field)).filter(isGiven);
}

function lacksValues(parse: Parse, field: Field): boolean {
  const binding = bindingOf(parse, field);
  return !binding || binding.items.length < field.minCount;
}
