import { deepest, type Parse, type TextOptions } from '@argclass/parser';
import { defaultLayout, helpModel } from '@argclass/render';
import {
  forbid,
  refuseUnknown,
  schemaOf,
  subschemaOf,
  type Class,
  type HelpModel,
  type Layout,
  type Schema,
} from '@argclass/schema';
import { currentProcess, styleFor } from './host.js';
import { identityOf } from './identity.js';

/** What `usage` takes. Width and colour follow standard output unless they are given. */
export interface UsageOptions extends TextOptions {
  /** The path to a subcommand, such as `['remote', 'add']`. */
  readonly command?: readonly string[];
  readonly layout?: Layout;
}

/** The help model of a command. */
export function modelOf(schema: Schema, options?: TextOptions): HelpModel {
  const { stdout, env } = currentProcess();
  const { width, color } = styleFor(stdout, env);
  return helpModel(schema, identityOf(schema), options?.width ?? width, options?.color ?? color);
}

/** The help text of a command. */
export function helpOf(schema: Schema, options?: UsageOptions): string {
  const layout = options?.layout ?? schema.program.layout ?? defaultLayout;
  forbid(typeof layout !== 'function', schema.where, 'make `layout` a function, such as one from argclass/layouts');
  return layout(modelOf(schema, options));
}

/** The schema at the end of a path of command names or aliases. */
export function schemaAt(target: Class, path: readonly string[] = []): Schema {
  return path.reduce((schema, name) => {
    const names = schema.commands?.names;
    if (!names?.has(name)) refuseUnknown(schema.where, 'command', name, [...(names?.keys() ?? [])]);
    return subschemaOf(schema, names!.get(name)!);
  }, schemaOf(target));
}

/** The text that a parse asked for, or else the deepest command's help. */
export function askedText(parse: Parse, style: TextOptions): string {
  const { schema } = deepest(parse);
  if (parse.asked?.kind !== 'version') return parse.asked?.text?.() ?? helpOf(schema, style);
  const { name, version } = identityOf(schema);
  return version ? `${name} ${version}` : name;
}
