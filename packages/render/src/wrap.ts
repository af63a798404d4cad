import { displayWidth, piecesOf } from './width.js';

/**
 * Breaks a text into lines of at most `width` columns, at spaces and after wide characters. Its own line breaks
 * and indents are kept, and so is a word that is too long, since it may be a URL or a path. Each of `endings` follows
 * the text, and stays on one line if it fits on one.
 */
export function wrap(text: string, width: number, endings: readonly string[] = []): string[] {
  const paragraphs = text.split(/\r?\n/);
  const tail = endings.flatMap((ending) => (displayWidth(ending) <= width ? ending + ' ' : unitsOf(ending)));
  return paragraphs.flatMap((paragraph, place) => {
    const units = paragraph ? unitsOf(paragraph) : [];
    const indent = ' '.repeat(paragraph.search(/[^ ]|$/));
    return fillLines(place === paragraphs.length - 1 ? [...units, ...tail] : units, indent, width);
  });
}

/** The pieces between which a line may break, each with the space that follows it. */
function unitsOf(text: string): string[] {
  const units: string[] = [];
  let unit = '';
  for (const character of [...piecesOf(text), ' ']) {
    unit += character;
    if (character !== ' ' && displayWidth(character) < 2) continue;
    units.push(unit);
    unit = '';
  }
  return units;
}

function fillLines(units: readonly string[], indent: string, width: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const unit of units) {
    if (line.trim() && unit.trim() && displayWidth(line + unit.trimEnd()) > width) {
      lines.push(line.trimEnd());
      line = indent;
    }
    line += unit;
  }
  return [...lines, line.trimEnd()];
}
