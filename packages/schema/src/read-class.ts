import type { CommandEnum } from './commands.js';
import { compileCommands } from './compile-commands.js';
import { compileField, type Site } from './compile-field.js';
import type { GroupSite } from './compile-rules.js';
import { inheritedMetadata, own, type AnyClassSpec, type AnySpec, type Declaration } from './metadata.js';
import type { Commands, Field, Holder, SchemaHooks, Slot } from './model.js';
import { forbid } from './schema-error.js';
import { checkKeys } from './spec-keys.js';
import type { Class } from './specs.js';

/** What reading a command's class, and the classes flattened into it, finds besides fields. */
export interface Reading extends Site {
  readonly addOns: readonly SchemaHooks[];
  readonly groupSites: GroupSite[];
  commands: Commands | undefined;
}

/** One instance of each class, built to read its initialisers. */
const samples = new WeakMap<Class, object>();

/** A class's name, for `SchemaError`s alone. */
export function nameOf(target: Class | undefined): string {
  return target?.name || 'class';
}

/** Compiles each decorated field of a class. */
export function readClass(reading: Reading, target: Class, { fields, spec } = inheritedMetadata(target)): Holder {
  const name = nameOf(target);
  const sample = samples.get(target) ?? new target();
  samples.set(target, sample);
  if (spec.groups) reading.groupSites.push({ groups: spec.groups, stem: reading.stem, where: name });
  if (spec.fields) checkKeys('fields', spec.fields, name);

  const slots: Slot[] = [];
  fields.forEach((declaration, property) => {
    const { kind } = declaration;
    const where = name + '.' + property;
    forbid(declaration.fault, where, declaration.fault!);
    forbid(shadows(target, property), where, 'shadows a method; rename the field, and keep its name with `long`');
    checkKeys(kind, declaration.spec, where);
    if (kind === 'command' || kind === 'flatten') {
      slots.push({ property, field: undefined, holder: readNested(reading, target, declaration, property, where) });
      return;
    }
    const initialiser = own(sample, property);
    const given = declaration.refine?.(initialiser, where) ?? declaration.spec;
    const full = spec.fields ? withClassDefaults(kind, given, spec.fields) : given;
    slots.push({ property, field: compileField(reading, kind, property, full, where, initialiser), holder: undefined });
  });

  let next = 0;
  const reorder = Object.keys(sample).some((property) => fields.has(property) && property !== slots[next++]!.property);
  return { target, slots, reorder };
}

/** Reads a `@command` field, or a `@flatten` one, which has a holder of its own. */
function readNested(
  reading: Reading,
  owner: Class,
  { kind, spec, target }: Declaration,
  property: string,
  where: string,
): Holder | undefined {
  const { stem, prefix } = reading;
  if (kind === 'command') {
    forbid(reading.commands || stem, where, 'a command has one @command field, and not in a flattened class');
    reading.commands = compileCommands(target as CommandEnum, spec, property, where, reading.addOns);
    return undefined;
  }
  forbid(typeof target !== 'function' || target === owner, where, 'give @flatten another class');
  const inner = { stem: `${stem}${property}.`, prefix: spec.prefix ? `${prefix}${spec.prefix}-` : prefix };
  return readClass({ ...reading, ...inner }, target as Class);
}

function shadows(owner: Class, property: string): boolean {
  const inherited = (owner.prototype as Record<string, unknown>)[property];
  // `toString` and its like are fair names for a field.
  return property !== 'constructor' && inherited !== (Object.prototype as Record<string, unknown>)[property];
}

function withClassDefaults(kind: Field['kind'], spec: AnySpec, defaults: NonNullable<AnyClassSpec['fields']>): AnySpec {
  return { ...defaults, required: defaults.required && kind !== 'flag' && spec.default === undefined, ...spec };
}
