/** `dryRun`, `dry_run` and `DryRun` give `dry-run`; `baseURL` gives `base-url`, and `userIDs` gives `user-ids`. */
export function kebab(name: string): string {
  let result = '';
  let hasGap = false;
  for (let at = 0; at < name.length; at++) {
    const character = name.charAt(at);
    if (character <= ' ' || '-_.'.includes(character)) hasGap = true;
    else {
      if (result && (hasGap || (isUpper(character) && startsWord(name, at)))) result += '-';
      result += character;
      hasGap = false;
    }
  }
  return result.toLowerCase();
}

/** Whether a capital starts a word: it follows no other, or it is the last of a run and more than a plural `s` follows. */
function startsWord(name: string, at: number): boolean {
  const next = name.charAt(at + 1);
  return !isUpper(name.charAt(at - 1)) || (isLower(next) && (next !== 's' || isLower(name.charAt(at + 2))));
}

function isUpper(character: string): boolean {
  return character >= 'A' && character <= 'Z';
}

function isLower(character: string): boolean {
  return character >= 'a' && character <= 'z';
}
