// What the two ways of showing a question have in common.
import { printable } from 'argclass/extend';
import type { Keyboard } from './keyboard.js';

/** One row of a list to pick from. */
export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly help?: string | undefined;
}

/** What became of a question: it was answered, it must be asked again for the reason given, or it was cancelled. */
export type Outcome<Answer> = { readonly answer: Answer } | { readonly refusal: string } | undefined;

/** Shows a question and reads its keys. When `signal` is aborted, it leaves the screen tidy at once. */
export type Question<Answer> = (keyboard: Keyboard, signal: AbortSignal) => Promise<Outcome<Answer>>;

/** A way of showing each kind of question. */
export interface Questions {
  text(question: string, notes: string): Question<string>;
  secret(question: string): Question<string>;
  pickOne<Value>(question: string, choices: readonly Choice<Value>[], initial: Value | undefined): Question<Value>;
  pickSeveral(question: string, choices: readonly Choice<string>[], initial: readonly string[]): Question<string[]>;
  /** Says why an answer was refused. */
  refuse(reason: string): void;
}

/** A question whose answer is a line of text, which `interpret` reads or refuses. */
export function interpreted<Answer>(
  question: Question<string>,
  interpret: (line: string) => Outcome<NoInfer<Answer>>,
): Question<Answer> {
  return async (keyboard, signal) => {
    const outcome = await question(keyboard, signal);
    return outcome && 'answer' in outcome ? interpret(outcome.answer.trim()) : outcome;
  };
}

/** A text of one or more lines, with its other control characters escaped. */
export function shown(text: string): string {
  const lines = text.split('\n');
  return lines.map((line) => printable(line, Infinity)).join('\n');
}
