// The command line that does what the answers did.
import { UsageError } from 'argclass';
import { argumentsFor, printable, quoteArgument, type FieldModel, type InputPart } from 'argclass/extend';
import { shown } from './questions.js';
import type { Session } from './session.js';

const MASK = '***';

type Inputs = Map<FieldModel, readonly InputPart[]>;

/** Prints the line, if a command or a value was asked for and some line can give the same. */
export function printCommandLine(session: Session): void {
  const { invocation, answers, wording } = session;
  if (!answers.size && !session.hasChosenCommand) return;
  const inputs = inputsOf(session);
  const notes = leaveToVariables(session, inputs);
  const words = wordsFor(session, inputs);
  if (!words) return;
  // cmd.exe has no way to write a control character.
  if (process.platform === 'win32' && words.some((word) => printable(word, Infinity) !== word)) return;
  const hasSecret = [...inputs.keys()].some(({ secret }) => secret);
  const line = [...invocation.commands[0].name.split(' '), ...words].map(quoteArgument).join(' ');
  const heading = hasSecret ? wording.nextTimeWithSecrets(MASK) : wording.nextTime;
  session.terminal()?.print('', heading, `  ${line}`, ...notes, '');
}

/**
 * Takes out each answered secret that a variable can give, which keeps it out of the shell's history and the list of
 * processes. It returns the lines that name those variables.
 */
function leaveToVariables(session: Session, inputs: Inputs): string[] {
  const notes: string[] = [];
  for (const [field, parts] of session.answers) {
    if (!field.secret || !field.env || parts.length > 1 || typeof parts[0] !== 'string') continue;
    // A positional has to stay if a later one would take its place.
    if (!wordsFor(session, new Map([...inputs].filter(([other]) => other !== field)))) continue;
    inputs.delete(field);
    notes.push(shown(session.wording.secretInVariable(field.label, field.env)));
  }
  return notes;
}

function wordsFor({ invocation }: Session, inputs: Inputs): string[] | undefined {
  try {
    return argumentsFor(invocation.command, inputs);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

function inputsOf(session: Session): Inputs {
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
