// The sources that are weaker than the command line: environment variables, and what add-ons offer.
import { booleanOf, ensure, separatorOf, typeAt, type Field } from '@argclass/schema';
import { bindingOf, deepest, isGiven, isStrict, NO_WORD, unlessWaived, type Binding, type Parse } from '../state.js';
import { addBare, addConverted, addText, close, detached, negate, open } from './bind.js';
import { variableOffer, type InputPart, type Offer } from './offers.js';

/** Binds what the environment has for the fields that the command line left out. An empty variable is unset. */
export function bindVariables(parse: Parse): void {
  const offers: Offer[] = [];
  for (const { schema } of parse.scopes) {
    for (const field of schema.withVariables) offers.push(...variableOfferFor(parse, field));
  }
  if (offers.length) bindOffers(parse, offers);
}

/**
 * Binds the offers of one strength. Each field takes the first that it has, unless a stronger source has given the
 * field or one that excludes it. What is passed over is never read, so it cannot fail.
 */
export function bindOffers(parse: Parse, offers: readonly Offer[]): void {
  const chosen = new Map<Field, Offer>();
  for (const offer of offers) {
    const { field } = offer;
    if (!bindingOf(parse, field) && !parse.dropped.has(field) && !chosen.has(field)) chosen.set(field, offer);
  }
  if (isStrict(parse)) dropExcluded(parse, chosen);
  for (const offer of chosen.values()) unlessWaived(parse, () => bindOffer(parse, offer));
}

/** Gives a field what is offered, through its types and validators. */
export function bindOffer(parse: Parse, { field, input, source, name, relativeTo, home }: Offer): void {
  const binding = open(parse, field, name, NO_WORD, source);
  const { catalogue, canWait, streams } = parse;
  if (relativeTo !== undefined) binding.context = { catalogue, canWait, streams, relativeTo, '~home': home };
  if (typeof input === 'string') return addText(parse, binding, detached(input), separatorOf(field));
  for (const part of input) addInputPart(parse, binding, part);
  close(parse, binding, NO_WORD);
}

function variableOfferFor(parse: Parse, field: Field): [Offer] | [] {
  if (bindingOf(parse, field)) return [];
  const offerIfSet = (name: string | undefined, input?: [false]): Offer | undefined => {
    const text = name && parse.env[name];
    if (!name || !text || typeof text !== 'string') return undefined;
    return variableOffer({ field, input: input ?? text, name }, parse.catalogue);
  };
  const offer = offerIfSet(field.env) ?? offerIfSet(field.negativeEnv, [false]);
  return offer ? [offer] : [];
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
