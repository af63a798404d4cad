// The weakest sources: `implies`, and the defaults that have to be parsed.
import { copy, presetSeparator, type Field, type Implication } from '@argclass/schema';
import { bindingOf, isGiven, NO_WORD, setBinding, unlessWaived, type Binding, type Parse } from '../state.js';
import { addConverted, addText, detached, open } from './bind.js';

/** The sources that can give a field, strongest first. */
const STRENGTHS = ['argv', 'env', 'config'];

/** Gives the defaults that `implies` sets. */
export function bindImplied(parse: Parse): void {
  // These are gathered before any is bound, so they do not chain.
  const applying: Implication[] = [];
  for (const { schema } of parse.scopes) {
    for (const each of schema.implications) if (isGiven(bindingOf(parse, each.cause))) applying.push(each);
  }
  for (const each of applying.sort((a, b) => compareCauses(parse, a, b))) bindImplication(parse, each);
}

/** Parses the string default, or takes the schema's own, for each field that nothing else gave a value. */
export function bindDefaults(parse: Parse): void {
  for (const { schema } of parse.scopes) for (const field of schema.withParsedDefaults) bindDefault(parse, field);
}

/** Of two causes, the stronger source wins, and then the later argument. */
function compareCauses(parse: Parse, a: Implication, b: Implication): number {
  const [first, second] = [bindingOf(parse, a.cause)!, bindingOf(parse, b.cause)!];
  return strengthOf(first) - strengthOf(second) || second.indexes.at(-1)! - first.indexes.at(-1)!;
}

function bindImplication(parse: Parse, { cause, field, value }: Implication): void {
  if (bindingOf(parse, field)) return;
  const binding = openDefault(parse, field, cause.key);
  if (typeof value !== 'string') binding.whole = { value: copy(value) };
  else unlessWaived(parse, () => addText(parse, binding, detached(value), presetSeparator(field)));
}

/** The same for one field. */
export function bindDefault(parse: Parse, field: Field): void {
  if (bindingOf(parse, field)) return;
  if (parse.earlyDefaults?.has(field)) return setBinding(parse, field, parse.earlyDefaults.get(field));
  const binding = openDefault(parse, field);
  const { initial, initialFrom, types } = field;
  unlessWaived(parse, () => {
    if (initialFrom === 'text') addText(parse, binding, detached(initial as string), presetSeparator(field));
    else addConverted(parse, binding, detached(''), () => types[0].standard?.defaultValue(parse));
  });
}

function openDefault(parse: Parse, field: Field, impliedBy?: string): Binding {
  const name = parse.catalogue.errors.defaultOf(field.label);
  return open(parse, field, name, NO_WORD, impliedBy ? { kind: 'default', impliedBy } : { kind: 'default' });
}

function strengthOf({ source }: Binding): number {
  return STRENGTHS.indexOf(source?.kind ?? 'argv');
}
