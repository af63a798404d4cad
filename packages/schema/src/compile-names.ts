import type { Draft } from './compile-field.js';
import type { Field, Schema } from './model.js';
import { forbid } from './schema-error.js';

type Names = Map<string, Field>;

/**
 * Settles who gets each name, and returns the table of them. A command's own fields come first, then the global
 * options of its parents, then the built-ins, and last the automatic short names.
 */
export function assignNames(drafts: readonly Draft[], parent: Schema | undefined, autoShorts: unknown): Names {
  const names: Names = new Map();
  drafts.forEach((field) => field.builtIn || claim(names, field));
  parent?.names.forEach((field, name) => field.spec.global && !names.has(name) && names.set(name, field));
  // A user's own `--help` stands in for the built-in, so it gets the short name too.
  const help = names.get('--help');
  if (help?.asks === 'help' && drafts.includes(help)) offerShort(names, help, 'h');
  drafts.forEach((field) => field.builtIn && claim(names, field));
  drafts.forEach((field) => {
    if (field.kind === 'free') return;
    if (autoShorts && !field.builtIn) offerFirstLetter(names, field);
    forbid(!field.names.length && !field.builtIn, field.where, 'has no name; give it `short` or `long`');
    field.label = field.long ?? field.names[0] ?? '';
  });
  return names;
}

function claim(names: Names, field: Draft): void {
  const wanted = field.names.concat(field.negations);
  for (let index = 0; index < wanted.length; index++) {
    const name = wanted[index]!;
    if (names.has(name)) giveUp(field, name, names.get(name)!);
    else names.set(name, field);
  }
}

/** A built-in goes without a name that is taken. For any other field that is a mistake. */
function giveUp(field: Draft, name: string, holder: Field): void {
  forbid(!field.builtIn, field.where, `${name} is taken by ${holder.where}; rename one`);
  field.names = field.names.filter((each) => each !== name);
  if (field.short === name) field.short = undefined;
  if (field.long === name) field.long = undefined;
}

function offerFirstLetter(names: Names, field: Draft): void {
  const [letter = ''] = field.spec.long || field.name;
  offerShort(names, field, letter);
  offerShort(names, field, letter.toUpperCase());
}

function offerShort(names: Names, field: Draft, letter: string): void {
  const short = '-' + letter;
  if (field.short || field.spec.short === false || names.has(short) || [...letter].length !== 1) return;
  field.short = short;
  field.names = [...field.names, short];
  names.set(short, field);
}
