import { flag, free, option, Options } from '@argclass/options';
import { ensure, type FieldDefinition } from '@argclass/schema';

type Camel<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<Camel<Tail>>}` : Name & string;
type Names<Spec> = Spec extends `${infer Head}#${string}` ? Head : Spec extends `${infer Head}:` ? Head : Spec;
type Key<Spec> = Spec extends `#${string}`
  ? never
  : Names<Spec extends `:${infer Tail}` ? Tail : Spec> extends infer Both
    ? Both extends `${infer Short}/${infer Long}`
      ? Long extends ''
        ? Short
        : Camel<Long>
      : Both & string
    : never;

/** The fields that some spec strings describe. */
type Fields<Spec extends string> = string extends Spec
  ? Record<string, string | boolean | undefined>
  : {
      [Each in Spec as Key<Each>]: Each extends `:${string}`
        ? string
        : Each extends `${string}:`
          ? string | undefined
          : boolean;
    };

/**
 * Makes an `Options` class from one string for each field: `short/long#help`. A final `:` takes a value, a leading `:`
 * makes a required positional, and `#Title` starts a section.
 */
export function fromSpec<const Spec extends string>(
  name: string,
  specs: readonly Spec[],
): Omit<typeof Options, 'prototype'> & (new () => Options & Fields<Spec>) {
  const fields = new Map<string, FieldDefinition>();
  let section: string | undefined;
  for (const spec of specs) {
    const where = `${name}['${spec}']`;
    if (spec.startsWith('#')) {
      section = spec.slice(1) || undefined;
      continue;
    }
    const isFree = spec.startsWith(':');
    const takesValue = spec.endsWith(':');
    ensure(
      !isFree || !takesValue,
      where,
      'has both colons; keep the first for a positional, or the last for an option',
    );
    const parts = /^([^/#:]?)(?:\/([^/#:]*))?(?:#(.*))?$/su.exec(
      spec.slice(isFree ? 1 : 0, takesValue ? -1 : undefined),
    );
    const [, short, long, help] = parts ?? [];
    const key = long ? long.replace(/-+(.?)/g, (_, letter: string) => letter.toUpperCase()) : short;
    ensure(key, where, "write it as 'short/long#help', where the short name is one character");
    ensure(!fields.has(key), where, `the field ${key} is taken; rename one`);
    const named = { short: short || false, long: long || false, help, section } as const;
    if (isFree) fields.set(key, free({ required: true, help, section }));
    else fields.set(key, takesValue ? option(named) : flag(named));
  }
  return Options.define(Object.fromEntries(fields), { name }) as never;
}
