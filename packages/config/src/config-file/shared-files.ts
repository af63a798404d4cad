// A file that programs share, such as `package.json`, may be broken in a part that is none of this program's business.
import { UsageError, type Parse } from '@argclass/parser';
import { formatByName } from '../formats/index.js';
import type { DataFormat } from '../formats/tree.js';
import type { Wording } from '../wording.js';
import type { Candidate } from './places.js';

/** What follows a key that opens a table, or that was meant to. A dependency or a script of the same name has none. */
const AFTER_KEY: Readonly<Record<DataFormat, RegExp>> = {
  json: /^["']?\s*(\{|:\s*([{/<=]|$))/,
  toml: /^["']?[ \t]*(\.|=(?!=))/,
  yaml: /^["']?[ \t]*:/,
};

/**
 * Whether a file that could not be read has no sign of the program's table, and so may be passed over. If it names the
 * program at all, the person is warned.
 */
export function excuseFault(error: unknown, candidate: Candidate, parse: Parse, wording: Wording): boolean {
  const { file, format, table = [] } = candidate;
  const text = error instanceof UsageError && error.code === 'config' ? roughText(file) : undefined;
  if (text === undefined) return false;
  const key = table.at(-1)!;
  // A key that is not ASCII cannot be told from others when the encoding is unknown.
  if (!text.includes(key)) return /^[ -~]*$/.test(key) || !text.includes('\ufffd');
  const known = format && format !== 'either' ? format : formatByName(file);
  const formats = known ? [known] : (['json', 'yaml'] as const);
  if (formats.some((each) => mayOpenTable(text, key, each))) return false;
  parse.warnings.push(wording.brokenElsewhere((error as UsageError).message, table.join('.')));
  return true;
}

function mayOpenTable(text: string, key: string, format: DataFormat): boolean {
  const isHeader = (line: string): boolean => line.trimStart().startsWith('[') && line.includes(key);
  if (format === 'toml' && text.split(/[\r\n]/).some(isHeader)) return true;
  const [, ...afterEachMention] = text.split(key);
  return afterEachMention.some((rest) => AFTER_KEY[format].test(rest));
}

/** Enough of a file's text to find ASCII in, whatever its encoding. */
function roughText(file: string): string | undefined {
  try {
    return process.getBuiltinModule('node:fs').readFileSync(file, 'utf8').replaceAll('\0', '');
  } catch {
    return undefined;
  }
}
