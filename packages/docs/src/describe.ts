import { identityOf } from '@argclass/options/internal';
import { isMulti, ownSpec, type Class, type Converter, type Field, type Limits, type Schema } from '@argclass/schema';
import type { MarkedAddOn } from '@argclass/config/facts';
import { declaredName, treeOf, type Branch, type Tree } from './command-tree.js';
import { defaultsOf, presetOf } from './defaults.js';
import type {
  CommandDescription,
  Description,
  FieldDescription,
  SubcommandDescription,
  TypeDescription,
} from './description.js';

/** What a program accepts, as plain JSON with no secret in it. Store it, and give it to `breakingChanges` later. */
export async function describe(target: Class): Promise<Description> {
  const tree = await treeOf(target);
  const { syntax = 'default', longOnly, abbreviations, usageExitCode = 2 } = tree.schema.program;
  const addOns = addOnsOf(tree.schema);
  return {
    formatVersion: 1,
    name: declaredName(tree.schema) ?? null,
    syntax,
    longOnly: !!longOnly,
    abbreviations: syntax === 'gnu' || !!abbreviations,
    usageExitCode,
    configFiles: addOns.some((addOn) => addOn['~configFile']),
    responseFiles: addOns.some((addOn) => addOn['~responseFiles']),
    command: describeCommand(tree),
  };
}

function addOnsOf({ program }: Schema): readonly MarkedAddOn[] {
  return program.use ?? [];
}

function describeCommand({ schema, branches }: Tree): CommandDescription {
  const { spec, entry, commands } = schema;
  const defaults = defaultsOf(schema);
  const configKeys = addOnsOf(schema)
    .find((addOn) => addOn['~configFile'])
    ?.['~configFile']?.keysOf(schema);
  return {
    help: spec.help ?? (entry ? entry.spec.help : identityOf(schema).help) ?? null,
    stopAtFirstFree: !!spec.stopAtFirstFree,
    helpWhenEmpty: !!spec.helpWhenEmpty,
    fields: schema.fields
      // A built-in may have given up all its names.
      .filter((field) => field.kind === 'free' || field.names.length)
      .map((field) => describeField(field, defaults.get(field), configKeys?.get(field))),
    groups: schema.groups.map(({ fields, min, max }) => ({
      fields: fields.map((field) => field.key),
      min,
      max: finite(max) ?? null,
    })),
    needs: schema.needs.map(({ cause, field }) => ({ cause: cause.key, field: field.key })),
    subcommandRequired: !!commands?.required && !commands.default,
    defaultSubcommand: commands?.default?.name ?? null,
    subcommands: branches.map(describeBranch),
  };
}

function describeBranch({ entry, tree, repeats }: Branch): SubcommandDescription {
  return {
    name: entry.name,
    aliases: [...(entry.spec.aliases ?? [])],
    hidden: !!entry.spec.hidden,
    deprecated: !!(entry.spec.deprecated ?? ownSpec((repeats ?? tree.schema).target)?.deprecated),
    command: tree ? describeCommand(tree) : repeats.path.length,
  };
}

function describeField(field: Field, preset: unknown, configKeys: readonly string[] | undefined): FieldDescription {
  const { spec } = field;
  const limits = field.validators.flatMap((validator) => validator.limits ?? []);
  return {
    key: field.key,
    kind: field.kind === 'switches' ? 'flag' : field.kind,
    label: field.label,
    help: spec.help ?? null,
    names: [...field.names],
    negations: [...field.negations],
    env: field.env ?? null,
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
    minCount: isMulti(field) && field.separator && !spec.minCount ? 0 : field.least,
    maxCount: finite(field.most) ?? null,
    separator: field.separator ?? null,
    once: !!spec.once,
    allowDash: !!spec.allowDash,
    rest: !!spec.rest,
    default: field.least ? null : presetOf(field, preset),
    // An empty list is a bare value too.
    bare: spec.bare === undefined ? null : (presetOf(field, spec.bare) ?? []),
  };
}

/** A type with the tightest of its own limits and its validators', so that it is no change to move one between them. */
function describeType(type: Converter, ofValidators: readonly Limits[]): TypeDescription {
  const limits = [type.limits ?? {}, ...ofValidators];
  const all = <Key extends keyof Limits>(key: Key): NonNullable<Limits[Key]>[] =>
    limits.map((each) => each[key]).filter((limit) => limit != null);
  const patterns = [...new Set(all('pattern'))];
  const facts = {
    choices: type.choices?.slice(),
    min: finite(Math.max(...all('min'))),
    max: finite(Math.min(...all('max'))),
    minLength: finite(Math.max(...all('minLength'))),
    maxLength: finite(Math.min(...all('maxLength'))),
    patterns: patterns.length ? patterns : undefined,
  };
  return { name: type.name, ...Object.fromEntries(Object.entries(facts).filter(([, fact]) => fact !== undefined)) };
}

/** JSON has no infinity. */
function finite(limit: number): number | undefined {
  return Number.isFinite(limit) ? limit : undefined;
}
