// Asks one question at a time, and leaves the terminal as it was however that ends.
import { CliError, type RunContext } from 'argclass';
import { drawnQuestions } from './drawn-questions.js';
import { scriptedKeyboard, type Stop } from './keyboard.js';
import { liveKeyboard } from './live-keyboard.js';
import { plainQuestions } from './plain-questions.js';
import { beforeProcessEnds, EXIT_CODES, tolerateClosedTerminal, type Signal } from './process-end.js';
import { interpreted, type Choice, type Outcome, type Question, type Questions } from './questions.js';
import type { PromptWording } from './wording.js';

/** Thrown for Ctrl-D and at the end of input, after which there are no more answers. */
export class EndOfInput extends Error {}

/** Why a question got no answer. */
type Interruption = Stop | Signal | 'exit' | 'handled';

/** The kinds of question. Each rejects with `EndOfInput`, or for Ctrl-C with a `CliError`, if it gets no answer. */
export class Terminal {
  /** Whether Ctrl-C may end the process on the spot, as it may until a command has set anything up. */
  mayExit = true;
  private hasEnded = false;
  private lastQuestion: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly streams: Pick<RunContext, 'stdin' | 'stderr' | 'env'>,
    private readonly wording: PromptWording,
  ) {}

  text(question: string, notes: string): Promise<string> {
    return this.ask((questions) => questions.text(question, notes));
  }

  secret(question: string): Promise<string> {
    return this.ask((questions) => questions.secret(question));
  }

  /** The answer is a whole line, so that no stray letter or arrow key can say yes. An empty one gives `initial`. */
  yesOrNo(question: string, initial: boolean): Promise<boolean> {
    const { yes, no, askYesOrNo, needsYesOrNo } = this.wording;
    const interpret = (line: string): Outcome<boolean> => {
      if (!line) return { answer: initial };
      if (isOneOf(line, ['n', 'no', no])) return { answer: false };
      return isOneOf(line, ['y', 'yes', yes]) ? { answer: true } : { refusal: needsYesOrNo(yes, no) };
    };
    const message = askYesOrNo(question, initial ? 'Y/n' : 'y/N');
    return this.ask((questions) => interpreted(questions.text(message, ''), interpret));
  }

  pickOne<Value>(question: string, choices: readonly Choice<Value>[], initial?: Value): Promise<Value> {
    return this.ask((questions) => questions.pickOne(question, choices, initial));
  }

  pickSeveral(question: string, choices: readonly Choice<string>[], initial: readonly string[]): Promise<string[]> {
    return this.ask((questions) => questions.pickSeveral(question, choices, initial));
  }

  /** Says why an answer was refused. */
  async refuse(reason: string): Promise<void> {
    (await this.questions()).refuse(reason);
  }

  /** Writes lines that are safe to show already. */
  print(...lines: string[]): void {
    this.streams.stderr.write(lines.join('\n') + '\n');
  }

  private get isReal(): boolean {
    return this.streams.stdin === process.stdin;
  }

  private get isDumb(): boolean {
    return this.streams.env.TERM === 'dumb';
  }

  private async questions(): Promise<Questions> {
    const { streams, wording } = this;
    return this.isDumb ? plainQuestions(streams.stderr, wording) : drawnQuestions(streams, wording);
  }

  /** Waits its turn, since two questions at once would share the keys. */
  private ask<Answer>(choose: (questions: Questions) => Question<Answer>): Promise<Answer> {
    const answer = this.lastQuestion.then(() => this.askUntilAnswered(choose));
    // After Ctrl-C, the questions that are waiting fail in the same way.
    this.lastQuestion = answer.catch((error) => (error instanceof EndOfInput ? undefined : Promise.reject(error)));
    this.lastQuestion.catch(() => undefined);
    return answer;
  }

  private async askUntilAnswered<Answer>(choose: (questions: Questions) => Question<Answer>): Promise<Answer> {
    if (this.hasEnded) throw new EndOfInput();
    const questions = await this.questions();
    for (;;) {
      const outcome = await this.askOnce(choose(questions));
      if (outcome === 'handled') continue;
      if (outcome === 'several-lines') questions.refuse(this.wording.severalLines);
      else if (typeof outcome === 'string') this.giveUp(outcome);
      else if ('refusal' in outcome) questions.refuse(outcome.refusal);
      else return outcome.answer;
    }
  }

  private async askOnce<Answer>(question: Question<Answer>): Promise<NonNullable<Outcome<Answer>> | Interruption> {
    const { stdin, stderr } = this.streams;
    const controller = new AbortController();
    const { signal } = controller;
    const stop = (reason: Interruption): void => {
      if (reason === 'SIGHUP' || reason === 'handled' || !stdin.readable) tolerateClosedTerminal(stderr);
      controller.abort(reason);
      keyboard.release();
    };
    // The watch starts before the terminal is changed and ends after it is restored, so no signal falls between.
    const stopWatching = this.isReal ? beforeProcessEnds(stop) : undefined;
    const screen = this.isDumb ? undefined : stderr;
    const keyboard = this.isReal ? liveKeyboard(stdin, screen, stop) : scriptedKeyboard(stdin, stop);
    try {
      await keyboard.ready;
      const outcome = signal.aborted ? undefined : await question(keyboard, signal);
      return signal.aborted ? (signal.reason as Interruption) : (outcome ?? 'cancelled');
    } finally {
      keyboard.release();
      stopWatching?.();
    }
  }

  private giveUp(reason: Exclude<Interruption, 'several-lines' | 'handled'>): never {
    if (reason === 'end-of-input') {
      this.hasEnded = true;
      throw new EndOfInput();
    }
    if (reason === 'cancelled' || reason === 'exit') {
      if (this.isReal && this.mayExit) process.exit(EXIT_CODES.SIGINT);
      throw new CliError(this.wording.cancelled, { exitCode: EXIT_CODES.SIGINT });
    }
    // Where `main` has caught the signal too, this name tells it that there is nothing to report.
    throw Object.assign(new CliError(this.wording.cancelled, { exitCode: EXIT_CODES[reason] }), { name: 'AbortError' });
  }
}

function isOneOf(line: string, words: readonly string[]): boolean {
  const folded = (text: string): string => text.normalize().toUpperCase();
  return words.map(folded).includes(folded(line));
}
