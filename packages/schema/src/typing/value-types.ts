/** A type from `argclass/values` or `defineValueType`. What it holds is private to argclass. */
export interface ValueType<Value> {
  readonly '~valueType': { readonly parse: (text: string) => Value };
}

/** A schema of zod, valibot, arktype or any other library that follows Standard Schema. */
export interface StandardSchema<Value = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Value } | undefined;
  };
}

/** What arktype's `.default()` gives: the schema, `'='` and the default. */
export type DefaultedSchema<Schema = StandardSchema> = readonly [Schema, '=', unknown];

/** A `type` without that wrapping, so that it is not taken for a tuple. */
export type Unwrapped<Type> = Type extends DefaultedSchema<infer Schema> ? Schema : Type;

/** `URL` by its shape, so that these types need neither the DOM's nor Node's. */
export interface UrlShape {
  readonly href: string;
  readonly searchParams: unknown;
}

/** Anything that turns one word into a value. */
export type WordType =
  | ((text: string) => unknown)
  | (new (url: string) => UrlShape)
  | { readonly fromArg: (text: string) => unknown }
  | StandardSchema
  | ValueType<unknown>;

/** What the `type` key takes: the type of one word, or a tuple of them. */
export type TypeSpec = WordType | DefaultedSchema | readonly [WordType, ...WordType[]];

/** What the `choices` key takes: an array, or a TypeScript enum. */
export type ChoicesSpec = readonly (string | number)[] | { readonly [name: string]: string | number };

/** The value that a `type` produces. */
export type Output<Type> =
  Type extends ValueType<infer Value>
    ? Value
    : Type extends StandardSchema<infer Value>
      ? Value
      : Type extends { readonly fromArg: (text: string) => infer Value }
        ? Awaited<Value>
        : Type extends DateConstructor
          ? Date
          : Type extends (text: string) => infer Value
            ? Awaited<Value>
            : Type extends { readonly prototype: infer Value }
              ? Value
              : { -readonly [Index in keyof Type]: Output<Type[Index]> };
