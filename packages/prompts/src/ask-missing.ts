// Decides what to ask for, and in which order.
import type { FieldModel, Gaps, Invocation } from 'argclass/extend';
import { askForField } from './ask-field.js';
import type { Session } from './session.js';
import { EndOfInput, type Terminal } from './terminal.js';

/** The next thing to ask for: one field, or one of the several that would do for a group. */
interface Subject {
  readonly fields: readonly FieldModel[];
  readonly isRequired: boolean;
  readonly isGroup: boolean;
}

/** Asks which subcommand to run. It gives no promise unless it asks, so that a synchronous parse can call it. */
export function askForCommand(session: Session): Promise<string | undefined> | undefined {
  const choices = session.invocation.command.subcommands
    .filter(({ hidden, isExternal, isForAddOn }) => !hidden && !isExternal && !isForAddOn)
    .map(({ name, help }) => ({ value: name, label: name, help }));
  const terminal = choices.length ? session.terminal() : undefined;
  if (!terminal) return undefined;
  session.hasChosenCommand = true;
  return terminal.pickOne(session.wording.chooseCommand, choices).catch(ignoreEndOfInput);
}

/** Asks for the values that are missing. What it leaves out, the parser reports as usual. */
export function askForValues(session: Session, gaps: Gaps): Promise<void> | undefined {
  const terminal = nextSubject(session, gaps) && session.terminal();
  return terminal && askInTurn(session, terminal, gaps).catch(ignoreEndOfInput);
}

/** An answer may make more fields required, or rule some out, so each question is chosen after the last. */
async function askInTurn(session: Session, terminal: Terminal, gaps: Gaps): Promise<void> {
  for (let subject; (subject = nextSubject(session, gaps));) {
    const { fields, isRequired, isGroup } = subject;
    const choices = fields.map((value) => ({ value, label: value.label, help: value.help }));
    const [first] = fields;
    const wasPicked = isGroup && fields.length > 1;
    const field = wasPicked ? await terminal.pickOne(session.wording.chooseField, choices) : first;
    if (field) await askForField({ session, terminal, gaps, field, isRequired, wasPicked });
  }
}

function nextSubject(session: Session, gaps: Gaps): Subject | undefined {
  const { invocation, answers, skipped, fields } = session;
  const isOpen = (field: FieldModel): boolean =>
    field.prompt !== false && !answers.has(field) && !isRuledOut(field, invocation);
  const required = gaps.missing().map((members): Subject => {
    const isGroup = members.length > 1;
    const isOffered = (field: FieldModel): boolean => !isGroup || !(field.hidden || invocation.isGiven(field));
    return { fields: members.filter((field) => isOpen(field) && isOffered(field)), isRequired: true, isGroup };
  });
  // Nobody should be asked for more while the line is bound to fail.
  if (required.some((subject) => !subject.fields.length)) return undefined;

  for (const field of fields) {
    const subjects = required.filter((subject) => subject.fields.includes(field));
    if (subjects.length) return subjects.find(({ isGroup }) => !isGroup) ?? subjects[0];
    const isUnset = invocation.sourceOf(field).kind === 'default';
    if (isUnset && isOpen(field) && !skipped.has(field) && asksWhenOptional(field, invocation)) {
      return { fields: [field], isRequired: false, isGroup: false };
    }
  }
  return undefined;
}

/** A field that some rule can require has its question for that case. On any other, a question would go unused. */
function asksWhenOptional(field: FieldModel, { commands }: Invocation): boolean {
  // A standalone command needs nothing of its parents.
  const start = commands.findLastIndex(({ standalone }) => standalone);
  if (!field.prompt || !commands.slice(Math.max(start, 0)).some(({ fields }) => fields.includes(field))) return false;
  const canBeRequired = commands.some(
    ({ needs, groups }) =>
      needs.some((need) => need.field === field) || groups.some(({ fields, min }) => min && fields.includes(field)),
  );
  return field.prompt === true || !canBeRequired;
}

/** Whether the field would conflict with what has been given, or cancel it. */
function isRuledOut(field: FieldModel, invocation: Invocation): boolean {
  const othersGiven = (fields: readonly FieldModel[]): number =>
    fields.filter((other) => other !== field && invocation.isGiven(other)).length;
  return invocation.commands.some(
    ({ groups, overrides }) =>
      groups.some(({ fields, max }) => fields.includes(field) && othersGiven(fields) >= max) ||
      overrides.some((pair) => pair.includes(field) && othersGiven(pair) > 0),
  );
}

function ignoreEndOfInput(error: unknown): undefined {
  if (error instanceof EndOfInput) return undefined;
  throw error;
}
