// Keeps secrets out of errors, those too that a slip has parted from their option.
import { MASK, printable, say } from '@argclass/schema';
import { bindingsOf, deepest, type Parse } from './state.js';
import type { UsageError } from './usage-error.js';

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
  markStrays(parse, words, masks, error);
  const rewrite = (change: (text: string) => string): unknown =>
    Object.assign(error, {
      stack: error.stack?.replace(error.message, () => change(error.message)),
      message: change(error.message),
      hint: error.hint && change(error.hint),
    });

  const bindings = bindingsOf(parse);
  const start = masks.get(error.index!);
  if (error.code === 'custom') {
    for (const binding of bindings) {
      for (const item of binding.field.secret ? binding.items.flat() : []) {
        if (typeof item === 'string' && item.length > 3) rewrite((text) => text.replaceAll(item, MASK));
      }
    }
  } else if (start !== undefined && !error.message.includes(`'${MASK}'`)) {
    const { start: from, end } = error.span!;
    const word = cursor.words[error.index!]!;
    const shown = `'${printable(word.slice(from, start))}${MASK}'`;
    if (error.code !== 'invalid-value')
      rewrite((text) => text.replace(`'${printable(word.slice(from, end))}'`, () => shown));
    else {
      // The reason and the hint may quote the word too, so the message is made again without them.
      const { name } = bindings.findLast((binding) => binding.field.key === error.field)!;
      rewrite(() => say.invalidValue(shown.slice(1, -1), name, ''));
      Object.assign(error, { hint: undefined });
    }
  }
  return words.map((word, index) => (masks.has(index) ? word.slice(0, masks.get(index)) + MASK : word));
}

/** Marks the words that no secret field took, but that are likely to have been meant for one. */
function markStrays(parse: Parse, words: readonly string[], masks: Map<number, number>, error: UsageError): void {
  const { schema, frees } = deepest(parse);
  // With one word too few or too many, any positional could be the secret one.
  if (schema.frees.some((field) => field.secret)) for (const index of frees) masks.set(index, 0);
  const names = parse.scopes
    .flatMap((scope) => scope.schema.fields)
    .flatMap((field) => (field.secret ? field.names : []));
  const bare = bindingsOf(parse).flatMap((each) =>
    each.field.secret && each.field.bare !== undefined ? each.indexes : [],
  );
  words.forEach((word, index) => {
    // `--token= hunter2`, or `--token hunter2` where the value has to be attached.
    const isLoose =
      masks.get(index - 1) === words[index - 1]?.length || (bare.includes(index - 1) && !masks.has(index - 1));
    if (index && isLoose && word[0] !== '-' && !parse.scopes.some((scope) => scope.schema.entry?.name === word))
      masks.set(index, 0);
    // `--token:hunter2`, `--token=hunter2` taken as something's value, or `-thunter2` under `longOnly`.
    const name = names.find(
      (each) =>
        word.length > each.length &&
        word.startsWith(each) &&
        (!/[\w-]/.test(word[each.length]!) || (each[1] !== '-' && index === error.index)),
    );
    if (name && !masks.has(index)) masks.set(index, name.length + +(word[name.length] === '='));
  });
}
