import { kebab } from '@argclass/text';
import { choicesConverter } from '../convert/choices.js';
import type { Converter } from '../convert/converter.js';
import { checkInnerKeys } from '../declare/check-keys.js';
import type { SwitchTable } from '../declare/metadata.js';
import type { Switch } from '../model/field.js';
import { ensure } from '../schema-error.js';
import { namesOf } from './field-names.js';

/** The flags of `@switches`. */
export function compileSwitches(table: SwitchTable | undefined, prefix: string, where: string): Switch[] {
  const isTable = typeof table === 'object' && !Array.isArray(table) && Object.keys(table).length > 0;
  ensure(isTable, where, 'give @switches an object of flags, as in { json: "print JSON", plain: "print text" }');
  return Object.entries(table).map(([value, given]) => {
    const spec = typeof given === 'string' ? { help: given } : given;
    const place = `${where}.${value}`;
    ensure(typeof spec === 'object', place, 'give a help text, or an object such as { short, help }');
    checkInnerKeys('switch', spec, place);
    const names = namesOf(spec, kebab(value), prefix, place);
    const label = names.names[0];
    ensure(label, place, 'has no name; give it `short` or `long`');
    return { ...names, value, label, help: spec.help, hidden: !!spec.hidden };
  });
}

/** The keys are read as an enum's are, so a variable may give `ignoreCase` or `ignore-case`. */
export function switchesType(switches: readonly Switch[], where: string): Converter {
  const members = Object.fromEntries(switches.map(({ value }) => [value, value]));
  const hidden = switches.filter((each) => each.hidden).map(({ value }) => value);
  return choicesConverter(members, undefined, hidden, where);
}

/** The flags by each of their names. */
export function byName(switches: readonly Switch[]): Map<string, Switch> {
  return new Map(switches.flatMap((each) => each.names.map((name) => [name, each] as const)));
}
