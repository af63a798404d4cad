import type { Scope } from '@argclass/parser';
import type { Field, Schema } from '@argclass/schema';
import type { Offer } from './protocol.js';

/** The options that can still be given. `scopes` is the whole chain, and `open` those that would take the next word. */
export function optionOffers(scopes: readonly Scope[], open: readonly Scope[], word: string): Offer[] {
  const offers: Offer[] = [];
  const taken = new Set<string>();
  for (const { schema } of open) {
    // Under `longOnly` either spelling is right, so follow the one that is being typed.
    const oneDash = schema.program.longOnly && !word.startsWith('--');
    for (const [name, field] of schema.names) {
      if (taken.has(name)) continue;
      taken.add(name);
      if (field.spec.hidden || isSpent(scopes, field)) continue;
      if (!field.negations.includes(name) && isInConflict(scopes, field)) continue;
      const text = oneDash && name[1] === '-' && !schema.names.has(name.slice(1)) ? name.slice(1) : name;
      offers.push({ text, help: field.spec.help });
    }
  }
  return offers;
}

/** The names of a command's subcommands, and the aliases of those whose names do not match. */
export function commandOffers({ commands }: Schema, word: string): Offer[] {
  return (commands?.entries ?? []).flatMap(({ name, spec }) =>
    spec.hidden
      ? []
      : (name.startsWith(word) ? [name] : (spec.aliases ?? [])).map((text) => ({ text, help: spec.help })),
  );
}

/** Whether giving a field would pass the `max` of a group. A `conflicts` pair is a group too. */
export function isInConflict(scopes: readonly Scope[], field: Field): boolean {
  const isGiven = (other: Field): boolean => {
    const items = itemsOf(scopes, other);
    return other.kind === 'flag' ? !!items?.at(-1) : !!items;
  };
  return scopes
    .flatMap((scope) => scope.schema.groups)
    .some(
      ({ fields, max }) =>
        fields.includes(field) && fields.filter((each) => each !== field && isGiven(each)).length >= max,
    );
}

/** Whether giving an option again would replace its value or be an error. */
function isSpent(scopes: readonly Scope[], field: Field): boolean {
  const items = itemsOf(scopes, field);
  if (!items) return false;
  if (field.once || field.collect === 'last') return true;
  const { separator, types, most } = field;
  const parts = separator ? items.flatMap((item) => String(item).split(separator)) : items;
  return parts.length >= most * types.length;
}

function itemsOf(scopes: readonly Scope[], field: Field): readonly unknown[] | undefined {
  return scopes[field.depth]!.bindings[field.index]?.items;
}
