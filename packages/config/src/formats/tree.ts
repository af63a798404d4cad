import { printable } from '@argclass/text';
import { refuseExcess, type NamedFile } from '../fault.js';
import { MAX_NESTING, MAX_TABLES } from '../limits.js';

/** What every format is read into. A single value keeps its text, as written, for its field's type to convert. */
export type Value = string | Literal | null | readonly Value[] | Table;

/** A `Map`, so that no key can reach a prototype. */
export type Table = ReadonlyMap<string, Value>;

/** A single value that is not a string in its format: a number, a boolean or a date. */
export class Literal {
  constructor(
    readonly text: string,
    /** Gives what the format makes of the text. Few fields ask. */
    readonly read: (text: string) => unknown,
  ) {}
}

/** The formats that are data. */
export type DataFormat = 'json' | 'toml' | 'yaml';

/** A file to read. */
export interface Input extends NamedFile {
  readonly text: string;
  readonly format: DataFormat | 'code';
  /** The keys that lead to the program's table, where the file is shared with other programs. */
  readonly table: readonly string[];
  /** Whether the program has a secret, which a slip in the file could turn into a key. */
  readonly guarded: boolean;
}

/** Whether a value is a table. */
export function isTable(value: Value | undefined): value is Table {
  return value instanceof Map;
}

/** Whether a value is a list. */
export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

/** The text of a single value. Code can give one that has none, such as a function. */
export function textOf(value: Value): string | undefined {
  if (value instanceof Literal) return value.text || undefined;
  return typeof value === 'string' ? value : undefined;
}

/** A value in the format's own types, with a plain object for each table. */
export function dataOf(value: Value): unknown {
  if (value instanceof Literal) return value.read(value.text);
  if (isList(value)) return value.map(dataOf);
  return isTable(value) ? Object.fromEntries([...value].map(([key, each]) => [key, dataOf(each)])) : value;
}

/** The number that a text spells. An integer that a number would round is a `BigInt`. */
export function numberOf(text: string): number | bigint {
  const number = Number(text);
  const isInteger = /^(?:[+-]?\d{1,1000}|0[xob][\da-f]{1,1000})$/i.test(text);
  return isInteger && !Number.isSafeInteger(number) ? BigInt(text) : number;
}

/** Literals up to this length are shared, as a file that has millions has few that differ. */
export const SHARED_LENGTH = 4;

/** Makes the literals of one file. */
export function literalMaker(read: Literal['read']): (text: string) => Literal {
  const known = new Map<string, Literal>();
  return (text) => {
    const literal = known.get(text) ?? new Literal(text, read);
    if (text.length <= SHARED_LENGTH) known.set(text, literal);
    return literal;
  };
}

/** It is no literal, because V8 builds a literal's Unicode classes when it loads the file, which slows every start. */
const NOT_IN_NAME = '[^\\p{L}\\p{N}_.$-]';

/** A key as an error may show it. In YAML, `{token:abc}` is one key, so a guarded one ends where a name would. */
export function shownKey({ guarded }: Input, key: string, stem = ''): string {
  const end = guarded ? key.search(new RegExp(NOT_IN_NAME, 'u')) : -1;
  return printable(stem + (end < 0 ? key : key.slice(0, end) + '...'));
}

/** Throws if a table or a list at this level, or this many tables so far, is past a limit. */
export function checkSize(input: Input, level: number, tables: number, line?: () => number): void {
  if (level > MAX_NESTING) refuseExcess(input, input.wording.tooNested(MAX_NESTING), { line: line?.() });
  if (tables > MAX_TABLES) refuseExcess(input, input.wording.tooManyTables(MAX_TABLES), { line: line?.() });
}
