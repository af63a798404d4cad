/** `dryRun`, `dry_run` and `DryRun` give `dry-run`; `baseURL` gives `base-url`, and `userIDs` gives `user-ids`. */
export function kebab(name: string): string {
  let result = '';
  let gap = false;
  for (let at = 0; at < name.length; at++) {
    const character = name[at]!;
    if (character <= ' ' || '-_.'.includes(character)) gap = true;
    else {
      if (result && (gap || (isUpper(character) && startsWord(name, at)))) result += '-';
      result += character;
      gap = false;
    }
  }
  return result.toLowerCase();
}

/** Whether a capital starts a word: it follows no other, or it is the last of a run and more than a plural `s` follows. */
function startsWord(name: string, at: number): boolean {
  const isLower = (offset: number): boolean => name[at + offset]! >= 'a' && name[at + offset]! <= 'z';
  return !isUpper(name[at - 1]!) || (isLower(1) && (name[at + 1] !== 's' || isLower(2)));
}

function isUpper(character: string): boolean {
  return character >= 'A' && character <= 'Z';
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
