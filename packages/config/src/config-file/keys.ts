import { type Entry, type Field, type Holder, type Schema } from '@argclass/schema';
import { kebab } from '@argclass/text';
import { MAX_SPELLING } from '../limits.js';

/** The keys that one table may have. */
export interface Keys {
  readonly fields: Names<Field>;
  /** The tables of flattened classes. */
  readonly groups: Names<Keys>;
  readonly commands: Names<Entry>;
}

/** Things by name, found in kebab, camel or snake case. */
export class Names<Thing> {
  private readonly exact = new Map<string, Thing>();
  private readonly loose = new Map<string, Thing>();

  /** The first to ask for a name keeps it. */
  add(name: string, thing: Thing): void {
    if (!this.exact.has(name)) this.exact.set(name, thing);
    if (!this.loose.has(kebab(name))) this.loose.set(kebab(name), thing);
  }

  find(key: string): Thing | undefined {
    // `kebab` trims separators, but `_port` and `__proto__` are not spellings of `port` and `proto`.
    const exactOnly = key.length > MAX_SPELLING || /^[-_.\s]|[-_.\s]$/.test(key);
    return this.exact.get(key) ?? (exactOnly ? undefined : this.loose.get(kebab(key)));
  }

  entries(): [string, Thing][] {
    return [...this.exact];
  }
}

const cache = new WeakMap<Schema, Keys>();

/** The keys of a command's table. They come from its names on the command line, so renaming a class breaks no file. */
export function keysOf(schema: Schema): Keys {
  let keys = cache.get(schema);
  if (keys) return keys;
  cache.set(schema, (keys = keysOfHolder(schema.holder)));
  // These are the built-ins, and the global options of the commands above.
  for (const [name, field] of schema.names) {
    if (name.startsWith('--') && !field.negations.includes(name) && field.kind !== 'switches')
      keys.fields.add(name.slice(2), field);
  }
  for (const field of schema.names.values()) if (field.kind === 'switches') keys.fields.add(field.fullName, field);
  for (const [name, entry] of schema.commands?.names ?? []) if (!entry.addOn) keys.commands.add(name, entry);
  return keys;
}

/** Whether a file may set a field. `option` is the key of the root's field that names the file. */
export function isSettable(field: Field, option: string | undefined): boolean {
  return !field.request && !field.builtIn && (field.depth > 0 || field.key !== option);
}

/** Each field's keys in kebab case. One in a flattened class's table is written as in `log.level`. */
export function keysByField(keys: Keys, stem = '', found = new Map<Field, string[]>()): Map<Field, string[]> {
  for (const [name, field] of keys.fields.entries())
    found.set(field, [...(found.get(field) ?? []), stem + kebab(name)]);
  for (const [name, group] of keys.groups.entries()) keysByField(group, `${stem}${kebab(name)}.`, found);
  return found;
}

/** `prefix` is what `@flatten` has put before the long names of the holder's fields. */
function keysOfHolder(holder: Holder, prefix = ''): Keys {
  const keys: Keys = { fields: new Names(), groups: new Names(), commands: new Names() };
  const named: [string, Field][] = [];
  for (const { property, field, holder: nested, prefix: own } of holder.slots) {
    if (field) {
      if (!field.long) named.push([field.name, field]);
      if (field.kind === 'switches') continue;
      for (const name of field.names) if (name.startsWith('--')) named.push([name.slice(2 + prefix.length), field]);
    } else if (nested) {
      const stem = own ? own + '-' : '';
      const group = keysOfHolder(nested, prefix + stem);
      keys.groups.add(own || kebab(property), group);
      for (const [name, each] of group.fields.entries()) named.push([stem + name, each]);
    }
  }
  // A long name comes before the name of a positional or of a field that has only a short one.
  for (const [name, field] of named) if (field.long) keys.fields.add(name, field);
  for (const [name, field] of named) keys.fields.add(name, field);
  return keys;
}
