// What the sources other than the command line hand to the parser.
import type { Field } from '@argclass/schema';
import { printable, type Catalogue } from '@argclass/text';
import type { Source } from '../state.js';

/**
 * One part of what a field is given: a text for its type, `true` for its name alone, `false` for its negative form,
 * or data for a field whose type is a Standard Schema.
 */
export type InputPart = string | boolean | { readonly data: unknown };

/** What a field is given: its parts in order, or one text that is split as an environment variable's is. */
export type FieldInput = string | readonly InputPart[];

/** What a source other than the command line has for a field. It is read only if nothing stronger rules it out. */
export interface Offer {
  readonly field: Field;
  readonly input: FieldInput;
  readonly source: Source;
  /** What an error calls it, such as its variable, or its key and file. */
  readonly name: string;
  readonly relativeTo?: string | undefined;
  /** Gives the folder that a `~` in a path stands for, or warns that it stands for none. */
  readonly home?: () => string | undefined;
}

/** What a source has for a field, before it is known what an error would call it. */
type Supplied = Pick<Offer, 'field' | 'input' | 'relativeTo'>;

/** The offer of an environment variable: a real one, or one from a file. */
export function variableOffer(
  { field, input, name, file }: Supplied & { readonly name: string; readonly file?: string | undefined },
  { errors }: Catalogue,
): Offer {
  if (file === undefined)
    return { field, input, source: { kind: 'env', name }, name: errors.variable(printable(name)) };
  return {
    field,
    input,
    source: { kind: 'env', name, file },
    name: errors.inFile(printable(name), printable(file, 300)),
  };
}

/** The offer of a key in a config file. */
export function configOffer(
  { field, input, key, file, relativeTo }: Supplied & { readonly key: string; readonly file: string },
  { errors }: Catalogue,
): Offer {
  const name = errors.inFile(printable(key), printable(file, 300));
  return { field, input, source: { kind: 'config', file }, name, relativeTo };
}
