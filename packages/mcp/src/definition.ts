// What a client is told of a tool.
import type { Catalogue } from 'argclass';
import { jsonSchemaOf, type CommandModel, type FieldModel, type JsonSchema } from 'argclass/extend';
import { jsonDefaultOf } from './defaults.js';
import { portableSchema } from './portable-schema.js';
import { mayRequire, type Tool } from './tool.js';
import { wordingIn } from './wording.js';

/** An entry of the answer to `tools/list`. */
export interface Definition {
  readonly name: string;
  readonly description?: string;
  readonly inputSchema: JsonSchema & { readonly type: 'object' };
  readonly annotations: { readonly readOnlyHint: boolean; readonly destructiveHint?: boolean };
}

/** A tool's name, description, input and annotations. */
export function definitionOf(tool: Tool): Definition {
  const { name, command, properties } = tool;
  const description = [command.help, command.discussion, rulesOf(tool).join(' ')].filter(Boolean).join('\n\n');
  const required = [...properties].flatMap(([key, field]) => (isRequired(field, tool) ? key : []));
  return {
    name,
    ...(description && { description }),
    inputSchema: {
      type: 'object',
      properties: Object.fromEntries([...properties].map(([key, field]) => [key, propertyOf(key, field, tool)])),
      ...(required.length > 0 && { required }),
      additionalProperties: false,
    },
    annotations: annotationsOf(command),
  };
}

/** In the protocol, a tool that is not destructive only ever adds, which `write` does not promise. */
function annotationsOf({ effect }: CommandModel): Definition['annotations'] {
  if (effect === 'write') return { readOnlyHint: false };
  return { readOnlyHint: effect === 'read', destructiveHint: effect === 'destructive' };
}

function isRequired(field: FieldModel, tool: Tool): boolean {
  const owner = tool.lineage.find(({ fields }) => fields.includes(field));
  if (!field.required || !owner) return false;
  // Nothing else can stand in for a positional that comes before a command's name.
  if (field.kind === 'free' && owner !== tool.command) return true;
  return mayRequire(owner, tool) && !hasVariable(field, tool);
}

function hasVariable({ env, negativeEnv }: FieldModel, { launch }: Tool): boolean {
  return [env, negativeEnv].some((name) => name && launch.invocation.env[name]);
}

function propertyOf(name: string, field: FieldModel, tool: Tool): JsonSchema {
  const { catalogue } = tool.launch.invocation;
  const schema = jsonSchemaOf(field, { inlineReferences: true });
  // Where a variable is set the default does not apply, and the variable's value is not the agent's to see.
  const defaultTexts = hasVariable(field, tool) ? [] : (field.default ?? []);
  const value = defaultTexts.length ? jsonDefaultOf(field, schema, catalogue) : undefined;
  const notes = [
    ...field.notes,
    ...(field.choices ?? []).flatMap((choice) => (choice.help ? `${choice.value}: ${choice.help}` : [])),
    ...(defaultTexts.length && value === undefined ? [catalogue.notes.default(defaultTexts.join(' '))] : []),
    ...(field.deprecated ? [catalogue.notes.deprecated('')] : []),
  ];
  const summary = [field.help, ...notes.map((note) => `(${note})`)].filter(Boolean).join(' ');
  const description = [summary, field.details].filter(Boolean).join('\n\n');
  const isRespelled = !tool.spellings.has(name);
  return {
    ...portableSchema(schema),
    ...(isRespelled && { title: field.name }),
    ...(description && { description }),
    ...(value !== undefined && { default: value }),
  };
}

/** The rules between the fields that a call may give, as sentences. */
function rulesOf({ lineage, properties, groups, launch }: Tool): string[] {
  const { catalogue } = launch.invocation;
  const { requires, implies } = wordingIn(catalogue);
  const nameOf = new Map([...properties].map(([name, field]) => [field, name]));
  const inWords = (rules: CommandModel['needs'], sentence: typeof requires): string[] =>
    rules.flatMap(({ cause, field }) => {
      const [causeName, name] = [nameOf.get(cause), nameOf.get(field)];
      return causeName && name ? sentence(causeName, name) : [];
    });
  const sentences = [
    ...groups.flatMap(({ fields, min, max }) => {
      const names = fields.flatMap((field) => nameOf.get(field) ?? []);
      // A field that is kept from the agent may be the one that meets the minimum.
      return groupSentence(names, names.length < fields.length ? 0 : min, max, catalogue) ?? [];
    }),
    ...lineage.flatMap(({ needs, implications }) => [...inWords(needs, requires), ...inWords(implications, implies)]),
  ];
  return [...new Set(sentences)];
}

function groupSentence(names: readonly string[], min: number, max: number, { help }: Catalogue): string | undefined {
  if (!names.length) return undefined;
  if (max >= names.length) return min ? help.atLeast(min, names) : undefined;
  if (min === max) return help.exactly(min, names);
  return min ? help.between(min, max, names) : help.atMost(max, names);
}
