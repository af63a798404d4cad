import type { Echo, Relocation, Span, UsageError } from '@argclass/parser';
import { MASK } from '@argclass/text';
import { placed } from '../fault.js';
import type { Expansion } from './expansion.js';

/** Moves an error from the expanded words to the ones that were typed, and names the file and line it is on. */
export function placeInTypedWords(error: Readonly<UsageError>, echo: Echo, expansion: Expansion): Relocation {
  const { argv, failure, wording } = expansion;
  const words = typedWords(expansion, echo.words, expansion.secrecy.lineMayHoldSecret());
  const onWholeWord = (index: number, shown: readonly string[], message = error.message): Relocation => {
    const span = { start: 0, end: argv[index]!.length };
    return { place: { message, index, span }, echo: { ...echo, words: shown, index, span } };
  };

  if (failure?.error === error) {
    const { index, file } = failure.origin;
    words[index] = file === undefined && failure.isSecret ? MASK : argv[index]!;
    // A file that gave no word has left a gap.
    return onWholeWord(
      index,
      Array.from(words, (word, place) => word ?? (expansion.expanded.has(place) ? argv[place]! : MASK)),
    );
  }
  if (error.index === undefined || !error.span || !echo.span) return { echo: { ...echo, words } };

  const { index, file, line } = expansion.originOf(error.index);
  if (file !== undefined) return onWholeWord(index, words, placed({ file, wording }, line, error.message));
  // `@@x` is one character longer than the word that it stands for.
  const shift = argv[index]!.length - expansion.words[error.index]!.length;
  const shifted = ({ start, end }: Span): Span => ({ start: start && start + shift, end: end + shift });
  return { place: { index, span: shifted(error.span) }, echo: { ...echo, words, index, span: shifted(echo.span) } };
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
