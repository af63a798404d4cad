// The shape of a schema that offers no JSON Schema, as those of plain valibot, `zod/mini` and zod 3 do not.
import type { JsonSchema } from '@argclass/schema';

/** The members of a valibot schema, or of a zod schema's definition, that tell its shape. */
interface Definition {
  readonly type?: unknown;
  readonly typeName?: string;
  readonly format?: string;
  readonly pipe?: readonly { readonly type?: string; readonly kind?: string }[];
  readonly checks?: readonly { readonly kind?: string; readonly _zod?: { readonly def: Definition } }[];
  readonly effect?: { readonly type: string };
  readonly [member: string]: unknown;
}

/** One level of a schema, beneath whatever wraps it. */
interface Level {
  readonly kind: string;
  readonly definition: Definition;
}

/** The kinds that JSON Schema has the same name for. */
const PLAIN_TYPES = ['string', 'number', 'boolean', 'null'];

/**
 * The types that a schema takes, as a JSON Schema without bounds or patterns, so that it accepts at least what the
 * schema does. It is `undefined` for another library, and for what JSON has no type for, such as a date.
 */
export function outlineOf(schema: unknown, open: readonly Definition[] = []): JsonSchema | undefined {
  const level = levelOf(schema);
  if (!level || open.includes(level.definition)) return undefined;
  const { definition } = level;
  const outline = outlineOfLevel(level, (part) => outlineOf(part, [...open, definition]));
  // A command line has no null of its own, but JSON that is written on it has.
  const takesNull = open.length > 0 && layersOf(schema).some(({ kind }) => /^(nullable|nullish|catch)$/.test(kind));
  return outline && takesNull ? { anyOf: [outline, { type: 'null' }] } : outline;
}

/** Whether a schema takes any text as a string, so that the parser never tries it as a number or as JSON. */
export function takesEveryText(schema: unknown): boolean {
  const { kind, definition } = levelOf(schema) ?? {};
  if (kind === 'union') return (definition?.options as readonly unknown[]).some(takesEveryText);
  const isChecked = layersOf(schema).some(
    ({ definition: { format, pipe, checks, effect, out } }) =>
      format || pipe?.some((step) => step.kind === 'validation') || checks?.length || effect || out,
  );
  return kind === 'string' && !isChecked;
}

function outlineOfLevel(
  { kind, definition }: Level,
  outline: (part: unknown) => JsonSchema | undefined,
): JsonSchema | undefined {
  const orAnything = (part: unknown): JsonSchema => outline(part) ?? {};
  if (kind === 'number' && isInteger(definition)) return { type: 'integer' };
  if (PLAIN_TYPES.includes(kind)) return { type: kind };
  if (/^(picklist|enum|literal)$/.test(kind)) return listOf(valuesOf(definition));
  if (kind === 'array')
    return { type: 'array', items: orAnything(definition.item ?? definition.element ?? definition.type) };
  if (kind.includes('tuple')) return { type: 'array', prefixItems: (definition.items as unknown[]).map(orAnything) };
  if (kind === 'record') {
    return { type: 'object', additionalProperties: orAnything(definition.value ?? definition.valueType) };
  }
  if (kind.includes('object')) {
    const { entries, shape } = definition;
    const members = Object.entries((entries ?? (typeof shape === 'function' ? shape() : shape)) as object);
    const required = members.flatMap(([name, member]) => (isRequired(member) ? name : []));
    const properties = Object.fromEntries(members.map(([name, member]) => [name, orAnything(member)]));
    return { type: 'object', properties, ...(required.length > 0 && { required }) };
  }
  if (!/^(union|discriminatedunion|variant)$/.test(kind)) return undefined;
  const anyOf = (definition.options as unknown[]).map(outline);
  return anyOf.length && anyOf.every(Boolean) ? { anyOf } : undefined;
}

function isInteger({ format, pipe = [], checks = [] }: Definition): boolean {
  // A step after one that transforms the value says nothing of the input.
  const end = pipe.findIndex(({ kind }) => kind === 'transformation');
  const steps = pipe.slice(0, end < 0 ? undefined : end).map(({ type }) => type);
  const names = [format, ...steps, ...checks.map((check) => check.kind ?? check._zod?.def.format)];
  return names.some((name) => /^(safe_?)?u?int(eger|32)?$/.test(name ?? ''));
}

function isRequired(schema: unknown): boolean {
  const [outermost] = layersOf(schema);
  if (!outermost || 'fallback' in outermost.definition) return false;
  return PLAIN_TYPES.includes(outermost.kind) || /object|array|tuple|record|picklist|enum/.test(outermost.kind);
}

function valuesOf({ options, values, entries, literal, value }: Definition): readonly unknown[] {
  if (!entries) return (options ?? values ?? [literal ?? value]) as unknown[];
  // A numeric enum of TypeScript also maps each number back to its name.
  const all = Object.entries(entries);
  return all.flatMap(([name, each]) => (all.some(([, other]) => other === Number(name)) && name ? [] : [each]));
}

function listOf(values: readonly unknown[]): JsonSchema | undefined {
  const types = new Set(values.map((value) => typeof value));
  if (!types.size || ![...types].every((type) => PLAIN_TYPES.includes(type))) return undefined;
  return { ...(types.size === 1 && { type: typeof values[0] }), enum: values };
}

function levelOf(schema: unknown): Level | undefined {
  return layersOf(schema).at(-1);
}

/** The levels from the outermost to the one that sees the value first. */
function layersOf(schema: unknown): Level[] {
  const { _zod, _def, '~standard': standard } = Object(schema) as LibrarySchema;
  const definition = standard?.vendor === 'valibot' ? (schema as Definition) : (_zod?.def ?? _def);
  if (!definition) return [];
  const kind = (definition.typeName?.replace('Zod', '') ?? String(definition.type)).toLowerCase();
  const inner = definition.wrapped ?? definition.innerType ?? definition.in ?? definition.schema;
  const seesInput = !!inner && definition.effect?.type !== 'preprocess';
  return [{ kind, definition }, ...(seesInput ? layersOf(inner) : [])];
}

interface LibrarySchema {
  readonly '~standard'?: { readonly vendor?: string };
  readonly _zod?: { readonly def?: Definition };
  readonly _def?: Definition;
}
