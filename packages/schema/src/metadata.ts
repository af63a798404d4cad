import type { CommandEnum } from './commands.js';
import type {
  Class,
  CommandSpec,
  FlagSpec,
  FlattenSpec,
  ProgramSpec,
  SubcommandSpec,
  Validator,
  ValueSpec,
} from './specs.js';
import type { ChoicesSpec, TypeSpec } from './value-types.js';

/** Every key that any field decorator takes. */
export interface AnySpec extends FlagSpec, ValueSpec, FlattenSpec, Omit<CommandSpec, 'default'> {
  readonly type?: TypeSpec;
  readonly choices?: ChoicesSpec;
  readonly default?: unknown;
  readonly bare?: unknown;
  readonly multi?: boolean;
  readonly minCount?: number;
  readonly maxCount?: number;
  readonly separator?: string;
  readonly validate?: Validator<unknown> | readonly Validator<unknown>[];
  readonly reduce?: (soFar: unknown, value: unknown) => unknown;
  readonly allowDash?: boolean;
  readonly rest?: boolean;
}

/** Every key that either class decorator takes. */
export type AnyClassSpec = ProgramSpec & SubcommandSpec;

/** What one field decorator recorded. */
export interface Declaration {
  readonly kind: 'flag' | 'option' | 'free' | 'command' | 'flatten';
  readonly spec: AnySpec;
  /** The enum of `@command`, or the class of `@flatten`. */
  readonly target?: CommandEnum | Class | undefined;
  /** A misuse of the decorator, kept until the class's name is known. */
  readonly fault?: string | undefined;
  /** Lets `argclass/reflect` amend the spec once the initialiser is known. */
  readonly refine?: (initial: unknown, where: string) => AnySpec;
}

/** What the decorators of one class recorded, its base classes aside. */
export interface Metadata {
  readonly fields: Map<string, Declaration>;
  spec?: AnyClassSpec;
  /** Set by `Options.define`. */
  defined?: true;
}

// Registered symbols, so that the ESM and CJS copies read each other's classes.
const METADATA = Symbol.for('argclass.metadata');

// Without this symbol, tsc gives standard decorators no `context.metadata`. The other compilers fall back on the
// same registered one. An assignment would throw where the built-ins are frozen.
const standardMetadata = (Symbol as { metadata?: symbol }).metadata ?? Symbol.for('Symbol.metadata');
Reflect.set(Symbol, 'metadata', standardMetadata);

/** An own property. Whether metadata inherits differs between compilers, so nothing here relies on it. */
export function own<Value>(holder: object | null | undefined, key: PropertyKey): Value | undefined {
  return holder && Object.hasOwn(holder, key) ? (holder as Record<PropertyKey, Value>)[key] : undefined;
}

/** The metadata stored on a class, or on a standard decorator's `context.metadata`. It is made on first use. */
export function metadataOn(holder: object): Metadata {
  if (!own(holder, METADATA)) Object.defineProperty(holder, METADATA, { value: { fields: new Map() } });
  return own(holder, METADATA)!;
}

/** The fields and the class spec of a class, with those of its base classes beneath them. */
export function inheritedMetadata(target: object | null): Required<Omit<Metadata, 'defined'>> {
  if (typeof target !== 'function') return { fields: new Map(), spec: {} };
  const merged = inheritedMetadata(Object.getPrototypeOf(target) as object | null);
  const add = (declaration: Declaration, key: string): unknown => merged.fields.set(key, declaration);
  const metadata = own<Metadata>(target, METADATA);
  own<Metadata>(own<object>(target, standardMetadata), METADATA)?.fields.forEach(add);
  metadata?.fields.forEach(add);
  // A base class's fields are inherited, so the rules between them are too.
  const groups = merged.spec.groups?.concat(metadata?.spec?.groups ?? []);
  Object.assign(merged.spec, metadata?.spec, groups && { groups });
  return merged;
}

/** The spec of a class's own decorator. In `class A extends Options.define(...)`, the call stands for one. */
export function ownSpec(target: object): AnyClassSpec | undefined {
  const base = own<Metadata>(Object.getPrototypeOf(target) as object, METADATA);
  return own<Metadata>(target, METADATA)?.spec ?? (base?.defined && base.spec);
}
