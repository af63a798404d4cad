/** What stands in for a secret. */
export const MASK = '***';

const NAMED_ESCAPES: Record<string, string | undefined> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** Shows control characters, marks that reorder text, and lone surrogates as escapes, so that text stays text. */
export function escapeControls(text: string): string {
  // eslint-disable-next-line no-control-regex -- they are what is being looked for
  return text.replace(/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu, (character) => {
    const code = character.charCodeAt(0);
    const hex = code.toString(16);
    return NAMED_ESCAPES[character] ?? (code < 256 ? '\\x' + hex.padStart(2, '0') : '\\u' + hex.padStart(4, '0'));
  });
}

/** The same for a text that may have several lines. */
export function escapeLines(text: string): string {
  return text.split('\n').map(escapeControls).join('\n');
}

/** A user's text as a message may show it: escaped, and cut short if it is long. */
export function printable(text: string, limit = 80): string {
  return escapeControls(text.length > limit ? text.slice(0, limit).replace(/[\ud800-\udbff]$/, '') + '...' : text);
}

/** A text as one argument for a POSIX shell. It is safe to show, too: a control character is written as an escape. */
export function quoteForShell(text: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text)) return text;
  if (escapeControls(text) === text) return `'${text.replaceAll("'", "'\\''")}'`;
  // A shell takes `\x` for a byte, so a control character above ASCII has to be written as a code point.
  const escaped = text
    .replace(/[\\']/g, '\\$&')
    .replace(/[\x80-\x9f]/g, (control) => escapeControls(control).replace('x', 'u00'));
  return `$'${escapeControls(escaped)}'`;
}
