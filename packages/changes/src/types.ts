// Compares what one word of a value may be.
import type { FieldDescription, TypeDescription } from '@argclass/description';
import { quoted } from './phrases.js';

const BOUNDS = [
  { key: 'min', narrowest: Math.max, demand: 'be at least' },
  { key: 'max', narrowest: Math.min, demand: 'be at most' },
  { key: 'minLength', narrowest: Math.max, demand: 'have a length of at least' },
  { key: 'maxLength', narrowest: Math.min, demand: 'have a length of at most' },
] as const;

/** The ways in which a type has narrowed. A secret's choices were left out, so they may have been there all along. */
export function* typeChanges(old: TypeDescription, next: TypeDescription, wasSecret: boolean): Generator<string> {
  if (old.name !== next.name) return yield `changed its type from ${old.name} to ${next.name}`;
  if (next.choices && !old.choices && !wasSecret) yield `now accepts only ${quoted(next.choices)}`;
  if (next.choices && old.choices) yield* choiceChanges(old.choices, next.choices);
  yield* schemaChoiceChanges(old, next);
  for (const { key, narrowest, demand } of BOUNDS) {
    const [was, now] = [old[key], next[key]];
    const isNarrower = now !== undefined && (was === undefined || narrowest(was, now) !== was);
    if (isNarrower) yield `must now ${demand} ${now}`;
  }
  for (const pattern of next.patterns ?? []) if (!old.patterns?.includes(pattern)) yield `must now match ${pattern}`;
}

/** Whether a word may be a field's value or the start of it, as far as the description tells. */
export function mayAccept({ types: [type], separator }: FieldDescription, word: string): boolean {
  if (separator !== null && word.includes(separator)) return true;
  const choices = type?.choices ?? type?.schemaChoices;
  if (choices) return choices.some((choice) => letters(choice) === letters(word));
  const isNumeric = ['number', 'integer', 'bigint'].includes(type?.name ?? '');
  return !isNumeric || /\d/.test(word);
}

/** An enum's member may be typed in any case, and in kebab case. */
function letters(text: string): string {
  return text.toLowerCase().replace(/[-_]/g, '');
}

/** A choice may be typed in any case, unless another one differs from it only in case. */
function* choiceChanges(olds: readonly string[], news: readonly string[]): Generator<string> {
  const countIn = (choices: readonly string[], choice: string): number =>
    choices.filter((each) => each.toLowerCase() === choice.toLowerCase()).length;
  const gone = olds.filter(
    (choice) => !news.includes(choice) && (countIn(news, choice) !== 1 || countIn(olds, choice) > 1),
  );
  if (gone.length) yield `no longer accepts ${quoted(gone)}`;
  for (const choice of olds) {
    const lostCases = news.includes(choice) && countIn(olds, choice) === 1 && countIn(news, choice) > 1;
    if (lostCases) yield `now accepts '${choice}' only in that case`;
  }
}

/** Release 1.0 did not record a schema's choices, so where the old ones are absent nothing can be said. */
function* schemaChoiceChanges({ schemaChoices: olds }: TypeDescription, next: TypeDescription): Generator<string> {
  const news = next.schemaChoices;
  if (!news || olds === undefined) return;
  if (olds === null) return yield `now accepts only ${quoted(news)}`;
  const gone = olds.filter((choice) => !news.includes(choice));
  if (gone.length) yield `no longer accepts ${quoted(gone)}`;
}
