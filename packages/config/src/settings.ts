import type { Parse } from '@argclass/parser';
import { kebab, nearest, say as coreSay, subschemaOf, type Entry, type Field, type Schema } from '@argclass/schema';
import { refuseFile } from './fault.js';
import { isTable, shownKey, type Input, type Table, type Value } from './formats/tree.js';
import { keysOf, type Keys } from './keys.js';
import { MAX_SPELLING } from './limits.js';
import * as say from './messages.js';
import { textsOf, type Texts } from './texts.js';

/** What a file gives one field. */
export interface Setting extends Texts {
  /** The key as it was written, behind those of its tables. */
  readonly key: string;
}

/** A file that is being matched against a program. */
export interface Reading {
  readonly parse: Parse;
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
export function settingsOf(reading: Reading, table: Table): Map<Field, Setting> {
  const settings = new Map<Field, Setting>();
  const { schema } = reading.parse.scopes[0]!;
  readKeys(reading, { schema, seen: new Map(), settings }, keysOf(schema), table, '');
  return settings;
}

function readKeys(reading: Reading, place: Place, keys: Keys, table: Table, stem: string): void {
  const { input } = reading;
  const below: [Entry, Table, string][] = [];
  for (const [name, value] of table) {
    // Editors read this key to find a JSON Schema for the file.
    if (name === '$schema' && !stem) continue;
    const key = stem + name;
    const field = keys.fields.find(name);
    const entry = keys.commands.find(name);
    const group = keys.groups.find(name);
    if (field && !(isTable(value) && (entry || group))) readField(reading, place, field, value, key);
    else if (!entry && !group) {
      refuseFile(input.file, say.unknownKey(stem + shownKey(input, name)), {
        hint: hintFor(reading, place, keys, name),
      });
    } else if (value === null) continue;
    else if (!isTable(value)) refuseFile(input.file, say.expected(key, say.shapes.table));
    else if (!entry) readKeys(reading, place, group!, value, key + '.');
    else {
      claim(input, place, entry, key);
      below.push([entry, value, key]);
    }
  }
  // These come last, so that a global option in a command's table wins over the same one above it.
  for (const [entry, value, key] of below) readCommand(reading, place, entry, value, key);
}

function readCommand(reading: Reading, parent: Place, entry: Entry, table: Table, key: string): void {
  const chosen = reading.parse.scopes[parent.schema.path.length + 1]?.schema.entry === entry;
  // Even a lazy command that an earlier parse loaded is left alone, so that one parse cannot change the next.
  if (!chosen && typeof entry.member !== 'function') return;
  const schema = subschemaOf(parent.schema, entry);
  const place = { schema, seen: new Map(), settings: chosen ? parent.settings : undefined };
  readKeys(reading, place, keysOf(schema), table, key + '.');
}

function readField(reading: Reading, place: Place, field: Field, value: Value, key: string): void {
  const { file } = reading.input;
  if (!isSettable(reading, field)) refuseFile(file, say.notSettable(key), { field: field.key });
  claim(reading.input, place, field, key);
  if (value === null) return;
  const texts = textsOf(field, value, (shape) => refuseFile(file, say.expected(key, shape), { field: field.key }));
  place.settings?.set(field, { key, ...texts });
}

function isSettable({ option }: Reading, field: Field): boolean {
  return !field.asks && !field.builtIn && field !== option;
}

function claim({ file }: Input, { seen }: Place, thing: Field | Entry, key: string): void {
  const first = seen.get(thing);
  if (first !== undefined) refuseFile(file, say.sameKey(first, key));
  seen.set(thing, key);
}

function hintFor(reading: Reading, { schema }: Place, keys: Keys, name: string): string | undefined {
  const plain = kebab(name.slice(0, MAX_SPELLING));
  const negated = plain.slice('no-'.length);
  if (plain.startsWith('no-') && keys.fields.find(negated)?.kind === 'flag') return say.setToFalse(negated);
  const isOffered = (field: Field | undefined): boolean => !!field && isSettable(reading, field) && !field.spec.hidden;
  const owner = neighbours(reading.parse, schema).find((each) => isOffered(keysOf(each).fields.find(name)));
  if (owner && keysOf(owner) !== keys) return say.moveKey(owner.path.join('.'));
  const known = [
    ...keys.fields.entries().filter(([, field]) => isOffered(field)),
    ...keys.groups.entries(),
    ...keys.commands.entries().filter(([, entry]) => !entry.spec.hidden),
  ].map(([each]) => each);
  return coreSay.didYouMean(nearest(plain, known)) ?? (known[0] && coreSay.chooseFrom(known));
}

/** The commands whose table a misplaced key may belong in: this one, those that were chosen, and its subcommands. */
function neighbours({ scopes }: Parse, schema: Schema): Schema[] {
  const entries = schema.commands?.entries.filter(({ member, spec }) => typeof member === 'function' && !spec.hidden);
  const below = entries?.map((entry) => subschemaOf(schema, entry)) ?? [];
  return [schema, ...scopes.map((scope) => scope.schema), ...below];
}
