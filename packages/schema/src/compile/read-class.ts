import { checkFieldKeys, checkInnerKeys } from '../declare/check-keys.js';
import type { FieldDefaults } from '../declare/class-specs.js';
import type { CommandEnum } from '../declare/commands.js';
import { UNNAMED } from '../declare/define.js';
import { declarationsOf, own, type Declaration, type Declarations } from '../declare/metadata.js';
import type { Class } from '../declare/specs.js';
import type { Commands, Holder, SchemaHooks, Slot } from '../model/schema.js';
import { ensure, reject } from '../schema-error.js';
import { withClassDefaults } from './class-defaults.js';
import { compileCommands } from './commands.js';
import { compileField, type FieldDraft, type Site } from './field.js';
import { withReflectedType } from './reflected-type.js';
import type { GroupSite } from './rules.js';

/** What has been found so far in a command's class, and in the classes that are flattened into it. */
export interface CommandDraft {
  readonly fields: FieldDraft[];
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

/** Compiles each decorated field of a class. `name` is what a `SchemaError` calls the class. */
export function readClass(
  draft: CommandDraft,
  site: Site,
  target: Class,
  { fields, spec }: Declarations,
  name: string,
): Holder {
  const sample = samples.get(target) ?? new target();
  samples.set(target, sample);
  if (spec.groups) draft.groupSites.push({ groups: spec.groups, stem: site.stem, where: name });
  const defaults: FieldDefaults | undefined = spec.fields;
  if (defaults) checkInnerKeys('fields', defaults, name);

  const slots = Array.from(fields, ([property, declaration]): Slot => {
    const { kind, fault, switches, reflected } = declaration;
    const where = `${name}.${property}`;
    if (fault) reject(where, fault);
    ensure(!shadows(target, property), where, 'shadows a method; rename the field, and keep its name with `long`');
    checkFieldKeys(kind, declaration.spec, where);
    if (kind === 'command' || kind === 'flatten') {
      const holder = readNested(draft, site, target, declaration, property, where);
      return { property, field: undefined, holder, prefix: declaration.spec.prefix };
    }
    const initialiser = own(sample, property);
    const given = declaration.refine?.(reflected, initialiser, where) ?? declaration.spec;
    const full = defaults ? withClassDefaults(kind, given, initialiser, defaults, where) : given;
    const mayLackType = reflected && reflected !== String && initialiser == null;
    const typed = mayLackType ? withReflectedType(kind, full, reflected, where) : full;
    const field = compileField(site, { kind, spec: typed, switches, initialiser }, property, where);
    return { property, field, holder: undefined };
  });

  const present = Object.keys(sample).filter((property) => fields.has(property));
  return { target, slots, reorder: present.some((property, place) => property !== slots[place]?.property) };
}

/** Reads a `@command` field, or a `@flatten` one, which has a holder of its own. */
function readNested(
  draft: CommandDraft,
  site: Site,
  owner: Class,
  { kind, spec, target }: Declaration,
  property: string,
  where: string,
): Holder | undefined {
  const { stem, prefix } = site;
  if (kind === 'command') {
    ensure(!draft.commands && !stem, where, 'a command has one @command field, and not in a flattened class');
    draft.commands = compileCommands(target as CommandEnum, spec, property, where, draft.addOns, site.catalogue);
    return undefined;
  }
  ensure(typeof target === 'function' && target !== owner, where, 'give @flatten another class');
  const inner = { ...site, stem: `${stem}${property}.`, prefix: spec.prefix ? `${prefix}${spec.prefix}-` : prefix };
  return readClass(
    draft,
    inner,
    target,
    declarationsOf(target),
    target.name && target.name !== UNNAMED ? target.name : where,
  );
}

function shadows(owner: Class, property: string): boolean {
  const inherited = (owner.prototype as Record<string, unknown>)[property];
  // `toString` and its like are fair names for a field.
  return property !== 'constructor' && inherited !== (Object.prototype as Record<string, unknown>)[property];
}
