import { usageError } from '@argclass/parser';
import * as say from './messages.js';

/** What may be known of a fault in a file, besides its wording. */
export interface FaultDetails {
  readonly line?: number | undefined;
  readonly hint?: string | undefined;
  readonly field?: string | undefined;
}

/** Throws the error for a file whose content cannot be used. */
export function refuseFile(file: string, problem: string, { line, hint, field }: FaultDetails = {}): never {
  throw usageError('config', say.at(file, line, problem), { hint, field });
}

/** Throws the error for a file that is past a limit. */
export function refuseExcess(file: string, problem: string, { line, hint }: FaultDetails = {}): never {
  throw usageError('limit', say.at(file, line, problem), { hint });
}

/** The line, from 1, that holds an offset. The end of the text is on its last line. */
export function lineAt(text: string, offset: number): number {
  const stop = Math.min(offset, text.length - 1);
  let line = 1;
  for (let end = text.indexOf('\n'); end >= 0 && end < stop; end = text.indexOf('\n', end + 1)) line++;
  return line;
}
