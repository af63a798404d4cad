import { stateOf, type Echo, type Span, type TextOptions, type UsageError } from '@argclass/parser';
import { english, escapeControls, escapeLines } from '@argclass/text';
import { FAULT, LITERAL, paint } from './color.js';
import { characters, displayWidth } from './width.js';

/** The report of a usage error: the message, the command line with a caret, a hint, and where to get help. */
export function errorText(error: UsageError, { width = 80, color = false }: TextOptions = {}): string {
  const { echo } = stateOf(error);
  if (echo?.help) return echo.help({ width, color });
  const { hints } = echo?.catalogue ?? english;
  // A user's own message may have lines, and may quote anything that was typed.
  const safe = (text: string): string => escapeLines(String(text));
  return [
    `${paint(color, FAULT, safe(echo?.program ?? 'error') + ':')} ${safe(error.message)}`,
    echo?.span && caretLines(echo, echo.span, width - 4, color),
    error.hint && `${paint(color, LITERAL, hints.label)} ${safe(error.hint)}`,
    echo?.helpCommand && hints.tryHelp(safe(echo.helpCommand)),
  ]
    .filter(Boolean)
    .join('\n');
}

function caretLines({ program, words, index = 0 }: Echo, span: Span, room: number, color: boolean): string {
  // Nothing that is far from the caret can be shown, so a huge command line costs nothing.
  const reach = 400;
  const word = words[index] ?? '';
  const quote = quoteFor(word);
  const inside = (text: string): string => (quote ? text.replaceAll("'", "'\\''") : text);
  const show = (each: string): string =>
    quoteFor(each) ? `'${each.slice(0, reach).replaceAll("'", "'\\''")}'` : each.slice(0, reach);
  const earlier = [program, ...words.slice(Math.max(0, index - reach), index).map(show), ''].join(' ');
  const later = ['', ...words.slice(index + 1, index + reach).map(show)].join(' ');

  const fault = clip(word ? inside(word.slice(span.start, span.end).slice(0, reach)) : "''", room / 2);
  const tail = (word && inside(word.slice(span.end, span.end + reach)) + quote) + later;
  const head = earlier + (word && quote + inside(word.slice(0, span.start).slice(-reach)));
  room -= displayWidth(fault);
  const before = clip(head.slice(-reach), room - displayWidth(clip(tail.slice(0, reach), room / 3)), true);
  const indent = displayWidth(before);
  const carets = paint(color, FAULT, '^'.repeat(displayWidth(fault) || 1));
  return `  $ ${before}${fault}${clip(tail.slice(0, reach), room - indent)}\n    ${' '.repeat(indent)}${carets}`;
}

function quoteFor(word: string): string {
  return /^$|[\s'"\\$`;&|<>()]/.test(word) ? "'" : '';
}

/** A text, escaped, and cut to a width at its end or at its start. */
function clip(text: string, width: number, keepEnd?: boolean): string {
  const escaped = escapeControls(text);
  if (displayWidth(escaped) <= width) return escaped;
  const all = characters(escaped);
  const fits = (character: string): boolean => (width -= displayWidth(character)) >= 3;
  return keepEnd ? '...' + all.reverse().filter(fits).reverse().join('') : all.filter(fits).join('') + '...';
}
