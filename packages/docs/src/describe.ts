import { identityOf } from '@argclass/options/internal';
import { choicesOfType, effectOf, isMulti, ownSpec } from '@argclass/schema';
import type { Class, Converter, Field, Limits, Schema, Switch } from '@argclass/schema';
import { hasStandalone } from './changes/scope.js';
import { addOnsOf, declaredName, treeOf, type Branch, type Tree } from './command-tree.js';
import { defaultsOf, presetOf } from './defaults.js';
import type {
  CommandDescription,
  Description,
  FieldDescription,
  Preset,
  SubcommandDescription,
  SwitchDescription,
  TypeDescription,
} from './description.js';

/** What a program accepts, as plain JSON with no secret in it. Store it, and give it to `breakingChanges` later. */
export async function describe(target: Class): Promise<Description> {
  const tree = await treeOf(target);
  const { syntax = 'default', longOnly, abbreviations, usageExitCode = 2 } = tree.schema.program;
  const addOns = addOnsOf(tree.schema);
  const responseFiles = addOns.map((addOn) => addOn['~responseFiles']).find(Boolean);
  return {
    formatVersion: 1,
    name: declaredName(tree.schema) ?? null,
    syntax,
    longOnly: !!longOnly,
    abbreviations: syntax === 'gnu' || !!abbreviations,
    usageExitCode,
    configFiles: addOns.some((addOn) => addOn['~configFile']),
    responseFiles: !!responseFiles,
    ...thoseThatApply({ responseFileSyntax: responseFiles?.syntax }),
    command: describeCommand(tree),
  };
}

function describeCommand({ schema, branches }: Tree): CommandDescription {
  const { spec, entry, commands } = schema;
  const defaults = defaultsOf(schema);
  const subcommands = branches.map((branch) => describeBranch(branch, schema));
  const defaultOf = (field: Field): Preset =>
    field.least && !hasStandalone({ subcommands }) ? null : presetOf(field, defaults.get(field));
  const configKeys = addOnsOf(schema)
    .find((addOn) => addOn['~configFile'])
    ?.['~configFile']?.keysOf(schema);
  return {
    help: spec.help ?? (entry ? entry.spec.help : identityOf(schema).help) ?? null,
    stopAtFirstFree: !!spec.stopAtFirstFree,
    helpWhenEmpty: !!spec.helpWhenEmpty,
    ...thoseThatApply({ emptyIsError: spec.helpWhenEmpty === 'error', effect: effectOf(schema) }),
    fields: schema.fields
      // A built-in may have given up all its names.
      .filter((field) => field.kind === 'free' || field.names.length)
      .map((field) => describeField(field, defaultOf(field), configKeys?.get(field))),
    groups: schema.groups.map(({ fields, min, max }) => ({
      fields: fields.map((field) => field.key),
      min,
      max: finite(max) ?? null,
    })),
    needs: schema.needs.map(({ cause, field }) => ({ cause: cause.key, field: field.key })),
    ...thoseThatApply({
      overrides: describeOverrides(schema),
      implies: schema.implications.map(({ cause, field, value }) => ({
        cause: cause.key,
        field: field.key,
        value: presetOf(field, value),
      })),
    }),
    subcommandRequired: !!commands?.required && !commands.default,
    defaultSubcommand: commands?.default?.name ?? null,
    subcommands,
  };
}

/** The pairs that a command's own fields declare. Those of its parents are listed there. */
function describeOverrides({ fields, overrides }: Schema): NonNullable<CommandDescription['overrides']> {
  return fields.flatMap((field) =>
    (overrides.get(field) ?? [])
      .filter((other) => other.depth < field.depth || other.index < field.index)
      .map((other) => ({ field: field.key, other: other.key })),
  );
}

function describeBranch({ entry, tree, repeats }: Branch, { commands }: Schema): SubcommandDescription {
  const traits = { ...ownSpec((repeats ?? tree.schema).target), ...entry.spec };
  const reach = commands?.external?.accepts ? 'some' : 'all';
  return {
    name: entry.name,
    aliases: [...(entry.spec.aliases ?? [])],
    hidden: !!entry.spec.hidden,
    deprecated: !!traits.deprecated,
    ...thoseThatApply({ standalone: traits.standalone, external: entry.isExternal && reach } as const),
    command: tree ? describeCommand(tree) : repeats.path.length,
  };
}

function describeField(field: Field, preset: Preset, configKeys: readonly string[] | undefined): FieldDescription {
  const { spec, published, negativeEnv } = field;
  const { greedy, until, keepUntil, afterDashes, unknown } = spec;
  const mayBeEmptyList = isMulti(field) && (!!field.separator || field.negations.length > 0) && !spec.minCount;
  const limits = field.validators.flatMap((validator) => validator.limits ?? []);
  return {
    key: field.key,
    kind: field.kind === 'switches' ? 'flag' : field.kind,
    label: field.label,
    help: spec.help ?? null,
    names: [...field.names],
    negations: [...field.negations],
    env: field.env ?? null,
    ...thoseThatApply({ negativeEnv, switches: field.switches.map(describeSwitch) }),
    ...(configKeys && !field.request && !field.builtIn && { configKeys }),
    global: !!spec.global,
    hidden: !!spec.hidden,
    deprecated: !!spec.deprecated,
    secret: field.secret,
    asks: field.request ?? null,
    types: field.types.map((type) => describeType(type, limits)),
    validators: field.validators.length - limits.length,
    required: field.least > 0,
    multi: isMulti(field),
    minCount: mayBeEmptyList ? 0 : field.least,
    maxCount: finite(field.most) ?? null,
    separator: field.separator ?? null,
    once: !!spec.once,
    allowDash: !!spec.allowDash,
    rest: !!spec.rest,
    ...thoseThatApply({ greedy, until, keepUntil, afterDashes, unknown }),
    default: preset,
    // An empty list is a bare value too.
    bare: spec.bare === undefined ? null : (presetOf(field, published.bare) ?? []),
  };
}

function describeSwitch({ value, label, help, names, hidden }: Switch): SwitchDescription {
  return { value, label, help: help ?? null, names: [...names], hidden };
}

/** A type with the tightest of its own limits and its validators', so that it is no change to move one between them. */
function describeType(type: Converter, ofValidators: readonly Limits[]): TypeDescription {
  const limits = [type.limits ?? {}, ...ofValidators];
  const all = <Key extends keyof Limits>(key: Key): NonNullable<Limits[Key]>[] =>
    limits.map((each) => each[key]).filter((limit) => limit != null);
  const patterns = [...new Set(all('pattern'))];
  const facts = {
    choices: type.choices?.slice(),
    schemaChoices: type.standard?.jsonSchema() ? (choicesOfType(type) ?? null) : undefined,
    min: finite(Math.max(...all('min'))),
    max: finite(Math.min(...all('max'))),
    minLength: finite(Math.max(...all('minLength'))),
    maxLength: finite(Math.min(...all('maxLength'))),
    patterns: patterns.length ? patterns : undefined,
  };
  return { name: type.name, ...Object.fromEntries(Object.entries(facts).filter(([, fact]) => fact !== undefined)) };
}

/** Leaves out the keys that are unset, false or empty, so that a program which uses none keeps its snapshot. */
function thoseThatApply<Keys extends object>(
  keys: Keys,
): { [Key in keyof Keys]?: Exclude<Keys[Key], false | undefined> } {
  const applies = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : !!value);
  return Object.fromEntries(Object.entries(keys).filter(([, value]) => applies(value))) as object;
}

/** JSON has no infinity. */
function finite(limit: number): number | undefined {
  return Number.isFinite(limit) ? limit : undefined;
}
