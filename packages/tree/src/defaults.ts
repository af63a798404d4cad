// Defaults as they may be published: the same on every machine, and with nothing of this one in them.
import { homedir } from 'node:os';
import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  DETACHED,
  itemsOfValue,
  own,
  partsOfType,
  presetSeparator,
  shownTexts,
  splitText,
  textOf,
  typeAt,
  type Converter,
  type Field,
  type Holder,
  type Schema,
  type ValueTypeSpec,
} from '@argclass/schema';
import { buildElsewhere, buildWithoutEnv } from './stand-ins.js';

// Descriptions store this type, so its form may not change.
/** A value that the class supplies: its words, `null` for none, or `'unknown'` if it may not be written down. */
export type Preset = readonly string[] | null | 'unknown';

/** Stands for a default that is secret, or that depends on where or when the program runs. */
export const UNKNOWN = Symbol('unknown');

/** Shorter values of variables, such as `1` and `localhost`, turn up in defaults by chance. */
const TELLING_LENGTH = 12;

/** The default of each of a command's own fields and of its add-ons' options, or `UNKNOWN`. */
export function defaultsOf(schema: Schema): Map<Field, unknown> {
  const defaults = new Map<Field, unknown>();
  const read = ({ target, slots }: Holder): void => {
    const here = buildWithoutEnv(target);
    const elsewhere = buildElsewhere(target);
    for (const { property, field, holder } of slots) {
      if (holder) read(holder);
      if (!field) continue;
      const { initial } = field.published;
      // Only an initialiser can give another value in other surroundings.
      const isFixed = initial === undefined || field.initialFrom !== 'initialiser';
      const [value, other] = [here, elsewhere].map((instance) => (isFixed ? initial : own(instance, property)));
      const wasRead = isFixed || (!!here && !!elsewhere);
      const preset = presetOf(field, value);
      const isSteady = wasRead && JSON.stringify(preset) === JSON.stringify(presetOf(field, other));
      defaults.set(field, isSteady && preset !== 'unknown' ? value : UNKNOWN);
    }
  };
  read(schema.holder);
  for (const field of schema.fields.filter(({ addOn }) => addOn)) {
    const { initial } = field.published;
    defaults.set(field, presetOf(field, initial) === 'unknown' ? UNKNOWN : initial);
  }
  return defaults;
}

/** A default or a `bare` value as the words that would give it. */
export function presetOf(field: Field, value: unknown): Preset {
  if (field.secret || value === UNKNOWN) return 'unknown';
  if (value == null || (field.kind === 'flag' && !value)) return null;
  const words = typeof value === 'string' ? wordsOfText(field, value) : wordsOfValue(field, value);
  if (!words || words.some(tellsOfMachine)) return 'unknown';
  return words.length ? words : null;
}

/** Respells a text as its type would, so that `default: '60m'`, `default: '1h'` and `= 3600000` are one default. */
function wordsOfText(field: Field, text: string): string[] {
  return splitText(text, presetSeparator(field)).map((word, index) => {
    const type = typeAt(field, index);
    if (type.dependsOnMachine || !hasSteadyText(type)) return word;
    try {
      return textOf(type, type.parse(word, DETACHED));
    } catch {
      // An initialiser is never parsed, so it need not be a valid word.
      return word;
    }
  });
}

/** A user's own parser may have no way back to text, and a date may be read in the local time zone. */
function hasSteadyText(type: ValueTypeSpec): boolean {
  return type.kind !== 'custom' && type.kind !== 'date' && partsOfType(type).every(hasSteadyText);
}

function wordsOfValue(field: Field, value: unknown): string[] | undefined {
  const items = itemsOfValue(field, value);
  if ((field.tuple ? items.flat() : items).some((part) => typeof part === 'function')) return undefined;
  try {
    return shownTexts(field, items, storedText)?.flat();
  } catch {
    // An object with no prototype has no text.
    return undefined;
  }
}

/** Snapshots hold a schema's default as plain text and not as JSON. Another spelling would pass for a change. */
function storedText(type: Converter, value: unknown): string {
  return textOf(type.standard ? { parse: type.parse } : type, value);
}

/** Catches what was read before the class was built, as in `default: process.env.KEY` or a constant in its module. */
function tellsOfMachine(word: string): boolean {
  const folders = [process.cwd(), homeFolder()].filter((folder) => folder && folder !== sep);
  return (
    folders.some((folder) => isWithin(word, folder) || isWithin(word, pathToFileURL(folder).href)) ||
    Object.values(process.env).some((value) => value && value.length >= TELLING_LENGTH && word.includes(value))
  );
}

/** Windows takes either slash, and ignores case. */
function isWithin(path: string, folder: string): boolean {
  const spell = (text: string): string => (sep === '/' ? text : text.replaceAll(sep, '/').toLowerCase()) + '/';
  return spell(path).startsWith(spell(folder));
}

function homeFolder(): string {
  try {
    return homedir();
  } catch {
    // A container's user may have no home.
    return '';
  }
}
