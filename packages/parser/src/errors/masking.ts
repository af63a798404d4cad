// Keeps secrets out of errors, those too that a slip has parted from their option.
import { MASK, printable } from '@argclass/text';
import { bindingsOf, deepest, type Parse } from '../state.js';
import { stateOf } from './error-state.js';
import { embeddedValues, looseValues } from './loose-secrets.js';
import { mayHaveRunOn, secretFields, wordsAfterEmptySecrets } from './secrets.js';
import type { UsageError } from './usage-error.js';

/** For each word that holds a secret, where the secret starts. */
type Masks = Map<number, number>;

/**
 * Takes secrets out of an error's text, and returns the words to show. Only what was understood can be known to be
 * free of them, so the words stop where the parse did.
 */
export function maskSecrets(parse: Parse, error: UsageError): string[] {
  const { cursor, masks } = parse;
  const words = cursor.words.slice(0, Math.min(cursor.index, parse.waivedFrom) + 1);
  const { understoodTo = cursor.offset } = stateOf(error);
  if (understoodTo && cursor.index < words.length) words[cursor.index] = cursor.word.slice(0, understoodTo);
  markLooseValues(parse, words, masks);
  markGluedValues(parse, words, masks, error.index);
  const secrets = secretFields(parse);
  for (const [index, start] of [...looseValues(parse, words, secrets), ...embeddedValues(words, secrets)]) {
    masks.set(index, Math.min(start, masks.get(index) ?? start));
  }
  if (error.code === 'custom') maskValuesIn(error, parse);
  else maskWordIn(error, parse, masks);
  return words.map((word, index) => (masks.has(index) ? word.slice(0, masks.get(index)) + MASK : word));
}

/** Marks each positional that was probably meant for a secret field. */
function markLooseValues(parse: Parse, words: readonly string[], masks: Masks): void {
  const { path } = deepest(parse).schema;
  for (const index of wordsAfterEmptySecrets(parse)) {
    const word = words[index] ?? '';
    if (!word.startsWith('-') && !path.includes(word)) masks.set(index, 0);
  }
  for (const { schema, frees, afterDashes, unknown } of parse.scopes) {
    // With one word too few or too many, any positional could be the secret one.
    if (!schema.fields.some(({ kind, secret }) => secret && kind === 'free')) continue;
    for (const index of [...frees, ...afterDashes, ...unknown]) masks.set(index, 0);
  }
}

/** Marks what follows a secret's name in a word that was not read as that option, such as `--token:hunter2`. */
function markGluedValues(parse: Parse, words: readonly string[], masks: Masks, fault: number | undefined): void {
  const names = secretFields(parse).flatMap((field) => field.names);
  words.forEach((word, index) => {
    for (const name of names) {
      const after = word[name.length];
      if (!after || !word.startsWith(name) || masks.has(index)) continue;
      // `--tokens` is another name, but under `longOnly` an unknown `-thunter2` is not.
      const isGlued = !/[\w-]/.test(after) || (!name.startsWith('--') && index === fault);
      if (isGlued) masks.set(index, after === '=' ? name.length + 1 : name.length);
    }
  });
}

/** Masks the word at fault, where it has a secret and one of the parser's messages quotes it. */
function maskWordIn(error: UsageError, parse: Parse, masks: Masks): void {
  const { index, span, field: key, code } = error;
  const start = index === undefined ? undefined : masks.get(index);
  if (index === undefined || start === undefined || !span) return;
  if (bindingsOf(parse).findLast(({ field }) => field.key === key)?.field.secret) return;
  const message = stateOf(error).wording?.(
    printable((parse.cursor.words[index] ?? '').slice(span.start, start) + MASK),
  );
  // The hint for a refused value may quote it too.
  if (message) rewrite(error, message, code === 'invalid-value' ? parse.catalogue.hints.mayBeSecret : error.hint);
}

/** Masks the secrets that a user's own message quotes. A shorter one would garble the text and so give itself away. */
function maskValuesIn(error: UsageError, parse: Parse): void {
  const hidden = bindingsOf(parse).filter((binding) => binding.field.secret || mayHaveRunOn(parse, binding));
  for (const item of hidden.flatMap(({ items }) => items.flat())) {
    if (typeof item !== 'string' || item.length < 4) continue;
    rewrite(error, error.message.replaceAll(item, MASK), error.hint?.replaceAll(item, MASK));
  }
}

function rewrite(error: UsageError, message: string, hint: string | undefined): void {
  const stack = error.stack?.replace(error.message, () => message);
  Object.assign(error, { message, stack, hint });
}
