// The passes that turn one class into a schema.
import { english } from '@argclass/text';
import { UNNAMED } from '../declare/define.js';
import { declarationsOf, type AnyClassSpec } from '../declare/metadata.js';
import type { Class } from '../declare/specs.js';
import type { Field } from '../model/field.js';
import type { Entry, Rules, Schema, SchemaHooks } from '../model/schema.js';
import { ensure } from '../schema-error.js';
import { translatedCatalogue } from './catalogue.js';
import { listingOf } from './commands.js';
import { compileField, type FieldDraft, type FieldSource, type Site } from './field.js';
import { assignNames } from './names.js';
import { compilePositionals } from './positionals.js';
import { nameOf, readClass, type CommandDraft } from './read-class.js';
import { compileRules } from './rules.js';
import { commandSettings, programSettings } from './settings.js';
import { checkVariables } from './variables.js';

/** Compiles a class as the root of a program, or as the command at `entry` under `parent`. */
export function compile(target: Class, { parent, entry }: { parent?: Schema; entry?: Entry } = {}): Schema {
  ensure(typeof target === 'function', nameOf(target), 'is not a class');
  const declarations = declarationsOf(target);
  const { spec } = declarations;
  const path = parent && entry ? [...parent.path, entry.name] : [];
  const where = parent ? commandName(target, parent, path) : target.name || (spec.name ?? 'class');
  ensure(!spec.syntax || ['gnu', 'default'].includes(spec.syntax), where, "make `syntax` 'gnu' or 'default'");
  if (entry) checkEffect(entry, spec, where);
  const addOns = parent ? [] : hooksOf(spec, where);
  const catalogue = parent?.catalogue ?? (spec.text ? translatedCatalogue(spec.text, where) : english);
  const env = spec.envPrefix ? envWithPrefix(spec.envPrefix) : inheritedEnv(parent, entry);
  const autoShorts = spec.autoShorts ?? (parent?.autoShorts === 'all' && 'all');

  const draft: CommandDraft = { fields: [], addOns, groupSites: [], commands: undefined };
  const site: Site = { fields: draft.fields, depth: path.length, env, catalogue, stem: '', prefix: '' };
  const holder = readClass(draft, site, target, declarations, where);
  addBuiltIns(site, spec, addOns, where);
  const names = assignNames(draft.fields, parent, !!autoShorts);
  const fields = draft.fields.map((field) => Object.freeze(field));
  const positionals = compilePositionals(fields, !!draft.commands);
  const hasRules = draft.groupSites.length > 0 || fields.some(namesOtherFields);
  const rules = hasRules ? compileRules(fields, draft.groupSites, parent) : noRules(parent);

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
  if (schema.withVariables.length) checkVariables(schema);
  return schema;
}

/** A class that was generated has no name to look for, so it goes by the words that lead to it. */
function commandName({ name }: Class, parent: Schema, path: readonly string[]): string {
  const isGenerated = !name || name === UNNAMED || name === path.at(-1);
  if (!isGenerated) return name;
  return parent.program.name ? `${parent.program.name} ${path.join(' ')}` : path.join(' ');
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

function envWithPrefix(prefix: string): Schema['env'] {
  return { stem: prefix.endsWith('_') ? prefix : prefix + '_', automatic: true };
}

function inheritedEnv(parent: Schema | undefined, entry: Entry | undefined): Schema['env'] {
  if (!parent || !entry) return { stem: '', automatic: false };
  return { stem: `${parent.env.stem}${entry.name}_`, automatic: parent.env.automatic };
}

/** Adds the options of add-ons, then `--help`, and `--version` to a root that has one. */
function addBuiltIns(site: Site, spec: AnyClassSpec, addOns: readonly SchemaHooks[], where: string): void {
  const { printHelp, printVersion } = site.catalogue.help;
  for (const addOn of addOns) addOptionsOf(addOn, site);
  if (spec.helpFlag !== false) addBuiltIn(site, { kind: 'flag', spec: { short: 'h', help: printHelp } }, 'help', where);
  const hasVersion = spec.version ?? (typeof spec.package === 'object' ? spec.package.version : spec.package);
  if (!hasVersion || site.depth > 0) return;
  addBuiltIn(site, { kind: 'flag', spec: { short: 'V', help: printVersion, env: false } }, 'version', where).request =
    'version';
}

function addOptionsOf(addOn: SchemaHooks, site: Site): void {
  for (const [key, { kind, spec }] of Object.entries(addOn.options?.(site.catalogue) ?? {})) {
    const where = `${addOn.name}.${key}`;
    ensure(kind === 'flag' || kind === 'option', where, "make an add-on's option a flag() or an option()");
    addBuiltIn(site, { kind, spec }, key, where).addOn = addOn;
  }
}

function addBuiltIn(site: Site, source: FieldSource, key: string, where: string): FieldDraft {
  return Object.assign(compileField(site, source, key, where), { builtIn: true });
}

function namesOtherFields({ spec }: FieldDraft): boolean {
  return !!(spec.conflicts ?? spec.requires ?? spec.requiredIf ?? spec.overrides ?? spec.implies);
}

function noRules(parent: Schema | undefined): Rules {
  return { groups: [], needs: [], implications: [], overrides: parent?.overrides ?? new Map() };
}

function hasParsedDefault({ initialFrom, collect, initial, tuple, types }: Field): boolean {
  // What `reduce` starts from is parsed as an instance is built.
  if (initialFrom === 'text') return collect !== 'reduce';
  return initial === undefined && collect === 'last' && !tuple && !!types[0].standard;
}
