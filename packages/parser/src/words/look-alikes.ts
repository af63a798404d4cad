// Words that are valid as they stand, but that nobody would mean that way.
import { defaultChain, type Field } from '@argclass/schema';
import { openScopes, type Parse } from '../state.js';

/** Whether a word starts with what word processors and web pages put in place of `--` and `-`. */
export function startsWithTypographicDash(word: string): boolean {
  const first = word.charCodeAt(0);
  // The hyphens and dashes of Unicode's punctuation, and the minus sign.
  return (first >= 0x2010 && first <= 0x2015) || first === 0x2212;
}

/** The name that a word such as `—dry-run` was before it was pasted, if it is one that could stand here. */
export function pastedName(parse: Parse, word: string): string | undefined {
  return startsWithTypographicDash(word) ? nameBehindDash(parse, word) : undefined;
}

function nameBehindDash(parse: Parse, word: string): string | undefined {
  const [letters = ''] = word.replace(/^[-\u2010-\u2015\u2212]+/, '').split('=', 1);
  if (fieldNamed(parse, '--' + letters)) return '--' + letters;
  // An em dash stands for two, so what follows it is no cluster, even if each of its letters is a flag.
  const isCluster =
    !word.startsWith('\u2014') &&
    [...new Set(letters)].every((letter) => fieldNamed(parse, '-' + letter)?.kind === 'flag');
  return letters && (isCluster || fieldNamed(parse, '-' + letters)) ? '-' + letters : undefined;
}

/** The long name that a word such as `-output` is, but for its second dash. */
export function nameWithOneDash(parse: Parse): string | undefined {
  const [typed = ''] = parse.cursor.word.split('=', 1);
  return fieldNamed(parse, '-' + typed) ? '-' + typed : undefined;
}

/** The field that a name would lead to from here, in this command or in one that shares its words. */
function fieldNamed(parse: Parse, name: string): Field | undefined {
  for (const { schema } of openScopes(parse)) {
    for (const { names } of defaultChain(schema)) if (names.has(name)) return names.get(name);
  }
  return undefined;
}
