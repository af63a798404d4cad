import type { CommandDecorator, CommandFactory, FlagFactory, FlattenFactory, ValueFactory } from './decorator-types.js';
import { metadataOn, type AnyClassSpec, type Declaration } from './metadata.js';
import { forbid } from './schema-error.js';
import { checkKeys } from './spec-keys.js';
import type { ProgramSpec, SubcommandSpec } from './specs.js';

/** Marks a field that takes no value: a boolean, or a number that counts. */
export const flag = ((spec, key?: unknown) => declare('flag', spec, key)) as FlagFactory;

/** Marks a field that takes a value after its name, as in `--out FILE`. */
export const option = ((spec, key?: unknown) => declare('option', spec, key)) as ValueFactory<'option', false>;

/** Marks a positional field. */
export const free = ((spec, key?: unknown) => declare('free', spec, key)) as ValueFactory<'free', false>;

/** Marks the field that holds the subcommand chosen from an enum. */
export const command = ((commands, spec) => declare('command', spec, undefined, commands)) as CommandFactory;

/** Marks a field that holds an instance of another class, whose fields join this command. */
export const flatten = ((nested, spec) => declare('flatten', spec, undefined, nested)) as FlattenFactory;

/** Describes the program: its name, version, help and syntax. */
export const program: (spec?: string | ProgramSpec) => CommandDecorator = (spec) => describeClass('program', spec);

/** Describes a subcommand: its help, name and aliases. */
export const subcommand: (spec?: string | SubcommandSpec) => CommandDecorator = (spec) =>
  describeClass('subcommand', spec);

/** A field decorator as it is at run time. */
export interface Decorator {
  (owner: object | undefined, key: string | ClassFieldDecoratorContext, descriptor?: PropertyDescriptor): void;
  /** For `Options.define` and `argclass/reflect`. */
  '~field': Declaration;
}

/** Makes the decorator, for either mode, that records a declaration. */
function decoratorFor(declaration: Declaration): Decorator {
  const decorator: Decorator = (owner, key, descriptor) => {
    const standard = typeof key === 'object';
    const name = standard ? key.name : key;
    const holder = standard ? key.metadata : typeof owner === 'function' ? owner : owner!.constructor;
    forbid(!holder, String(name), 'standard decorators need TypeScript 5.2 or later');
    const { fields } = metadataOn(holder!);
    const misplaced = standard
      ? key.kind !== 'field' || key.static || key.private
      : holder === owner || descriptor?.value || descriptor?.get || descriptor?.set;
    const fault =
      misplaced || typeof name !== 'string'
        ? 'decorate a plain instance field, not a static, #private or symbol one, an accessor or a method'
        : fields.has(name)
          ? 'has two decorators; keep one'
          : undefined;
    fields.set(String(name), fault ? { ...declaration, fault } : declaration);
  };
  decorator['~field'] = declaration;
  return decorator;
}

function declare(kind: Declaration['kind'], spec: unknown, key: unknown, target?: Declaration['target']): unknown {
  // `@flag verbose` would otherwise do nothing, in silence, as a legacy decorator.
  forbid(key, '@' + kind, 'add parentheses, with at most one argument in them');
  return decoratorFor({ kind, spec: specOf(spec), target });
}

function describeClass(kind: 'program' | 'subcommand', given: unknown): CommandDecorator {
  forbid(typeof given === 'function', '@' + kind, 'add parentheses');
  return (target) => {
    const spec: AnyClassSpec = specOf(given);
    checkKeys(kind, spec, target.name);
    metadataOn(target).spec = spec;
  };
}

function specOf(given: unknown): object {
  return typeof given === 'string' ? { help: given } : (given ?? {});
}
