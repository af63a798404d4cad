import type { FieldInput } from '@argclass/parser';
import { subschemaOf, type Entry, type Field, type Schema } from '@argclass/schema';
import { kebab, nearest } from '@argclass/text';
import { refuseFile } from './fault.js';
import { isTable, shownKey, type Input, type Table, type Value } from './formats/tree.js';
import { keysOf, type Keys } from './keys.js';
import { MAX_SPELLING } from './limits.js';
import * as say from './messages.js';
import { inputOf } from './texts.js';

/** What a file gives one field. */
export interface Setting {
  readonly input: FieldInput;
  /** The key as it was written, behind those of its tables. */
  readonly key: string;
}

/** A file that is being matched against a program. */
export interface Matching {
  /** The commands that were chosen, from the root down. */
  readonly chosen: readonly Schema[];
  readonly input: Input;
  /** The field that names the file. */
  readonly option: Field | undefined;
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
  readKeys(matching, { schema, seen: new Map(), settings }, keysOf(schema), table, '');
  return settings;
}

function readKeys(matching: Matching, place: Place, keys: Keys, table: Table, stem: string): void {
  const { input } = matching;
  const below: [Entry, Table, string][] = [];
  for (const [name, value] of table) {
    // Editors read this key to find a JSON Schema for the file.
    if (name === '$schema' && !stem) continue;
    const key = stem + name;
    const field = keys.fields.find(name);
    const entry = keys.commands.find(name);
    const group = keys.groups.find(name);
    if (field && !(isTable(value) && (entry || group))) readField(matching, place, field, value, key);
    else if (!entry && !group) {
      refuseFile(input.file, say.unknownKey(stem + shownKey(input, name)), {
        hint: hintFor(matching, place, keys, name),
      });
    } else if (value === null) continue;
    else if (!isTable(value)) refuseFile(input.file, say.expected(key, say.shapes.table));
    else if (!entry) readKeys(matching, place, group!, value, key + '.');
    else {
      claim(input, place, entry, key);
      below.push([entry, value, key]);
    }
  }
  // These come last, so that a global option in a command's table wins over the same one above it.
  for (const [entry, value, key] of below) readCommand(matching, place, entry, value, key);
}

function readCommand(matching: Matching, parent: Place, entry: Entry, table: Table, key: string): void {
  const chosen = matching.chosen[parent.schema.path.length + 1]?.entry === entry;
  // Even a lazy command that an earlier parse loaded is left alone, so that one parse cannot change the next.
  if (!chosen && typeof entry.member !== 'function') return;
  const schema = subschemaOf(parent.schema, entry);
  const place = { schema, seen: new Map(), settings: chosen ? parent.settings : undefined };
  readKeys(matching, place, keysOf(schema), table, key + '.');
}

function readField(matching: Matching, place: Place, field: Field, value: Value, key: string): void {
  const { file } = matching.input;
  if (!isSettable(matching, field)) refuseFile(file, say.notSettable(key), { field: field.key });
  claim(matching.input, place, field, key);
  if (value === null) return;
  const input = inputOf(field, value, (shape) => refuseFile(file, say.expected(key, shape), { field: field.key }));
  place.settings?.set(field, { key, input });
}

function isSettable({ option }: Matching, field: Field): boolean {
  return !field.request && !field.builtIn && field !== option;
}

function claim({ file }: Input, { seen }: Place, thing: Field | Entry, key: string): void {
  const first = seen.get(thing);
  if (first !== undefined) refuseFile(file, say.sameKey(first, key));
  seen.set(thing, key);
}

function hintFor(matching: Matching, { schema }: Place, keys: Keys, name: string): string | undefined {
  const plain = kebab(name.slice(0, MAX_SPELLING));
  const negated = plain.slice('no-'.length);
  if (plain.startsWith('no-') && keys.fields.find(negated)?.kind === 'flag') return say.setToFalse(negated);
  const isOffered = (field: Field | undefined): boolean => !!field && isSettable(matching, field) && !field.spec.hidden;
  const owner = neighbours(matching.chosen, schema).find((each) => isOffered(keysOf(each).fields.find(name)));
  if (owner && keysOf(owner) !== keys) return say.moveKey(owner.path.join('.'));
  const known = [
    ...keys.fields.entries().filter(([, field]) => isOffered(field)),
    ...keys.groups.entries(),
    ...keys.commands.entries().filter(([, entry]) => !entry.spec.hidden),
  ].map(([each]) => each);
  const { hints } = schema.catalogue;
  const guess = nearest(plain, known);
  if (guess) return hints.didYouMean(guess);
  return known.length ? hints.chooseFrom(known) : undefined;
}

/** The commands whose table a misplaced key may belong in: this one, those that were chosen, and its subcommands. */
function neighbours(chosen: readonly Schema[], schema: Schema): Schema[] {
  const entries = schema.commands?.entries.filter(({ member, spec }) => typeof member === 'function' && !spec.hidden);
  const below = entries?.map((entry) => subschemaOf(schema, entry)) ?? [];
  return [schema, ...chosen, ...below];
}
