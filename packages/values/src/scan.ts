import type { Catalogue, ValueType } from 'argclass';
import {
  defineValueType,
  refuse,
  valueTypeOf,
  type ArgumentType,
  type ValueOf,
  type ValueTypeSpec,
} from 'argclass/extend';
import { ensure } from './checks.js';
import { measureDecimal } from './numbers.js';
import { parsePart, together } from './parts.js';
import { wordingIn } from './wording.js';

/** A typed tuple from one argument, as in `` scan`${ip()}/${integer()}` ``. */
export function scan<const Types extends readonly ArgumentType[]>(
  literals: TemplateStringsArray,
  ...types: Types
): NoInfer<ValueType<{ -readonly [Index in keyof Types]: ValueOf<Types[Index]> }>> {
  const parts = types.map((type) => {
    const part = valueTypeOf(type as (text: string) => unknown, 'scan');
    return type === Number ? { ...part, measure: measureDecimal } : part;
  });
  ensure(parts.length, 'scan', 'put at least one ${type} in the pattern');
  parts.slice(0, -1).forEach(({ name, measure }, index) => {
    ensure(measure ?? literals[index + 1], 'scan', `nothing says where the ${name} ends; put a literal after it`);
  });
  const spell = (texts: readonly string[]): string =>
    literals.reduce((all, literal, index) => all + texts[index - 1] + literal);
  const shape = (catalogue: Catalogue): string =>
    spell(parts.map(({ name }) => wordingIn(catalogue).scanPart(name.replace(/\(.*/s, ''))));

  return defineValueType({
    name: `scan(${spell(parts.map(({ name, limits }) => `<${name}${boundsOf(limits)}>`))})`,
    note: shape,
    parts,
    givesArray: true,
    dependsOnMachine: parts.some((part) => part.dependsOnMachine),
    parse(text, context) {
      const wording = wordingIn(context.catalogue);
      let at = 0;
      const mismatch = (reason: string): never =>
        refuse(reason, { hint: wording.writeAs(shape(context.catalogue)), span: { start: at, end: text.length } });
      const skip = (literal: string): void => {
        if (!text.startsWith(literal, at)) mismatch(wording.expectedLiteral(literal));
        at += literal.length;
      };
      skip(literals[0]!);
      const values = parts.map((part, index) => {
        const literal = literals[index + 1]!;
        const start = at;
        at = endOf(part, text, start, literal, index === parts.length - 1);
        const value = parsePart(part, text, { start, end: at }, context);
        skip(literal);
        return value;
      });
      if (at < text.length) mismatch(wording.textAtEnd);
      return together<never>(values);
    },
    format: (values) => spell(parts.map((part, index) => part.format((values as unknown[])[index]))),
  });
}

/** Where a part ends: where its type says if the literal is there, else at the next literal, else with the word. */
function endOf(part: ValueTypeSpec, text: string, start: number, literal: string, isLast: boolean): number {
  if (!literal && isLast) return text.length;
  const taken = part.measure && Math.min(text.length, start + part.measure(text.slice(start)));
  // With no digits to take, a refusal should still have something to point at.
  if (taken !== undefined && !literal) return taken > start ? taken : text.length;
  if (taken !== undefined && taken > start && text.startsWith(literal, taken)) return taken;
  // Only a string can be empty, and the sign of `-5` is not the literal in `-5-3`.
  const mayHaveSign = part.kind !== 'string' && literal === '-';
  const next = text.indexOf(literal, mayHaveSign ? start + 1 : start);
  if (next >= 0) return next;
  return taken !== undefined && taken > start ? taken : text.length;
}

function boundsOf({ min, max }: ValueTypeSpec['limits'] = {}): string {
  return min === undefined && max === undefined ? '' : ` ${min ?? ''}..${max ?? ''}`;
}
