// Searches in the text of a `.env` file. Each takes time in proportion to what it passes over.

/** Where the line that holds an offset ends. */
export function lineEnd(text: string, offset: number): number {
  const found = text.indexOf('\n', offset);
  return found < 0 ? text.length : found;
}

/** Whether a sticky pattern matches at an offset. */
export function isAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/** Whether a character is a space or a tab. Other white space is part of a value, as it is in a shell. */
export function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

/** A text without the spaces and tabs at its end. */
export function withoutLastBlanks(text: string): string {
  let end = text.length;
  while (isBlank(text[end - 1])) end--;
  return text.slice(0, end);
}

/** How often a character occurs in a text. */
export function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}
