// Matches the keys of a file to the fields and the commands of a program.
import type { FieldInput } from '@argclass/parser';
import { subschemaOf, type Entry, type Field, type Schema } from '@argclass/schema';
import { printable } from '@argclass/text';
import { placed, refuseFile } from '../fault.js';
import { slipInText } from '../formats/slips.js';
import { isList, isTable, shownKey, type Input, type Table, type Value } from '../formats/tree.js';
import { hintFor } from './hints.js';
import { inputOf } from './inputs.js';
import { isSettable, keysOf, type Keys } from './keys.js';
import { isChosen, isLookedInto, type Matching } from './matching.js';

/** What a file gives one field. */
export interface Setting {
  readonly input: FieldInput;
  /** The key as it was written, behind those of its tables. */
  readonly key: string;
}

/** A command's table. */
interface Place {
  readonly schema: Schema;
  /** The key that each field and subcommand was first given under. */
  readonly seen: Map<Field | Entry, string>;
  /** Where settings go, if the command was chosen. */
  readonly settings: Map<Field, Setting> | undefined;
}

/** The settings of the commands that were chosen. The keys and shapes in the other tables are checked too. */
export function settingsOf(matching: Matching, table: Table): Map<Field, Setting> {
  const settings = new Map<Field, Setting>();
  const schema = matching.chosen[0]!;
  const stem = matching.input.table.map((key) => key + '.').join('');
  // Editors read this key to find a JSON Schema for the file.
  const rest = table.has('$schema') ? new Map([...table].filter(([name]) => name !== '$schema')) : table;
  readKeys(matching, { schema, seen: new Map(), settings }, keysOf(schema), rest, stem);
  return settings;
}

function readKeys(matching: Matching, place: Place, keys: Keys, table: Table, stem: string): void {
  const { input, option } = matching;
  const fallback = keys === keysOf(place.schema) ? place.schema.commands?.default : undefined;
  const passedOn = new Map<string, Value>();
  const below: [Entry, Table, string][] = [];
  for (const [name, value] of table) {
    const key = stem + name;
    const field = keys.fields.find(name);
    const entry = keys.commands.find(name);
    const group = keys.groups.find(name);
    const isOwn = entry || group || (field && isSettable(field, option));
    // A default command and one of its options may have one name, as `watch` and `--watch` do.
    const isMisfit = entry && !field && value !== null && !isTable(value);
    if (fallback && (!isOwn || isMisfit) && mayTake(matching, place.schema, fallback, name)) passedOn.set(name, value);
    else if (field && !(isTable(value) && (entry || group))) readField(matching, place, field, value, key);
    else if (!entry && !group) {
      const slip = slipInText(input, name);
      const hint = slip.hint ?? hintFor(matching, place.schema, keys, name);
      refuseFile(input, input.wording.unknownKey(shownKey(input, name, stem)), { line: slip.line, hint });
    } else if (value === null) continue;
    else if (!isTable(value)) {
      refuseFile(input, input.wording.mustBe(printable(key), input.wording.aTable), slipInText(input, value));
    } else if (!entry) readKeys(matching, place, group!, value, key + '.');
    else {
      claim(input, place, entry, key);
      below.push([entry, value, key + '.']);
    }
  }
  // These come last, so that a key in a command's own table wins over the same one above it.
  if (fallback && passedOn.size) below.unshift([fallback, passedOn, stem]);
  for (const [entry, value, start] of below) readCommand(matching, place, entry, value, start);
}

/** Whether a default command, or its own default command, has a key. One that is yet to be loaded may have any. */
function mayTake(matching: Matching, parent: Schema, entry: Entry, name: string): boolean {
  if (!isLookedInto(matching, parent, entry)) return matching.askToLoad(entry);
  const schema = subschemaOf(parent, entry);
  const { fields, groups, commands } = keysOf(schema);
  const field = fields.find(name);
  if ((field && isSettable(field, matching.option)) || groups.find(name) || commands.find(name)) return true;
  return !!schema.commands?.default && mayTake(matching, schema, schema.commands.default, name);
}

function readCommand(matching: Matching, parent: Place, entry: Entry, table: Table, stem: string): void {
  if (!isLookedInto(matching, parent.schema, entry)) return;
  const schema = subschemaOf(parent.schema, entry);
  const settings = isChosen(matching, parent.schema, entry) ? parent.settings : undefined;
  readKeys(matching, { schema, seen: new Map(), settings }, keysOf(schema), table, stem);
}

function readField({ input, option, warn }: Matching, place: Place, field: Field, value: Value, key: string): void {
  const { wording } = input;
  if (!isSettable(field, option)) refuseFile(input, wording.notSettable(printable(key)), { field: field.key });
  claim(input, place, field, key);
  if (value === null) return;
  const refuse = (shape: string): never =>
    refuseFile(input, wording.mustBe(printable(key), shape), { field: field.key });
  const setting = { key, input: inputOf(field, value, { wording, refuse }) };
  if (!place.settings) return;
  place.settings.set(field, setting);
  if (hasEscapeInPath(value)) warn(placed(input, undefined, wording.escapeInPath(printable(key))));
}

/** `"C:\temp\new"` is valid in every format, and holds a tab and a line end. */
function hasEscapeInPath(value: Value): boolean {
  return isList(value) ? value.some(hasEscapeInPath) : typeof value === 'string' && /^[A-Z]:[\b\t\n\f\r]\w/.test(value);
}

function claim(input: Input, { seen }: Place, thing: Field | Entry, key: string): void {
  const first = seen.get(thing);
  if (first !== undefined) refuseFile(input, input.wording.sameKey(printable(first), printable(key)));
  seen.set(thing, key);
}
