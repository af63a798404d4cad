// Node's parser refuses nothing. This finds the lines that it has most likely not read as they were meant.
import type { EnvFileWording } from './wording.js';

/** The variables of one file. */
export type Variables = ReadonlyMap<string, string | undefined>;

/** The start of a line that is meant to set a variable, as a shell, cmd.exe or YAML would have it too. */
const ASSIGNMENT = /^\s*(?:export\s+|set\s+)?([\w.-]+)\s*[=:\s]\s*(.*)/i;

/** No more of a line is looked at. */
const LINE_START = 1000;

/** The first slip for each of the variables that are wanted. */
export function slipsIn(
  text: string,
  variables: Variables,
  wanted: readonly string[],
  wording: EnvFileWording,
): { line: number; problem: string }[] {
  const unseen = new Set(wanted);
  const slips = [];
  for (let [offset, line] = [0, 1]; offset < text.length; line++) {
    const found = text.indexOf('\n', offset);
    const end = found < 0 ? text.length : found;
    const [, name = '', written = ''] = ASSIGNMENT.exec(text.slice(offset, Math.min(end, offset + LINE_START))) ?? [];
    const slip = unseen.has(name) ? slipOf(written, variables.get(name)) : undefined;
    if (slip) {
      slips.push({ line, problem: wording[slip](name) });
      unseen.delete(name);
    }
    offset = end + 1;
  }
  return slips;
}

function slipOf(written: string, value: string | undefined): Exclude<keyof EnvFileWording, 'at'> | undefined {
  if (value === undefined) return 'notSet';
  if (/^["'`]/.test(written)) return value.startsWith(written[0]!) ? 'openQuote' : undefined;
  if (/^[\u2018\u201c]/.test(written)) return 'curlyQuotes';
  return written.startsWith(value + '#') && /^\S/.test(written.slice(value.length + 1)) ? 'cutAtHash' : undefined;
}
