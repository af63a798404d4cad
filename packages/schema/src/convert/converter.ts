import { english, type Catalogue, type Phrase } from '@argclass/text';
import type { Completer } from '../declare/specs.js';
import type { Streams } from '../declare/streams.js';
import type { ValueType } from '../typing/value-types.js';
import { abandon, isPromise } from './promises.js';

/** What a value type is told besides the text. */
export interface ValueContext {
  readonly catalogue: Catalogue;
  /** Whether a promise would be waited for, as it is under `main` and `parseAsync`. */
  readonly canWait: boolean;
  /** The streams of the process, or of `runCli`. */
  readonly streams: Partial<Streams>;
  /** The folder that a relative path starts at, where that is not the working folder. */
  readonly relativeTo?: string | undefined;
  /** Private to argclass: asks the value's source what the `~` at the start of a path stands for. */
  readonly '~home'?: (() => string | undefined) | undefined;
}

/** The bounds of a value type or a validator, for descriptions and JSON Schemas. */
export interface Limits {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly minLength?: number;
  readonly maxLength?: number;
  /** A regular expression as JavaScript writes it, between slashes. */
  readonly pattern?: string;
}

/**
 * What a type's values are, for the readers that treat some apart: Tab, config files and JSON Schemas. A `string` is the
 * text as it stands, a `number` is written in decimal, and a `size` is a count of bytes that may have a unit. Nothing is
 * known of a `custom` type's text, which may well be a path or a number. Any `other` type has a syntax of its own.
 */
export type TypeKind =
  'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'url' | 'path' | 'size' | 'custom' | 'other';

/** How one argument becomes a value, and what help, Tab and `toArgv` need to know about that. */
export interface ValueTypeSpec<Value = unknown> {
  /** Gives the value, or throws to refuse it. */
  readonly parse: (text: string, context: ValueContext) => Value | PromiseLike<Value>;
  /** The way back to text, where `String(value)` would not do. */
  format?(value: Value): string;
  /** The value's name in help, in place of the field's. */
  readonly placeholder?: Phrase | undefined;
  /** A note for help, such as `1 to 65535`. */
  readonly note?: Phrase | undefined;
  /** What Tab offers. */
  readonly complete?: Completer | undefined;
  /** Names the type in a description, where a new name counts as a breaking change. The default is `custom`. */
  readonly name?: string;
  /** The default is `other` for a type that has a `name`, and `custom` for one that has none. */
  readonly kind?: TypeKind;
  readonly limits?: Limits | undefined;
  /** What JSON would hold it as. The default is a string. */
  readonly jsonType?: 'string' | 'number' | 'integer' | 'boolean' | undefined;
  /** Its answer depends on the machine, so a default is checked when it is used and not when the class is. */
  readonly dependsOnMachine?: boolean | undefined;
  /** Its value is an array, so an array initialiser is a default and does not make the field collect. */
  readonly givesArray?: boolean;
  /** For a list in one argument: the type of the items, and what stands between them. */
  readonly list?: { readonly item: ValueTypeSpec; readonly separator: string };
  /** For `KEY=VALUE`: the types of the two sides. */
  readonly entry?: { readonly key: ValueTypeSpec; readonly value: ValueTypeSpec };
  /** For any other type that is made of types: those. */
  readonly parts?: readonly ValueTypeSpec[];
  /** How many characters at the start of a text it would take, where `scan` has no literal to stop at. */
  measure?(text: string): number;
}

/** A value type as the core holds it. */
export interface Converter<Value = unknown> extends ValueTypeSpec<Value> {
  readonly name: string;
  readonly kind: TypeKind;
  readonly choices?: readonly string[] | undefined;
  /** What a Standard Schema can do that other types cannot. */
  readonly standard?: StandardAbilities | undefined;
}

/** What a Standard Schema can do besides reading text. */
export interface StandardAbilities {
  /** Checks a value that is not text, such as a table from a config file. */
  parseData(data: unknown, context: ValueContext): unknown;
  /** The schema's own default, or `undefined`. */
  defaultValue(context: ValueContext): unknown;
  /** The JSON Schema of its input, where the library offers one. */
  jsonSchema(): JsonSchema | undefined;
  /** The library's own object, whose shape can be read where it offers no JSON Schema. */
  readonly source: object | undefined;
}

/** A JSON Schema. */
export type JsonSchema = { readonly [keyword: string]: unknown };

/** The context for a text that is parsed outside any run, such as a default that is being checked. */
export const DETACHED: ValueContext = { catalogue: english, canWait: true, streams: {} };

/**
 * Refuses an argument, from a value type. `span` is the part of the text that is at fault. The reason and the hint are
 * shown for a `secret` field only with `quotesNothing`, which promises that they hold no part of the text.
 */
export function refuse(
  reason: string,
  details?: {
    readonly hint?: string | undefined;
    readonly span?: { readonly start: number; readonly end: number };
    readonly quotesNothing?: boolean;
  },
): never {
  throw Object.assign(new Error(reason), details);
}

/** A value as it would be typed. For a user's own type this is a best effort. */
export function textOf(type: ValueTypeSpec, value: unknown): string {
  if (type.format) return typeof value === 'boolean' ? textOfBoolean(type, value) : type.format(value);
  if (Object.is(value, -0)) return '-0';
  if (typeof value === 'number' && Math.abs(value) >= 2 ** 53) return value.toExponential();
  if (value instanceof Date) return String(value.toJSON());
  // An object with no prototype has no text.
  return 'toString' in Object(value) ? String(value) : '';
}

/**
 * `bare: true` and a negative form give a boolean to a field of any type, whose `format` need not expect one. So its
 * text counts only if it reads back as that boolean, or if that cannot be told here.
 */
function textOfBoolean(type: ValueTypeSpec, value: boolean): string {
  try {
    const text = type.format!(value);
    if (text === String(value) || type.dependsOnMachine) return text;
    const again = type.parse(text, DETACHED);
    if (isPromise(again)) abandon(again);
    return again === value || isPromise(again) ? text : String(value);
  } catch {
    return String(value);
  }
}

/** The texts that a type accepts, if there is a list of them. */
export function choicesOfType({ choices, standard }: Converter): readonly string[] | undefined {
  const schema = standard?.jsonSchema();
  if (choices || !schema) return choices;
  const branches = ((schema.anyOf ?? schema.oneOf ?? [schema]) as JsonSchema[]).filter(({ type }) => type !== 'null');
  const values = branches.flatMap((branch) => (branch.enum as unknown[] | undefined) ?? [branch.const]);
  const isList = values.length > 0 && values.every((value) => typeof value === 'string' || typeof value === 'number');
  return isList ? values.map(String) : undefined;
}

/** Wraps a converter as the opaque type that users pass to `type`. Its public type shows only the value. */
export function asValueType<Value>(converter: Converter<Value>): ValueType<Value> {
  return { '~valueType': converter as unknown as ValueType<Value>['~valueType'] };
}

/** The types that a type is made of. */
export function partsOfType({ list, entry, parts = [] }: ValueTypeSpec): ValueTypeSpec[] {
  return [...(list ? [list.item] : []), ...(entry ? [entry.key, entry.value] : []), ...parts];
}
