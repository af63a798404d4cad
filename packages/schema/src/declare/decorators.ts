import { forgetSchema } from '../compile/cache.js';
import { ensure } from '../schema-error.js';
import type {
  CommandDecorator,
  CommandFactory,
  FlagFactory,
  FlattenFactory,
  ProgramFactory,
  SubcommandFactory,
  SwitchesFactory,
  ValueFactory,
} from '../typing/decorator-types.js';
import { checkClassKeys } from './check-keys.js';
import type { CommandEnum } from './commands.js';
import { metadataOn, type AnyClassSpec, type Declaration } from './metadata.js';

/**
 * Marks a field that takes no value: a boolean, or a number that counts.
 *
 * @example
 * ```ts
 * class Cli extends Options { @flag({ short: 'f', help: 'overwrite files' }) force = false; }
 * ```
 */
export const flag = ((spec, key?: unknown) => declare('flag', spec, key)) as FlagFactory;

/**
 * Marks a field that takes a value after its name, as in `--jobs 4`. The initialiser is the default, and gives the type.
 *
 * @example
 * ```ts
 * class Cli extends Options { @option({ short: 'j', help: 'parallel jobs' }) jobs = 1; }
 * ```
 */
export const option = ((spec, key?: unknown) => declare('option', spec, key)) as ValueFactory<'option', false>;

/**
 * Marks a positional field.
 *
 * @example
 * ```ts
 * class Cli extends Options { @free({ required: true, help: 'what to read' }) file!: string; }
 * ```
 */
export const free = ((spec, key?: unknown) => declare('free', spec, key)) as ValueFactory<'free', false>;

/**
 * Marks a field that several flags set. Each key is a flag's long name and the value that it sets; the last one wins.
 *
 * @example
 * ```ts
 * class Cli extends Options { @switches({ json: 'print JSON', plain: 'print text' }) format: 'json' | 'plain' = 'plain'; }
 * ```
 */
export const switches = ((flags, spec) => {
  ensure(
    typeof spec !== 'string' || Object.keys(flags ?? {}).length,
    '@switches',
    'add parentheses, with the flags in them',
  );
  return decoratorFor({ kind: 'switches', spec: specOf(spec), switches: flags });
}) as (flags: Declaration['switches'], spec: unknown) => unknown as SwitchesFactory;

/**
 * Marks the field that holds the subcommand chosen from an enum.
 *
 * @example
 * ```ts
 * const Commands = { Build, Deploy };
 * class Cli extends Options { @command(Commands, { required: true }) command!: CommandOf<typeof Commands>; }
 * ```
 */
export const command = ((commands: CommandEnum, spec) =>
  declare('command', spec, undefined, commands)) as CommandFactory;

/**
 * Marks a field that holds an instance of another class, whose fields join this command.
 *
 * @example
 * ```ts
 * class Cli extends Options { @flatten(Logging, { prefix: 'log' }) log!: Logging; }
 * ```
 */
export const flatten = ((nested, spec) => declare('flatten', spec, undefined, nested)) as FlattenFactory;

/**
 * Describes the program: its name, version, help and syntax.
 *
 * @example
 * ```ts
 * export @program({ name: 'forge', version: '1.0.0', help: 'A small build tool.' }) class Forge extends Options {}
 * ```
 */
export const program = ((spec: unknown) => describeClass('program', spec)) as ProgramFactory;

/**
 * Describes a subcommand: its help, name and aliases.
 *
 * @example
 * ```ts
 * export @subcommand({ help: 'build the targets', aliases: ['b'] }) class Build {}
 * ```
 */
export const subcommand = ((spec: unknown) => describeClass('subcommand', spec)) as SubcommandFactory;

/** A field decorator as it is at run time. */
export interface Decorator {
  (owner: object | undefined, key: string | ClassFieldDecoratorContext, descriptor?: PropertyDescriptor): void;
  /** For `Options.define`, add-ons and `argclass/reflect`, which read the declaration without decorating anything. */
  '~field': Declaration;
}

/** The declaration behind a call such as `flag()` that is not used as a decorator. */
export function declarationIn(definition: unknown, where: string): Declaration {
  const declaration = (definition as Decorator | undefined)?.['~field'];
  ensure(declaration, where, 'give a call such as flag() or option()');
  return declaration;
}

/** `Reflect` has this method only if the program has loaded reflect-metadata. */
type MaybeWithMetadata = { getOwnMetadata?(name: string, owner: object, key: string): unknown };

const MISPLACED = 'decorate a plain instance field, not a static, #private or symbol one, an accessor or a method';

/** Makes the decorator, for either mode, that records a declaration. */
function decoratorFor(declaration: Declaration): Decorator {
  const decorator: Decorator = (owner, key, descriptor) => {
    if (typeof key === 'object') {
      ensure(key.metadata, String(key.name), 'standard decorators need TypeScript 5.2 or later');
      return record(key.metadata, key.name, declaration, key.kind === 'field' && !key.static && !key.private);
    }
    const isStatic = typeof owner === 'function';
    const target = isStatic ? owner : owner!.constructor;
    const reflected = (Reflect as MaybeWithMetadata).getOwnMetadata?.('design:type', owner!, key);
    const isPlainField = !isStatic && !(descriptor?.value ?? descriptor?.get ?? descriptor?.set);
    record(target, key, reflected ? { ...declaration, reflected } : declaration, isPlainField);
    forgetSchema(target);
  };
  decorator['~field'] = declaration;
  return decorator;
}

function record(holder: object, name: string | symbol, declaration: Declaration, isPlainField: boolean): void {
  const { fields } = metadataOn(holder);
  const key = String(name);
  if (!isPlainField || typeof name !== 'string') fields.set(key, { ...declaration, fault: MISPLACED });
  else if (fields.has(key)) fields.set(key, { ...declaration, fault: 'has two decorators; keep one' });
  else fields.set(key, declaration);
}

function declare(kind: Declaration['kind'], spec: unknown, key: unknown, target?: Declaration['target']): unknown {
  // `@flag verbose` would otherwise do nothing, in silence, as a legacy decorator.
  ensure(!key, '@' + kind, 'add parentheses, with at most one argument in them');
  return decoratorFor({ kind, spec: specOf(spec), target });
}

function describeClass(kind: 'program' | 'subcommand', given: unknown): CommandDecorator {
  ensure(typeof given !== 'function', '@' + kind, 'add parentheses');
  return (target, context) => {
    const spec: AnyClassSpec = specOf(given);
    checkClassKeys([kind], spec, target.name);
    // A standard decorator's metadata goes to the final class, even if a later decorator replaces this one.
    metadataOn((context as Partial<ClassDecoratorContext> | undefined)?.metadata ?? target).spec = spec;
    forgetSchema(target);
  };
}

function specOf(given: unknown): object {
  return typeof given === 'string' ? { help: given } : (given ?? {});
}
