import { usageError } from '@argclass/parser';
import { printable } from '@argclass/text';
import type { Wording } from './wording.js';

export { lineAt } from '@argclass/files';

/** A file, and the wording for its faults. */
export interface NamedFile {
  readonly file: string;
  readonly wording: Wording;
}

/** What may be known of a fault in a file, besides its wording. */
export interface FaultDetails {
  readonly line?: number | undefined;
  readonly hint?: string | undefined;
  readonly field?: string | undefined;
}

/** A path as a message may show it. */
export function shownPath(file: string): string {
  return printable(file, 300);
}

/** A problem, behind its file and its line. */
export function placed({ file, wording }: NamedFile, line: number | undefined, problem: string): string {
  return wording.at(shownPath(file), line, problem);
}

/** Throws the error for a file whose content cannot be used. */
export function refuseFile(source: NamedFile, problem: string, { line, hint, field }: FaultDetails = {}): never {
  throw usageError('config', placed(source, line, problem), { hint, field });
}

/** Throws the error for a file that is past a limit. */
export function refuseExcess(source: NamedFile, problem: string, { line, hint }: FaultDetails = {}): never {
  throw usageError('limit', placed(source, line, problem), { hint });
}
