import { flag, SchemaError, type AddOn } from 'argclass';
import { defineAddOn, type CommandModel, type Invocation } from 'argclass/extend';
import { askForCommand, askForValues } from './ask-missing.js';
import { printCommandLine } from './command-line.js';
import { confirmEffect } from './confirm.js';
import { Session } from './session.js';
import { wordingIn } from './wording.js';

/**
 * Asks in the terminal for missing values and commands, and for confirmation of a destructive command. It adds the
 * options `--yes` and `--no-input`, and needs the package `@clack/prompts`.
 *
 * @example
 * class Cli extends Options.define({ name: option({ required: true, prompt: 'Your name?' }) }, { use: [prompts()] }) {}
 */
export function prompts(): AddOn {
  const sessions = new WeakMap<Invocation, Session>();
  const sessionFor = (invocation: Invocation): Session => {
    const session = sessions.get(invocation) ?? new Session(invocation);
    sessions.set(invocation, session);
    return session;
  };
  return defineAddOn({
    name: 'prompts()',
    options(catalogue) {
      const { yesHelp, noInputHelp } = wordingIn(catalogue);
      return {
        yes: flag({ help: yesHelp, global: true, env: false }),
        noInput: flag({ help: noInputHelp, global: true, env: false }),
      };
    },
    check: checkOwnYes,
    chooseCommand: (invocation) => askForCommand(sessionFor(invocation)),
    supplyMissing: (invocation, gaps) => askForValues(sessionFor(invocation), gaps),
    afterParse(invocation) {
      const session = sessionFor(invocation);
      const confirming = confirmEffect(session);
      return confirming ? confirming.then(() => printCommandLine(session)) : printCommandLine(session);
    },
    // Not `around`, which would give every program that can ask a question a signal handler.
    beforeRun: (invocation, context) => sessionFor(invocation).attachTo(context),
  });
}

/** A root's own `--yes` takes the place of the add-on's, so it has to be able to do the same job. */
function checkOwnYes({ name, fields }: CommandModel): void {
  const own = fields.find(({ names, kind }) => kind !== 'flag' && names.includes('--yes'));
  if (own)
    throw new SchemaError(`${name}.${own.key}: prompts() takes --yes as confirmation; make it a flag, or rename it`);
}
