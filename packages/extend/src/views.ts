// Makes the read-only models from the schema. What is slow to find out is behind a getter.
import { helpOfCommand, identityOf } from '@argclass/options/internal';
import {
  ancestorWith,
  classOf,
  helpOf,
  holdsEntries,
  isMulti,
  itemsOfValue,
  load,
  presetSeparator,
  rootOf,
  shownTexts,
  splitText,
  subschemaOf,
  visibleChoices,
  visibleSwitches,
  type Entry,
  type Field,
  type Projection,
  type Schema,
} from '@argclass/schema';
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
  const { entry, parent, commands } = schema;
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
      return helpOfCommand(schema);
    },
    discussion: schema.discussion,
    effect: schema.effect,
    standalone: schema.standalone,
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
      const places = new Map([...schema.overrides.keys()].map((field, place) => [field, place]));
      return [...schema.overrides].flatMap(([field, others], place) =>
        others.filter((other) => places.get(other)! > place).map((other) => [view(field), view(other)] as const),
      );
    },
  };
}

function subcommandView(entry: Entry, parent: Schema): SubcommandModel {
  const { name, help, hidden, effect, isExternal } = entry;
  return Object.freeze({
    name,
    aliases: [...entry.aliases],
    help,
    hidden,
    deprecated: !!entry.deprecated,
    effect,
    isDefault: entry === parent.commands?.default,
    isExternal,
    isForAddOn: !!entry.addOn,
    async load() {
      await load(entry);
      return ancestorWith(parent, classOf(entry.member)) ? undefined : modelOfCommand(subschemaOf(parent, entry));
    },
  });
}

/** The settings that a model has under other names, and those that only the parser, help and Tab have a use for. */
type Renamed = 'bare' | 'choiceHelp' | 'defaultHelp' | 'exit' | 'meta' | 'reduce' | 'unknown';
type NotForAddOns =
  'section' | 'complete' | 'once' | 'allowDash' | 'greedy' | 'until' | 'keepUntil' | 'rest' | 'afterDashes';

function fieldView(field: Field, schema: Schema): Projection<FieldModel, Renamed | NotForAddOns> {
  const { types, validators } = field;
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
    details: field.details,
    get notes() {
      return [...new Set([...types, ...validators].flatMap(({ note }) => textOfPhrase(note, schema.catalogue) || []))];
    },
    prompt: field.prompt,
    hidden: field.hidden,
    deprecated: !!field.deprecated,
    secret: field.secret,
    global: field.global,
    required: field.least > 0,
    holds: holdingOf(field),
    minCount: field.least,
    maxCount: field.most,
    placeholders: Object.freeze([...field.placeholders]),
    separator: field.separator,
    get choices() {
      if (field.kind === 'switches') return visibleSwitches(field).map(({ value, help }) => ({ value, help }));
      const choices = field.tuple ? undefined : visibleChoices(field);
      return choices?.map((value) => ({ value, help: field.choiceHelp?.[value] || undefined }));
    },
    get default() {
      return defaultTexts(field);
    },
    hasBare: field.hasBare,
    asksForText: !!field.request,
    takesUnknown: field.unknown,
    isForAddOn: !!field.addOn || steersAddOn,
  };
}

function holdingOf(field: Field): FieldModel['holds'] {
  if (field.collect === 'count') return 'count';
  if (!isMulti(field)) return 'one';
  return holdsEntries(field) ? 'entries' : 'list';
}

function defaultTexts(field: Field): string[] | undefined {
  const { initial } = field.published;
  if (initial == null || field.least || field.defaultHelp !== undefined) return undefined;
  if (typeof initial === 'string') return splitText(initial, presetSeparator(field));
  // What `reduce` builds is not a value that could be typed.
  if (field.collect === 'reduce') return undefined;
  if (initial === false) return ['false'];
  return shownTexts(field, itemsOfValue(field, initial))?.flat();
}
