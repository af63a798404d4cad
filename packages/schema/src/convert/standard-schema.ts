// Reads an argument with a schema of zod, valibot, arktype or another library that follows Standard Schema.
import { bigintType, booleanType, dateType, numberType, stringType } from './built-in.js';
import { refuse, textOf, type Converter, type JsonSchema, type ValueContext } from './converter.js';
import { abandon, isPromise, whenReady } from './promises.js';

/** A Standard Schema, with what some libraries add to it. */
export interface AnySchema {
  readonly '~standard': {
    readonly vendor?: string;
    validate(value: unknown): Result | Promise<Result>;
    readonly jsonSchema?: { input(options: { target: string }): JsonSchema };
  };
  readonly default?: unknown;
  readonly in?: { readonly expression?: string };
  readonly _zod?: { readonly def?: ZodDefinition };
  readonly _def?: ZodDefinition;
  safeParse?(value: unknown): unknown;
}

interface ZodDefinition {
  readonly in?: AnySchema;
  readonly schema?: AnySchema;
  readonly innerType?: AnySchema;
  readonly defaultValue?: unknown;
}

interface Result {
  readonly value?: unknown;
  readonly issues?: readonly Issue[];
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  readonly expected?: unknown;
}

/** Another way to read a text, and the names that libraries and JSON Schema have for what it gives. */
type Alternative = readonly [read: (text: string, context: ValueContext) => unknown, kinds: RegExp];

const ALTERNATIVES: readonly Alternative[] = [
  [numberType.parse, /\b(number|int|integer)\b/i],
  [booleanType.parse, /\bboolean\b/i],
  [(text) => (/^\s*[[{]/.test(text) ? (JSON.parse(text) as unknown) : refuse('')), /\b(object|array|record|tuple)\b/i],
  [bigintType.parse, /\bbigint\b/i],
  [dateType.parse, /\bdate\b/i],
];

/** Whether a `type` is what arktype's `.default()` gives: the schema, `'='` and the default. */
export function isDefaultedSchema(type: unknown): type is readonly [AnySchema, '=', unknown] {
  return Array.isArray(type) && type[1] === '=' && '~standard' in Object(type[0]);
}

/** The converter for a schema. `defaultInput` is a default that is kept beside the schema and not in it. */
export function standardConverter(schema: AnySchema, defaultInput?: unknown): Converter {
  let cached: { readonly jsonSchema: JsonSchema | undefined } | undefined;
  const jsonSchema = (): JsonSchema | undefined => (cached ??= { jsonSchema: jsonSchemaOf(schema) }).jsonSchema;
  const parseData = (data: unknown, context: ValueContext): unknown => whenReady(check(schema, data, context), unwrap);
  return {
    name: 'custom',
    parse: (text, context) => parseText(schema, text, jsonSchema, context),
    format: (value) => (wantsJson(jsonSchema(), value) ? JSON.stringify(value) : textOf(stringType, value)),
    standard: {
      parseData,
      jsonSchema,
      defaultValue(context) {
        if (defaultInput !== undefined) {
          return parseData(typeof defaultInput === 'function' ? defaultInput() : defaultInput, context);
        }
        if (!mayHaveDefault(schema)) return undefined;
        const result = check(schema, undefined, context);
        // An asynchronous schema is no mistake in a synchronous parse until it has something to read.
        if (isPromise(result) && !context.canWait) return undefined;
        return whenReady(result, ({ issues, value }) => (issues ? undefined : value));
      },
    },
  };
}

/** Gives the schema the text, unless it wants what the text stands for: a number, a boolean, JSON and so on. */
function parseText(
  schema: AnySchema,
  text: string,
  jsonSchema: () => JsonSchema | undefined,
  context: ValueContext,
): unknown {
  const readings = ALTERNATIVES.flatMap(([read, kinds]) => {
    try {
      return [{ value: read(text, context), kinds }];
    } catch {
      return [];
    }
  });
  const readingFor = (kind: unknown): { value: unknown } | undefined =>
    typeof kind === 'string' ? readings.find(({ kinds }) => kinds.test(kind)) : undefined;

  // A schema that coerces or catches accepts any text, and would take `false` for true.
  const declared = readings.length ? readingFor(jsonSchema()?.type) : undefined;
  if (declared) return whenReady(check(schema, declared.value, context), unwrap);

  return whenReady(check(schema, text, context), (asText) => {
    if (!asText.issues) return asText.value;
    const wanted = asText.issues.map(({ expected }) => readingFor(expected)).find(Boolean);
    if (wanted) return whenReady(check(schema, wanted.value, context), unwrap);
    // A union does not say what it wants. If it takes no reading either, the complaint about the text stands.
    const tryFrom = (place: number): unknown => {
      const reading = readings[place];
      if (!reading) return unwrap(asText);
      return whenReady(check(schema, reading.value, context), (other) =>
        other.issues ? tryFrom(place + 1) : other.value,
      );
    };
    return tryFrom(0);
  });
}

function check(schema: AnySchema, input: unknown, { canWait }: ValueContext): Result | Promise<Result> {
  const result = schema['~standard'].validate(input);
  if (canWait || !isPromise(result)) return result;
  // When a transform throws, zod takes the schema for an asynchronous one. Its own method tells the two apart.
  abandon(result);
  try {
    schema.safeParse?.(input);
  } catch (error) {
    if (!/synchronous parse/.test(String(error))) throw error;
  }
  return result;
}

function unwrap({ value, issues }: Result): unknown {
  return issues ? refuse(issues.map(describeIssue).join('; ')) : value;
}

function describeIssue({ message, path = [] }: Issue): string {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step)).join('.');
  // arktype's messages start with the path already.
  return !keys || message.startsWith(keys + ' ') ? message : `${keys}: ${message}`;
}

/** Standard Schema has no word for a default, and to pass `undefined` to one that coerces would give 'undefined'. */
function mayHaveDefault(schema: AnySchema): boolean {
  const { vendor } = schema['~standard'];
  if (vendor === 'valibot') return schema.default !== undefined;
  if (vendor === 'arktype') return !/unknown$/.test(String(schema.in?.expression));
  if (vendor !== 'zod') return jsonSchemaOf(schema)?.default !== undefined;
  const definition = schema._def ?? schema._zod?.def;
  const inner = definition?.in ?? definition?.schema ?? definition?.innerType;
  return !!definition && ('defaultValue' in definition || (!!inner && mayHaveDefault(inner)));
}

function jsonSchemaOf(schema: AnySchema): JsonSchema | undefined {
  try {
    return schema['~standard'].jsonSchema?.input({ target: 'draft-2020-12' });
  } catch {
    // JSON Schema cannot say everything that a library can.
    return undefined;
  }
}

/** Whether a value came from JSON. An array from a schema that reads a string, as by splitting it, did not. */
function wantsJson(input: JsonSchema | undefined, value: unknown): boolean {
  if (input) return input.type !== 'string' && typeof value === 'object' && !(value instanceof Date);
  return Object.prototype.toString.call(value) === '[object Object]' && value?.toString === Object.prototype.toString;
}
