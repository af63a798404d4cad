// Parts of the sentences about changes. They are for a program's author, and so are not in the catalogue.
import type { FieldDescription, Preset } from '@argclass/description';

/** `'a', 'b'`. */
export function quoted(words: readonly string[]): string {
  return words.map((word) => `'${word}'`).join(', ');
}

/** `1 value`, `2 values`. */
export function values(count: number): string {
  return `${count} value${count === 1 ? '' : 's'}`;
}

/** A value that the class supplies for a field. */
export function presetText({ kind, switches }: FieldDescription, preset: Preset): string {
  if (preset === 'unknown') return 'a computed value';
  if (preset?.length) return quoted(preset);
  return kind === 'flag' && !switches ? 'off' : 'none';
}
