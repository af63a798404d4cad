import { characters, displayWidth } from './width.js';

/**
 * Breaks a text into lines of at most `width` columns, at spaces and after wide characters. Its own line breaks
 * and indents are kept, and so is a word that is too long, since it may be a URL or a path.
 */
export function wrap(text: string, width: number): string[] {
  return text.split(/\r?\n/).flatMap((paragraph) => {
    const indent = /^ */.exec(paragraph)![0];
    const lines: string[] = [];
    let line = '';
    let word = '';
    for (const character of [...characters(paragraph), ' ']) {
      word += character;
      if (character !== ' ' && displayWidth(character) < 2) continue;
      if (line.trim() && word.trim() && displayWidth(line + word.trimEnd()) > width) {
        lines.push(line.trimEnd());
        line = indent;
      }
      line += word;
      word = '';
    }
    return [...lines, line.trimEnd()];
  });
}
