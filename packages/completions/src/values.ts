import type { Steps } from '@argclass/parser';
import { choicesOfType, typeAt, visibleChoices, type Candidate, type Completer, type Field } from '@argclass/schema';
import type { Offer, Reply } from './protocol.js';
import type { Value } from './read-line.js';

/** What can finish `word`, which the parser took as `value`. */
export function* valueReply(
  { field, start, place }: Pick<Value, 'field' | 'start' | 'place'>,
  word: string,
  canWait: boolean,
): Steps<Reply> {
  const { separator, types } = field;
  const parts = separator ? word.slice(start).split(separator) : [word.slice(start)];
  const position = (separator ? parts.length - 1 : place) % types.length;
  const type = typeAt(field, position);
  const typed = type.list ? parts.at(-1)!.split(type.list.separator).at(-1)! : parts.at(-1)!;
  const keep = word.slice(0, word.length - typed.length);

  const completer = completerOf(field, position);
  if (typeof completer === 'string') return { keep, offers: [], paths: completer === 'file' ? 'files' : 'directories' };
  const candidates =
    typeof completer === 'function' ? yield* ask(() => completer({ word: typed }), canWait) : completer;
  // The next part of a tuple has to follow in the same word.
  const ending = separator && position < types.length - 1 ? separator : '';
  const areChoices = !field.complete && !!choicesOfType(type);
  const offers = candidates.map(offerOf).filter(({ text }) => text);
  return {
    keep,
    offers: offers.map(({ text, help }) => ({
      text: text + ending,
      help,
      partial: !!ending || (!areChoices && /[=:/]$/.test(text)),
    })),
  };
}

function completerOf(field: Field, position: number): Completer {
  const { complete, choiceHelp } = field;
  if (complete || field.secret) return complete ?? [];
  const type = typeAt(field, position);
  const choices = visibleChoices(field, position)?.map((value) => ({ value, help: choiceHelp?.[value] || '' }));
  if (choices ?? type.complete) return choices ?? type.complete ?? [];
  if (type.kind === 'boolean') return ['true', 'false'];
  // Plain text is so often a path that shells offer files when they know no better. Installing must not lose that.
  return type.kind === 'string' || type.kind === 'custom' ? 'file' : [];
}

/** The answer of a user's function. One that fails, or that cannot be waited for, has none. */
function* ask(completer: () => unknown, canWait: boolean): Steps<readonly Candidate[]> {
  let answer: unknown;
  try {
    answer = completer();
  } catch {
    return [];
  }
  if (!Array.isArray(answer)) {
    const settled = Promise.resolve(answer).then(
      (candidates) => (answer = candidates),
      () => undefined,
    );
    if (canWait) yield settled;
  }
  return Array.isArray(answer) ? (answer as Candidate[]) : [];
}

/** Plain JavaScript can give anything here, so a number counts as its digits and the rest as no text. */
function offerOf(candidate: Candidate): Offer {
  const { value, help } = typeof candidate === 'object' && candidate ? candidate : { value: candidate, help: '' };
  return {
    text: /^(string|number)$/.test(typeof value) ? String(value) : '',
    help: typeof help === 'string' ? help : '',
  };
}
