import { copy, mayHoldSecret, say, wordsPerValue, type Field, type Schema } from '@argclass/schema';
import { addText, NO_WORD, open } from './bind.js';
import type { Token } from './cursor.js';
import type { Binding, Parse } from './state.js';
import { usageError } from './usage-error.js';

/** The field for the name that the cursor has just read. */
export function findOption(parse: Parse, schema: Schema, token: Token): Field | undefined {
  return (
    schema.names.get(parse.cursor.text) ?? (token === 'long' ? schema.names.get(fullName(parse, schema)) : undefined)
  );
}

/** Reads one occurrence of a flag or an option, and its values. */
export function readOption(parse: Parse, field: Field): void {
  const { cursor } = parse;
  const { index } = cursor;
  const binding = open(parse, field, cursor.text, index);
  if (field.kind !== 'flag') return readValues(parse, binding);
  const negated = field.negations.length > 0 && isNegation(parse, field);
  if (!cursor.offset || !cursor.assigned) binding.items.push(!negated);
  else if (cursor.gnu || negated) throw Object.assign(cursor.unexpectedValue(), { field: field.key });
  else addValue(parse, binding, cursor.attached()!);
  if (field.asks && binding.items.at(-1) !== false && parse.waivedFrom > index) {
    parse.asked ??= { kind: field.asks, text: field.spec.exit };
    parse.waivedFrom = index;
  }
}

function readValues(parse: Parse, binding: Binding): void {
  const { cursor } = parse;
  const { field } = binding;
  if (field.bare !== undefined && !cursor.offset) {
    if (typeof field.bare !== 'string') binding.items.push(copy(field.bare));
    else addText(parse, binding, { text: field.bare, index: NO_WORD, start: 0 }, field.separator);
    return;
  }
  const { index } = cursor;
  const count = wordsPerValue(field);
  for (let taken = 0; taken < count; taken++) {
    const text = cursor.value(field.spec.allowDash);
    if (text === undefined) throw missingValue(parse, field, count, index);
    addValue(parse, binding, text);
  }
}

function addValue(parse: Parse, binding: Binding, text: string): void {
  const { index, valueStart } = parse.cursor;
  addText(parse, binding, { text, index, start: valueStart }, binding.field.separator);
}

function missingValue({ cursor, scopes }: Parse, field: Field, count: number, index: number): Error {
  const next = cursor.peek(false);
  const error =
    count > 1
      ? usageError('missing-value', say.missingValue(cursor.text, count), { index })
      : cursor.missingValue(next && mayHoldSecret(scopes.at(-1)!.schema) ? field.placeholders[0] : next);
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
    ...cursor.here(),
    hint: shown[0] && say.chooseFrom(shown),
  });
}
