import type { TextOptions } from '@argclass/parser';
import { defaultLayout, helpModel, type HelpSettings } from '@argclass/render';
import {
  ensure,
  hasNoShownName,
  rejectUnknown,
  schemaOf,
  subschemaOf,
  type Class,
  type Schema,
} from '@argclass/schema';
import type { HelpModel, Layout } from '@argclass/text';
import { identityOf } from './identity.js';
import { currentProcess } from './process/host.js';
import { styleFor } from './process/style.js';

/** What `usage` takes. Width and colour follow standard output unless they are given. */
export interface UsageOptions extends TextOptions {
  /** The path to a subcommand, such as `['remote', 'add']`. */
  readonly command?: readonly string[];
  readonly layout?: Layout;
}

type Settings = Partial<HelpSettings> & Pick<UsageOptions, 'layout'>;

/** The help model of a command. */
export function modelOf(schema: Schema, settings: Settings = {}): HelpModel {
  const { stdout, env } = currentProcess();
  const style = styleFor(stdout, env);
  const { width = style.width, color = style.color, requested, isBrief } = settings;
  return helpModel(schema, identityOf(schema), { width, color, requested, isBrief });
}

/** The help text of a command. One that has no name to show is covered by its parent's. */
export function helpTextOf(schema: Schema, settings: Settings = {}): string {
  if (schema.parent && hasNoShownName(schema) && !schema.commands) return helpTextOf(schema.parent, settings);
  const layout = settings.layout ?? schema.program.layout ?? defaultLayout;
  ensure(typeof layout === 'function', schema.where, 'make `layout` a function, such as one from argclass/layouts');
  return layout(modelOf(schema, settings));
}

/** The schema at the end of a path of command names or aliases. */
export function schemaAt(target: Class, path: readonly string[] = []): Schema {
  return path.reduce((schema, name) => {
    const names = schema.commands?.names;
    const entry = names?.get(name) ?? rejectUnknown(schema.where, 'command', name, [...(names?.keys() ?? [])]);
    return subschemaOf(schema, entry);
  }, schemaOf(target));
}
