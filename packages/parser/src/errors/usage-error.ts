import { brand } from '@argclass/schema';

/** What kind of mistake a `UsageError` reports. */
export type UsageErrorCode =
  | 'unknown-option'
  | 'unknown-command'
  | 'ambiguous'
  | 'missing-command'
  | 'missing-value'
  | 'missing-required'
  | 'unexpected-value'
  | 'unexpected-argument'
  | 'invalid-value'
  | 'repeated'
  | 'conflict'
  | 'config'
  | 'limit'
  | 'custom';

/** A part of a word, in string offsets. `end` is one past its last character. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** How to lay text out. */
export interface TextOptions {
  /** The display columns to fit. */
  readonly width?: number;
  /** Whether to use ANSI colour. */
  readonly color?: boolean;
}

/**
 * A mistake by the person who typed the command.
 *
 * @example
 * throw new UsageError('that day is yet to come', { field: 'since', hint: 'give a day in the past' });
 */
export class UsageError extends Error {
  readonly code: UsageErrorCode = 'custom';
  /** What to do about it. */
  readonly hint: string | undefined;
  /** The field at fault. */
  readonly field: string | undefined;
  /** The place in argv of the word at fault. */
  readonly index: number | undefined = undefined;
  /** The part of that word which is at fault. */
  readonly span: Span | undefined = undefined;

  constructor(message: string, details?: { readonly hint?: string; readonly field?: string }) {
    super(message);
    this.hint = details?.hint;
    this.field = details?.field;
  }

  /** The whole report, with the command line and a caret. The default is 80 columns and no colour. */
  format(options?: TextOptions): string {
    return formatter(this, options);
  }
}
brand(UsageError, 'UsageError');

/** The parts of an error that the parser fills in. */
export type Details = Partial<Pick<UsageError, 'hint' | 'field' | 'index' | 'span'>>;

type Formatter = (error: UsageError, options?: TextOptions) => string;
let formatter: Formatter;

/** Says how `format()` lays an error out. That is the renderer's job, and the parser may not import it. */
export function setFormatter(format: Formatter): void {
  formatter = format;
}
