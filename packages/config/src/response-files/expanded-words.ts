import type { CommandLine, Secrecy, WordSource } from '@argclass/parser';
import { Expansion } from './expansion.js';
import { splitLines } from './split-lines.js';
import { splitShell } from './split-shell.js';
import { splitWords } from './split-words.js';
import { placeInTypedWords } from './typed-words.js';

const SPLITTERS = { shell: splitShell, lines: splitLines };

/** The words of a command line, with those of each response file in place of its name. */
export function expandedWords(
  line: CommandLine,
  secrecy: Secrecy,
  syntax: keyof typeof SPLITTERS | undefined,
  warn: (message: string) => void,
): WordSource {
  const split = syntax ? SPLITTERS[syntax] : splitWords;
  const expansion = new Expansion(line, secrecy, (source) => split(source, warn), warn);
  return {
    words: expansion.words,
    feed: (expand) => expansion.feed(expand),
    argvIndexOf: (place) => expansion.originOf(place).index,
    relocate: (error, echo) => placeInTypedWords(error, echo, expansion),
  };
}
