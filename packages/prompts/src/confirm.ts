// Confirmation: of a destructive command before it runs, and of anything from inside `run`.
import { CliError, SchemaError, type RunContext } from 'argclass';
import { printable, usageError } from 'argclass/extend';
import { sessionOf, type Session } from './session.js';
import { EndOfInput } from './terminal.js';

/**
 * Asks a yes-or-no question from `run`, in a program that uses `prompts()`. With `--yes` it gives `true` without asking.
 * Where no question may be asked, it rejects with a `UsageError` that names `--yes`.
 *
 * @example
 * if (!(await confirm(context, `Overwrite ${this.file}?`))) return 1;
 */
export async function confirm(context: RunContext, question: string): Promise<boolean> {
  const session = sessionOf(context);
  if (!session) throw new SchemaError('confirm: add prompts() to `use`, and pass the context that `run` was given');
  return session.saysYes || ask(session, question, session.wording.cannotAsk(printable(question, 300)));
}

/** Stops a destructive command unless it is confirmed. It gives no promise unless it asks. */
export function confirmEffect(session: Session): Promise<void> | undefined {
  const { invocation, wording } = session;
  const { effect, path } = invocation.command;
  if (effect !== 'destructive' || session.saysYes) return undefined;
  const name = printable([invocation.commands[0].name, ...path].join(' '));
  return ask(session, wording.confirmCommand(name), wording.needsConfirmation(name)).then((isConfirmed) => {
    if (!isConfirmed) throw new CliError(wording.refused);
  });
}

/** The answer is no unless the person says otherwise. `otherwise` is the usage error for when nobody can be asked. */
function ask(session: Session, question: string, otherwise: string): Promise<boolean> {
  const terminal = session.terminal();
  if (!terminal) throw usageError('missing-required', otherwise, { field: session.flagsNamed('--yes').at(-1)?.key });
  return terminal.yesOrNo(question, false).catch((error) => {
    if (error instanceof EndOfInput) return false;
    throw error;
  });
}
