// What an error knows of itself besides its public members.
import { printable, type Catalogue } from '@argclass/text';
import { UsageError, type Details, type Span, type TextOptions, type UsageErrorCode } from './usage-error.js';

/** It is all in one record, which is filled in by whoever makes the error and then by `explain`. */
export interface ErrorState {
  /** Words the message for another text, where it quotes one that may yet turn out to hold a secret. */
  wording?: (shown: string) => string;
  /** How much of the word at fault was understood, where that is not as far as the cursor has read. */
  understoodTo?: number;
  /** Whether the report is the command's help, as it is for `helpWhenEmpty: 'error'`. */
  showsHelp?: boolean;
  /** It is there once a parse has seen the error. */
  echo?: Echo;
}

/** What a report needs besides the error. It holds no secret. */
export interface Echo {
  readonly program: string;
  readonly catalogue: Catalogue;
  /** The command line that gives help for the command at fault. */
  readonly helpCommand?: string | undefined;
  /** Gives the help, where that is the whole report. */
  readonly help?: ((style: TextOptions) => string) | undefined;
  readonly words: readonly string[];
  /** Where the caret goes, in `words`. */
  readonly index: number | undefined;
  readonly span: Span | undefined;
}

// Registered, so that the ESM and CJS copies read each other's errors.
const STATE = Symbol.for('argclass.errorState');

/** An error's state, which is out of sight of `console.log`. */
export function stateOf(error: UsageError): Readonly<ErrorState> {
  return (error as { [STATE]?: ErrorState })[STATE] ?? {};
}

/** The same error, with more added to its state. */
export function withState(error: UsageError, more: ErrorState): UsageError {
  return Object.defineProperty(error, STATE, { value: { ...stateOf(error), ...more }, configurable: true });
}

/** Makes an error with one of the parser's own codes. */
export function usageError(code: UsageErrorCode, message: string, details?: Details): UsageError {
  return Object.assign(new UsageError(message), { code }, details);
}

/** Makes an error whose message quotes a text from the command line. */
export function errorAbout(
  text: string,
  code: UsageErrorCode,
  wording: (shown: string) => string,
  details?: Details,
): UsageError {
  return withState(usageError(code, wording(printable(text)), details), { wording });
}
