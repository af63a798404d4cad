// What has to be asked of each schema library in its own way, as Standard Schema has no word for it.
import type { JsonSchema } from './converter.js';

/** A Standard Schema, with what some libraries add to it. */
export interface AnySchema {
  readonly '~standard': {
    readonly vendor?: string;
    validate(value: unknown): Result | Promise<Result>;
    readonly jsonSchema?: { input(options: { target: string }): JsonSchema };
  };
  // valibot
  readonly type?: unknown;
  readonly default?: unknown;
  // arktype
  readonly in?: { readonly expression?: string };
  // zod 4, and zod 3
  readonly _zod?: { readonly def?: ZodDefinition };
  readonly _def?: ZodDefinition;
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

interface ZodDefinition {
  readonly type?: unknown;
  readonly typeName?: string;
  readonly coerce?: boolean;
  /** The schema that sees the value first, inside one that pipes, transforms or wraps. */
  readonly in?: AnySchema;
  readonly schema?: AnySchema;
  readonly innerType?: AnySchema;
  readonly effect?: { readonly type: string };
}

/** Whether a schema may be asked for its default. One that coerces would answer with 'undefined'. */
export function mayHaveDefault(schema: AnySchema): boolean {
  const { vendor } = schema['~standard'];
  if (vendor === 'valibot') return schema.default !== undefined;
  if (vendor === 'arktype') return !String(schema.in?.expression).endsWith('unknown');
  if (vendor === 'zod') return zodLayers(schema).some((layer) => 'defaultValue' in layer);
  return jsonSchemaOf(schema)?.default !== undefined;
}

/**
 * The kind of value that a zod schema wants, where it would not refuse a text but misread it: `coerce.boolean()` takes
 * `false` for true, and `catch()` gives its fallback for every number.
 */
export function kindThatHidesMistakes(schema: AnySchema): string | undefined {
  const layers = zodLayers(schema);
  const first = layers.at(-1);
  const kind = first?.typeName?.replace('Zod', '') ?? String(first?.type);
  const hidesMistakes = first?.coerce ? /boolean/i.test(kind) : layers.some((layer) => 'catchValue' in layer);
  return hidesMistakes ? kind : undefined;
}

/** The JSON Schema of what a schema takes, where its library offers one. */
export function jsonSchemaOf(schema: AnySchema): JsonSchema | undefined {
  try {
    return schema['~standard'].jsonSchema?.input({ target: 'draft-2020-12' });
  } catch {
    // JSON Schema cannot say everything that a library can.
    return undefined;
  }
}

/** The definitions from the outermost to the one that sees the value first. */
function zodLayers(schema: AnySchema): ZodDefinition[] {
  const definition = schema._zod?.def ?? schema._def;
  if (!definition) return [];
  const inner = definition.in ?? definition.schema ?? definition.innerType;
  return inner && definition.effect?.type !== 'preprocess' ? [definition, ...zodLayers(inner)] : [definition];
}
