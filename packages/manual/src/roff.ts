// Writes text as roff that shows just that text.
import { linesOf, oneLine, paragraphsOf } from './plain-text.js';

/** The characters that roff would act on, or print as others that cannot be pasted into a shell. */
const GLYPHS: Record<string, string | undefined> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

/** The longest line of source that `mandoc -T lint` passes, less room for a guard at each end. */
const SOURCE_WIDTH = 74;

/** The name of an option, another word, or one character of punctuation. */
const SYNTAX_PARTS = /(--?(?:\[no-\])?[^\s,=[\]|()]+)|([^\s,=[\]|.()]+)|[^]/gu;

/** A text as one argument of a macro. */
export function quoted(text: string): string {
  return `"${escape(oneLine(text))}"`;
}

/** One line of text, which the reader's `man` wraps. */
export function filled(line: string): string[] {
  // An indent, or a run of spaces that lines up a column, is kept by making its spaces fixed ones.
  return fold(escape(line).replace(/^ +| +(?= )/g, (spaces) => '\\ '.repeat(spaces.length)));
}

/** A text with its own line breaks, and with `divider` between its paragraphs. */
export function prose(text: string, divider: string): string[] {
  const paragraphs = paragraphsOf(text).map((lines) => between(lines.map(filled), '.br'));
  return between(paragraphs, divider);
}

/** A text that is shown line for line, as an example is. */
export function verbatim(text: string): string[] {
  const lines = linesOf(text).map((line) => guard(escape(line)) || '\\&');
  return lines.length ? ['.nf', ...lines, '.fi'] : [];
}

/** A label or a synopsis of `command`: the names of values in italics, and what is typed as it stands in bold. */
export function syntax(text: string, command = ''): string[] {
  const commandWords = command.split(/[\s.]/);
  const isPlaceholder = (word: string): boolean =>
    word === word.toUpperCase() && /\p{L}/u.test(word) && !commandWords.includes(word);
  const styled = oneLine(text).replace(SYNTAX_PARTS, (part, name?: string, word?: string) => {
    if (!name && !word) return escape(part);
    return `\\f${word && isPlaceholder(word) ? 'I' : 'B'}${escape(part)}\\fR`;
  });
  return styled ? fold(styled) : ['\\&'];
}

/** Joins the blocks that are not empty, with a line between each and the next. */
export function between(blocks: readonly (readonly string[])[], divider: string): string[] {
  return blocks.filter((block) => block.length).flatMap((block, index) => (index ? [divider, ...block] : block));
}

function escape(text: string): string {
  return text.replace(/[^ -~]|[-\\'"`^~]/gu, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return GLYPHS[character] ?? `\\[u${code}]`;
  });
}

/** Breaks source at single spaces, which a line break stands for. */
function fold(source: string): string[] {
  const lines: string[] = [];
  for (const word of source.split(/(?<!\\) /)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < SOURCE_WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map(guard);
}

/** A dot at the start of a line would call a macro, and one at the end would widen the space after it. */
function guard(line: string): string {
  return line.replace(/^\./, '\\&.').replace(/[.!?][)\]*]*$/, '$&\\&');
}
