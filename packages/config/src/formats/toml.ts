import type * as Toml from 'smol-toml';
import { lineAt } from '../fault.js';
import { refuseSyntax } from './slips.js';
import { KEY_MARK, markText } from './toml-scan.js';
import { checkSize, literalMaker, numberOf, type Input, type Value } from './tree.js';

/** Version 1.4.0 takes this for `true`, and gives every integer as a `BigInt`. */
const OPTIONS = { integersAsBigInt: 'asNeeded' } as const;

/**
 * Reads TOML. The library gives `1.10` as 1.1, drops a date's spelling and reorders keys, so it reads the text twice:
 * as it is, to judge the syntax, and then marked.
 */
export function readToml(input: Input, toml: typeof Toml): Value {
  const { text, bare } = markText(input);
  const literalOf = literalMaker((literal) => readLiteral(literal, toml));

  const toValue = (parsed: unknown, level: number): Value => {
    if (typeof parsed === 'string') return parsed;
    if (typeof parsed !== 'object') return literalOf(bare[Number(parsed)]!);
    checkSize(input, level, 0);
    if (Array.isArray(parsed)) return parsed.map((item) => toValue(item, level + 1));
    const table = new Map<string, Value>();
    for (const [key, value] of Object.entries(parsed!))
      table.set(key.slice(KEY_MARK.length), toValue(value, level + 1));
    return table;
  };

  parse(input, input.text, toml);
  return toValue(parse(input, text, toml), 1);
}

function readLiteral(text: string, toml: typeof Toml): unknown {
  const { value } = toml.parse(`value = ${text}`, OPTIONS);
  return typeof value === 'bigint' ? numberOf(String(value)) : value;
}

function parse(input: Input, text: string, toml: typeof Toml): unknown {
  try {
    // Up to 1.7.0, the library never returns from a comment that is in a list and has no line end.
    return toml.parse(text + '\n', OPTIONS);
  } catch (error) {
    const { wording } = input;
    const { message, line } = error as Toml.TomlError;
    // The later lines of the message are an excerpt, which may hold a secret.
    const problem = wording.tomlProblem(message.split('\n', 1)[0]!.replace(/^Invalid TOML document: /, ''));
    refuseSyntax(input, wording.badSyntax('TOML', problem), line && Math.min(line, lineAt(input.text, Infinity)));
  }
}
