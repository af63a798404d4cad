import { kebab, nearest, type Catalogue } from '@argclass/text';
import { ensure } from '../schema-error.js';
import type { ChoicesSpec } from '../typing/value-types.js';
import { DETACHED, refuse, type Converter } from './converter.js';

/**
 * The converter for `choices`. With a type to go `through`, the chosen text is then given to that. A refusal offers
 * only the choices that are not `hidden`.
 */
export function choicesConverter(
  choices: ChoicesSpec,
  through: Converter | undefined,
  hidden: readonly string[],
  where: string,
): Converter {
  const isEnum = !Array.isArray(choices);
  const table = isEnum ? membersOf(choices) : new Map<string, unknown>(choices.map((each) => [String(each), each]));
  ensure(table.size, where, 'make `choices` an enum or an array that is not empty');
  const names = [...table.keys()];
  const unlisted = new Set(hidden);
  const offered = names.filter((name) => !unlisted.has(name));
  const valueOf = (name: string, context = DETACHED): unknown =>
    through ? through.parse(String(table.get(name)), context) : table.get(name);
  return {
    ...through,
    name: through?.name ?? 'string',
    kind: through?.kind ?? 'string',
    choices: names,
    standard: undefined,
    parse(text, context) {
      const name = table.has(text) ? text : looseMatch(text, names, isEnum);
      return name === undefined ? refuseChoice(text, offered, context.catalogue) : valueOf(name, context);
    },
    format: (value) => names.find((name) => valueOf(name) === value) ?? through?.format?.(value) ?? String(value),
  };
}

/** A string enum is typed by its values. A numeric one is typed by its names, and also maps each number back. */
function membersOf(choices: ChoicesSpec): Map<string, unknown> {
  const members = (typeof choices === 'object' ? choices : {}) as Record<string, string | number>;
  const table = new Map<string, unknown>();
  for (const [name, value] of Object.entries(members)) {
    if (typeof value !== 'string') table.set(name, value);
    else if (members[value] !== Number(name)) table.set(value, value);
  }
  return table;
}

/** The one name that a text is, if accents may be composed another way, and then if case is ignored too. */
function looseMatch(text: string, names: readonly string[], isEnum: boolean): string | undefined {
  const typed = text.normalize();
  const lower = typed.toLowerCase();
  const composed = names.find((name) => name.normalize() === typed);
  // An enum's `MaxSize` is `max-size` to someone who types, as a field's name would be.
  const matches = names.filter(
    (name) => name.normalize().toLowerCase() === lower || (isEnum && kebab(name.normalize()) === lower),
  );
  return composed ?? (matches.length === 1 ? matches[0] : undefined);
}

function refuseChoice(text: string, offered: readonly string[], { hints }: Catalogue): never {
  const guess = nearest(text, offered);
  refuse('', {
    hint: offered.length ? hints.chooseFrom(offered) + (guess ? '; ' + hints.didYouMean(guess) : '') : undefined,
  });
}
