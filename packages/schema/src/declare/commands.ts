import { ensure } from '../schema-error.js';
import type { LazySpec, SubcommandSpec } from './class-specs.js';
import type { Class } from './specs.js';

/** A command that is loaded only when it is chosen. Make one with `lazy`. */
export interface Lazy<Instance extends object = object> {
  readonly '~load': () => PromiseLike<Class<Instance>>;
  readonly '~spec': Pick<SubcommandSpec, 'help' | 'aliases' | 'hidden' | 'deprecated'>;
  '~loaded'?: Class;
}

/** A subcommand enum: an object whose keys name the commands. */
export type CommandEnum = { readonly [key: string]: Class | Lazy };

/** An instance of one member of a subcommand enum. */
export type InstanceOf<Member> = Member extends Class<infer Instance> | Lazy<infer Instance> ? Instance : never;

/** An instance of any command in an enum. */
export type CommandOf<Commands extends CommandEnum> = InstanceOf<Commands[keyof Commands]>;

/**
 * Stands in an enum for a class that `main` or `parseAsync` loads only when the command is chosen.
 *
 * @example
 * const Commands = { Deploy: lazy(() => import('./deploy.js').then((m) => m.Deploy), 'ship the build') };
 */
export function lazy<Instance extends object>(
  load: () => PromiseLike<Class<Instance>>,
  spec: string | LazySpec = {},
): Lazy<Instance> {
  return { '~load': load, '~spec': typeof spec === 'string' ? { help: spec } : spec };
}

/** Why something cannot be done by a synchronous call. */
export const NEEDS_ASYNC = 'is lazy or asynchronous; use parseAsync or main';

/** The class behind a member of an enum, or `undefined` for a lazy one that is not loaded yet. */
export function classOf(member: Class | Lazy): Class | undefined {
  return typeof member === 'function' ? member : member['~loaded'];
}

/** Loads a command, if it is lazy and not loaded yet. */
export async function load({ member, where }: { member: Class | Lazy; where: string }): Promise<void> {
  if (typeof member === 'function' || member['~loaded']) return;
  const target = await member['~load']();
  ensure(typeof target === 'function', where, 'lazy() must give the class, as in import(...).then((m) => m.Class)');
  member['~loaded'] = target;
}
