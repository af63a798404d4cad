import { deepest, type Eventually, type Parse, type TextOptions } from '@argclass/parser';
import { abandon, isPromise, reject } from '@argclass/schema';
import { helpTextOf } from './help.js';
import { identityOf } from './identity.js';

/** The text that a parse asked for, or else the deepest command's help. An `exit` function may give it later. */
export function eventualText(parse: Parse, style: TextOptions): Eventually<string> {
  const { schema } = deepest(parse);
  const { kind, text, isBrief } = parse.request ?? {};
  if (kind === 'version') {
    const { name, version } = identityOf(schema);
    return version ? `${name} ${version}` : name;
  }
  const orHelp = (given?: string): string => given ?? helpTextOf(schema, { ...style, requested: !!kind, isBrief });
  const given = text?.() as string | Promise<string> | undefined;
  return isPromise(given) ? Promise.resolve(given).then(orHelp) : orHelp(given);
}

/** The same for a caller that cannot wait. */
export function requestedText(parse: Parse, style: TextOptions): string {
  const text = eventualText(parse, style);
  if (!isPromise(text)) return text as string;
  abandon(text);
  const flag = parse.scopes.flatMap(({ schema }) => schema.fields).find(({ exit }) => exit === parse.request?.text);
  return reject(flag?.where ?? deepest(parse).schema.where, '`exit` is asynchronous; start the program with main');
}
