// The types that need no import: `String`, `Number` and their like.
import { refuse, type Converter, type ValueContext } from './converter.js';

export const stringType: Converter<string> = { name: 'string', kind: 'string', parse: (text) => text };

export const numberType = {
  name: 'number',
  kind: 'number',
  jsonType: 'number',
  parse: parseNumber,
} satisfies Converter<number>;

export const bigintType: Converter<bigint> = {
  name: 'bigint',
  kind: 'bigint',
  parse: (text, { catalogue }) => (/^[+-]?\d+$/.test(text) ? BigInt(text) : refuse(catalogue.types.notInteger)),
};

export const booleanType: Converter<boolean> = {
  name: 'boolean',
  kind: 'boolean',
  jsonType: 'boolean',
  parse: (text, { catalogue }) => booleanOf(text) ?? refuse(catalogue.types.notBoolean),
};

/** The value of a counting flag, as in `--verbose=2` or `VERBOSE=yes`. */
export const countType: Converter<number | boolean> = {
  name: 'count',
  kind: 'number',
  jsonType: 'integer',
  parse: (text, context) =>
    /^\d+$/.test(text) ? parseNumber(text, context) : (booleanOf(text) ?? refuse(context.catalogue.types.notCount)),
};

export const dateType: Converter<Date> = {
  name: 'date',
  kind: 'date',
  parse(text, { catalogue }) {
    const [, day, time = '', hours, minutes = '00'] =
      /^(\d{4}-\d\d-\d\d)(?:(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/.exec(text) ?? [];
    const value = new Date(hours ? `${day}${time}${hours}:${minutes}` : text);
    // `Date` rolls 30 February over into March, and moves a local time that the clocks skip.
    if (!day || isNaN(value.getTime()) || !new Date(day).toJSON()?.startsWith(day)) refuse(catalogue.types.notDate);
    const clock = text === day + time ? time.slice(1, 6).replace('24:', '00:') : '';
    return value.toTimeString().startsWith(clock) ? value : refuse(catalogue.types.skippedTime);
  },
};

export const urlType: Converter = {
  name: 'url',
  kind: 'url',
  parse(text, { catalogue }) {
    try {
      return new (urlClass()!)(text);
    } catch {
      refuse(catalogue.types.notUrl);
    }
  },
};

/** An entry of a `Map` that has no `type`. */
export const pairType: Converter<[string, string]> = {
  name: 'keyValue(string, string)',
  kind: 'other',
  placeholder: ({ help }) => help.pairPlaceholder,
  givesArray: true,
  entry: { key: stringType, value: stringType },
  parse(text, { catalogue }) {
    const equals = text.indexOf('=');
    return equals > 0 ? [text.slice(0, equals), text.slice(equals + 1)] : refuse(catalogue.types.notPair);
  },
  format: (entry) => entry.join('='),
};

/** The converter for one of the constructors above. */
export function builtInFor(type: unknown): Converter | undefined {
  if (type === String) return stringType;
  if (type === Number) return numberType;
  if (type === BigInt) return bigintType;
  if (type === Boolean) return booleanType;
  if (type === Date) return dateType;
  return type && type === urlClass() ? urlType : undefined;
}

/** Whether a text is a decimal number. */
export function isDecimal(text: string): boolean {
  // A pattern for the whole grammar can overflow the engine's stack on millions of digits.
  return text !== '' && !/[^\d.e+-]/i.test(text) && !Number.isNaN(Number(text));
}

/** What a text means as a boolean, if anything. */
export function booleanOf(text: string): boolean | undefined {
  return /^(false|no|off|0)$/i.test(text) ? false : /^(true|yes|on|1)$/i.test(text) || undefined;
}

/** The global `URL`, which a bare JavaScript engine does not have. */
export function urlClass(): (new (url: unknown) => object) | undefined {
  return (globalThis as { URL?: new (url: unknown) => object }).URL;
}

function parseNumber(text: string, { catalogue: { types } }: ValueContext): number {
  const value = isDecimal(text) ? Number(text) : refuse(types.notNumber);
  if (!value && /^[^e]*[1-9]/i.test(text)) refuse(types.tooSmall);
  // An exponent says that the number is approximate. Plain digits past 2^53 would lose their end in silence.
  return Math.abs(value) < 2 ** 53 || (isFinite(value) && /e/i.test(text)) ? value : refuse(types.tooLarge);
}
