import { refuseExcess, refuseFile } from '../fault.js';
import { MAX_NESTING, MAX_TABLES } from '../limits.js';
import * as say from '../messages.js';

/** What every format is read into. A single value stays text, as written, for its field's type to convert. */
export type Value = string | null | readonly Value[] | Table;

/** A `Map`, so that no key can reach a prototype. */
export type Table = ReadonlyMap<string, Value>;

/** A file to read. */
export interface Input {
  readonly file: string;
  readonly text: string;
  /** Whether the program has a secret, which a slip in the file could turn into a key. */
  readonly guarded: boolean;
}

/** Whether a value is a table. */
export function isTable(value: Value): value is Table {
  return value instanceof Map;
}

/** Whether a value is a list. */
export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

/** A key as an error may show it. In YAML, `{token:abc}` is one key, so a guarded one ends where a name would. */
export function shownKey({ guarded }: Input, key: string): string {
  return guarded ? key.replace(/[^\p{L}\p{N}_.$-].*/su, '...') : key;
}

/** Throws if a table or a list at this level, or this many tables so far, is past a limit. */
export function checkSize({ file }: Input, level: number, tables: number, line?: () => number): void {
  if (level > MAX_NESTING) refuseExcess(file, say.tooNested, { line: line?.() });
  if (tables > MAX_TABLES) refuseExcess(file, say.tooManyTables, { line: line?.() });
}

/** Throws for bad syntax. Text from a web page or a word processor looks right and is not, so the hint says so. */
export function refuseSyntax({ file, text }: Input, problem: string, line: number | undefined, hint?: string): never {
  const written = (line && text.split('\n', line).pop()) || '';
  if (/[^\S \t]|\u200b/.test(written)) hint = say.oddSpace;
  else if (/[\u2018\u2019\u201c\u201d]/.test(written)) hint = say.curlyQuotes;
  else if (written.startsWith('```')) hint = say.codeFence;
  refuseFile(file, problem, { line, hint });
}

/** The top of a file, which is a table or else empty. */
export function topTable({ file }: Input, value: Value): Table {
  if (value === null) return new Map();
  return isTable(value) ? value : refuseFile(file, say.topIsNoTable);
}
