import fc from 'fast-check';

/** Pieces that mean something to roff or to Markdown. */
// prettier-ignore
const PIECES = [
  ...'\\\'"`^~-_*#[]()<>&|!$:;=+.{}%@/', ' ', ' ', '  ', '    ', '\n', '\n', '\n\n', '\r\n', '\t', 'a', 'word', 'B', '1',
  '.SH X', '.so x', "'br", '\\fB', '\\"', '\\c', '\\&', '\\(em', '\\*(lq', '\\n', '--', '---', '===', '```', '~~~', '**',
  '1. ', '2) ', '- ', '> ', '# ', '<b>', '<!--', '&amp;', '&#35;', '[a](b)', '[a]: b', '![', '| a |', ':-:', '[ ]',
  'https://example.com/a_b%41', 'www.example.com/_a', ':smile:', 'é', '日本', '😀', '—', '\x1b[1m', '\0', '\r', '\u202e',
];

/** Help text made of them. */
export const awkwardText = fc.array(fc.constantFrom(...PIECES), { maxLength: 30 }).map((pieces) => pieces.join(''));

/** The words that a reader should see: control characters are shown as escapes, and any space is as good as another. */
export function wordsShown(text: string) {
  const escapes: Record<string, string> = { '\x1b': '\\x1b', '\0': '\\x00', '\r': '\\r', '\u202e': '\\u202e' };
  const shown = [...text.replaceAll('\r\n', '\n')].map((character) => escapes[character] ?? character).join('');
  return shown.split(/\s+/).filter(Boolean).join(' ');
}

/** The words between each `BEGIN` and the next `END`. */
export function marked(page: string) {
  return [...page.matchAll(/BEGIN([^]*?)END/g)].map(([, text]) => text.split(/\s+/).filter(Boolean).join(' '));
}
