// What has to be asked of each schema library in its own way, as Standard Schema has no word for it.
import type { JsonSchema } from './converter.js';

/** A Standard Schema, with what some libraries add to it. */
export interface AnySchema {
  readonly '~standard': {
    readonly vendor?: string;
    validate(value: unknown): Result | Promise<Result>;
    readonly jsonSchema?: { input(options: { target: string; libraryOptions?: object | undefined }): JsonSchema };
  };
  // valibot
  readonly type?: unknown;
  // arktype
  readonly in?: { readonly expression?: string };
  // zod 4, and zod 3
  readonly _zod?: { readonly def?: Definition };
  readonly _def?: Definition;
  safeParse?(value: unknown): unknown;
}

/** What a schema makes of a value. */
export interface Result {
  readonly value?: unknown;
  readonly issues?: readonly Issue[];
}

/** A reason for a refusal. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  /** The kind of value that was wanted, in zod, valibot and arktype. */
  readonly expected?: unknown;
}

/** The parts of a zod definition, or of a valibot schema, that say what it does with its input. */
interface Definition {
  readonly type?: unknown;
  readonly typeName?: string;
  readonly coerce?: boolean;
  readonly default?: unknown;
  /** The schema that sees the value first, inside one that pipes, transforms, wraps or is lazy. */
  readonly in?: AnySchema;
  readonly schema?: AnySchema;
  readonly innerType?: AnySchema;
  readonly wrapped?: AnySchema;
  getter?(input: unknown): AnySchema;
  readonly effect?: { readonly type: string };
  /** The branches of a union, or the values of a valibot picklist or enum. */
  readonly options?: readonly unknown[];
  /** The values of a literal or an enum. */
  readonly literal?: unknown;
  readonly value?: unknown;
  readonly values?: object;
  readonly entries?: object;
}

/** A lazy schema may lead back to itself. */
const MAX_DEPTH = 32;

/** The kinds of schema that no text could satisfy. */
const NOT_TEXT = /\b(number|int|integer|boolean|bigint|date|object|array|record|tuple|null|undefined)\b/i;

/** Whether a schema may be asked for its default. One that coerces would answer with 'undefined'. */
export function mayHaveDefault(schema: AnySchema): boolean {
  if (schema['~standard'].vendor === 'arktype') return !String(schema.in?.expression).endsWith('unknown');
  if (!definitionOf(schema)) return outlineOf(schema)?.default !== undefined;
  return layersOf(schema, undefined).some((layer) => 'defaultValue' in layer || layer.default !== undefined);
}

/**
 * The kinds of value that a schema wants, where it would not refuse a text but misread it: `coerce.boolean()` takes
 * `false` for true, and `catch()` and `fallback()` give their fallback for every number.
 */
export function kindsThatHideMistakes(schema: AnySchema, text: string): string | undefined {
  const first = layersOf(schema, text).at(-1);
  if (first?.coerce && kindOf(first) === 'boolean') return 'boolean';
  const branches = branchesOf(schema, text);
  const hasFallback = branches.flat().some((layer) => 'catchValue' in layer || 'fallback' in layer);
  const kinds = hasFallback ? branches.flatMap((layers) => kindsTakenBy(layers.at(-1), text)) : wrappedKinds(schema);
  return kinds.every((kind) => NOT_TEXT.test(kind)) ? kinds.join() : undefined;
}

/** The JSON Schema of what a schema takes, where its library offers one. */
export function jsonSchemaOf(schema: AnySchema, libraryOptions?: object): JsonSchema | undefined {
  try {
    return schema['~standard'].jsonSchema?.input({ target: 'draft-2020-12', libraryOptions });
  } catch {
    // JSON Schema cannot say everything that a library can.
    return undefined;
  }
}

/** The same, for which valibot may leave out what JSON Schema cannot say. */
function outlineOf(schema: AnySchema): JsonSchema | undefined {
  return jsonSchemaOf(schema, schema['~standard'].vendor === 'valibot' ? { errorMode: 'ignore' } : undefined);
}

/** valibot's `toStandardJsonSchema` hides the schema, and so any fallback in it. Only its JSON Schema is left to ask. */
function wrappedKinds(schema: AnySchema): string[] {
  const outline = schema['~standard'].vendor === 'valibot' && !definitionOf(schema) && outlineOf(schema);
  return outline ? ((outline.anyOf ?? [outline]) as JsonSchema[]).map(({ type }) => String(type)) : [];
}

function definitionOf(schema: AnySchema): Definition | undefined {
  if (schema['~standard']?.vendor === 'valibot') return schema.type ? (schema as Definition) : undefined;
  return schema['~standard']?.vendor === 'zod' ? (schema._zod?.def ?? schema._def) : undefined;
}

/** The definitions from the outermost to the one that sees the value first. */
function layersOf(schema: AnySchema | undefined, input: unknown, depth = 0): Definition[] {
  const definition = schema && depth < MAX_DEPTH && definitionOf(schema);
  return definition ? [definition, ...layersOf(innerOf(definition, input), input, depth + 1)] : [];
}

function innerOf(definition: Definition, input: unknown): AnySchema | undefined {
  if (definition.effect?.type === 'preprocess') return undefined;
  if (definition.typeName === 'ZodBranded') return definition.type as AnySchema;
  try {
    return (
      definition.in ?? definition.schema ?? definition.innerType ?? definition.wrapped ?? definition.getter?.(input)
    );
  } catch {
    // valibot's `lazy` chooses by the input, and need not expect this one.
    return undefined;
  }
}

/** The layers on the way to each branch of a union. Any other schema has one branch. */
function branchesOf(schema: AnySchema, text: string, above: readonly Definition[] = []): Definition[][] {
  const own = layersOf(schema, text, above.length);
  const [layers, first] = [[...above, ...own], own.at(-1)];
  if (!first?.options || !/union|variant/.test(kindOf(first))) return [layers];
  return first.options.flatMap((branch) => branchesOf(branch as AnySchema, text, layers));
}

/** A literal or an enum counts as taking strings only if this text is one of its values. */
function kindsTakenBy(definition: Definition | undefined, text: string): string[] {
  if (!definition || definition.coerce) return ['string'];
  const kind = kindOf(definition);
  if (!/^(literal|picklist|(native)?enum)$/.test(kind)) return [kind];
  const { options, values, entries, literal, value } = definition;
  const listed: unknown[] = Object.values(options ?? values ?? entries ?? [literal ?? value]);
  return listed.flatMap((each) => (each == null || (typeof each === 'string' && each !== text) ? [] : typeof each));
}

/** The name of a definition's kind, in lower-case words. */
function kindOf({ typeName, type }: Definition): string {
  return (typeName?.replace('Zod', '') ?? String(type)).replaceAll('_', ' ').toLowerCase();
}
