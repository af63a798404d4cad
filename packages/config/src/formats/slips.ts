// Finds the cause of a fault in the line as it was written, where a parser's own message would miss it.
import { lineAt, refuseFile, type FaultDetails } from '../fault.js';
import { MAX_SPELLING } from '../limits.js';
import type { FixedMessage } from '../wording.js';
import type { Input, Value } from './tree.js';

type Slip = readonly [pattern: RegExp, hint: FixedMessage];

/** Text from a web page or a word processor looks right and is not. */
const PASTED: readonly Slip[] = [
  [/[^\S \t]|\u200b/, 'oddSpace'],
  [/[\u2018\u2019\u201c\u201d]/, 'curlyQuotes'],
  [/^```/, 'codeFence'],
];

/** A comment as JavaScript writes it. A URL or a glob is none. */
const SLASH_COMMENT = /^\s*\/[/*]|[\s{,]\/[/*]\s/;

const OF_FORMAT: Readonly<Record<Input['format'], readonly Slip[]>> = {
  json: [],
  code: [],
  toml: [
    [SLASH_COMMENT, 'tomlComment'],
    [
      /^[^'#]*"(?:[^"\\]|\\["\\btnfre]|\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8})*\\(?!["\\btnfre]|[uU][\da-fA-F]{4})/,
      'tomlBackslash',
    ],
    [/^[^'#"]*"[^"]*[^\\]\\"\s*$/, 'tomlBackslash'],
    [/^\s*[\w.-]+\s*:/, 'tomlColon'],
    [/^\s*(?!true|false)[a-z_./~][^="']*,\s*$/i, 'tomlUnquoted'],
    [
      /^[^=#]*=\s*(?:\[\s*)?(?!(?:true|false|inf|nan)\b)(?:[a-z\xc0-\uffff_./~$*@]|\d+\.\d+\.|\d+[a-z]+\s*$)/i,
      'tomlUnquoted',
    ],
  ],
  yaml: [
    [SLASH_COMMENT, 'yamlComment'],
    [/^\s*[\w.-]+:[^\s]/, 'yamlNoSpace'],
    [/^\s*[\w.-]+\s*=/, 'yamlEquals'],
  ],
};

/** Throws for bad syntax, with a hint if the line shows a common slip. */
export function refuseSyntax(input: Input, problem: string, line: number | undefined, otherwise?: string): never {
  const written = (line && input.text.split('\n', line).pop()) || '';
  const hint = hintFor(input, written, [...PASTED, ...OF_FORMAT[input.format]]);
  refuseFile(input, problem, { line, hint: hint ?? otherwise });
}

/** To YAML, `port:80`, `port=80` and `// note` are plain text. Where one stands for a table or a key, this gives its line. */
export function slipInText(input: Input, value: Value): FaultDetails {
  if (input.format !== 'yaml' || typeof value !== 'string') return {};
  const hint = hintFor(input, value, OF_FORMAT.yaml);
  const offset = hint ? input.text.indexOf(value.split(/\s/, 1)[0]!) : -1;
  return offset < 0 ? {} : { line: lineAt(input.text, offset), hint };
}

function hintFor({ wording }: Input, written: string, slips: readonly Slip[]): string | undefined {
  const start = written.slice(0, MAX_SPELLING);
  const slip = slips.find(([pattern]) => pattern.test(start));
  return slip && wording[slip[1]];
}
