import type { Converter, ValueTypeSpec } from '@argclass/schema';
import { MAX_SPELLING } from '../limits.js';

/** TOML and YAML spell numbers and dates in ways that the command line does not. Other types get the text as it is. */
export function respell(type: ValueTypeSpec, text: string): string {
  const { list, entry, kind } = type;
  if (list) {
    const items = text.split(list.separator).map((item) => respell(list.item, item));
    return items.join(list.separator);
  }
  const equals = entry ? text.indexOf('=') : -1;
  if (entry && equals > 0) {
    return `${respell(entry.key, text.slice(0, equals))}=${respell(entry.value, text.slice(equals + 1))}`;
  }
  if (text.length > MAX_SPELLING) return text;
  if (kind === 'date') return text.replace(/^(\d{4}-\d\d-\d\d)[ t]/, '$1T').replace(/(?<=\d)z$/, 'Z');
  const isSpelledApart = text.includes('_') || /^(0[xob]|\+)/.test(text);
  return isSpelledApart && readsDecimals(type) ? asDecimal(text) : text;
}

/** A user's own type is left out, as it may give `0x10` or `1_0` a meaning of its own. */
function readsDecimals(type: ValueTypeSpec): boolean {
  const wanted = (type as Converter).standard?.jsonSchema()?.type;
  return ['number', 'bigint', 'size'].includes(type.kind ?? 'custom') || wanted === 'number' || wanted === 'integer';
}

function asDecimal(text: string): string {
  const digits = text.replace(/(?<=[\da-f])_(?=[\da-f])/gi, '');
  if (/^0(x[\da-fA-F]+|o[0-7]+|b[01]+)$/.test(digits)) return String(BigInt(digits));
  return /^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(digits) ? digits.replace(/^\+/, '') : text;
}
