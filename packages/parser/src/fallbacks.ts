import { presetSeparator, say, separatorOf, type Field } from '@argclass/schema';
import { addText, open } from './bind.js';
import { NO_WORD } from './refusals.js';
import { rethrowUnlessWaived, type Parse, type Scope, type Source } from './state.js';

/** Gives each field that the command line left out the value of its variable. */
export function readEnv({ parse, schema, bindings }: Scope): void {
  for (const field of schema.fallbacks) {
    const name = field.env;
    const text = name && !bindings[field.index] && parse.env[name];
    if (!text || typeof text !== 'string') continue;
    bindText(parse, field, text, say.variable(name), { kind: 'env', name }, separatorOf(field));
  }
}

/** Parses the string default of each field that no source gave a value. */
export function readDefaults({ parse, schema, bindings }: Scope): void {
  for (const field of schema.fallbacks) {
    const text = field.default;
    if (typeof text !== 'string' || bindings[field.index] || field.collect === 'reduce') continue;
    bindText(parse, field, text, say.defaultOf(field.label), { kind: 'default' }, presetSeparator(field));
  }
}

function bindText(
  parse: Parse,
  field: Field,
  text: string,
  name: string,
  source: Source,
  separator: string | undefined,
): void {
  try {
    addText(parse, open(parse, field, name, NO_WORD, source), { text, index: NO_WORD, start: 0 }, separator);
  } catch (error) {
    rethrowUnlessWaived(parse, error);
  }
}
