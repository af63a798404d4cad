import * as say from './messages.js';
import type { Completer } from './specs.js';

/** How one word becomes a value, and what help, Tab and `toArgv` need to know about that. */
export interface Converter<Value = unknown> {
  /** Throws to refuse. The error may carry a `hint`, and a `span` within the text. */
  readonly parse: (text: string) => Value;
  /** Names the type in a description. It must not change between releases, as snapshots hold it. */
  readonly name: string;
  /** The way back to text, where `textOf` would not do. */
  format?(value: Value): string;
  readonly choices?: readonly string[];
  /** A note for help, such as `1 to 65535`. */
  readonly note?: string | undefined;
  /** The value's name in help, in place of the field's. */
  readonly meta?: string;
  readonly complete?: Completer;
  /** What stands between the items of a word. `complete` is for the last of them. */
  readonly separator?: string;
  /** What it accepts, for a description. */
  readonly limits?: Limits;
  /** How much of a text it takes, where `scan` has no literal to stop at. */
  take?(text: string): number;
  /** Its value is an array, so an array initialiser is a default and does not make the field collect. */
  readonly whole?: boolean;
  /** Its answer depends on the machine, so a default is checked when it is used and not when the class is. */
  readonly volatile?: boolean;
}

/** The bounds of a value type or a validator, so that a narrower one can be told from a wider one. */
export interface Limits {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
}

/** Throws the refusal of a word. */
export function refuse(reason: string, details?: { hint?: string; span?: { start: number; end: number } }): never {
  throw Object.assign(new Error(reason), details);
}

export const stringType: Converter<string> = { name: 'string', parse: (text) => text };

export const numberType: Converter<number> = {
  name: 'number',
  // Most words are written as JavaScript would write them, and need no regular expression to be compiled.
  parse: (text) => (String(+text | 0) === text ? +text : parseDecimal(text)),
};

function parseDecimal(text: string): number {
  const value = isDecimal(text) ? +text : refuse(say.notNumber);
  if (!value && /^[^e]*[1-9]/i.test(text)) refuse(say.tooSmall);
  // An exponent says that the number is approximate. Plain digits past 2^53 would lose their end in silence.
  return Math.abs(value) < 2 ** 53 || (isFinite(value) && /e/i.test(text)) ? value : refuse(say.tooLarge);
}

export const bigintType: Converter<bigint> = {
  name: 'bigint',
  parse: (text) => (/^[+-]?\d+$/.test(text) ? BigInt(text) : refuse(say.notInteger)),
};

export const booleanType: Converter<boolean> = {
  name: 'boolean',
  parse: (text) => booleanOf(text) ?? refuse(say.notBoolean),
};

function booleanOf(text: string): boolean | undefined {
  return /^(false|no|off|0)$/i.test(text) ? false : /^(true|yes|on|1)$/i.test(text) || undefined;
}

/** The value of a counting flag, as in `--verbose=2` or `VERBOSE=yes`. */
export const countType: Converter<number | boolean> = {
  name: 'count',
  parse: (text) => (/^\d+$/.test(text) ? numberType.parse(text) : (booleanOf(text) ?? refuse(say.notCount))),
};

export const dateType: Converter<Date> = {
  name: 'date',
  parse(text) {
    const [, day, time = '', hours, minutes = '00'] =
      /^(\d{4}-\d\d-\d\d)(?:(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/.exec(text) ?? [];
    const value = new Date(hours ? `${day}${time}${hours}:${minutes}` : text);
    // `Date` rolls 30 February over into March, and moves a local time that the clocks skip.
    if (!day || isNaN(+value) || !new Date(day).toJSON()?.startsWith(day)) refuse(say.notDate);
    const clock = text === day + time ? time.slice(1, 6).replace('24:', '00:') : '';
    return value.toTimeString().startsWith(clock) ? value : refuse(say.skippedTime);
  },
};

export const urlType: Converter = {
  name: 'url',
  parse(text) {
    try {
      return new (urlClass()!)(text);
    } catch {
      refuse(say.notUrl);
    }
  },
};

/** An entry of a `Map` that has no `type`. */
export const pairType: Converter<[string, string]> = {
  name: 'keyValue(string, string)',
  meta: 'KEY=VALUE',
  whole: true,
  parse(text) {
    const equals = text.indexOf('=');
    return equals > 0 ? [text.slice(0, equals), text.slice(equals + 1)] : refuse(say.notPair);
  },
  format: (entry) => entry.join('='),
};

/** Whether a word is a decimal number. */
export function isDecimal(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
}

/** The global `URL`, which a bare JavaScript engine does not have. */
export function urlClass(): (new (url: unknown) => object) | undefined {
  return (globalThis as { URL?: new (url: unknown) => object }).URL;
}

/** A value as it would be typed. For a user's own type this is a best effort. */
export function textOf(converter: Converter, value: unknown): string {
  if (converter.format) return converter.format(value);
  if (Object.is(value, -0)) return '-0';
  if (typeof value === 'number' && Math.abs(value) >= 2 ** 53) return value.toExponential();
  // An object with no prototype has no text.
  return String(value instanceof Date ? value.toJSON() : 'toString' in Object(value) ? value : '');
}
