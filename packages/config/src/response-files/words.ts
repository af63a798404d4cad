// What the three syntaxes share.
import type { NamedFile } from '../fault.js';
import { memoryBudget } from '../memory.js';

/** A response file that is to be split. */
export interface ResponseFile extends NamedFile {
  readonly text: string;
}

/** About the bytes that a word takes on its way to a field. */
const WORD_BYTES = 150;

/** The words of a response file, and the line of each. */
export class Words {
  readonly words: string[] = [];
  readonly lines: number[] = [];

  private readonly spend: (bytes: number) => void;

  constructor(source: ResponseFile) {
    this.spend = memoryBudget(source, source.text.length);
  }

  add(word: string, line: number): void {
    this.words.push(word);
    this.lines.push(line);
    this.spend(WORD_BYTES);
  }
}

/**
 * Where a global pattern next matches, or else the end of the text. To search for a run's end takes no stack, where to
 * match the run may take some for each of its characters.
 */
export function nextOf(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.index ?? text.length;
}

const NOT_BLANK = /[^ \t\v\f]/g;
const LINE_END = /\n/g;

/** Where the next word or line end is, past any blanks and a comment. */
export function skipBlanks(text: string, offset: number): number {
  const start = nextOf(NOT_BLANK, text, offset);
  return text[start] === '#' ? nextOf(LINE_END, text, start) : start;
}
