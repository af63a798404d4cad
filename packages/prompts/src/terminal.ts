// Shows one question at a time with @clack/prompts, and leaves the terminal as it was however that ends.
import { Writable, type Readable } from 'node:stream';
import type * as Clack from '@clack/prompts';
import { CliError, type RunContext } from 'argclass';
import { printable } from 'argclass/extend';
import { takeKeyboard } from './keyboard.js';
import type { PromptWording } from './wording.js';

const INTERRUPTED = 130;
const TERMINATED = 143;

/** Thrown for Ctrl-D and at the end of input, after which there are no more answers. */
export class EndOfInput extends Error {}

/** One row of a list to pick from. */
export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly help?: string | undefined;
}

/** What every question of @clack/prompts takes. */
interface Common {
  readonly message: string;
  readonly input: Readable;
  readonly output: Writable;
  readonly signal: AbortSignal;
}

type Show<Answer> = (clack: typeof Clack, common: Common) => Promise<Answer | typeof Clack.CANCEL_SYMBOL>;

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

  text(question: string, placeholder: string): Promise<string> {
    return this.ask(question, (clack, common) => clack.text({ ...common, placeholder: shown(placeholder) }));
  }

  secret(question: string): Promise<string> {
    return this.ask(question, (clack, common) => clack.password(common));
  }

  yesOrNo(question: string, initialValue: boolean): Promise<boolean> {
    const { yes: active, no: inactive } = this.wording;
    return this.ask(question, (clack, common) => clack.confirm({ ...common, active, inactive, initialValue }), true);
  }

  pickOne<Value>(question: string, choices: readonly Choice<Value>[], initialValue?: Value): Promise<Value> {
    return this.ask(question, (clack, common) => clack.select({ ...common, ...listOf(choices), initialValue }));
  }

  pickSeveral(question: string, choices: readonly Choice<string>[], initial: readonly string[]): Promise<string[]> {
    const settings = { ...listOf(choices), initialValues: [...initial], required: false };
    return this.ask(question, (clack, common) => clack.multiselect({ ...common, ...settings }));
  }

  /** Says why an answer was refused. */
  async refuse(reason: string): Promise<void> {
    (await this.load()).log.error(shown(reason), { output: this.screen() });
  }

  /** Writes lines that are safe to show already. */
  print(...lines: string[]): void {
    this.streams.stderr.write(lines.join('\n') + '\n');
  }

  /** Waits its turn, since two questions at once would share the keys. */
  private ask<Answer>(question: string, show: Show<Answer>, isYesOrNo = false): Promise<Answer> {
    const answer = this.lastQuestion.then(() => this.askNow(question, show, isYesOrNo));
    // After Ctrl-C, the questions that are waiting fail in the same way.
    this.lastQuestion = answer.catch((error) => (error instanceof EndOfInput ? undefined : Promise.reject(error)));
    this.lastQuestion.catch(() => undefined);
    return answer;
  }

  private async askNow<Answer>(question: string, show: Show<Answer>, isYesOrNo: boolean): Promise<Answer> {
    if (this.hasEnded) throw new EndOfInput();
    const clack = await this.load();
    const { stdin } = this.streams;
    const isRealTerminal = stdin === process.stdin;
    const controller = new AbortController();
    const keyboard = takeKeyboard(stdin, isYesOrNo, () => {
      this.hasEnded = true;
      controller.abort();
    });
    let signal: NodeJS.Signals | undefined;
    const stopWatching = isRealTerminal
      ? beforeProcessEnds((cause) => {
          signal = cause;
          controller.abort();
          keyboard.release();
        })
      : undefined;

    const common = { message: shown(question), input: keyboard.keys, output: this.screen(), signal: controller.signal };
    try {
      const answer = await show(clack, common);
      if (!clack.isCancel(answer)) return answer;
    } finally {
      stopWatching?.();
      keyboard.release();
    }
    if (this.hasEnded) throw new EndOfInput();
    if (!signal && isRealTerminal && this.mayExit) process.exit(INTERRUPTED);
    const error = new CliError(this.wording.cancelled, { exitCode: signal === 'SIGTERM' ? TERMINATED : INTERRUPTED });
    // Where `main` has caught the signal too, this name tells it that there is nothing to report.
    throw signal ? Object.assign(error, { name: 'AbortError' }) : error;
  }

  private async load(): Promise<typeof Clack> {
    // A bundler takes a package that is imported inside `try` to be optional.
    try {
      return await import('@clack/prompts');
    } catch (cause) {
      if (!/(MODULE_NOT_FOUND|UNKNOWN_BUILTIN_MODULE)$/.test(String((cause as NodeJS.ErrnoException).code)))
        throw cause;
      throw new CliError(this.wording.notInstalled('@clack/prompts'), { cause });
    }
  }

  /** Standard error, with a size even where the terminal reports none, and without colour under `NO_COLOR`. */
  private screen(): Writable {
    const { stderr, env } = this.streams;
    const screen = new Writable({
      decodeStrings: false,
      write(text: string, _, done): void {
        // eslint-disable-next-line no-control-regex -- that is how a colour starts
        stderr.write(env.NO_COLOR ? text.replace(/\x1b\[[39]\dm/g, '') : text);
        done();
      },
    });
    return Object.defineProperties(screen, {
      columns: { get: () => stderr.columns || 80 },
      rows: { get: () => stderr.rows || 24 },
    });
  }
}

/** Calls `restore` if a signal or an exit comes, and lets that take its course. It returns a function that stops this. */
function beforeProcessEnds(restore: (signal?: NodeJS.Signals) => void): () => void {
  const onExit = (): void => restore();
  const onSignal = (signal: NodeJS.Signals): void => {
    stop();
    restore(signal);
    if (!process.listenerCount(signal)) process.kill(process.pid, signal);
  };
  const stop = (): void => void process.off('SIGINT', onSignal).off('SIGTERM', onSignal).off('exit', onExit);
  // First in line, so that a `once` listener of the program's is still there to be counted.
  process.prependListener('SIGINT', onSignal).prependListener('SIGTERM', onSignal).on('exit', onExit);
  return stop;
}

/** The library's own line of instructions cannot be translated, so it is left out. */
function listOf<Value>(choices: readonly Choice<Value>[]): { options: Clack.Option<Value>[]; showInstructions: false } {
  const options = choices.map(({ value, label, help }) => ({ value, label: shown(label), hint: help && shown(help) }));
  return { options: options as Clack.Option<Value>[], showInstructions: false };
}

function shown(text: string): string {
  const lines = text.split('\n');
  return lines.map((line) => printable(line, Infinity)).join('\n');
}
