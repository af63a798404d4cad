import { printParseErrorCode, visit } from 'jsonc-parser';
import { lineAt, refuseFile } from '../fault.js';
import * as say from '../messages.js';
import { checkSize, refuseSyntax, shownKey, type Input, type Value } from './tree.js';

/** Reads JSON with comments and trailing commas. */
export function readJson(input: Input): Value {
  const { file, text } = input;
  const top: Value[] = [];
  /** The tables and lists that are not closed yet, each with the key that it will go under. */
  const open: { readonly holder: Map<string, Value> | Value[]; key: string }[] = [{ holder: top, key: '' }];
  let tables = 0;

  const add = (value: Value): void => {
    const { holder, key } = open.at(-1)!;
    if (holder instanceof Map) holder.set(key, value);
    else holder.push(value);
  };
  const begin = (holder: Map<string, Value> | Value[], offset: number): void => {
    checkSize(input, open.length, tables, () => lineAt(text, offset));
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
        if ((table.holder as Map<string, Value>).has(key)) {
          refuseFile(file, say.twice(shownKey(input, key)), { line: lineAt(text, offset) });
        }
        table.key = key;
      },
      onLiteralValue(value: unknown, offset, length) {
        add(value === null || typeof value === 'string' ? value : text.slice(offset, offset + length));
      },
      onError(code, offset) {
        const problem = say.badSyntax('JSON', say.jsonProblems[printParseErrorCode(code)]);
        const hint = /\.jsonc?$/i.test(file) ? undefined : say.readAsJson;
        refuseSyntax(input, problem, lineAt(text, offset), hint);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0] ?? null;
}
