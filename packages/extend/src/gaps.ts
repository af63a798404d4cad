// How an add-on fills in what every other source has left out.
import {
  bindingOf,
  bindOffer,
  checkConflicts,
  deepest,
  finishPending,
  isGiven,
  missingIn,
  setBinding,
} from '@argclass/parser';
import type { Binding, FieldInput, Parse, Source } from '@argclass/parser';
import type { Field } from '@argclass/schema';
import type { Gaps } from './add-on-spec.js';
import { fieldBehind, modelOfField } from './views.js';

/** The sources, weakest first. */
const STRENGTHS: readonly Source['kind'][] = ['default', 'config', 'env', 'argv'];

/** The gaps of a parse, for one add-on. */
export function gapsIn(parse: Parse): Gaps {
  const { schema } = deepest(parse);
  const supplied = new Set<Binding>();
  return {
    missing: () =>
      [...missingIn(parse).values()].map(({ fields }) => fields.map((field) => modelOfField(field, schema))),
    supply(model, input, source) {
      const field = fieldBehind(model);
      if (!isOnLine(parse, field)) return undefined;
      const earlier = bindingOf(parse, field);
      if (earlier && !supplied.has(earlier) && !givesWay(parse, earlier, source)) return undefined;
      const finishing = replace(parse, field, input, source);
      supplied.add(bindingOf(parse, field)!);
      return finishing;
    },
  };
}

/** Whether a field belongs to one of the commands that were chosen. */
export function isOnLine({ scopes }: Parse, field: Field): boolean {
  return scopes[field.depth]?.schema.fields[field.index] === field;
}

/** What another source gave stands, unless the rules still lack it and the new source is at least as strong. */
function givesWay(parse: Parse, binding: Binding, source: Source): boolean {
  const { field, items } = binding;
  if (STRENGTHS.indexOf(source.kind) < STRENGTHS.indexOf(binding.source?.kind ?? 'argv')) return false;
  const fallsShort = items.length < field.minCount || !isGiven(binding);
  return fallsShort && [...missingIn(parse).values()].some(({ fields }) => fields.includes(field));
}

/** Gives a field an input in place of what it has, which it keeps if the input is refused. */
function replace(parse: Parse, field: Field, input: FieldInput, source: Source): Promise<void> | undefined {
  const earlier = bindingOf(parse, field);
  const undo = (error: unknown): never => {
    parse.pending.length = 0;
    setBinding(parse, field, earlier);
    throw error;
  };
  const finish = async (): Promise<void> => {
    for (const step of finishPending(parse)) await step;
  };
  try {
    setBinding(parse, field, undefined);
    bindOffer(parse, { field, input, source, name: field.label });
    checkConflicts(parse);
  } catch (error) {
    undo(error);
  }
  return parse.pending.length ? finish().catch(undo) : undefined;
}
