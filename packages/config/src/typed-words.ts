import { ECHO, setEcho, type Echo, type Parse, type Span, type UsageError } from '@argclass/parser';
import { MASK, mayHoldSecret } from '@argclass/schema';
import type { Expansion } from './expansion.js';
import * as say from './messages.js';

/** Moves an error from the expanded words to the ones that were typed, and names the file and line it is on. */
export function pointAtTypedWords(error: UsageError, expansion: Expansion, parse: Parse): void {
  const { argv, failure } = expansion;
  const echo = (error as UsageError & { [ECHO]: Echo })[ECHO];
  const words = typedWords(expansion, echo.words, mayHoldSecret(parse.scopes.at(-1)!.schema));
  const whole = (word: string): Span => ({ start: 0, end: word.length });

  if (failure?.error === error) {
    const { index, file } = failure.origin;
    words[index] = file === undefined && expansion.mayBeSecret() ? MASK : argv[index]!;
    Object.assign(error, { index, span: whole(argv[index]!) });
    // A file that gave no word has left a gap.
    const filled = Array.from(words, (word, place) => word ?? (expansion.expanded.has(place) ? argv[place]! : MASK));
    return setEcho(error, { ...echo, words: filled, index, span: error.span });
  }
  if (error.index === undefined) return setEcho(error, { ...echo, words });

  const { index, file, line } = expansion.originOf(error.index);
  if (file !== undefined) {
    Object.assign(error, { message: say.at(file, line, error.message), index, span: whole(argv[index]!) });
    return setEcho(error, { ...echo, words, index, span: error.span });
  }
  // `@@x` is one character longer than the word that it stands for.
  const shift = argv[index]!.length - expansion.words[error.index]!.length;
  const shifted = ({ start, end }: Span): Span => ({ start: start && start + shift, end: end + shift });
  Object.assign(error, { index, span: shifted(error.span!) });
  setEcho(error, { ...echo, words, index, span: shifted(echo.span!) });
}

/** The typed words to show. `safe` has the expanded ones, masked, and cut short where there may be secrets. */
function typedWords(expansion: Expansion, safe: readonly string[], guarded: boolean): string[] {
  const { argv, expanded } = expansion;
  if (!guarded) return [...argv];
  const words: string[] = [];
  safe.forEach((word, place) => {
    const { index } = expansion.originOf(place);
    // The words that were passed over are files with nothing in them.
    while (words.length < index) words.push(argv[words.length]!);
    words[index] = expanded.has(index) || word === expansion.words[place] ? argv[index]! : word;
  });
  return words;
}
