// The passes that turn one class into a schema.
import { english, translate, type Catalogue, type Translation } from '@argclass/text';
import { declarationsOf, type AnyClassSpec, type AnySpec } from '../declare/metadata.js';
import type { Class } from '../declare/specs.js';
import type { Field } from '../model/field.js';
import type { Entry, Schema, SchemaHooks } from '../model/schema.js';
import { ensure, rejectUnknown } from '../schema-error.js';
import { listingOf } from './commands.js';
import { compileField, type FieldDraft, type Site } from './field.js';
import { assignNames } from './names.js';
import { compilePositionals } from './positionals.js';
import { nameOf, readClass, type CommandDraft } from './read-class.js';
import { compileRules } from './rules.js';
import { commandSettings, programSettings } from './settings.js';
import { checkVariables } from './variables.js';

/** Compiles a class as the root of a program, or as the command at `entry` under `parent`. */
export function compile(target: Class, { parent, entry }: { parent?: Schema; entry?: Entry } = {}): Schema {
  const where = nameOf(target);
  ensure(typeof target === 'function', where, 'is not a class');
  const declarations = declarationsOf(target);
  const { spec } = declarations;
  ensure(!spec.syntax || ['gnu', 'default'].includes(spec.syntax), where, "make `syntax` 'gnu' or 'default'");
  if (entry) checkEffect(entry, spec, where);
  const path = parent && entry ? [...parent.path, entry.name] : [];
  const addOns = parent ? [] : hooksOf(spec, where);
  const catalogue = parent?.catalogue ?? catalogueOf(spec.text, where);
  const env = envOf(spec, parent, entry);
  const autoShorts = spec.autoShorts ?? (parent?.autoShorts === 'all' && 'all');

  const draft: CommandDraft = { fields: [], addOns, groupSites: [], commands: undefined };
  const site: Site = { fields: draft.fields, depth: path.length, env, catalogue, stem: '', prefix: '' };
  const holder = readClass(draft, site, target, declarations);
  addBuiltIns(site, spec, addOns, where);
  const names = assignNames(draft.fields, parent, !!autoShorts);
  const fields = draft.fields.map((field) => Object.freeze(field));
  const positionals = compilePositionals(fields, !!draft.commands);
  const rules = compileRules(fields, draft.groupSites, parent);

  const schema: Schema = Object.freeze({
    target,
    where,
    ...commandSettings(spec, entry && listingOf(entry)),
    program: parent?.program ?? programSettings(target),
    catalogue,
    addOns,
    parent,
    entry,
    path,
    env,
    autoShorts,
    fields,
    withVariables: fields.filter((field) => field.env ?? field.negativeEnv),
    withParsedDefaults: fields.filter(hasParsedDefault),
    names,
    holder,
    commands: draft.commands,
    ...positionals,
    ...rules,
  });
  checkVariables(schema);
  return schema;
}

/** A stale `effect` in `lazy()` could otherwise let a destructive command run unasked. */
function checkEffect({ effect: listed }: Entry, { effect: own }: AnyClassSpec, where: string): void {
  const problem = `its \`effect\` is '${own}', but lazy() says '${listed}'; make them agree, or drop one`;
  ensure(!listed || !own || listed === own, where, problem);
}

function hooksOf({ use }: AnyClassSpec, where: string): SchemaHooks[] {
  return (use || []).map((addOn) => {
    ensure(addOn?.['~addOn'], where, 'call each add-on in `use`, as in completions()');
    return addOn['~addOn'] as SchemaHooks;
  });
}

function catalogueOf(translation: Translation | undefined, where: string): Catalogue {
  if (!translation) return english;
  for (const [name, section] of Object.entries(english) as [keyof Catalogue, Record<string, unknown>][]) {
    for (const [key, entry] of Object.entries(translation[name] ?? {})) {
      if (!Object.hasOwn(section, key)) rejectUnknown(where, `key of \`text.${name}\``, key, Object.keys(section));
      const kind = typeof section[key];
      ensure(entry === undefined || typeof entry === kind, where, `make \`text.${name}.${key}\` a ${kind}`);
    }
  }
  return translate(translation);
}

function envOf({ envPrefix }: AnyClassSpec, parent: Schema | undefined, entry: Entry | undefined): Schema['env'] {
  if (envPrefix) return { stem: envPrefix.endsWith('_') ? envPrefix : envPrefix + '_', automatic: true };
  if (!parent || !entry) return { stem: '', automatic: false };
  return { stem: `${parent.env.stem}${entry.name}_`, automatic: parent.env.automatic };
}

/** Adds the options of add-ons, then `--help`, and `--version` to a root that has one. */
function addBuiltIns(site: Site, spec: AnyClassSpec, addOns: readonly SchemaHooks[], where: string): void {
  const { help } = site.catalogue;
  const add = (kind: Field['kind'], key: string, fieldSpec: AnySpec, more?: Partial<FieldDraft>): unknown =>
    Object.assign(compileField(site, { kind, spec: fieldSpec }, key, where), { builtIn: true }, more);
  for (const addOn of addOns) {
    for (const [key, { kind, spec: fieldSpec }] of Object.entries(addOn.options?.(site.catalogue) ?? {})) {
      ensure(
        kind === 'flag' || kind === 'option',
        `${where}.${key}`,
        "make an add-on's option a flag() or an option()",
      );
      add(kind, key, fieldSpec, { addOn });
    }
  }
  if (spec.helpFlag !== false) add('flag', 'help', { short: 'h', help: help.printHelp });
  const hasVersion = spec.version ?? (typeof spec.package === 'object' ? spec.package.version : spec.package);
  if (hasVersion && site.depth === 0) {
    add('flag', 'version', { short: 'V', help: help.printVersion, env: false }, { request: 'version' });
  }
}

function hasParsedDefault({ initialFrom, collect, initial, tuple, types }: Field): boolean {
  // What `reduce` starts from is parsed as an instance is built.
  if (initialFrom === 'text') return collect !== 'reduce';
  return initial === undefined && collect === 'last' && !tuple && !!types[0].standard;
}
