// Reads JSON that has comments, trailing commas or a mistake.
import { printParseErrorCode, visit } from 'jsonc-parser';
import { lineAt } from '../fault.js';
import type { FixedMessage } from '../wording.js';
import type { JsonVisitor } from './json-tree.js';
import { refuseSyntax } from './slips.js';
import type { Input } from './tree.js';

/** By the names of `jsonc-parser`. */
const PROBLEMS: Readonly<Record<string, FixedMessage | undefined>> = {
  InvalidSymbol: 'jsonUnquoted',
  InvalidNumberFormat: 'jsonBadNumber',
  UnexpectedEndOfNumber: 'jsonBadNumber',
  PropertyNameExpected: 'jsonNoKey',
  ValueExpected: 'jsonNoValue',
  ColonExpected: 'jsonNoColon',
  CommaExpected: 'jsonNoComma',
  CloseBraceExpected: 'jsonNoBrace',
  CloseBracketExpected: 'jsonNoBracket',
  EndOfFileExpected: 'jsonNoEnd',
  UnexpectedEndOfComment: 'jsonOpenComment',
  UnexpectedEndOfString: 'jsonOpenString',
  InvalidUnicode: 'jsonBadEscape',
  InvalidEscapeCharacter: 'jsonBadEscape',
  InvalidCharacter: 'jsonControl',
};

/** Values and comments of other languages, for which quotes are not the fix. */
const FOREIGN: readonly (readonly [start: RegExp, problem: FixedMessage])[] = [
  [/^[+-]?(NaN|Infinity|undefined)\s*([,\]}/]|$)/, 'jsonNoSuchValue'],
  [/^(True|TRUE|False|FALSE|None|Null|NULL)\s*([,\]}/]|$)/, 'jsonLiteralCase'],
  [/^#\s/, 'jsonComment'],
];

/** Tells a visitor each part of a text, and throws at the first mistake. */
export function visitJsonc(input: Input, visitor: JsonVisitor): void {
  const { file, text, wording } = input;
  visit(
    text,
    {
      onObjectBegin: visitor.beginTable,
      onArrayBegin: visitor.beginList,
      onObjectEnd: visitor.end,
      onArrayEnd: visitor.end,
      onObjectProperty: visitor.key,
      onLiteralValue: visitor.value,
      onError(code, offset) {
        const rest = text.slice(offset);
        const problem = FOREIGN.find(([start]) => start.test(rest))?.[1] ?? PROBLEMS[printParseErrorCode(code)];
        const isMeantAsJson = /\.jsonc?$/i.test(file) || text.trimStart().startsWith('{');
        const hint = isMeantAsJson ? undefined : wording.readAsJson;
        refuseSyntax(input, wording.badSyntax('JSON', problem && wording[problem]), lineAt(text, offset), hint);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
}
