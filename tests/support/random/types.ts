// The types that a field may have: how each is declared, and what values it has.
import { duration, integer, keyValue, list } from 'argclass/values';
import fc from 'fast-check';
import type { Dice } from './dice.js';
import type { FieldPlan } from './plan.js';

/** What values are drawn from. */
export interface Source {
  dice: Dice;
  text(): string;
}

interface TypeEntry {
  declared: unknown;
  draw(source: Source): unknown;
  /** The value of a text that stands in a class, as a default may. */
  read?(text: string): unknown;
  /** Whether a value is a key and its value, as a `Map` needs. */
  isPair?: boolean;
}

const DOUBLES = fc.double({ noNaN: true, noDefaultInfinity: true });
const INTEGERS = fc.integer();
const DATES = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-01-01'), noInvalidDate: true });

const text = (source: Source) => source.text();
const whole = ({ dice }: Source) => (dice.oneIn(2) ? dice.below(19) - 9 : dice.from(INTEGERS));
const natural = (source: Source) => Math.abs(whole(source));

function number(source: Source) {
  const { dice } = source;
  if (dice.oneIn(3)) return whole(source);
  return dice.oneIn(2) ? dice.from(DOUBLES) : dice.pick([-0, -1.5, 1e21, 2 ** 53, 1e-7]);
}

type Draw = TypeEntry['draw'];
const both = (first: Draw, second: Draw) => (source: Source) => [first(source), second(source)];
const many = (item: Draw) => (source: Source) => source.dice.some(3, () => item(source));

/** Each type, by the name that stands for it in a plan. */
export const TYPES: Record<string, TypeEntry> = {
  string: { declared: String, draw: text, read: String },
  number: { declared: Number, draw: number, read: Number },
  small: { declared: integer({ max: 5 }), draw: (source) => 5 - natural(source), read: Number },
  positive: { declared: integer({ min: 0 }), draw: natural, read: Number },
  bigint: { declared: BigInt, draw: ({ dice }) => dice.from(fc.bigInt()), read: BigInt },
  boolean: { declared: Boolean, draw: ({ dice }) => dice.oneIn(2), read: (each) => each === '1' },
  date: { declared: Date, draw: ({ dice }) => dice.from(DATES) },
  duration: { declared: duration(), draw: natural },
  list: { declared: list(), draw: many(text), read: (each) => [each] },
  integerList: { declared: list(integer()), draw: many(whole), read: (each) => [Number(each)] },
  keyValue: { declared: keyValue(), draw: both(text, text), isPair: true },
  keyNumber: { declared: keyValue(String, Number), draw: both(text, number), isPair: true },
  keyInteger: { declared: keyValue(String, integer()), draw: both(text, whole), isPair: true },
  textText: { declared: [String, String], draw: both(text, text), isPair: true },
  textNumber: { declared: [String, Number], draw: both(text, number), isPair: true },
  numberText: { declared: [Number, String], draw: both(number, text) },
};

/** The marks that stand in a plan for an empty `Set` and an empty `Map`. */
export const [SET, MAP] = [{ empty: 'set' }, { empty: 'map' }];

/** The name of a field's type, which its default gives where nothing else does. */
export function typeOf({ spec }: FieldPlan): string {
  if (spec.type || spec.choices) return spec.type ?? 'string';
  if (spec.default?.empty === 'map') return 'keyValue';
  return typeof [spec.default].flat()[0] === 'number' ? 'number' : 'string';
}

export const isTuple = (field: FieldPlan) => Array.isArray(TYPES[typeOf(field)].declared);
