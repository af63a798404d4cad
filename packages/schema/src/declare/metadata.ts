// Where decorators record what they are given, and how that is found again under every compiler.
import type { ProgramSpec, SubcommandSpec } from './class-specs.js';
import type { CommandEnum } from './commands.js';
import type {
  Class,
  CollectingSpec,
  CommandSpec,
  FlagSpec,
  FlattenSpec,
  FreeKeys,
  OptionKeys,
  SwitchSpec,
  TypeKeys,
  ValueSpec,
} from './specs.js';

/** Every key that any field decorator takes. */
export interface AnySpec
  extends
    FlagSpec<boolean, string | PromiseLike<string>>,
    ValueSpec,
    CollectingSpec,
    OptionKeys,
    FreeKeys,
    TypeKeys<unknown>,
    FlattenSpec {
  readonly external?: CommandSpec['external'];
}

/** Every key that either class decorator takes. */
export type AnyClassSpec = ProgramSpec & SubcommandSpec;

/** The flags of `@switches`, by the value that each sets. */
export type SwitchTable = { readonly [key: string]: string | SwitchSpec };

/** What one field decorator recorded. */
export interface Declaration {
  readonly kind: 'flag' | 'option' | 'free' | 'switches' | 'command' | 'flatten';
  readonly spec: AnySpec;
  /** The enum of `@command`, or the class of `@flatten`. */
  readonly target?: CommandEnum | Class | undefined;
  readonly switches?: SwitchTable;
  /** A misuse of the decorator, kept until the class's name is known. */
  readonly fault?: string | undefined;
  /** The field's `design:type`, where the compiler emitted one and the program has loaded reflect-metadata. */
  readonly reflected?: unknown;
  /** Amends the spec once the initialiser is known. */
  readonly refine?: (reflected: unknown, initial: unknown, where: string) => AnySpec;
}

/** What the decorators of one class recorded, its base classes aside. */
export interface Metadata {
  readonly fields: Map<string, Declaration>;
  spec?: AnyClassSpec;
  /** Set by `Options.define`. */
  defined?: true;
}

/** What a class and its base classes declare together. */
export interface Declarations {
  readonly fields: Map<string, Declaration>;
  readonly spec: AnyClassSpec;
}

// A registered symbol, so that the ESM and CJS copies read each other's classes.
const METADATA = Symbol.for('argclass.metadata');

// Without `Symbol.metadata`, tsc gives standard decorators no `context.metadata`. The other compilers fall back on the
// same registered symbol. An assignment would throw where the built-ins are frozen.
if (!(Symbol as { metadata?: symbol }).metadata) Reflect.set(Symbol, 'metadata', Symbol.for('Symbol.metadata'));

/** An own property. Whether metadata inherits differs between compilers, so nothing here relies on it. */
export function own<Value>(holder: object | null | undefined, key: PropertyKey): Value | undefined {
  return holder && Object.hasOwn(holder, key) ? (holder as Record<PropertyKey, Value>)[key] : undefined;
}

/** The metadata stored on a class, or on a standard decorator's `context.metadata`. It is made on first use. */
export function metadataOn(holder: object): Metadata {
  const metadata = own<Metadata>(holder, METADATA) ?? { fields: new Map() };
  Object.defineProperty(holder, METADATA, { value: metadata });
  return metadata;
}

/** The fields and the class spec of a class, with those of its base classes beneath them. */
export function declarationsOf(target: object | null): Declarations {
  if (typeof target !== 'function') return { fields: new Map(), spec: {} };
  const merged = declarationsOf(Object.getPrototypeOf(target) as object | null);
  for (const { fields, spec } of ownMetadata(target)) {
    fields.forEach((declaration, key) => merged.fields.set(key, declaration));
    // A base class's fields are inherited, so the rules between them are too.
    const groups = merged.spec.groups?.concat(spec?.groups ?? []);
    Object.assign(merged.spec, spec, groups && { groups });
  }
  return merged;
}

/** The spec of a class's own decorator. In `class A extends Options.define(...)`, the call stands for one. */
export function ownSpec(target: object): AnyClassSpec | undefined {
  const base = own<Metadata>(Object.getPrototypeOf(target) as object, METADATA);
  return ownMetadata(target).findLast(({ spec }) => spec)?.spec ?? (base?.defined && base.spec);
}

/** Whether none of argclass's decorators stands on a class or on its fields. */
export function isUndecorated(target: object): boolean {
  return ownMetadata(target).length === 0;
}

/** Another polyfill may replace `Symbol.metadata` at any time, so a class is searched under each symbol that it has. */
function ownMetadata(target: object): Metadata[] {
  const standard = Object.getOwnPropertySymbols(target)
    .filter(
      (symbol) => symbol.description?.endsWith('metadata') || symbol === (Symbol as { metadata?: symbol }).metadata,
    )
    .map((symbol) => own<object>(target, symbol));
  return [...standard, target].flatMap((holder) => own<Metadata>(holder, METADATA) ?? []);
}
