// Reads an argument with a schema of zod, valibot, arktype or another library that follows Standard Schema.
import { bigintType, booleanType, dateType, numberType, stringType } from './built-in.js';
import { refuse, textOf, type Converter, type JsonSchema, type ValueContext } from './converter.js';
import { abandon, isPromise, whenReady } from './promises.js';
import { jsonSchemaOf, kindsThatHideMistakes, mayHaveDefault } from './schema-libraries.js';
import type { AnySchema, Issue, Result } from './schema-libraries.js';

/** Another way to read a text, and the names that libraries and JSON Schema have for what it gives. */
type Alternative = readonly [read: (text: string, context: ValueContext) => unknown, kinds: RegExp];

const ALTERNATIVES: readonly Alternative[] = [
  [numberType.parse, /\b(number|int|integer)\b/i],
  [booleanType.parse, /\bboolean\b/i],
  [(text) => (/^\s*[[{]/.test(text) ? (JSON.parse(text) as unknown) : refuse('')), /\b(object|array|record|tuple)\b/i],
  [bigintType.parse, /\bbigint\b/i],
  [dateType.parse, /\bdate\b/i],
];

/** The converter for a schema. `defaultInput` is a default that is kept beside the schema and not in it. */
export function standardConverter(schema: AnySchema, defaultInput?: unknown): Converter {
  let cached: { readonly jsonSchema: JsonSchema | undefined } | undefined;
  const jsonSchema = (): JsonSchema | undefined => (cached ??= { jsonSchema: jsonSchemaOf(schema) }).jsonSchema;
  const parseData = (data: unknown, context: ValueContext): unknown => whenReady(check(schema, data, context), unwrap);
  return {
    name: 'custom',
    kind: 'custom',
    parse: (text, context) => parseText(schema, text, context),
    format: (value) =>
      cameFromJson(value, jsonSchema()?.type ?? schema.type) ? JSON.stringify(value) : textOf(stringType, value),
    standard: {
      parseData,
      jsonSchema,
      source: schema,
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
function parseText(schema: AnySchema, text: string, context: ValueContext): unknown {
  const readings = ALTERNATIVES.flatMap(([read, kinds]) => {
    try {
      return [{ value: read(text, context), kinds }];
    } catch {
      return [];
    }
  });
  const readingFor = (kind: unknown): { value: unknown } | undefined =>
    typeof kind === 'string' ? readings.find(({ kinds }) => kinds.test(kind)) : undefined;

  const declared = readingFor(kindsThatHideMistakes(schema, text));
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

/** An array from a schema that reads a string, as by splitting it, did not come from JSON. */
function cameFromJson(value: unknown, inputKind: unknown): boolean {
  if (Array.isArray(value)) return inputKind === 'array' || inputKind === 'tuple';
  return inputKind !== 'string' && textOf(stringType, value) === '[object Object]';
}
