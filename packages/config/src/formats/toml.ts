import type * as Toml from 'smol-toml';
import * as say from '../messages.js';
import { quoteBareValues } from './toml-scan.js';
import { checkSize, refuseSyntax, type Input, type Value } from './tree.js';

/**
 * Reads TOML. The library gives `1.10` as 1.1 and drops a date's spelling, so it reads the text twice: as it is,
 * to judge the syntax, and then with quotes around each bare value.
 */
export function readToml(input: Input, toml: typeof Toml): Value {
  const quoted = quoteBareValues(input);
  let parsed: unknown;
  try {
    toml.parse(input.text, { integersAsBigInt: 'asNeeded' });
    parsed = toml.parse(quoted);
  } catch (error) {
    const { message, line } = error as Toml.TomlError;
    // The later lines of the message are an excerpt, which may hold a secret.
    const problem = message.split('\n', 1)[0]!.replace(/^Invalid TOML document: /, '');
    refuseSyntax(input, say.badSyntax('TOML', problem), line);
  }
  return toValue(input, parsed, 1);
}

function toValue(input: Input, parsed: unknown, level: number): Value {
  if (typeof parsed !== 'object') return String(parsed);
  checkSize(input, level, 0);
  if (Array.isArray(parsed)) return parsed.map((item) => toValue(input, item, level + 1));
  const table = new Map<string, Value>();
  for (const [key, value] of Object.entries(parsed!)) table.set(key, toValue(input, value, level + 1));
  return table;
}
