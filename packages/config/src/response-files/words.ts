// What the three syntaxes share.
import { lineAt } from '@argclass/files';
import type { NamedFile } from '../fault.js';
import { memoryBudget } from '../memory.js';

/** A response file that is to be split. */
export interface ResponseFile extends NamedFile {
  readonly text: string;
}

/** About the bytes that a word takes on its way to a field. */
const WORD_BYTES = 150;

/** A comment that could pass for a value, as `#fff` could. */
const WORDLIKE_COMMENT = /[ \t\n\v\f]+#[^\s#]/y;

/** The words of a response file, and the line of each. */
export class Words {
  readonly words: string[] = [];
  readonly lines: number[] = [];

  /** The line of each comment that could pass for the value of an option, by the place of that option in `words`. */
  readonly commentsAfter = new Map<number, number>();

  private readonly text: string;
  private readonly spend: (bytes: number) => void;

  constructor(source: ResponseFile) {
    this.text = source.text;
    this.spend = memoryBudget(source, source.text.length);
  }

  add(word: string, line: number): void {
    this.words.push(word);
    this.lines.push(line);
    this.spend(WORD_BYTES);
  }

  /** Looks at what follows the last word, which ends at an offset on a line. */
  noteCommentAt(offset: number, line: number): void {
    const word = this.words.at(-1)!;
    if (!word.startsWith('-') || word === '--') return;
    WORDLIKE_COMMENT.lastIndex = offset;
    const gap = WORDLIKE_COMMENT.exec(this.text)?.[0];
    if (!gap) return;
    this.commentsAfter.set(this.words.length - 1, line + lineAt(gap, gap.length) - 1);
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
