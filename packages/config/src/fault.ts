import { core } from '@argclass/options/core';
import * as say from './messages.js';

/** What may be known of a fault in a file, besides its wording. */
export interface FaultDetails {
  readonly line?: number | undefined;
  readonly hint?: string | undefined;
  readonly field?: string | undefined;
}

/** Throws the error for a file whose content cannot be used. */
export function refuseFile(file: string, problem: string, { line, hint, field }: FaultDetails = {}): never {
  throw core.usageError('config', say.at(file, line, problem), { hint, field });
}

/** Throws the error for a file that is past a limit. */
export function refuseExcess(file: string, problem: string, { line, hint }: FaultDetails = {}): never {
  throw core.usageError('limit', say.at(file, line, problem), { hint });
}

/** The line, from 1, that holds an offset. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) line++;
  return line;
}
