// What the fields on a command line have cost the other sources, through `overrides`, `conflicts`, groups and `implies`.
import { bindingOf, deepest, isGiven, type Parse } from '@argclass/parser';
import type { Field } from '@argclass/schema';
import { parseBehind, type Invocation } from './invocation.js';
import type { FieldModel } from './model.js';
import { fieldBehind, modelOfField } from './views.js';

/**
 * Each field that has lost a value because one of `causes` is on the command line. The value was one from a variable
 * or a config file, or one that another field implies; a plain default does not count. Call it in `afterParse`.
 */
export function undoneBy(
  invocation: Invocation,
  causes: readonly FieldModel[],
): { readonly field: FieldModel; readonly cause: FieldModel }[] {
  const parse = parseBehind(invocation);
  const { schema } = deepest(parse);
  const given = causes.map(fieldBehind).filter((field) => isGiven(bindingOf(parse, field)));
  return parse.scopes
    .flatMap((scope) => scope.schema.fields)
    .flatMap((field) => {
      const cause = causeOfDrop(parse, field, given) ?? causeOfOtherDefault(parse, field, given);
      return cause ? { field: modelOfField(field, schema), cause: modelOfField(cause, schema) } : [];
    });
}

/** The cause that shut a field's value out, unless other fields would have done so anyway. */
function causeOfDrop(parse: Parse, field: Field, causes: readonly Field[]): Field | undefined {
  if (!parse.dropped.has(field)) return undefined;
  // Only an option on the command line overrides a weaker source.
  const overriding = (deepest(parse).schema.overrides.get(field) ?? []).filter(
    (other) => !bindingOf(parse, other)?.source,
  );
  const groups = parse.scopes.flatMap(({ schema }) => schema.groups).filter(({ fields }) => fields.includes(field));
  const rules = [{ fields: overriding, max: 1 }, ...groups];
  const isGivenBesides = (other: Field): boolean => !causes.includes(other) && isGiven(bindingOf(parse, other));
  if (rules.some(({ fields, max }) => fields.filter(isGivenBesides).length >= max)) return undefined;
  return causes.find((cause) => rules.some(({ fields }) => fields.includes(cause)));
}

/** The cause whose `implies` won over that of another field, which has a different value. */
function causeOfOtherDefault(parse: Parse, field: Field, causes: readonly Field[]): Field | undefined {
  const source = bindingOf(parse, field)?.source;
  if (source?.kind !== 'default' || !source.impliedBy) return undefined;
  const { isDeepStrictEqual } = process.getBuiltinModule('node:util');
  const applying = parse.scopes
    .flatMap(({ schema }) => schema.implications)
    .filter((each) => each.field === field && isGiven(bindingOf(parse, each.cause)));
  const others = applying.filter(({ cause }) => !causes.includes(cause));
  const winners = applying.filter(({ cause }) => causes.includes(cause) && cause.key === source.impliedBy);
  return winners.find(({ value }) => others.some((other) => !isDeepStrictEqual(other.value, value)))?.cause;
}
