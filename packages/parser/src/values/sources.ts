// The sources that are weaker than the command line: variables, add-ons, `implies` and defaults.
import { booleanOf, copy, ensure, presetSeparator, separatorOf, typeAt, type Field } from '@argclass/schema';
import {
  bindingOf,
  deepest,
  isGiven,
  isStrict,
  NO_WORD,
  rethrowUnlessWaived,
  type Binding,
  type Parse,
} from '../state.js';
import { addBare, addConverted, addText, close, detached, negate, open } from './bind.js';
import { variableOffer, type InputPart, type Offer } from './offers.js';

/** The sources that can give a field, strongest first. */
const STRENGTHS = ['argv', 'env', 'config'];

/** Binds what the environment has for the fields that the command line left out. An empty variable is unset. */
export function bindVariables(parse: Parse): void {
  const offers: Offer[] = [];
  for (const { schema } of parse.scopes) {
    for (const field of schema.withVariables) {
      if (bindingOf(parse, field)) continue;
      const offer = offerIfSet(parse, field, field.env) ?? offerIfSet(parse, field, field.negativeEnv, [false]);
      if (offer) offers.push(offer);
    }
  }
  bindOffers(parse, offers);
}

/**
 * Binds the offers of one strength. Each field takes the first that it has, unless a stronger source has given the
 * field or one that excludes it. What is passed over is never read, so it cannot fail.
 */
export function bindOffers(parse: Parse, offers: readonly Offer[]): void {
  if (!offers.length) return;
  const chosen = new Map<Field, Offer>();
  for (const offer of offers) {
    const { field } = offer;
    if (!bindingOf(parse, field) && !parse.dropped.has(field) && !chosen.has(field)) chosen.set(field, offer);
  }
  if (isStrict(parse)) dropExcluded(parse, chosen);
  for (const offer of chosen.values()) unlessWaived(parse, () => bindOffer(parse, offer));
}

/** Gives a field what is offered, through its types and validators. */
export function bindOffer(parse: Parse, { field, input, source, name, relativeTo }: Offer): void {
  const binding = open(parse, field, name, NO_WORD, source);
  const { catalogue, canWait, streams } = parse;
  if (relativeTo !== undefined) binding.context = { catalogue, canWait, streams, relativeTo };
  if (typeof input === 'string') return addText(parse, binding, detached(input), separatorOf(field));
  for (const part of input) addInputPart(parse, binding, part);
  close(parse, binding, NO_WORD);
}

/** Gives the defaults that `implies` sets. Of two causes, the stronger source wins, and then the later argument. */
export function bindImplied(parse: Parse): void {
  // These are gathered before any is bound, so they do not chain.
  const applying = parse.scopes
    .flatMap(({ schema }) => schema.implications)
    .flatMap((implication) => {
      const cause = bindingOf(parse, implication.cause);
      return isGiven(cause) ? { ...implication, strength: strengthOf(cause), index: cause.indexes.at(-1)! } : [];
    })
    .sort((a, b) => a.strength - b.strength || b.index - a.index);
  for (const { cause, field, value } of applying) {
    if (bindingOf(parse, field)) continue;
    const binding = openDefault(parse, field, cause.key);
    if (typeof value !== 'string') binding.whole = { value: copy(value) };
    else unlessWaived(parse, () => addText(parse, binding, detached(value), presetSeparator(field)));
  }
}

/** Parses the string default, or takes the schema's own, for each field that nothing else gave a value. */
export function bindDefaults(parse: Parse): void {
  for (const { schema } of parse.scopes) {
    for (const field of schema.withParsedDefaults) {
      if (bindingOf(parse, field)) continue;
      const binding = openDefault(parse, field);
      unlessWaived(parse, () => {
        if (field.initialFrom === 'text')
          addText(parse, binding, detached(field.initial as string), presetSeparator(field));
        else addConverted(parse, binding, detached(''), () => field.types[0].standard?.defaultValue(parse));
      });
    }
  }
}

function offerIfSet(parse: Parse, field: Field, name: string | undefined, input?: [false]): Offer | undefined {
  const text = name && parse.env[name];
  if (!name || !text || typeof text !== 'string') return undefined;
  return variableOffer({ field, input: input ?? text, name }, parse.catalogue);
}

/** Drops the offers that conflict with a stronger source, or that an option on the command line overrides. */
function dropExcluded(parse: Parse, offers: Map<Field, Offer>): void {
  const drop = (field: Field): void => {
    offers.delete(field);
    parse.dropped.add(field);
  };
  const wouldBeGiven = (field: Field): boolean => givesValue(offers.get(field));
  for (const [field, others] of deepest(parse).schema.overrides) {
    const binding = bindingOf(parse, field);
    if (isGiven(binding) && !binding.source) others.filter(wouldBeGiven).forEach(drop);
  }
  for (const { fields, max } of parse.scopes.flatMap(({ schema }) => schema.groups)) {
    const stronger = fields.filter((field) => isGiven(bindingOf(parse, field)));
    const offered = fields.filter(wouldBeGiven);
    if (stronger.length && stronger.length + offered.length > max) offered.forEach(drop);
  }
}

/** Whether an offer would count for the rules. A flag's text that is no boolean would, so that it can be dropped. */
function givesValue(offer: Offer | undefined): boolean {
  if (!offer) return false;
  const last = typeof offer.input === 'string' ? offer.input : offer.input.at(-1);
  const isOff = offer.field.kind === 'flag' && typeof last === 'string' && booleanOf(last) === false;
  return last !== false && !isOff;
}

function addInputPart(parse: Parse, binding: Binding, part: InputPart): void {
  const { field } = binding;
  if (typeof part === 'string') return addText(parse, binding, detached(part), undefined);
  if (typeof part === 'object') {
    const { standard } = typeAt(field, binding.parts?.length ?? 0);
    ensure(standard, field.where, 'an add-on gave it data, which only a Standard Schema can read; give text');
    const convert = (): unknown => standard.parseData(part.data, binding.context ?? parse);
    return addConverted(parse, binding, detached(Array.isArray(part.data) ? '[...]' : '{...}'), convert);
  }
  if (field.kind === 'flag') binding.items.push(part);
  else if (!part && field.negations.length) negate(binding);
  else if (part && field.hasBare) addBare(parse, binding);
  else addText(parse, binding, detached(String(part)), undefined);
}

function openDefault(parse: Parse, field: Field, impliedBy?: string): Binding {
  const name = parse.catalogue.errors.defaultOf(field.label);
  return open(parse, field, name, NO_WORD, impliedBy ? { kind: 'default', impliedBy } : { kind: 'default' });
}

function strengthOf({ source }: Binding): number {
  return STRENGTHS.indexOf(source?.kind ?? 'argv');
}

function unlessWaived(parse: Parse, bind: () => void): void {
  try {
    bind();
  } catch (error) {
    rethrowUnlessWaived(parse, error);
  }
}
