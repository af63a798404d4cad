/** `dryRun`, `dry_run` and `DryRun` give `dry-run`; `baseURL` gives `base-url`, and `userIDs` gives `user-ids`. */
export function kebab(name: string): string {
  return name
    .replace(/([^A-Z])(?=[A-Z])|([A-Z])(?=[A-Z](?!s(?![a-z]))[a-z])/g, '$1$2-')
    .replace(/[-_.\s]+/g, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase();
}

/** Shows control characters, marks that reorder text, and lone surrogates as escapes, so that text stays text. */
export function escapeControls(text: string): string {
  // eslint-disable-next-line no-control-regex -- they are what is being looked for
  return text.replace(/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu, (character) => {
    const code = character.charCodeAt(0);
    const hex = code.toString(16);
    return '\\' + ('tn  r'[code - 9]?.trim() || (code < 256 ? 'x' + hex.padStart(2, '0') : 'u' + hex.padStart(4, '0')));
  });
}

/** A user's text as a message may show it: escaped, and cut short if it is long. */
export function printable(text: string, limit = 80): string {
  return escapeControls(text.length > limit ? text.slice(0, limit).replace(/[\ud800-\udbff]$/, '') + '...' : text);
}
