import type { Catalogue, ValueType } from 'argclass';
import { defineValueType, refuse, valueTypeOf } from 'argclass/extend';
import { isOutside, rangeText } from './bounds.js';
import { checkOptions, ensure } from './checks.js';
import { wordingIn } from './wording.js';

const PREFIXES: Record<string, number | undefined> = { '0x': 16, '0o': 8, '0b': 2 };
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';

/**
 * A whole number, also as `0xff`, `0o17`, `0b101` or `1_000`.
 * With `radix` the digits are in that base, and with `width` there must be exactly that many.
 */
export function integer(
  options: { readonly min?: number; readonly max?: number; readonly radix?: number; readonly width?: number } = {},
): ValueType<number> {
  checkOptions('integer', options, 'min', 'max', 'radix', 'width');
  const { min, max, radix, width } = options;
  ensure(
    radix === undefined || (Number.isInteger(radix) && !isOutside(radix, 2, 36)),
    'integer',
    'make `radix` 2 to 36',
  );
  ensure(width === undefined || (Number.isInteger(width) && width > 0), 'integer', 'make `width` a count of digits');
  const range = rangeText(min, max, 'integer');
  const unusualRadix = radix === 10 ? undefined : radix;
  const expected = (catalogue: Catalogue): string => {
    const { notDigits, inBase } = wordingIn(catalogue);
    const what = width ? notDigits(width) : catalogue.types.notInteger;
    return unusualRadix ? inBase(what, unusualRadix) : what;
  };
  const traits = [radix && `radix ${radix}`, width && `width ${width}`].filter(Boolean).join(', ');

  /** Where the digits start and end in a text, and their base. */
  const digitsIn = (text: string): { start: number; end: number; base: number } => {
    let start = !width && /^[+-]/.test(text) ? 1 : 0;
    const prefixed = width ? undefined : PREFIXES[text.slice(start, start + 2).toLowerCase()];
    // In base 16, `0b1` is three digits.
    const hasPrefix = prefixed !== undefined && (radix ?? prefixed) === prefixed;
    const base = hasPrefix ? prefixed : (radix ?? 10);
    if (hasPrefix) start += 2;
    const digits = DIGITS.slice(0, base) + DIGITS.slice(10, base).toUpperCase();
    const isDigit = (at: number): boolean => at < text.length && digits.includes(text[at]!);
    let end = start;
    while (isDigit(end) || (!width && text[end] === '_' && end > start && isDigit(end + 1))) end++;
    return { start, end, base };
  };

  return defineValueType({
    name: traits ? `integer(${traits})` : 'integer',
    note: (catalogue) =>
      [range(catalogue), unusualRadix && wordingIn(catalogue).base(unusualRadix)].filter(Boolean).join(', '),
    jsonType: unusualRadix || width ? 'string' : 'integer',
    limits: { min, max },
    measure: (text) => width ?? digitsIn(text).end,
    parse(text, { catalogue }) {
      const { start, end, base } = digitsIn(text);
      if (end === start || end < text.length || (width && end !== width)) refuse(expected(catalogue));
      const size = parseInt(text.slice(start).replaceAll('_', ''), base);
      if (!Number.isSafeInteger(size)) refuse(catalogue.types.tooLarge);
      const value = text[0] === '-' ? 0 - size : size;
      return isOutside(value, min, max) ? refuse(wordingIn(catalogue).mustBe(range(catalogue))) : value;
    },
    format: (value) => value.toString(radix).padStart(width ?? 0, '0'),
  });
}

/** A decimal number, as `Number` reads it, within bounds. */
export function float(options: { readonly min?: number; readonly max?: number } = {}): ValueType<number> {
  checkOptions('float', options, 'min', 'max');
  const { min, max } = options;
  const note = rangeText(min, max, 'float');
  const number = valueTypeOf(Number);
  return defineValueType({
    name: number.name,
    kind: 'number',
    jsonType: 'number',
    note,
    limits: { min, max },
    measure: measureDecimal,
    parse(text, context) {
      const { catalogue } = context;
      const value = number.parse(text, context) as number;
      return isOutside(value, min, max) ? refuse(wordingIn(catalogue).mustBe(note(catalogue))) : value;
    },
  });
}

/** The length of the decimal number that a text starts with. */
export function measureDecimal(text: string): number {
  return /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?/i.exec(text)?.[0].length ?? 0;
}
