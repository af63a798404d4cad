// Makes the read-only models from the schema. What is slow to find out is behind a getter.
import { identityOf } from '@argclass/options/internal';
import {
  classOf,
  effectOf,
  helpOf,
  isMulti,
  lineage,
  load,
  presetSeparator,
  rootOf,
  splitText,
  subschemaOf,
} from '@argclass/schema';
import { textOf, typeAt, visibleChoices, type Entry, type Field, type Schema } from '@argclass/schema';
import { textOfPhrase } from '@argclass/text';
import type { CommandModel, FieldModel, SubcommandModel } from './model.js';

const commandModels = new WeakMap<Schema, CommandModel>();
const fieldModels = new WeakMap<Field, FieldModel>();
const originals = new WeakMap<CommandModel | FieldModel, Schema | Field>();

/** The model of a command. It is the same object each time. */
export function modelOfCommand(schema: Schema): CommandModel {
  return commandModels.get(schema) ?? remember(commandModels, schema, commandView(schema));
}

/** The model of a field that a command has, or that one above it has. It is the same object each time. */
export function modelOfField(field: Field, schema: Schema): FieldModel {
  return fieldModels.get(field) ?? remember(fieldModels, field, fieldView(field, schema));
}

/** The schema that a model was made from. */
export function schemaBehind(command: CommandModel): Schema {
  return originalOf(command) as Schema;
}

/** The field that a model was made from. */
export function fieldBehind(field: FieldModel): Field {
  return originalOf(field) as Field;
}

function originalOf(model: CommandModel | FieldModel): Schema | Field {
  const original = originals.get(model);
  if (!original) throw new TypeError("expected a command or a field from the program's model, and not a copy");
  return original;
}

function remember<Original extends Schema | Field, Model extends CommandModel | FieldModel>(
  cache: WeakMap<Original, Model>,
  original: Original,
  model: Model,
): Model {
  cache.set(original, Object.freeze(model));
  originals.set(model, original);
  return model;
}

function commandView(schema: Schema): CommandModel {
  const { spec, entry, parent, commands } = schema;
  const view = (field: Field): FieldModel => modelOfField(field, schema);
  return {
    get name() {
      return entry?.name ?? identityOf(schema).name;
    },
    path: Object.freeze([...schema.path]),
    get version() {
      return identityOf(schema).version;
    },
    get help() {
      return spec.help ?? (entry ? entry.spec.help : identityOf(schema).help);
    },
    discussion: spec.discussion,
    effect: effectOf(schema),
    standalone: !!schema.traits.standalone,
    parent: parent && modelOfCommand(parent),
    get fields() {
      return schema.fields.map(view);
    },
    get subcommands() {
      return (commands?.entries ?? []).map((each) => subcommandView(each, schema));
    },
    needsSubcommand: !!commands && (commands.required || !!commands.default),
    get groups() {
      return schema.groups.map(({ fields, min, max }) => ({ fields: fields.map(view), min, max }));
    },
    get needs() {
      return schema.needs.map(({ cause, field }) => ({ cause: view(cause), field: view(field) }));
    },
    get implications() {
      return schema.implications.map(({ cause, field }) => ({ cause: view(cause), field: view(field) }));
    },
    get overrides() {
      const order = [...schema.overrides.keys()];
      return [...schema.overrides].flatMap(([field, others], place) =>
        others.filter((other) => order.indexOf(other) > place).map((other) => [view(field), view(other)] as const),
      );
    },
  };
}

function subcommandView(entry: Entry, parent: Schema): SubcommandModel {
  const { name, spec, isExternal } = entry;
  return Object.freeze({
    name,
    aliases: [...(spec.aliases ?? [])],
    help: spec.help,
    hidden: !!spec.hidden,
    deprecated: !!spec.deprecated,
    effect: spec.effect,
    isDefault: entry === parent.commands?.default,
    isExternal,
    isForAddOn: !!entry.addOn,
    async load() {
      await load(entry);
      const isCycle = lineage(parent).some(({ target }) => target === classOf(entry.member));
      return isCycle ? undefined : modelOfCommand(subschemaOf(parent, entry));
    },
  });
}

function fieldView(field: Field, schema: Schema): FieldModel {
  const { spec, types, validators, switches } = field;
  const steersAddOn =
    field.depth === 0 && rootOf(schema).addOns.some(({ steeredBy }) => steeredBy?.includes(field.key));
  return {
    kind: field.kind,
    key: field.key,
    name: field.fullName,
    label: field.label,
    names: Object.freeze([...field.names]),
    negations: Object.freeze([...field.negations]),
    env: field.env,
    negativeEnv: field.negativeEnv,
    get help() {
      return helpOf(field);
    },
    details: spec.details,
    get notes() {
      return [...new Set([...types, ...validators].flatMap(({ note }) => textOfPhrase(note, schema.catalogue) || []))];
    },
    prompt: spec.prompt,
    hidden: !!spec.hidden,
    deprecated: !!spec.deprecated,
    secret: field.secret,
    global: !!spec.global,
    required: field.least > 0,
    holds: holdingOf(field),
    minCount: field.least,
    maxCount: field.most,
    placeholders: Object.freeze([...field.placeholders]),
    separator: field.separator,
    get choices() {
      if (switches.length) return switches.filter(({ hidden }) => !hidden).map(({ value, help }) => ({ value, help }));
      const choices = field.tuple ? undefined : visibleChoices(field);
      return choices?.map((value) => ({ value, help: spec.choiceHelp?.[value] || undefined }));
    },
    get default() {
      return defaultTexts(field);
    },
    hasBare: spec.bare !== undefined,
    asksForText: !!field.request,
    takesUnknown: !!spec.unknown,
    isForAddOn: !!field.addOn || steersAddOn,
  };
}

function holdingOf(field: Field): FieldModel['holds'] {
  if (field.collect === 'count') return 'count';
  if (!isMulti(field)) return 'one';
  return field.collect === 'map' || (!field.tuple && field.types[0].entry) ? 'entries' : 'list';
}

function defaultTexts(field: Field): string[] | undefined {
  const { initial } = field.published;
  if (initial == null || field.least || field.spec.defaultHelp !== undefined) return undefined;
  if (typeof initial === 'string') return splitText(initial, presetSeparator(field));
  // What `reduce` builds is not a value that could be typed.
  if (field.collect === 'reduce') return undefined;
  if (initial === false) return ['false'];
  const items = isMulti(field) ? [...(initial as Iterable<unknown>)] : [initial];
  const parts = field.tuple ? items.flat() : items;
  const texts = parts.map((part, place) => textOf(typeAt(field, place), part));
  // A user's class with no `toString` has nothing to show.
  return texts.some((text) => text.includes('[object ')) ? undefined : texts;
}
