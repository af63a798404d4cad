import type { CommandEnum } from './commands.js';
import { compileCommands } from './compile-commands.js';
import { compileField, type Draft } from './compile-field.js';
import { assignNames } from './compile-names.js';
import { compileRules, type GroupSite } from './compile-rules.js';
import * as say from './messages.js';
import { inheritedMetadata, own, type AnyClassSpec, type AnySpec } from './metadata.js';
import type { Commands, Entry, Field, Holder, Schema, SchemaHooks, Slot } from './model.js';
import { forbid } from './schema-error.js';
import { checkKeys } from './spec-keys.js';
import type { Class } from './specs.js';
import { isMulti, wordsPerValue } from './splitting.js';

/** One instance of each class, built to read its initialisers. */
const samples = new WeakMap<Class, object>();

/** The hooks of a program's add-ons. */
export function hooksOf<Hooks extends SchemaHooks>(program: AnyClassSpec): Hooks[] {
  return (program.use ?? []).map((addOn) => addOn?.['~addOn'] as Hooks);
}

/** Compiles a class as the root of a program, or as the command at `entry` under `parent`. */
export function compile(target: Class, parent?: Schema, entry?: Entry): Schema {
  const where = nameOf(target);
  forbid(typeof target !== 'function', entry?.where ?? where, 'is not a class');
  const { spec } = inheritedMetadata(target);
  const path = parent ? [...parent.path, entry!.name] : [];
  const addOns = parent ? [] : hooksOf(spec);
  forbid(!addOns.every(Boolean), where, 'call each add-on in `use`, as in completions()');
  forbid(spec.syntax && !/^(gnu|default)$/.test(spec.syntax), where, "make `syntax` 'gnu' or 'default'");
  const env = spec.envPrefix
    ? { stem: spec.envPrefix.replace(/_?$/, '_'), automatic: true }
    : { stem: parent ? `${parent.env.stem}${entry!.name}_` : '', automatic: !!parent?.env.automatic };

  const fields: Draft[] = [];
  const groupSites: GroupSite[] = [];
  let commands: Commands | undefined;

  const addField = (
    kind: Field['kind'],
    property: string,
    fieldSpec: AnySpec,
    site: Partial<Field> & { prefix?: string; initialiser?: unknown },
  ): Draft => {
    const common = { key: property, where, prefix: '', initialiser: undefined, builtIn: true };
    const field = compileField(
      { ...common, ...site, kind, property, env, depth: path.length, index: fields.length },
      fieldSpec,
    );
    fields.push(field);
    return field;
  };

  const readClass = (owner: Class, stem: string, prefix: string): Holder => {
    const { fields: declarations, spec: classSpec } = inheritedMetadata(owner);
    const sample = samples.get(owner) ?? new owner();
    samples.set(owner, sample);
    checkKeys('fields', classSpec.fields ?? {}, nameOf(owner));
    groupSites.push({ groups: classSpec.groups, stem, where: nameOf(owner) });

    const slots = [...declarations].map(([property, { kind, spec: given, target: nested, fault, refine }]): Slot => {
      const where = `${nameOf(owner)}.${property}`;
      const key = stem + property;
      const initialiser = own(sample, property);
      let field: Field | undefined;
      let holder: Holder | undefined;
      forbid(fault, where, fault!);
      forbid(shadows(owner, property), where, 'shadows a method; rename the field, and keep its name with `long`');
      checkKeys(kind, given, where);
      if (kind === 'command') {
        forbid(commands || stem, where, 'a command has one @command field, and not in a flattened class');
        commands = compileCommands(nested as CommandEnum, given, key, where, addOns);
      } else if (kind === 'flatten') {
        forbid(typeof nested !== 'function' || nested === owner, where, 'give @flatten another class');
        holder = readClass(nested as Class, key + '.', given.prefix ? `${prefix}${given.prefix}-` : prefix);
      } else {
        const fieldSpec = withClassDefaults(kind, refine?.(initialiser, where) ?? given, classSpec);
        field = addField(kind, property, fieldSpec, { key, where, prefix, initialiser, builtIn: false });
      }
      return { property, field, holder };
    });
    const present = Object.keys(sample).filter((property) => declarations.has(property));
    return { target: owner, slots, reorder: present.some((property, index) => property !== slots[index]!.property) };
  };

  const holder = readClass(target, '', '');
  for (const addOn of addOns) {
    for (const [key, option] of Object.entries(addOn.options ?? {})) addField('option', key, option, {});
  }
  if (spec.helpFlag !== false) addField('flag', 'help', { short: 'h', help: say.printHelp }, {});
  if (!parent && (spec.version ?? (typeof spec.package === 'object' ? spec.package.version : spec.package))) {
    addField('flag', 'version', { short: 'V', help: say.printVersion, env: false }, {}).asks = 'version';
  }

  const names = assignNames(fields, parent, spec.autoShorts);
  const frees = fields.filter((field) => field.kind === 'free');
  checkFrees(frees, commands);
  const fixedWords = frees.reduce((sum, field) => (isMulti(field) ? sum : sum + wordsPerValue(field)), 0);
  fields.forEach(Object.freeze);
  const schema: Schema = Object.freeze({
    target,
    where,
    spec,
    program: parent?.program ?? spec,
    parent,
    entry,
    path,
    env,
    fields,
    frees,
    freeWords: frees.some(isMulti) ? Infinity : fixedWords,
    restFrom: frees.at(-1)?.spec.rest ? fixedWords : Infinity,
    names,
    holder,
    commands,
    ...compileRules(fields, groupSites, parent),
  });
  for (const addOn of addOns) addOn.check?.(schema);
  return schema;
}

function nameOf(target: Class | undefined): string {
  return target?.name || 'class';
}

function shadows(owner: Class, property: string): boolean {
  const inherited = (owner.prototype as Record<string, unknown>)[property];
  // `toString` and its like are fair names for a field.
  return property !== 'constructor' && inherited !== (Object.prototype as Record<string, unknown>)[property];
}

function withClassDefaults(kind: Field['kind'], spec: AnySpec, { fields }: AnyClassSpec): AnySpec {
  if (!fields) return spec;
  return { ...fields, required: fields.required && kind !== 'flag' && spec.default === undefined, ...spec };
}

function checkFrees(frees: readonly Field[], commands: Commands | undefined): void {
  const list = frees.find(isMulti);
  for (const field of frees) {
    const { where } = field;
    forbid(commands, where, '@free cannot stand beside @command; move it into a subcommand');
    forbid(
      isMulti(field) && field !== list,
      where,
      `only one @free may collect, and ${list?.where} does; make one an @option`,
    );
    forbid(field.spec.rest && field !== frees.at(-1), where, 'move the `rest` field after the other @free fields');
  }
}
