import {
  copy,
  mayHoldSecret,
  say,
  subschemaOf,
  textOf,
  wordsPerValue,
  type Field,
  type Schema,
} from '@argclass/schema';
import { addItem, addText, addValue, open } from './bind.js';
import { here, peek, takeValue, type Token } from './cursor.js';
import { missingValue, NO_WORD, unexpectedValue } from './refusals.js';
import type { Binding, Parse } from './state.js';
import { usageError } from './usage-error.js';

/** The field for a name that is not in the table as it stands: an abbreviation, or `-name` under `longOnly`. */
export function findOption(parse: Parse, schema: Schema, token: Token): Field | undefined {
  if (token !== 'long') return undefined;
  // An exact name of the default command comes before a prefix of one of these.
  const entry = schema.commands?.default;
  if (typeof entry?.member === 'function' && subschemaOf(schema, entry).names.has(parse.cursor.text)) return undefined;
  return schema.names.get(fullName(parse, schema));
}

/** Reads one occurrence of a flag or an option, and its values. */
export function readOption(parse: Parse, field: Field): void {
  const { cursor } = parse;
  const { index } = cursor;
  const binding = open(parse, field, cursor.text, index);
  if (field.kind === 'flag') {
    const negated = field.negations.length > 0 && isNegation(parse, field);
    if (cursor.offset && cursor.assigned) readFlagValue(parse, binding, negated);
    else addItem(binding, !negated);
    if (field.asks) ask(parse, binding, index);
  } else if (field.bare !== undefined && !cursor.offset) addBare(parse, binding);
  else {
    for (let left = wordsPerValue(field); left; left--) {
      const text = takeValue(cursor, field.allowDash);
      if (text === undefined) throw missingWord(parse, field, index);
      addWord(parse, binding, text);
    }
  }
}

function readFlagValue(parse: Parse, binding: Binding, negated: boolean): void {
  const { cursor } = parse;
  if (cursor.gnu || negated) throw Object.assign(unexpectedValue(cursor), { field: binding.field.key });
  addWord(parse, binding, takeValue(cursor)!);
}

/** Notes that help, the version or an `exit` flag's text is wanted, unless the flag was set to false. */
function ask(parse: Parse, { field, items }: Binding, index: number): void {
  if (items.at(-1) === false || parse.waivedFrom <= index) return;
  parse.asked ??= { kind: field.asks!, text: field.spec.exit };
  parse.waivedFrom = index;
}

function addBare(parse: Parse, binding: Binding): void {
  const { bare, separator, types } = binding.field;
  if (typeof bare === 'string') addText(parse, binding, { text: bare, index: NO_WORD, start: 0 }, separator);
  else if (!parse.observe)
    addValue(parse, binding, { text: textOf(types[0]!, bare), index: NO_WORD, start: 0 }, copy(bare));
}

function addWord(parse: Parse, binding: Binding, text: string): void {
  const { index, valueStart } = parse.cursor;
  addText(parse, binding, { text, index, start: valueStart }, binding.field.separator);
}

function missingWord({ cursor, scopes }: Parse, field: Field, index: number): Error {
  const count = wordsPerValue(field);
  const next = peek(cursor, false);
  const error =
    count > 1
      ? usageError('missing-value', say.missingValue(cursor.text, count), { index })
      : missingValue(cursor, next && mayHoldSecret(scopes.at(-1)!.schema) ? field.placeholders[0] : next);
  return Object.assign(error, { field: field.key });
}

function isNegation(parse: Parse, field: Field): boolean {
  const { schema } = parse.scopes.at(-1)!;
  const { text } = parse.cursor;
  return field.negations.includes(schema.names.has(text) ? text : fullName(parse, schema));
}

/** The long name that a word stands for, under `longOnly` or as an abbreviation. */
function fullName({ cursor }: Parse, { names, program }: Schema): string {
  const name = cursor.text[1] === '-' ? cursor.text : '-' + cursor.text;
  // `getopt_long` takes the empty name in `--=x` as a prefix of every option.
  if (names.has(name) || !(cursor.gnu || (program.abbreviations && name !== '--'))) return name;
  const matches = [...names.keys()].filter((each) => each.startsWith(name));
  const [first = name] = matches;
  const field = names.get(first);
  // Aliases of one option do not make a prefix ambiguous.
  const same = (each: string): boolean =>
    names.get(each) === field && field!.negations.includes(each) === field!.negations.includes(first);
  if (matches.every(same)) return first;
  const shown = matches.filter((each) => !names.get(each)!.spec.hidden);
  throw usageError('ambiguous', say.ambiguous(cursor.text), {
    ...here(cursor),
    hint: shown[0] && say.chooseFrom(shown),
  });
}
