// Asks for one field in the way that suits it, until its type and validators accept the answer.
import { UsageError } from 'argclass';
import type { FieldModel, Gaps, InputPart } from 'argclass/extend';
import type { Choice } from './questions.js';
import type { Session } from './session.js';
import type { Terminal } from './terminal.js';

/** A field that is being asked for. */
export interface Asking {
  readonly session: Session;
  readonly terminal: Terminal;
  readonly gaps: Gaps;
  readonly field: FieldModel;
  readonly isRequired: boolean;
  /** Whether the person has just picked it from its group, which for a flag is the answer. */
  readonly wasPicked: boolean;
}

/** Asks for a field, and records it among the session's answers or among those that were skipped. */
export async function askForField(asking: Asking): Promise<void> {
  const { session, field } = asking;
  if (collects(field) && !field.choices?.length) await askForList(asking);
  else await askUntilAccepted(asking);
  if (!session.answers.has(field)) session.skipped.add(field);
}

async function askUntilAccepted(asking: Asking): Promise<void> {
  for (;;) {
    const parts = await askOnce(asking);
    if (!parts.length && !asking.isRequired) return;
    if ((await isEnough(asking, parts)) && (await supply(asking, parts))) return;
  }
}

/** Takes one value at a time, after those that the command line has, until an answer is empty. */
async function askForList(asking: Asking): Promise<void> {
  const { session, field, isRequired } = asking;
  let parts = typedParts(asking);
  while (countOf(field, parts) < field.maxCount) {
    const mayFinish = parts.length ? countOf(field, parts) >= field.minCount : !isRequired;
    const question = questionFor(asking);
    const more = await askForValue(asking, mayFinish ? session.wording.orFinish(question) : question);
    if (!more.length && (mayFinish || (await isEnough(asking, parts)))) return;
    if (more.length && (await supply(asking, [...parts, ...more]))) parts = [...parts, ...more];
  }
}

/** One whole answer, which is empty if the person gave none. */
async function askOnce(asking: Asking): Promise<readonly InputPart[]> {
  const { session, terminal, field, isRequired, wasPicked } = asking;
  const { wording, invocation } = session;
  const question = questionFor(asking);
  if (field.kind === 'flag') return [wasPicked || (await terminal.yesOrNo(question, !!invocation.valueOf(field)))];
  if (!field.choices?.length) return askForValue(asking, isRequired ? question : wording.orSkip(question));

  const choices = field.choices.map(({ value, help }) => ({ value, label: value, help }));
  if (collects(field)) {
    const typed = typedParts(asking).map(String);
    return terminal.pickSeveral(question, choices, typed.length ? typed : (field.default ?? []));
  }
  const initial = choices.find(({ value }) => value === field.default?.[0])?.value;
  const none: Choice<string | null>[] = isRequired || initial ? [] : [{ value: null, label: wording.noChoice }];
  const picked = await terminal.pickOne(question, [...none, ...choices], initial ?? null);
  return picked === null ? [] : [picked];
}

/** The texts of one value, which for a tuple are asked for in turn. There are none if the first is empty. */
async function askForValue({ session, terminal, field }: Asking, question: string): Promise<string[]> {
  const { wording, invocation } = session;
  const isTuple = field.placeholders.length > 1;
  const notes = [...field.notes];
  if (field.default?.length) notes.push(invocation.catalogue.notes.default(field.default.join(' ')));

  const texts: string[] = [];
  for (const placeholder of field.placeholders) {
    const message = isTuple ? wording.askForPart(question, placeholder) : question;
    const text = await (field.secret ? terminal.secret(message) : terminal.text(message, notes.join('; ')));
    if (!text && !texts.length) return [];
    texts.push(text);
  }
  // The command line would split it there, and an answer has to mean the same.
  const { separator } = field;
  return separator === undefined ? texts : texts.flatMap((text) => text.split(separator));
}

/** Gives the field an answer, or else says why it was refused. */
async function supply({ session, terminal, gaps, field }: Asking, parts: readonly InputPart[]): Promise<boolean> {
  try {
    await gaps.supply(field, parts, { kind: 'argv', indexes: [], prompted: true });
  } catch (error) {
    // No other answer would fix a conflict.
    if (!(error instanceof UsageError) || error.code === 'conflict') throw error;
    await terminal.refuse(error.hint ? `${error.message}\n${error.hint}` : error.message);
    return false;
  }
  session.answers.set(field, parts);
  return true;
}

/** Whether there are as many values as the field needs. If not, it says so. */
async function isEnough({ session, terminal, field }: Asking, parts: readonly InputPart[]): Promise<boolean> {
  if (countOf(field, parts) >= Math.max(field.minCount, 1)) return true;
  await terminal.refuse(field.minCount > 1 ? session.wording.needsMore(field.minCount) : session.wording.needsAnswer);
  return false;
}

function questionFor({ session, field: { prompt, label, help = '' } }: Asking): string {
  return typeof prompt === 'string' ? prompt : session.wording.askFor(label, help);
}

/** What the command line has for a list that is too short. A negative form has only emptied it. */
function typedParts({ session, field }: Asking): readonly InputPart[] {
  return (session.invocation.typed().get(field) ?? []).filter((part) => part !== false);
}

function collects({ holds }: FieldModel): boolean {
  return holds === 'list' || holds === 'entries';
}

function countOf({ placeholders }: FieldModel, parts: readonly InputPart[]): number {
  return parts.length / Math.max(placeholders.length, 1);
}
