// Which option a typed name stands for. The check for breaking changes asks the same of a description.

/** As much of a field as it takes to tell whether two of its names mean the same. */
export interface Named {
  readonly negations: readonly string[];
  readonly switches?: readonly { readonly names: readonly string[] }[] | undefined;
}

/** The parts of the syntax that bear on names. */
export interface NameSyntax {
  readonly syntax?: string | undefined;
  readonly longOnly?: boolean | undefined;
  readonly abbreviations?: boolean | undefined;
}

/** The names in a table that a typed one stands for: none if it is unknown, one, or several if it is ambiguous. */
export function resolveName(names: ReadonlyMap<string, Named>, typed: string, program: NameSyntax): string[] {
  if (names.has(typed)) return [typed];
  const long = program.longOnly && !typed.startsWith('--') ? '-' + typed : typed;
  if (names.has(long)) return [long];
  // `getopt_long` takes the empty name in `--=x` as a prefix of every option.
  const mayBePrefix = long.startsWith('--') && (program.syntax === 'gnu' || (program.abbreviations && long !== '--'));
  const matches = mayBePrefix ? [...names.keys()].filter((name) => name.startsWith(long)) : [];
  const [first] = matches;
  // Aliases of one option do not make a prefix ambiguous.
  return first && matches.every((name) => areSynonyms(names, first, name)) ? [first] : matches;
}

function areSynonyms(names: ReadonlyMap<string, Named>, one: string, other: string): boolean {
  const field = names.get(one);
  if (!field || field !== names.get(other)) return false;
  const forms = [field.negations, ...(field.switches ?? []).map((each) => each.names)];
  return forms.every((form) => form.includes(one) === form.includes(other));
}
