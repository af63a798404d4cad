import type { Draft } from './compile-field.js';
import type { Field, Schema } from './model.js';
import { forbid } from './schema-error.js';

/**
 * Settles who gets each name, and returns the table of them. A command's own fields come first, then the global
 * options of its parents, then the built-ins, and last the automatic short names.
 */
export function assignNames(
  drafts: readonly Draft[],
  parent: Schema | undefined,
  autoShorts: unknown,
): Map<string, Field> {
  const names = new Map<string, Field>();
  const offerShort = (field: Draft, short: string): void => {
    if (field.short || field.spec.short === false || names.has(short) || !/^-[^-=\s]$/u.test(short)) return;
    field.short = short;
    field.names = [...field.names, short];
    names.set(short, field);
  };

  for (const field of drafts) {
    if (field.builtIn) continue;
    for (const name of [...field.names, ...field.negations]) {
      const other = names.get(name);
      if (other) forbid(true, field.where, `${name} is taken by ${other.where}; rename one`);
      names.set(name, field);
    }
  }
  parent?.names.forEach((field, name) => {
    if (field.spec.global && !names.has(name)) names.set(name, field);
  });
  for (const field of drafts) {
    // A user's own `--help` stands in for the built-in, so it gets the short name too.
    if (field.asks === 'help' && field.long === '--help') offerShort(field, '-h');
    if (!field.builtIn) continue;
    field.names = field.names.filter((name) => !names.has(name) && names.set(name, field));
    if (names.get(field.short!) !== field) field.short = undefined;
    if (names.get(field.long!) !== field) field.long = undefined;
  }
  for (const field of drafts) {
    if (field.kind === 'free' || field.builtIn) continue;
    if (autoShorts) {
      const [letter = ''] = field.spec.long || field.name;
      offerShort(field, '-' + letter);
      offerShort(field, '-' + letter.toUpperCase());
    }
    forbid(!field.names.length, field.where, 'has no name; give it `short` or `long`');
  }
  for (const field of drafts) field.label = field.long ?? field.names[0] ?? field.label;
  return names;
}
