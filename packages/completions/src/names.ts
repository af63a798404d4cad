import { bindingOf, deepest, isGiven, looksLikeOption, type Parse } from '@argclass/parser';
import {
  helpOf,
  isHiddenName,
  isMulti,
  lineage,
  switchNamed,
  visibleEntries,
  type Field,
  type Schema,
} from '@argclass/schema';
import type { Offer } from './protocol.js';

/** The options that can still be given. `open` has the commands that would take the next word. */
export function optionOffers(parse: Parse, open: readonly Schema[], word: string): Offer[] {
  const offers: Offer[] = [];
  const taken = new Set<string>();
  for (const schema of open) {
    // Under `longOnly` either spelling is right, so follow the one that is being typed.
    const oneDash = schema.program.longOnly && !word.startsWith('--');
    const inConflict = fieldsInConflict(parse, schema);
    for (const [name, field] of schema.names) {
      if (taken.has(name)) continue;
      taken.add(name);
      if (isHiddenName(field, name) || isSpent(parse, field, name) || isTakenForNumber(parse, schema, name)) continue;
      if (!field.negations.includes(name) && inConflict.has(field)) continue;
      const text = oneDash && name[1] === '-' && !schema.names.has(name.slice(1)) ? name.slice(1) : name;
      offers.push({ text, help: helpFor(field, name) });
    }
  }
  return offers;
}

/** The names of a command's subcommands, and the aliases of those whose names do not match. */
export function commandOffers(schema: Schema, word: string): Offer[] {
  return visibleEntries(schema).flatMap(({ name, aliases, help }) => {
    const others = name.startsWith(word) ? [] : aliases.filter((alias) => alias.startsWith(word));
    return [name, ...others].map((text) => ({ text, help }));
  });
}

/** The fields that a command could not be given without passing the `max` of a group. A `conflicts` pair is a group too. */
export function fieldsInConflict(parse: Parse, schema: Schema): Set<Field> {
  const schemas = new Set([...lineage(schema), ...parse.scopes.map((scope) => scope.schema)]);
  const excluded = new Set<Field>();
  for (const { fields, max } of [...schemas].flatMap(({ groups }) => groups)) {
    const given = new Set(fields.filter((field) => isGiven(bindingOf(parse, field))));
    for (const field of fields) if (given.size - (given.has(field) ? 1 : 0) >= max) excluded.add(field);
  }
  return excluded;
}

/** The deepest command decides whether `-1` is a number. Only a default command gets to read it again. */
function isTakenForNumber(parse: Parse, owner: Schema, name: string): boolean {
  const { path, commands } = deepest(parse).schema;
  const isReadAgain = owner.path.length > path.length && !commands?.external;
  return !looksLikeOption(parse.cursor, name) && !isReadAgain;
}

/** Whether giving an option again would replace its value or be an error. */
function isSpent(parse: Parse, field: Field, name: string): boolean {
  const items = bindingOf(parse, field)?.items;
  if (!items) return false;
  if (field.once || field.collect === 'last') return true;
  const empties = isMulti(field) && field.negations.includes(name);
  return !empties && items.length >= field.most * field.types.length;
}

function helpFor(field: Field, name: string): string | undefined {
  // A negative form with a name of its own does not show that it is one, so the field's help would mislead.
  if (field.negativeForm && field.negations.includes(name)) return field.negativeForm.help;
  return switchNamed(field, name)?.help ?? helpOf(field);
}
