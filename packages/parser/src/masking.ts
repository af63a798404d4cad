// Keeps secrets out of errors, those too that a slip has parted from their option.
import { MASK, printable, say } from '@argclass/schema';
import { bindingsOf, deepest, type Parse } from './state.js';
import type { UsageError } from './usage-error.js';

/** For each word that holds a secret, where the secret starts. */
type Masks = Map<number, number>;

/** Whether a text has four characters in a row of a secret, in any case, or the whole of a shorter one. */
export function quotesSecret(text: string, secrets: readonly unknown[]): boolean {
  const lower = text.toLowerCase();
  return secrets.some((each) => {
    const secret = `${Object(each).toString?.()}`.toLowerCase();
    if (secret.length < 4) return !!secret && lower.includes(secret);
    return [...lower].some((_, at) => at + 4 <= lower.length && secret.includes(lower.slice(at, at + 4)));
  });
}

/**
 * Takes secrets out of an error's text, and returns the words to show. Only what was understood can be known to be
 * free of them, so the words stop where the parse did.
 */
export function maskSecrets(parse: Parse, error: UsageError): string[] {
  const { cursor } = parse;
  const words = cursor.words.slice(0, Math.min(cursor.index, parse.waivedFrom) + 1);
  if (cursor.offset) words[cursor.index] &&= words[cursor.index]!.slice(0, cursor.offset);
  const masks = (parse.masks ??= new Map<number, number>());
  markLooseValues(parse, words, masks);
  markGluedValues(parse, words, masks, error.index);
  if (error.code === 'custom') maskValuesIn(error, parse);
  else if (masks.has(error.index!)) maskWordIn(error, parse, masks.get(error.index!)!);
  return words.map((word, index) => (masks.has(index) ? word.slice(0, masks.get(index)) + MASK : word));
}

/** Marks each positional that was probably meant for a secret field. */
function markLooseValues(parse: Parse, words: readonly string[], masks: Masks): void {
  const { schema, frees } = deepest(parse);
  // With one word too few or too many, any positional could be the secret one.
  if (schema.frees.some((field) => field.secret)) for (const index of frees) masks.set(index, 0);
  for (const { field, indexes } of bindingsOf(parse)) {
    for (const index of field.secret && field.kind === 'option' ? indexes : []) {
      // `--token= hunter2`, or `--token hunter2` where the value has to be attached.
      const gotNothing = masks.has(index) ? masks.get(index) === words[index]?.length : field.bare !== undefined;
      const next = words[index + 1];
      if (gotNothing && index >= 0 && next?.[0] !== '-' && !schema.path.includes(next!)) masks.set(index + 1, 0);
    }
  }
}

/** Marks what follows a secret's name in a word that was not read as that option, such as `--token:hunter2`. */
function markGluedValues({ scopes }: Parse, words: readonly string[], masks: Masks, fault: number | undefined): void {
  const names = scopes.flatMap(({ schema }) => schema.fields.flatMap((field) => (field.secret ? field.names : [])));
  words.forEach((word, index) => {
    for (const name of names) {
      const after = word[name.length];
      if (!after || !word.startsWith(name) || masks.has(index)) continue;
      // `--tokens` is another name, but under `longOnly` an unknown `-thunter2` is not.
      if (!/[\w-]/.test(after) || (name[1] !== '-' && index === fault))
        masks.set(index, name.length + +(after === '='));
    }
  });
}

/** Masks the word at fault, from `start` on, where one of the parser's messages quotes it. */
function maskWordIn(error: UsageError, parse: Parse, start: number): void {
  const binding = bindingsOf(parse).findLast(({ field }) => field.key === error.field);
  if (binding?.field.secret) return;
  const word = parse.cursor.words[error.index!]!;
  const shown = word.slice(error.span!.start, start) + MASK;
  if (binding && error.code === 'invalid-value') {
    // The reason and the hint may quote the word too.
    Object.assign(error, { hint: undefined });
    rewrite(error, () => say.invalidValue(shown, binding.name, ''));
  } else {
    const quoted = `'${printable(word.slice(error.span!.start, error.span!.end))}'`;
    rewrite(error, (text) => text.replace(quoted, () => `'${printable(shown)}'`));
  }
}

/** Masks the secrets that a user's own message quotes. A shorter one would garble the text and so give itself away. */
function maskValuesIn(error: UsageError, parse: Parse): void {
  for (const item of bindingsOf(parse).flatMap(({ field, items }) => (field.secret ? items.flat() : []))) {
    if (typeof item === 'string' && item.length > 3) rewrite(error, (text) => text.replaceAll(item, MASK));
  }
}

function rewrite(error: UsageError, change: (text: string) => string): void {
  const message = change(error.message);
  const stack = error.stack?.replace(error.message, () => message);
  Object.assign(error, { message, stack, hint: error.hint && change(error.hint) });
}
