// From a command line to what it gives each field, and back. Neither way runs any of the user's types.
import { wordsFor } from '@argclass/options/internal';
import { bindFrees, bindingsOf, deepest, newParse, readWords, TRACE, usageError, UsageError } from '@argclass/parser';
import type { InputPart, Parse } from '@argclass/parser';
import { isMulti, lineage, rootOf, takesNoValue, type Env, type Field, type Schema } from '@argclass/schema';
import type { CommandModel, FieldModel } from './model.js';
import { fieldBehind, schemaBehind } from './views.js';

/**
 * The arguments that choose a command and give its fields, and its parents', exactly these inputs. No input can turn
 * into an option, a command or a response file: where no arguments would do, it throws a `UsageError`.
 */
export function argumentsFor(command: CommandModel, inputs: ReadonlyMap<FieldModel, readonly InputPart[]>): string[] {
  const schema = schemaBehind(command);
  const root = rootOf(schema);
  const wanted = new Map(
    [...inputs].map(([model, parts]) => [fieldBehind(model), partsFor(fieldBehind(model), parts)]),
  );
  const fields = lineage(schema).flatMap((each) => each.fields);
  const refuse = (field: Field | undefined): never => {
    const message = schema.catalogue.errors.cannotPass(
      field?.label ?? [...wanted.keys()].map(({ label }) => label).join(', '),
    );
    throw usageError('invalid-value', message, { field: field?.key });
  };
  if ([...wanted.keys()].some((field) => !fields.includes(field))) {
    throw new TypeError('argumentsFor takes only fields of the command and of its parents');
  }

  let words: string[];
  let traced: Parse;
  try {
    words = wordsFor(root, schema, wanted);
    traced = trace(root, words, {});
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return refuse([...wanted.keys()].findLast(({ key }) => key === error.field));
  }
  const got = inputsIn(traced);
  const wrong = fields.filter((field) => !matches(field, wanted.get(field), got.get(field)));
  const culprit = wrong.find((field) => wanted.has(field)) ?? wrong[0];
  if (culprit || deepest(traced).schema !== schema) refuse(culprit);
  return words;
}

/** Reads words with the real parser, to learn which field each goes to. The commands that they name must be loaded. */
export function trace(root: Schema, argv: readonly string[], env: Env): Parse {
  const parse = newParse({ schema: root, argv, env, canWait: true }, TRACE);
  // It would wait only for a lazy command that the words chose by mistake, and then they are wrong already.
  const { done, value } = readWords(parse).next();
  if (done) parse.scopes.forEach(bindFrees);
  else Promise.resolve(value).catch(() => undefined);
  return parse;
}

/** What each field was given in a parse that converts nothing. */
export function inputsIn(parse: Parse): Map<Field, InputPart[]> {
  return new Map(
    bindingsOf(parse).map(({ field, items, isNegated }) => {
      const parts = items.map((item) => (typeof item === 'boolean' ? item : String(item)));
      return [field, isNegated && isMulti(field) ? [false] : parts];
    }),
  );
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
  // With no words at all, the field has its default, which must then be what was wanted.
  if (!got)
    return (
      isNothing(field.initial) && wanted.every((part) => field.kind === 'flag' && /^(false|0)$/.test(String(part)))
    );
  if (takesNoValue(field)) return true;
  const cleared = isMulti(field) && field.negations.length ? wanted.lastIndexOf(false) : -1;
  const left = cleared === wanted.length - 1 ? wanted.slice(-1) : wanted.slice(cleared + 1);
  const texts = left.map((part) => (typeof part === 'object' ? JSON.stringify(part.data) : String(part)));
  return texts.length === got.length && texts.every((text, place) => text === String(got[place]));
}

function isNothing(value: unknown): boolean {
  return !value || (typeof value === 'object' && Symbol.iterator in value && ![...(value as Iterable<unknown>)].length);
}
