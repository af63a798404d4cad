// Reads one occurrence of a flag or an option, and the values that follow it.
import { isMulti, switchNamed, takesNoValue, wordsPerValue, type Field } from '@argclass/schema';
import { conflictingSwitch, missingWord, oneDash, repeated, unexpectedValue } from '../errors/refusals.js';
import { bindingOf, deepest, isGiven, setBinding, type Binding, type Parse, type Request } from '../state.js';
import { addBare, addText, negate, open, valueCount } from '../values/bind.js';
import { looksLikeOption, peek, takeValue } from './cursor.js';
import { nameWithOneDash, pastedName } from './look-alikes.js';

/** Reads the occurrence that the cursor is at. `name` is the one that was typed, in full. */
export function readOption(parse: Parse, field: Field, name: string): void {
  const { cursor } = parse;
  const { index } = cursor;
  const isNegation = field.negations.includes(name);
  const hasAssignment = cursor.offset > 0 && cursor.assigned;
  const value = field.kind === 'switches' ? switchNamed(field, name)?.value : undefined;
  if (field.once) checkFirst(parse, field, value);
  const binding = open(parse, field, cursor.text, index);

  if (hasAssignment && (isNegation || value !== undefined || (takesNoValue(field) && cursor.gnu))) {
    throw Object.assign(unexpectedValue(cursor, parse.catalogue), { field: field.key });
  }
  if (isNegation) negate(binding);
  else if (field.kind === 'option') readValues(parse, binding);
  else if (hasAssignment) addWord(parse, binding, takeValue(cursor)!);
  else binding.items.push(value ?? true);

  if (field.request) noteRequest(parse, field.request, binding, name, index);
  cancelOverridden(parse, binding);
}

/** With `once`, a switch may be repeated, as that changes nothing, but nothing else may. */
function checkFirst(parse: Parse, field: Field, value: string | undefined): void {
  const earlier = bindingOf(parse, field);
  if (!earlier) return;
  if (value === undefined) throw repeated(parse, field);
  if (earlier.items.at(-1) !== value) throw conflictingSwitch(parse, earlier);
}

function readValues(parse: Parse, binding: Binding): void {
  const { cursor } = parse;
  const { field } = binding;
  const isAttached = cursor.offset > 0;
  const meant = isAttached && !cursor.assigned && !cursor.gnu ? nameWithOneDash(parse) : undefined;
  if (meant) throw oneDash(parse, meant);

  if (field.until) readUntil(parse, binding, field.until);
  else if (field.greedy && !isAttached) readGreedily(parse, binding);
  else if (field.hasBare && !isAttached) addBare(parse, binding);
  else readValue(parse, binding);
}

function readGreedily(parse: Parse, binding: Binding): void {
  const { field } = binding;
  if (field.hasBare && !canTakeMore(parse, binding)) return addBare(parse, binding);
  readValue(parse, binding);
  while (isMulti(field) && canTakeMore(parse, binding)) readValue(parse, binding);
}

/** Reads the words of one value, which must be there. */
function readValue(parse: Parse, binding: Binding): void {
  const { cursor } = parse;
  const { field } = binding;
  const { allowDash } = field;
  for (let left = wordsPerValue(field); left > 0; left--) {
    const next = cursor.offset || allowDash || cursor.gnu ? undefined : peek(cursor, false);
    const text = next && pastedName(parse, next) ? undefined : takeValue(cursor, allowDash);
    if (text === undefined) throw missingWord(parse, binding);
    addWord(parse, binding, text);
  }
}

function readUntil(parse: Parse, binding: Binding, terminator: string): void {
  const { cursor } = parse;
  const hasValue = cursor.offset > 0 || ![undefined, terminator].includes(peek(cursor, false));
  if (!hasValue) throw missingWord(parse, binding);
  if (binding.field.keepUntil && binding.items.length) binding.items.push(terminator);
  addWord(parse, binding, takeValue(cursor, true)!);
  for (let text; (text = takeValue(cursor, true)) !== undefined && text !== terminator;) addWord(parse, binding, text);
}

/** Whether a greedy option takes the next word. */
function canTakeMore(parse: Parse, binding: Binding): boolean {
  if (valueCount(parse, binding) >= binding.field.most) return false;
  const word = peek(parse.cursor, true);
  if (word === undefined || looksLikeOption(parse.cursor, word) || pastedName(parse, word)) return false;
  const { commands } = deepest(parse).schema;
  return !commands || !(commands.names.has(word) || word === 'help');
}

function addWord(parse: Parse, binding: Binding, text: string): void {
  const { index, valueStart } = parse.cursor;
  addText(parse, binding, { text, index, start: valueStart }, binding.field.separator);
}

/** Notes that help, the version or an `exit` flag's text is wanted, unless the flag was set to false. */
function noteRequest(
  parse: Parse,
  kind: Request['kind'],
  { field, items }: Binding,
  name: string,
  index: number,
): void {
  if (items.at(-1) === false || parse.waivedFrom <= index) return;
  parse.request ??= { kind, text: field.exit, isBrief: !name.startsWith('--') && !!field.long };
  parse.waivedFrom = index;
}

function cancelOverridden(parse: Parse, binding: Binding): void {
  const others = deepest(parse).schema.overrides.get(binding.field);
  if (others && isGiven(binding)) for (const other of others) setBinding(parse, other, undefined);
}
