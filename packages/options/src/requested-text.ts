import { deepest, type Parse, type TextOptions } from '@argclass/parser';
import { helpTextOf } from './help.js';
import { identityOf } from './identity.js';

/** The text that a parse asked for, or else the deepest command's help. */
export function requestedText(parse: Parse, style: TextOptions): string {
  const { schema } = deepest(parse);
  const { kind, text, isBrief } = parse.request ?? {};
  if (kind !== 'version') return text?.() ?? helpTextOf(schema, { ...style, requested: !!kind, isBrief });
  const { name, version } = identityOf(schema);
  return version ? `${name} ${version}` : name;
}
