import type { CommandEnum } from './commands.js';
import { inheritedMetadata, ownSpec, type AnySpec } from './metadata.js';
import type { Commands, Entry, SchemaHooks } from './model.js';
import { forbid } from './schema-error.js';
import { checkKeys, refuseUnknown } from './spec-keys.js';
import { kebab } from './text.js';

/** Lists the members of an enum, without compiling or loading any. */
export function compileCommands(
  members: CommandEnum | undefined,
  spec: AnySpec,
  key: string,
  where: string,
  addOns: readonly SchemaHooks[],
): Commands {
  forbid(
    typeof members !== 'object' || Array.isArray(members) || !Object.keys(members).length,
    where,
    'give @command an object of classes',
  );
  const entries: Entry[] = [];
  const names = new Map<string, Entry>();
  for (const source of [members, ...addOns.map((addOn) => addOn.commands)]) {
    for (const [key, member] of Object.entries(source ?? {})) {
      const entry = entryFor(key, member, `${where}.${key}`, source !== members);
      if (entry.builtIn && names.has(entry.name)) continue;
      entries.push(entry);
      for (const name of [entry.name, ...(entry.spec.aliases ?? [])]) {
        forbid(!/^[^-\s]\S*$/.test(name), entry.where, `'${name}' is no name; give one with no dash in front or space`);
        forbid(names.has(name), entry.where, `${name} is taken by ${names.get(name)?.where}; rename one`);
        names.set(name, entry);
      }
    }
  }
  const fallback = entries.find((entry) => entry.key === spec.default);
  if (spec.default !== undefined && !fallback) {
    refuseUnknown(where, '`default` key', spec.default as string, Object.keys(members!));
  }
  return Object.freeze({ key, required: !!spec.required, default: fallback, entries, names });
}

function entryFor(key: string, member: Entry['member'], where: string, builtIn: boolean): Entry {
  const isClass = typeof member === 'function';
  forbid(!isClass && !member?.['~load'], where, 'is not a class or lazy(); look for an import cycle');
  if (!isClass) checkKeys('lazy', member['~spec'], where);
  // Help is inherited, but not what tells one command from another.
  const spec: Entry['spec'] = isClass
    ? { help: inheritedMetadata(member).spec.help, ...ownSpec(member) }
    : member['~spec'];
  return Object.freeze({ key, name: spec.name ?? kebab(key), where, spec, member, builtIn });
}
