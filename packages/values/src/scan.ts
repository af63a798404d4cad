import {
  converterFor,
  forbid,
  numberType,
  refuse,
  stringType,
  textOf,
  type Converter,
  type Output,
  type ValueType,
  type WordType,
} from '@argclass/schema';
import { takeDecimal } from './numbers.js';
import { parsePart, together, valueType } from './value-type.js';

/** A typed tuple from one word, as in `` scan`${ip()}/${integer()}` ``. */
export function scan<const Types extends readonly WordType[]>(
  literals: TemplateStringsArray,
  ...types: Types
): NoInfer<ValueType<{ -readonly [Index in keyof Types]: Output<Types[Index]> }>> {
  const parts = types.map((type) => {
    const converter = converterFor(type, 'scan');
    return converter === numberType ? { ...converter, take: takeDecimal } : converter;
  });
  forbid(!parts.length, 'scan', 'put at least one ${type} in the pattern');
  parts.slice(0, -1).forEach(({ name, take }, index) => {
    forbid(!take && !literals[index + 1], 'scan', `nothing says where the ${name} ends; put a literal after it`);
  });
  const spell = (texts: readonly string[]): string =>
    literals.reduce((all, literal, index) => all + texts[index - 1] + literal);
  const shape = spell(parts.map(({ name }) => `<${name.replace(/\(.*/s, '').replace('custom', 'value')}>`));

  return valueType({
    name: `scan(${spell(parts.map(({ name, limits }) => `<${name}${boundsOf(limits)}>`))})`,
    note: shape,
    whole: true,
    volatile: parts.some((part) => part.volatile),
    parse(text) {
      let at = 0;
      const mismatch = (reason: string): never =>
        refuse(reason, { hint: `write it as ${shape}`, span: { start: at, end: text.length } });
      const skip = (literal: string): void => {
        if (!text.startsWith(literal, at)) mismatch(`expected '${literal}'`);
        at += literal.length;
      };
      skip(literals[0]!);
      const values = parts.map((part, index) => {
        const literal = literals[index + 1]!;
        const start = at;
        at = endOf(part, text, start, literal, index === parts.length - 1);
        const value = parsePart(part, text, start, at);
        skip(literal);
        return value;
      });
      if (at < text.length) mismatch('unexpected text at the end');
      return together<never>(values);
    },
    format: (values) => spell(parts.map((part, index) => textOf(part, (values as unknown[])[index]))),
  });
}

/** Where a part ends: where its type says if the literal is there, else at the next literal, else with the word. */
function endOf(part: Converter, text: string, start: number, literal: string, isLast: boolean): number {
  if (!literal && isLast) return text.length;
  const taken = part.take && Math.min(text.length, start + part.take(text.slice(start)));
  // With no digits to take, a refusal should still have something to point at.
  if (taken !== undefined && !literal) return taken > start ? taken : text.length;
  if (taken !== undefined && taken > start && text.startsWith(literal, taken)) return taken;
  // Only a string can be empty, and the sign of `-5` is not the literal in `-5-3`.
  const next = text.indexOf(literal, start + +(part !== stringType && literal === '-'));
  return next >= 0 ? next : taken !== undefined && taken > start ? taken : text.length;
}

function boundsOf({ min, max }: Converter['limits'] = {}): string {
  return min === undefined && max === undefined ? '' : ` ${min ?? ''}..${max ?? ''}`;
}
