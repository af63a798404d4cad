import { kebab, type Catalogue } from '@argclass/text';
import { checkClassKeys, checkInnerKeys } from '../declare/check-keys.js';
import type { SubcommandSpec } from '../declare/class-specs.js';
import type { CommandEnum } from '../declare/commands.js';
import { declarationsOf, isUndecorated, ownSpec, type AnySpec } from '../declare/metadata.js';
import type { Class } from '../declare/specs.js';
import type { Commands, Entry, SchemaHooks } from '../model/schema.js';
import type { ListingSettings } from '../model/settings.js';
import { ensure, rejectUnknown } from '../schema-error.js';
import { listingSettings } from './settings.js';

/** Lists the members of an enum, without compiling or loading any. */
export function compileCommands(
  members: CommandEnum | undefined,
  spec: AnySpec,
  property: string,
  where: string,
  addOns: readonly SchemaHooks[],
  catalogue: Catalogue,
): Commands {
  const isEnum = typeof members === 'object' && !Array.isArray(members) && Object.keys(members).length > 0;
  ensure(isEnum, where, 'give @command an object of classes');
  const entries: Entry[] = [];
  const names = new Map<string, Entry>();
  const add = (from: CommandEnum, addOn?: SchemaHooks): void => {
    for (const [key, member] of Object.entries(from)) {
      const place = `${addOn?.name ?? where}.${key}`;
      const own = specOf(key, member, from, place);
      const isExternal = !addOn && key === spec.external?.command;
      const entry = Object.freeze({
        key,
        name: own.name ?? kebab(key),
        where: place,
        ...listingSettings(own),
        member,
        isExternal,
        addOn,
      });
      if (addOn && names.has(entry.name)) continue;
      entries.push(entry);
      if (!isExternal) claimNames(names, entry);
    }
  };
  add(members);
  for (const addOn of addOns) add(addOn.commands?.(catalogue) ?? {}, addOn);

  const entryFor = (what: string, key: unknown): Entry =>
    entries.find((entry) => entry.key === key) ?? rejectUnknown(where, what, String(key), Object.keys(members));
  const fallback = spec.default === undefined ? undefined : entryFor('`default` key', spec.default);
  let external: Commands['external'];
  if (spec.external) {
    checkInnerKeys('external', spec.external, where);
    const { command, accepts } = spec.external;
    external = { entry: entryFor('`external.command` key', command), accepts };
    ensure(accepts === undefined || typeof accepts === 'function', where, 'make `external.accepts` a function');
    ensure(
      external.entry !== fallback,
      where,
      'one command cannot be both `default` and `external`; give each its own',
    );
  }
  return Object.freeze({ key: property, required: !!spec.required, default: fallback, external, entries, names });
}

/** An entry's settings, with those that a lazy command's class adds once it is loaded. */
export function listingOf(entry: Entry): ListingSettings {
  const { member } = entry;
  if (typeof member === 'function' || !member['~loaded']) return entry;
  return listingSettings({ ...ownSpec(member['~loaded']), ...member['~spec'], help: entry.help });
}

function claimNames(names: Map<string, Entry>, entry: Entry): void {
  for (const name of [entry.name, ...entry.aliases]) {
    ensure(/^[^-\s]\S*$/.test(name), entry.where, `'${name}' is no name; give one with no dash in front or space`);
    ensure(!names.has(name), entry.where, `${name} is taken by ${names.get(name)?.where}; rename one`);
    names.set(name, entry);
  }
}

function specOf(key: string, member: Entry['member'], members: CommandEnum, where: string): SubcommandSpec {
  if (typeof member === 'function') {
    // A subclass inherits help and the effect, but not what tells one command from another.
    const { help, effect } = declarationsOf(member).spec;
    return { help, effect, ...ownSpec(unwrapped(key, member, members)) };
  }
  ensure(member?.['~load'], where, 'is not a class or lazy(); look for an import cycle');
  checkClassKeys(['lazy'], member['~spec'], where);
  return member['~spec'];
}

/**
 * The class that was written, where a later legacy decorator has put a subclass in its place. Nothing marks such a
 * subclass, but it has no decorators and no name of its own, and no other command shares its base.
 */
function unwrapped(key: string, member: Class, members: CommandEnum): Class {
  const base = Object.getPrototypeOf(member) as Class;
  if (!base.prototype || !isUndecorated(member)) return member;
  const isAnonymous = /^(class_\d+|_\w*)?$/.test(member.name) || member.name === base.name || key === base.name;
  const sharesBase = (other: unknown): boolean =>
    other !== member && (other === base || Object.prototype.isPrototypeOf.call(base, other as object));
  return isAnonymous && !Object.values(members).some(sharesBase) ? unwrapped(key, base, { [key]: base }) : member;
}
