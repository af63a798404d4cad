import { checkClassKeys } from './check-keys.js';
import { declarationIn } from './decorators.js';
import { metadataOn, type AnyClassSpec } from './metadata.js';
import type { Class } from './specs.js';

/** The name of a defined class whose spec has none. */
export const UNNAMED = 'Options.define';

/** Makes a subclass that is declared by the calls that would be its decorators. */
export function defineClass(base: Class, fields: Readonly<Record<string, unknown>>, spec: AnyClassSpec): Class {
  const where = spec.name ?? UNNAMED;
  const defined = Object.defineProperty(class extends base {}, 'name', { value: where });
  checkClassKeys(['program', 'subcommand'], spec, where);
  const metadata = Object.assign(metadataOn(defined), { defined: true, spec });
  for (const [key, call] of Object.entries(fields)) metadata.fields.set(key, declarationIn(call, `${where}.${key}`));
  return defined;
}
