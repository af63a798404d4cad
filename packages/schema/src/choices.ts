import { refuse, type Converter } from './conversions.js';
import * as say from './messages.js';
import { forbid } from './schema-error.js';
import { nearest } from './suggest.js';
import { kebab } from './text.js';
import type { ChoicesSpec } from './value-types.js';

/** The converter for `choices`. With a `type` too, the chosen word then goes through that. */
export function choicesConverter(choices: ChoicesSpec, then: Converter | undefined, where: string): Converter {
  const table = new Map<string, unknown>();
  if (Array.isArray(choices)) choices.forEach((choice) => table.set(String(choice), choice));
  else if (typeof choices === 'object') addMembers(table, choices as Record<string, string | number>);
  forbid(!table.size, where, 'make `choices` an enum or an array that is not empty');
  const names = Array.from(table.keys());
  return {
    ...then,
    name: then?.name ?? 'string',
    choices: names,
    parse: (text) => {
      const value = table.get(text) ?? table.get(inAnyCase(text, names, !Array.isArray(choices)));
      return then ? then.parse(String(value)) : value;
    },
    format: (value) =>
      names.find((name) => (then ? then.parse(String(table.get(name))) : table.get(name)) === value) ??
      then?.format?.(value) ??
      String(value),
  };
}

/** A string enum is typed by its values. A numeric one is typed by its names, and also maps each number back. */
function addMembers(table: Map<string, unknown>, members: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(members)) {
    if (typeof value !== 'string') table.set(name, value);
    else if (members[value] !== +name) table.set(value, value);
  }
}

function inAnyCase(text: string, names: readonly string[], isEnum: boolean): string {
  const typed = text.toLowerCase();
  // An enum's `MaxSize` is `max-size` to someone who types, as a field's name would be.
  const matches = names.filter((name) => name.toLowerCase() === typed || (isEnum && kebab(name) === typed));
  if (matches.length === 1) return matches[0]!;
  const guess = say.didYouMean(nearest(text, names));
  return refuse('', { hint: say.chooseFrom(names) + (guess ? '; ' + guess : '') });
}
