import { lineAt, refuseFile } from '../fault.js';
import { memoryBudget } from '../memory.js';
import { checkSize, literalMaker, numberOf, SHARED_LENGTH, shownKey, type Input, type Value } from './tree.js';

/** About the bytes that each part takes on its way to a field, as `measure-heap.mjs` checks. */
const BYTES = { holder: 120, key: 300, shared: 50, value: 150 };

/** Hears of each part of a JSON text, with its offset. */
export interface JsonVisitor {
  readonly beginTable: (offset: number) => void;
  readonly beginList: (offset: number) => void;
  readonly end: () => void;
  readonly key: (key: string, offset: number) => void;
  readonly value: (value: unknown, offset: number, length: number) => void;
}

/** Builds a file's value from the parts that `visit` finds in its text. */
export function jsonTree(input: Input, visit: (visitor: JsonVisitor) => void): Value {
  const { text, wording } = input;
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

  visit({
    beginTable(offset) {
      tables++;
      begin(new Map(), offset);
    },
    beginList: (offset) => begin([], offset),
    end,
    key(key, offset) {
      const table = open.at(-1)!;
      if ((table.holder as Map<string, Value>).has(key) && isOwnKey(key)) {
        refuseFile(input, wording.twice(shownKey(input, key)), { line: lineAt(text, offset) });
      }
      spend(BYTES.key);
      table.key = key;
    },
    value(value, offset, length) {
      spend(length > SHARED_LENGTH ? BYTES.value : BYTES.shared);
      add(value === null || typeof value === 'string' ? value : literalOf(text.slice(offset, offset + length)));
    },
  });
  return top[0] ?? null;
}

function readLiteral(text: string): unknown {
  return text === 'true' || text === 'false' ? text === 'true' : numberOf(text);
}
