// Tells when a command line could hold a secret. `masking.ts` then takes it out of an error.
import { commandsFrom, declaresSecret, mayHoldSecret, type Field } from '@argclass/schema';
import { bindingsOf, deepest, type Binding, type Parse } from '../state.js';
import { embeddedValues, looseValues, namesSecret, spellingsOf } from './loose-secrets.js';

/** Whether the line could hold a secret: its commands have one, or the name of another command's was typed. */
export function lineMayHoldSecret(parse: Parse): boolean {
  if (mayHoldSecret(deepest(parse).schema)) return true;
  const secrets = secretFields(parse);
  if (!secrets.length) return false;
  const words = [...parse.argv, ...parse.cursor.words];
  const names = secrets.flatMap((field) => field.names);
  // A name that this command knows is no slip for another's.
  const isSlip = (word: string): boolean =>
    !deepest(parse).schema.names.has(word.split('=', 1)[0]!) && namesSecret(word, secrets);
  const isTyped = (word: string): boolean => names.some((name) => word.startsWith(name)) || isSlip(word);
  return words.some(isTyped) || embeddedValues(words, secrets).length > 0;
}

/** The secret fields of the whole program, as far as it is loaded. */
export function secretFields({ scopes }: Parse): Field[] {
  const [{ schema: root }] = scopes;
  const schemas = new Set([
    ...scopes.map(({ schema }) => schema),
    ...(declaresSecret(root.target) ? commandsFrom(root) : []),
  ]);
  return [...schemas].flatMap(({ fields }) => fields.filter(({ secret }) => secret));
}

/** The places of the words that follow a secret option which got nothing, as in `--token= hunter2`. */
export function wordsAfterEmptySecrets(parse: Parse): number[] {
  return bindingsOf(parse).flatMap(({ field, indexes, source }) => {
    const gotNothing = (index: number): boolean => {
      const start = parse.masks.get(index);
      // With no value at all, it is one whose value has to be attached.
      return start === undefined ? field.hasBare : start === parse.cursor.words[index]?.length;
    };
    return field.secret && field.kind === 'option' && !source
      ? indexes.filter(gotNothing).map((index) => index + 1)
      : [];
  });
}

/** Whether the word that is read next could be a secret. */
export function nextMayBeSecret(parse: Parse): boolean {
  const takesSecret = deepest(parse).schema.fields.some(({ kind, secret }) => secret && kind === 'free');
  const { words } = parse.cursor;
  if (takesSecret || wordsAfterEmptySecrets(parse).includes(words.length)) return true;
  return lineMayHoldSecret(parse) && looseValues(parse, words, secretFields(parse)).at(-1)?.[0] === words.length;
}

/**
 * Whether what a file or a variable gave a field may have run on into a secret, as it does after a quote that is not
 * closed. The secret of a file may be another program's, so there a line end is enough.
 */
export function mayHaveRunOn(parse: Parse, { source, items, parts = [] }: Binding, text = ''): boolean {
  if (!source || source.kind === 'default') return false;
  // A separator may have cut the name from the rest.
  const whole = [...items.flat(), ...parts, text].filter((each) => typeof each === 'string').join(' ');
  if ('file' in source && /[\n\r]/.test(whole)) return true;
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
  const value = plain(whole);
  return secretFields(parse).some((field) => spellingsOf(field).some((name) => value.includes(plain(name))));
}

/** Whether a text has four characters in a row of a secret, in any case, or the whole of a shorter one. */
export function quotesSecret(text: string, secrets: readonly unknown[]): boolean {
  const lower = text.toLowerCase();
  return secrets.some((each) => {
    const secret = `${Object(each).toString?.()}`.toLowerCase();
    if (secret.length < 4) return !!secret && lower.includes(secret);
    return [...lower].some((_, at) => at + 4 <= lower.length && secret.includes(lower.slice(at, at + 4)));
  });
}
