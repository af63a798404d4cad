// Tells when a command line could hold a secret. `masking.ts` then takes it out of an error.
import { commandsFrom, declaresSecret, mayHoldSecret } from '@argclass/schema';
import { bindingsOf, deepest, type Parse } from '../state.js';

/** Whether the line could hold a secret: its commands have one, or the name of another command's was typed. */
export function lineMayHoldSecret(parse: Parse): boolean {
  if (mayHoldSecret(deepest(parse).schema)) return true;
  const names = secretNames(parse);
  const isTyped = (word: string): boolean => names.some((name) => word.startsWith(name));
  return names.length > 0 && (parse.argv.some(isTyped) || parse.cursor.words.some(isTyped));
}

/** The names of the secret options of the whole program, as far as it is loaded. */
export function secretNames({ scopes }: Parse): string[] {
  const [{ schema: root }] = scopes;
  const schemas = new Set([
    ...scopes.map(({ schema }) => schema),
    ...(declaresSecret(root.target) ? commandsFrom(root) : []),
  ]);
  return [...schemas].flatMap(({ fields }) => fields.flatMap(({ secret, names }) => (secret ? names : [])));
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
  return takesSecret || wordsAfterEmptySecrets(parse).includes(parse.cursor.words.length);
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
