import { escapeControls } from '@argclass/text';

/** A text's lines, with tabs as spaces, control characters shown as escapes, and no blank line at either end. */
export function linesOf(text: string): string[] {
  const lines = text.split(/\r?\n/).map((line) => escapeControls(line.replaceAll('\t', '    ')).trimEnd());
  return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
}

/** A text's paragraphs, each as its lines. */
export function paragraphsOf(text: string): string[][] {
  const paragraphs = linesOf(text)
    .join('\n')
    .split(/\n{2,}/);
  return paragraphs.filter(Boolean).map((paragraph) => paragraph.split('\n'));
}

/** A text on one line, for a heading or a label. */
export function oneLine(text: string): string {
  return linesOf(text).join(' ').replace(/ {2,}/g, ' ').trim();
}
