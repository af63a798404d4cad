// Questions that @clack/prompts draws.
import { PassThrough, Writable, type Readable } from 'node:stream';
import type * as Clack from '@clack/prompts';
import { CliError, type RunContext } from 'argclass';
import { isText, KEYS } from './keys.js';
import { shown, type Choice, type Question, type Questions } from './questions.js';
import type { PromptWording } from './wording.js';

type Display = Pick<RunContext, 'stderr' | 'env'>;

/** What every question of @clack/prompts takes. */
interface Common {
  readonly message: string;
  readonly input: Readable;
  readonly output: Writable;
}

/** Loads @clack/prompts, and gives its questions. */
export async function drawnQuestions(display: Display, wording: PromptWording): Promise<Questions> {
  const clack = await loadClack(wording);
  const draw = <Result>(action: () => Result): Result => withColorOf(display.stderr, action);

  function drawn<Answer>(
    question: string,
    press: (input: Readable, key: string) => void,
    show: (common: Common) => Promise<Answer | typeof Clack.CANCEL_SYMBOL>,
  ): Question<Answer> {
    return async (keyboard, signal) => {
      const input = new PassThrough();
      const answering = draw(() => show({ message: shown(question), input, output: screenOf(display) }));
      signal.addEventListener('abort', () => draw(() => pressEach(input, KEYS.ctrlC)));
      keyboard.listen((key) => draw(() => press(input, key)));
      const answer = await answering;
      return clack.isCancel(answer) ? undefined : { answer };
    };
  }

  return {
    text: (question, notes) =>
      drawn(question, pressAsOne, (common) => clack.text({ ...common, placeholder: shown(notes) })),
    secret: (question) => drawn(question, pressAsOne, (common) => clack.password(common)),
    pickOne: (question, choices, initialValue) =>
      drawn(question, pressEach, (common) => clack.select({ ...common, ...listOf(choices), initialValue })),
    pickSeveral: (question, choices, initial) =>
      drawn(wording.pickSeveral(question), pressEach, (common) =>
        clack.multiselect({ ...common, ...listOf(choices), initialValues: [...initial], required: false }),
      ),
    refuse: (reason) => draw(() => clack.log.error(shown(reason), { output: screenOf(display) })),
  };
}

/** Has readline make a key press of each character. Unlike `write`, this is sure to draw before it returns. */
function pressEach(input: Readable, key: string): void {
  input.emit('data', key);
}

/** The whole answer is drawn again for every key press, so a paste has to be a single one. */
function pressAsOne(input: Readable, key: string): void {
  if (isText(key)) input.emit('keypress', key, { sequence: key });
  else pressEach(input, key);
}

/**
 * The library colours with `util.styleText`, which looks at standard output unless `FORCE_COLOR` is set. Drawing is
 * synchronous, so no other code sees the variable.
 */
function withColorOf<Result>(stderr: Display['stderr'], draw: () => Result): Result {
  const isOnlyTerminal = stderr === process.stderr && !process.stdout.isTTY;
  if (!isOnlyTerminal || process.env.FORCE_COLOR !== undefined || !stderr.hasColors?.()) return draw();
  process.env.FORCE_COLOR = '1';
  try {
    return draw();
  } finally {
    delete process.env.FORCE_COLOR;
  }
}

/** Standard error, with a size even where the terminal reports none, and without colour under `NO_COLOR`. */
function screenOf({ stderr, env }: Display): Writable {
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

/** The library's own line of instructions cannot be translated, so it is left out. */
function listOf<Value>(choices: readonly Choice<Value>[]): { options: Clack.Option<Value>[]; showInstructions: false } {
  const options = choices.map(({ value, label, help }) => ({ value, label: shown(label), hint: help && shown(help) }));
  return { options: options as Clack.Option<Value>[], showInstructions: false };
}

async function loadClack(wording: PromptWording): Promise<typeof Clack> {
  // A bundler takes a package that is imported inside `try` to be optional.
  try {
    return await import('@clack/prompts');
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (!/(MODULE_NOT_FOUND|UNKNOWN_BUILTIN_MODULE)$/.test(String(code))) throw cause;
    throw new CliError(wording.notInstalled('@clack/prompts'), { cause });
  }
}
