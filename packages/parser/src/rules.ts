import { say, type Field, type Group } from '@argclass/schema';
import { bindingOf, deepest, type Binding, type Parse } from './state.js';
import { commandNames } from './unknown-words.js';
import { usageError } from './usage-error.js';

/** The sources, strongest first. The command line has no `source`. */
const STRENGTH = [undefined, 'env', 'config'];

/** Settles conflicts, then throws for all that is missing. Defaults are not bound yet, so no rule sees one. */
export function checkRules(parse: Parse): void {
  if (parse.scopes.some((scope) => scope.schema.groups.length)) settleConflicts(parse);
  checkMissing(parse);
  const { schema } = deepest(parse);
  if (schema.commands?.required) {
    const hint = say.chooseFrom(commandNames(schema));
    throw usageError('missing-command', say.missingCommand, { hint, field: schema.commands.key });
  }
}

/** What a field was given, unless it is a flag that was set to false. */
export function given(parse: Parse, field: Field): Binding | undefined {
  const binding = bindingOf(parse, field);
  return field.kind !== 'flag' || binding?.items.at(-1) ? binding : undefined;
}

function settleConflicts(parse: Parse): void {
  const groups = parse.scopes.flatMap((scope) => scope.schema.groups);
  const rank = (binding: Binding): number => STRENGTH.indexOf(binding.source?.kind);
  // One source at a time, so that a value which is dropped cannot knock out a weaker one.
  STRENGTH.forEach((_, level) => {
    const excess = (group: Group): Binding[] => {
      const bindings = group.fields.flatMap((field) => given(parse, field) ?? []).filter((each) => rank(each) <= level);
      return bindings.length > group.max ? bindings : [];
    };
    for (const group of groups) {
      const bindings = excess(group);
      if (bindings.every((each) => rank(each) === level)) continue;
      for (const each of bindings) {
        if (rank(each) === level) parse.scopes[each.field.depth]!.bindings[each.field.index] = undefined;
      }
    }
    for (const group of groups) {
      const bindings = excess(group).sort((a, b) => a.indexes[0]! - b.indexes[0]!);
      const culprit = bindings[group.max];
      if (!culprit) continue;
      const others = bindings.slice(0, group.max).map((each) => each.name);
      const index = level ? undefined : culprit.indexes.at(-1);
      throw usageError('conflict', say.conflict(culprit.name, others), { field: culprit.field.key, index });
    }
  });
}

function checkMissing(parse: Parse): void {
  let missing: Map<Field | Group, string> | undefined;
  for (const { schema, bindings } of parse.scopes) {
    for (const field of schema.fields) {
      const { least } = field;
      if (!least) continue;
      const binding = bindings[field.index];
      if (binding && (!field.spec.minCount || binding.items.length >= least)) continue;
      (missing ??= new Map()).set(field, least > 1 ? say.tooFew(field.label, least) : field.label);
    }
    for (const { field, cause } of schema.needs) {
      const reason = given(parse, cause);
      if (reason && !given(parse, field)) (missing ??= new Map()).set(field, say.neededBy(field.label, reason.name));
    }
    for (const group of schema.groups) {
      if (!group.min || group.fields.filter((field) => given(parse, field)).length >= group.min) continue;
      (missing ??= new Map()).set(
        group,
        say.someOf(
          group.min,
          group.fields.map((field) => field.label),
        ),
      );
    }
  }
  if (!missing) return;
  const fields = [...missing.keys()] as Partial<Field>[];
  const variables = fields.flatMap(({ env }) => (env && !parse.env[env] ? env : []));
  const choices = fields.length === 1 && fields[0]!.types?.[0]!.choices;
  throw usageError('missing-required', say.missingRequired([...missing.values()]), {
    field: fields[0]!.key,
    hint: choices ? say.chooseFrom(choices) : variables[0] && say.orSet(variables),
  });
}
