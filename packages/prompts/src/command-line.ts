// The command line that does what the answers did.
import { UsageError } from 'argclass';
import { argumentsFor, printable, quoteArgument, type FieldModel, type InputPart } from 'argclass/extend';
import type { Session } from './session.js';

const MASK = '***';

/** Prints the line, if a command or a value was asked for and some line can give the same. */
export function printCommandLine(session: Session): void {
  const { invocation, answers, wording } = session;
  if (!answers.size && !session.hasChosenCommand) return;
  const inputs = inputsOf(session);
  let words: string[];
  try {
    words = argumentsFor(invocation.command, inputs);
  } catch (error) {
    if (error instanceof UsageError) return;
    throw error;
  }
  // cmd.exe has no way to write a control character.
  if (process.platform === 'win32' && words.some((word) => printable(word, Infinity) !== word)) return;
  const hasSecret = [...inputs.keys()].some(({ secret }) => secret);
  const line = [...invocation.commands[0].name.split(' '), ...words].map(quoteArgument).join(' ');
  session.terminal()?.print('', hasSecret ? wording.nextTimeWithSecrets(MASK) : wording.nextTime, `  ${line}`, '');
}

function inputsOf(session: Session): Map<FieldModel, readonly InputPart[]> {
  const { invocation, answers, skipped } = session;
  const inputs = new Map([...invocation.typed(), ...answers]);
  const masked = (part: InputPart): InputPart => (typeof part === 'boolean' ? part : MASK);
  for (const [field, parts] of inputs) if (field.secret) inputs.set(field, parts.map(masked));

  const addFlag = (name: string): void => {
    const field = session.flagsNamed(name).at(-1);
    // The program's own flag may mean more than this, and then the line would do something else.
    if (field?.isForAddOn) inputs.set(field, [true]);
  };
  // An empty answer has no argument, so only this keeps the question from coming again.
  if (skipped.size) addFlag('--no-input');
  if (invocation.command.effect === 'destructive' && !session.saysYes) addFlag('--yes');
  return inputs;
}
