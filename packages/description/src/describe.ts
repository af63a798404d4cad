import { configFactsOf, responseFileFactsOf } from '@argclass/config/facts';
import { helpOfCommand } from '@argclass/options/internal';
import { choicesOfType, isMulti, listingOf } from '@argclass/schema';
import type { Class, Converter, Field, Limits, Projection, Schema, Switch } from '@argclass/schema';
import { declaredName, defaultsOf, presetOf, treeOf, type Branch, type Preset, type Tree } from '@argclass/tree';
import type {
  CommandDescription,
  Description,
  FieldDescription,
  SubcommandDescription,
  SwitchDescription,
  TypeDescription,
} from './description.js';
import { hasStandalone } from './walk.js';

/** What a program accepts, as plain JSON with no secret in it. Store it, and give it to `breakingChanges` later. */
export async function describe(target: Class): Promise<Description> {
  const tree = await treeOf(target);
  const { syntax, longOnly, abbreviations, usageExitCode } = tree.schema.program;
  const responseFiles = responseFileFactsOf(tree.schema);
  return {
    formatVersion: 1,
    name: declaredName(tree.schema) ?? null,
    syntax,
    longOnly,
    abbreviations: syntax === 'gnu' || abbreviations,
    usageExitCode,
    configFiles: configFactsOf(tree.schema).length > 0,
    responseFiles: !!responseFiles,
    ...thoseThatApply({ responseFileSyntax: responseFiles?.syntax }),
    command: describeCommand(tree),
  };
}

function describeCommand({ schema, branches }: Tree): CommandDescription {
  const { stopAtFirstFree, helpWhenEmpty, effect, commands } = schema;
  const defaults = defaultsOf(schema);
  const subcommands = branches.map((branch) => describeBranch(branch, schema));
  // Stored descriptions have no default for an add-on's option, so one would pass for a change.
  const defaultOf = (field: Field): Preset =>
    field.least && !hasStandalone({ subcommands })
      ? null
      : presetOf(field, field.addOn ? undefined : defaults.get(field));
  const configKeys = configFactsOf(schema)[0]?.keysOf(schema);
  return {
    help: helpOfCommand(schema) ?? null,
    stopAtFirstFree,
    helpWhenEmpty: !!helpWhenEmpty,
    ...thoseThatApply({ emptyIsError: helpWhenEmpty === 'error', effect }),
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
  const { deprecated, standalone } = listingOf(entry);
  const reach = commands?.external?.accepts ? 'some' : 'all';
  return {
    name: entry.name,
    aliases: [...entry.aliases],
    hidden: entry.hidden,
    deprecated: !!deprecated,
    ...thoseThatApply({ standalone, external: entry.isExternal && reach } as const),
    command: tree ? describeCommand(tree) : repeats.path.length,
  };
}

/** The settings that cannot break a script, and `exit`, which shows in `asks`, and `reduce`, in `multi`. */
type Undescribed =
  'details' | 'defaultHelp' | 'notes' | 'prompt' | 'section' | 'choiceHelp' | 'meta' | 'complete' | 'exit' | 'reduce';

function describeField(field: Field, preset: Preset, configKeys: readonly string[] | undefined): FieldDescription {
  const mayBeEmptyList = isMulti(field) && (!!field.separator || field.negations.length > 0) && !field.minCount;
  const limits = field.validators.flatMap((validator) => validator.limits ?? []);
  const description: Projection<FieldDescription, Undescribed> = {
    key: field.key,
    kind: field.kind === 'switches' ? 'flag' : field.kind,
    label: field.label,
    help: field.help ?? null,
    names: [...field.names],
    negations: [...field.negations],
    env: field.env ?? null,
    negativeEnv: field.negativeEnv,
    switches: field.switches.length ? field.switches.map(describeSwitch) : undefined,
    configKeys: field.request || field.builtIn ? undefined : configKeys,
    global: field.global,
    hidden: field.hidden,
    deprecated: !!field.deprecated,
    secret: field.secret,
    asks: field.request ?? null,
    types: field.types.map((type) => describeType(type, limits)),
    validators: field.validators.length - limits.length,
    required: field.least > 0,
    multi: isMulti(field),
    minCount: mayBeEmptyList ? 0 : field.least,
    maxCount: finite(field.most) ?? null,
    separator: field.separator ?? null,
    once: field.once,
    allowDash: field.allowDash,
    rest: field.rest,
    greedy: field.greedy || undefined,
    until: field.until,
    keepUntil: field.keepUntil || undefined,
    afterDashes: field.afterDashes || undefined,
    unknown: field.unknown || undefined,
    default: preset,
    // An empty list is a bare value too.
    bare: field.hasBare ? (presetOf(field, field.published.bare) ?? []) : null,
  };
  return withoutUndefined(description);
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
  return { name: type.name, ...withoutUndefined(facts) };
}

function withoutUndefined<Keys extends object>(keys: Keys): Keys {
  return Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined)) as Keys;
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
