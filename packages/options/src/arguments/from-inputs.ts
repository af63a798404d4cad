// From what each field is to be given to a command line, which is read back to check it. It runs none of the user's types.
import { deepest, usageError, UsageError, type InputPart, type Parse } from '@argclass/parser';
import { booleanOf, isMulti, lineage, rootOf, type Env, type Field, type Schema } from '@argclass/schema';
import { inputsIn, trace } from './trace.js';
import { textOfPart, wordsFor, type Inputs } from './write-words.js';

/** The words that choose a command and give its fields, and its parents', exactly these inputs, or a `UsageError`. */
export function wordsForInputs(schema: Schema, inputs: Inputs, env: Env): string[] {
  const root = rootOf(schema);
  const fields = lineage(schema).flatMap((each) => each.fields);
  const wanted: Inputs = new Map([...inputs].map(([field, parts]) => [field, partsFor(field, parts)]));
  const beforeName = lineage(schema).flatMap((each) => (each === schema ? [] : each.frees));
  const absent = beforeName.find((field) => !wanted.has(field));
  if (absent) throw missing(schema, absent);

  // An empty list has no words, unless a separator lets an empty argument stand for it.
  const written = new Map([...wanted].filter(([field, parts]) => parts.length || field.separator));
  let words: string[];
  let traced: Parse;
  try {
    words = wordsFor(root, schema, written);
    traced = trace(root, words, env);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const named = [...written.keys()].findLast(({ key }) => key === error.field);
    throw cannotPass(schema, named, written);
  }

  const got = inputsIn(traced);
  const wrong = fields.filter((field) => !matches(field, wanted.get(field), got.get(field)));
  if (!wrong.length && deepest(traced).schema === schema) return words;
  const culprit = wrong.find((field) => wanted.has(field));
  // A positional that was left out has taken the word of another.
  const taker = wrong.find((field) => !wanted.has(field) && schema.frees.includes(field));
  if (taker && culprit && schema.frees.includes(culprit)) throw missing(schema, taker, culprit);
  throw cannotPass(schema, culprit, written);
}

/** An empty list is written with the negative form, where there is one. */
function partsFor({ negations, kind }: Field, parts: readonly InputPart[]): readonly InputPart[] {
  return !parts.length && kind === 'option' && negations.length ? [false] : parts;
}

function matches(
  field: Field,
  wanted: readonly InputPart[] | undefined,
  got: readonly InputPart[] | undefined,
): boolean {
  if (!wanted) return !got;
  if (field.kind === 'flag') return flagValue(field, wanted) === flagValue(field, got ?? []);
  // With no words at all, the field has its default, which must then be as empty as what was wanted.
  if (!got) return !wanted.length && (field.collect === 'reduce' || isEmpty(field.initial));
  if (field.kind === 'switches') return wanted.at(-1) === got.at(-1);
  const cleared = isMulti(field) && field.negations.length ? wanted.lastIndexOf(false) : -1;
  const left = cleared === wanted.length - 1 ? wanted.slice(-1) : wanted.slice(cleared + 1);
  const texts = left.map(textOfPart);
  return texts.length === got.length && texts.every((text, place) => text === String(got[place]));
}

/** The boolean or the count that a flag ends up with. A text that is neither is kept, for the parser to refuse. */
function flagValue({ collect, initial }: Field, parts: readonly InputPart[]): unknown {
  const counts = collect === 'count';
  return parts.reduce<unknown>(
    (soFar, part) => {
      const text = String(part);
      if (counts && /^\d+$/.test(text)) return Number(text);
      const isOn = booleanOf(text);
      if (isOn === undefined) return text;
      if (!counts) return isOn;
      return isOn ? Number(soFar) + 1 : 0;
    },
    initial ?? (counts ? 0 : false),
  );
}

function isEmpty(value: unknown): boolean {
  return !value || (typeof value === 'object' && Symbol.iterator in value && ![...(value as Iterable<unknown>)].length);
}

/** The error for inputs that no words give. With no culprit, it names the positionals that look like options, or all. */
function cannotPass(schema: Schema, culprit: Field | undefined, inputs: Inputs): UsageError {
  const { errors, hints } = schema.catalogue;
  const cancelling = lineage(schema).flatMap(({ overrides }) => (culprit && overrides.get(culprit)) ?? []);
  const rivals = [...inputs.keys()].filter((field) => cancelling.includes(field)).map(({ label }) => label);
  if (culprit && rivals.length)
    return usageError('conflict', errors.conflict(culprit.label, rivals), { field: culprit.key });

  const candidates = culprit ? [culprit] : [...inputs.keys()];
  const suspects = candidates.filter((field) => field.kind === 'free' && inputs.get(field)?.some(looksLikeOption));
  const fields = suspects.length ? suspects : candidates;
  return usageError('invalid-value', errors.cannotPass(fields.map(({ label }) => label).join(', ')), {
    field: fields.length === 1 ? fields[0]?.key : undefined,
    hint: suspects.length ? hints.looksLikeOption : undefined,
  });
}

function looksLikeOption(part: InputPart): boolean {
  return typeof part === 'string' && /^[-@\u2010-\u2015\u2212]./s.test(part);
}

function missing({ catalogue: { errors } }: Schema, { label, key }: Field, cause?: Field): UsageError {
  const what = cause ? errors.neededBy(label, cause.label) : label;
  return usageError('missing-required', errors.missingRequired([what]), { field: key });
}
