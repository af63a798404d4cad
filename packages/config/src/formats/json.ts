import { printParseErrorCode, visit } from 'jsonc-parser';
import { lineAt, refuseFile } from '../fault.js';
import { memoryBudget } from '../memory.js';
import type { FixedMessage } from '../wording.js';
import { refuseSyntax } from './slips.js';
import { checkSize, literalMaker, numberOf, SHARED_LENGTH, shownKey, type Input, type Value } from './tree.js';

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

/** About the bytes that each part takes on its way to a field, as `measure-heap.mjs` checks. */
const BYTES = { holder: 120, key: 300, shared: 50, value: 150 };

/** Reads JSON with comments and trailing commas. */
export function readJson(input: Input): Value {
  const { file, text, wording } = input;
  const top: Value[] = [];
  /** The tables and lists that are not closed yet, each with the key that it will go under. */
  const open: { readonly holder: Map<string, Value> | Value[]; key: string }[] = [{ holder: top, key: '' }];
  const literalOf = literalMaker(readLiteral);
  const spend = memoryBudget(input, text.length);
  let tables = 0;
  /** Other programs' keys are their business, and npm lets `package.json` have one twice. */
  const isOwnKey = (key: string): boolean => {
    const path = [...open.slice(1, -1).map((each) => each.key), key];
    return input.table.every((name, depth) => depth >= path.length || path[depth] === name);
  };

  const add = (value: Value): void => {
    const { holder, key } = open.at(-1)!;
    if (holder instanceof Map) holder.set(key, value);
    else holder.push(value);
  };
  const begin = (holder: Map<string, Value> | Value[], offset: number): void => {
    checkSize(input, open.length, tables, () => lineAt(text, offset));
    spend(BYTES.holder);
    open.push({ holder, key: '' });
  };
  const end = (): void => {
    const { holder } = open.pop()!;
    // An array that grew by `push` has spare room, which is most of its size where there are many small ones.
    add(holder instanceof Map ? holder : holder.slice());
  };

  visit(
    text,
    {
      onObjectBegin(offset) {
        tables++;
        begin(new Map(), offset);
      },
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, offset) {
        const table = open.at(-1)!;
        if ((table.holder as Map<string, Value>).has(key) && isOwnKey(key)) {
          refuseFile(input, wording.twice(shownKey(input, key)), { line: lineAt(text, offset) });
        }
        spend(BYTES.key);
        table.key = key;
      },
      onLiteralValue(value: unknown, offset, length) {
        spend(length > SHARED_LENGTH ? BYTES.value : BYTES.shared);
        add(value === null || typeof value === 'string' ? value : literalOf(text.slice(offset, offset + length)));
      },
      onError(code, offset) {
        const problem = PROBLEMS[printParseErrorCode(code)];
        const isMeantAsJson = /\.jsonc?$/i.test(file) || text.trimStart().startsWith('{');
        const hint = isMeantAsJson ? undefined : wording.readAsJson;
        refuseSyntax(input, wording.badSyntax('JSON', problem && wording[problem]), lineAt(text, offset), hint);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0] ?? null;
}

function readLiteral(text: string): unknown {
  return text === 'true' || text === 'false' ? text === 'true' : numberOf(text);
}
