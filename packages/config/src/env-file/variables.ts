import { readValue } from './read-value.js';
import { lineEnd } from './text.js';
import type { Slip } from './wording.js';

/** What a file says of one variable. */
export interface Variable {
  /** There is none where a line only looks as if it set the variable. */
  readonly value: string | undefined;
  readonly line: number;
  readonly slip: Slip | undefined;
}

/** The start of a line that is meant to set a variable, as a shell, cmd.exe, PowerShell, YAML or JSON would have it. */
const ATTEMPT = /^[^\w#;/]*(?:(?:export|setx?|setenv|readonly|declare -x|env)\W+)?(\w[\w.-]*)[\s=:+"'\u200b\udcff]/i;

/** A shell's way to pass on variables that were set above. */
const BARE_EXPORT = /^\s*export\s[^=:]*$/;

/** No more of a line is looked at for an attempt. */
const LINE_START = 1000;

/** Reads a `.env` file, and gives the way to look up each of the names that are wanted. The last line to set one wins. */
export function variablesIn(text: string, names: readonly string[]): (name: string) => Variable | undefined {
  const keyOf = (name: string): string => (process.platform === 'win32' ? name.toUpperCase() : name);
  const wanted = new Set(names.map(keyOf));
  const variables = new Map<string, Variable>();

  let endOfValue = -1;
  for (let [offset, line] = [0, 1]; offset < text.length; line++) {
    const written = text.slice(offset, lineEnd(text, offset));
    const isInValue = offset <= endOfValue;
    const name = nameIn(written);
    const key = name === undefined ? undefined : keyOf(name);
    const isWanted = key !== undefined && wanted.has(key);

    if (isInValue) {
      // A stray quote above may have swallowed the line.
      if (isWanted && !variables.has(key)) variables.set(key, { value: undefined, line, slip: 'notSet' });
    } else {
      const read = key === undefined ? undefined : readValue(text, offset + written.indexOf('=') + 1);
      endOfValue = read?.end ?? endOfValue;
      if (read && isWanted) variables.set(key, { value: read.value, line, slip: read.slip });
      else noteAttempt(written.slice(0, LINE_START), line);
    }
    offset += written.length + 1;
  }
  return (name) => variables.get(keyOf(name));

  function noteAttempt(written: string, line: number): void {
    const key = keyOf(ATTEMPT.exec(written)?.[1] ?? '');
    if (!wanted.has(key)) return;
    const earlier = variables.get(key);
    if (earlier?.slip || (earlier && BARE_EXPORT.test(written))) return;
    variables.set(key, { value: earlier?.value, line, slip: 'notSet' });
  }
}

/** The name before a line's first `=`, unless that is in a comment. */
function nameIn(line: string): string | undefined {
  const equals = line.indexOf('=');
  if (equals < 0) return undefined;
  const name = line.slice(0, equals).trim();
  return !name || /(?:^|\s)#/.test(name) ? undefined : name.replace(/^export\s+/, '');
}
