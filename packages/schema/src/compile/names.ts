import { visibleSwitches, type Field } from '../model/field.js';
import type { Schema } from '../model/schema.js';
import { ensure } from '../schema-error.js';
import { firstCharacter } from './field-names.js';
import type { FieldDraft } from './field.js';

type NameTable = Map<string, Field>;

/**
 * Settles who gets each name, and returns the table of them. A command's own fields come first, then the global
 * options of its parents, then the built-ins, and last the automatic short names.
 */
export function assignNames(drafts: readonly FieldDraft[], parent: Schema | undefined, autoShorts: boolean): NameTable {
  const names: NameTable = new Map();
  const named = drafts.filter((field) => field.kind !== 'free');
  for (const field of named) if (!field.builtIn) claim(names, field);
  if (parent) inheritGlobals(names, parent);
  // A user's own `--help` stands in for the built-in, so it gets the short name too.
  const help = named.find((field) => field.request === 'help' && field === names.get('--help'));
  if (help) offerShort(names, help, 'h');
  for (const field of named) if (field.builtIn) claim(names, field);
  for (const field of named) {
    if (autoShorts && !field.builtIn && field.kind !== 'switches') offerFirstLetter(names, field);
    ensure(field.names.length || field.builtIn, field.where, 'has no name; give it `short` or `long`');
    field.label = messageLabelOf(field);
  }
  return names;
}

function inheritGlobals(names: NameTable, parent: Schema): void {
  for (const [name, field] of parent.names) if (field.global && !names.has(name)) names.set(name, field);
}

function messageLabelOf(field: Field): string {
  const { long, names } = field;
  const shown = visibleSwitches(field).map(({ label }) => label);
  return shown.join('|') || (long ?? names[0] ?? '');
}

function claim(names: NameTable, field: FieldDraft): void {
  for (const name of [...field.names, ...field.negations]) {
    const holder = names.get(name);
    if (holder) giveUp(field, name, holder);
    else names.set(name, field);
  }
}

/** A built-in goes without a name that is taken. For any other field that is a mistake. */
function giveUp(field: FieldDraft, name: string, holder: Field): void {
  ensure(field.builtIn, field.where, `${name} is taken by ${holder.where}; rename one`);
  field.names = field.names.filter((each) => each !== name);
  field.negations = field.negations.filter((each) => each !== name);
  if (field.short === name) field.short = undefined;
  if (field.long === name) field.long = undefined;
}

function offerFirstLetter(names: NameTable, field: FieldDraft): void {
  const letter = firstCharacter(field.spec.long || field.name);
  offerShort(names, field, letter);
  offerShort(names, field, letter.toUpperCase());
}

function offerShort(names: NameTable, field: FieldDraft, letter: string): void {
  const short = '-' + letter;
  if (field.short || field.spec.short === false || names.has(short) || [...letter].length !== 1) return;
  field.short = short;
  field.names = [...field.names, short];
  names.set(short, field);
}
