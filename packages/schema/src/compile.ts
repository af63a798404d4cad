import { compileField, type Draft } from './compile-field.js';
import { assignNames } from './compile-names.js';
import { compileRules } from './compile-rules.js';
import { checkVariables } from './compile-variables.js';
import * as say from './messages.js';
import { inheritedMetadata, type AnyClassSpec, type AnySpec } from './metadata.js';
import type { Entry, Field, Schema, SchemaHooks } from './model.js';
import { nameOf, readClass, type Reading } from './read-class.js';
import { forbid } from './schema-error.js';
import type { Class } from './specs.js';
import { isMulti, wordsPerValue } from './splitting.js';

/** Compiles a class as the root of a program, or as the command at `entry` under `parent`. */
export function compile(target: Class, parent?: Schema, entry?: Entry): Schema {
  const where = nameOf(target);
  forbid(typeof target !== 'function', where, 'is not a class');
  const metadata = inheritedMetadata(target);
  const { spec } = metadata;
  forbid(spec.syntax && spec.syntax !== 'gnu' && spec.syntax !== 'default', where, "make `syntax` 'gnu' or 'default'");
  const path = parent ? parent.path.concat(entry!.name) : [];
  const addOns = spec.use && !parent ? hooksOf(spec, where) : [];
  const env = parent || spec.envPrefix ? envOf(spec, parent, entry) : { stem: '', automatic: false };
  const fields: Draft[] = [];
  const reading: Reading = {
    fields,
    depth: path.length,
    env,
    stem: '',
    prefix: '',
    addOns,
    groupSites: [],
    commands: undefined,
  };

  const holder = readClass(reading, target, metadata);
  if (addOns.length) addOptionsOf(reading, where);
  if (spec.helpFlag !== false) addBuiltIn(reading, 'flag', 'help', { short: 'h', help: say.printHelp }, where);
  if (!parent && (spec.version ?? (typeof spec.package === 'object' ? spec.package.version : spec.package))) {
    addBuiltIn(reading, 'flag', 'version', { short: 'V', help: say.printVersion, env: false }, where).asks = 'version';
  }
  const names = assignNames(fields, parent, spec.autoShorts);

  const frees: Field[] = [];
  const fallbacks: Field[] = [];
  let list: Field | undefined;
  let fixedWords = 0;
  let hasRules = reading.groupSites.length > 0;
  let hasRequired = !!reading.commands?.required;
  for (let index = 0; index < fields.length; index++) {
    const field = Object.freeze(fields[index]!);
    hasRules ||= !!(field.spec.conflicts || field.spec.requires || field.spec.requiredIf);
    hasRequired ||= field.least > 0;
    if (field.env || typeof field.default === 'string') fallbacks.push(field);
    if (field.kind !== 'free') continue;
    forbid(reading.commands, field.where, '@free cannot stand beside @command; move it into a subcommand');
    if (list) checkAfterList(field, list);
    if (isMulti(field)) list = field;
    else fixedWords += wordsPerValue(field);
    frees.push(field);
  }
  const rules = hasRules ? compileRules(fields, reading.groupSites, parent) : { groups: [], needs: [] };

  const schema: Schema = Object.freeze({
    target,
    where,
    spec,
    program: parent?.program ?? spec,
    addOns,
    parent,
    entry,
    path,
    env,
    fields,
    fallbacks,
    frees,
    freeWords: list ? Infinity : fixedWords,
    restFrom: list?.spec.rest ? fixedWords : Infinity,
    names,
    holder,
    commands: reading.commands,
    groups: rules.groups,
    needs: rules.needs,
    constrained: hasRules || hasRequired,
  });
  if (fallbacks.length) checkVariables(schema);
  addOns.forEach((addOn) => addOn.check?.(schema));
  return schema;
}

function hooksOf({ use }: AnyClassSpec, where: string): SchemaHooks[] {
  const hooks = use!.map((addOn) => addOn?.['~addOn'] as SchemaHooks);
  forbid(!hooks.every(Boolean), where, 'call each add-on in `use`, as in completions()');
  return hooks;
}

function envOf({ envPrefix }: AnyClassSpec, parent: Schema | undefined, entry: Entry | undefined): Schema['env'] {
  if (envPrefix) return { stem: envPrefix.endsWith('_') ? envPrefix : envPrefix + '_', automatic: true };
  return { stem: `${parent!.env.stem}${entry!.name}_`, automatic: parent!.env.automatic };
}

function addOptionsOf(reading: Reading, where: string): void {
  for (const { options = {} } of reading.addOns) {
    for (const key in options) addBuiltIn(reading, 'option', key, options[key]!, where);
  }
}

function addBuiltIn(reading: Reading, kind: Field['kind'], key: string, spec: AnySpec, where: string): Draft {
  const field = compileField(reading, kind, key, spec, where);
  field.builtIn = true;
  return field;
}

function checkAfterList(field: Field, list: Field): void {
  forbid(isMulti(field), field.where, `only one @free may collect, and ${list.where} does; make one an @option`);
  forbid(list.spec.rest, list.where, 'move the `rest` field after the other @free fields');
}
