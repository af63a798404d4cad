// Writes what fields are to be given as words. The callers parse those back, so this need only do its best.
import { startsWithTypographicDash, usageError, type Hooks, type InputPart, type UsageError } from '@argclass/parser';
import { booleanOf, lineage, rootOf, wordsPerValue, type Field, type Schema } from '@argclass/schema';

/** What each field is to be given. A field that is not among them is left out. */
export type Inputs = ReadonlyMap<Field, readonly InputPart[]>;

/** The words for the commands from `top` down to `bottom`. They start after the name of `top`. */
export function wordsFor(top: Schema, bottom: Schema, inputs: Inputs): string[] {
  const levels = lineage(bottom).slice(top.path.length);
  const words: string[][] = [];
  let hasEnded = false;
  for (const schema of levels) {
    const { entry, afterDashes, unknown } = schema;
    const wordsOf = (field: Field | undefined): string[] => (field ? freeWords(field, inputs.get(field)) : []);
    const options = schema.fields.filter((field) => field.kind !== 'free' && inputs.has(field));
    const named = [
      ...wordsOf(unknown),
      ...options.flatMap((field) => namedWords(field, inputs.get(field) ?? [], schema)),
    ];
    const positionals = schema.frees.flatMap(wordsOf);
    const trailing = wordsOf(afterDashes);
    if (schema !== top && entry && !entry.isExternal) words.push([entry.name]);

    // A greedy option with no value would take the positional that follows it.
    const endsOpen =
      options.some((field) => field.spec.greedy && inputs.get(field)?.includes(true)) && positionals.length > 0;
    const wouldShowHelp = !!schema.spec.helpWhenEmpty && schema === bottom && !named.length && !positionals.length;
    if (entry?.isExternal || afterDashes) {
      if (!hasEnded) checkUnexpanded(schema, entry?.isExternal ? positionals.slice(0, 1) : positionals);
      words.push(...(endsOpen ? [positionals, named] : [named, positionals]));
      if (!hasEnded && (trailing.length || wouldShowHelp)) words.push(['--']);
      words.push(trailing);
    } else if (endsOpen && schema.commands && !positionals.some(needsDashes)) {
      words.push(positionals, named);
    } else {
      const endsHere: boolean = !hasEnded && (wouldShowHelp || endsOpen || positionals.some(needsDashes));
      words.push(named, endsHere ? ['--'] : [], positionals);
      hasEnded ||= endsHere;
    }
  }
  return words.flat();
}

/** Whether a positional could be taken for something else: an option, or by custom a file of arguments. */
function needsDashes(word: string): boolean {
  return /^(-.|@)/s.test(word) || startsWithTypographicDash(word);
}

/** Throws for a word that an add-on would replace, where no `--` can protect it. */
function checkUnexpanded(schema: Schema, words: readonly string[]): void {
  const hooks = rootOf(schema).addOns as readonly Hooks[];
  if (hooks.some(({ expands }) => expands && words.some(expands))) throw cannotPass(schema.frees[0]!, schema);
}

function cannotPass({ label, key }: Field, { catalogue }: Schema): UsageError {
  return usageError('invalid-value', catalogue.errors.cannotPass(label), { field: key });
}

function freeWords(field: Field, parts: readonly InputPart[] | undefined): string[] {
  return parts ? occurrences(field, parts.map(textOfPart)).flat() : [];
}

function namedWords(field: Field, parts: readonly InputPart[], schema: Schema): string[] {
  const { kind, label, negations, switches, spec } = field;
  if (kind === 'switches') {
    return parts.map((part) => switches.find(({ value }) => value === part)?.label ?? `${label}=${textOfPart(part)}`);
  }
  if (kind === 'flag') return parts.flatMap((part) => flagWords(field, part, schema));
  const words: string[][] = [];
  let texts: string[] = [];
  const flush = (): void => {
    if (spec.until) words.push([label], spec.keepUntil ? reopened(texts, field) : texts, [spec.until]);
    else for (const each of occurrences(field, texts)) words.push(withValue(label, each, schema));
    texts = [];
  };
  for (const part of parts) {
    const name = part === false ? negations[0] : part === true && spec.bare !== undefined && label;
    if (name && texts.length) flush();
    if (name) words.push([name]);
    else texts.push(textOfPart(part));
  }
  if (texts.length || !parts.length) flush();
  return words.flat();
}

/** With `keepUntil`, each terminator among the values is followed by another occurrence. */
function reopened(texts: readonly string[], { label, spec }: Field): string[] {
  return texts.flatMap((text) => (text === spec.until ? [text, label] : text));
}

function flagWords({ label, negations, collect, initial }: Field, part: InputPart, { program }: Schema): string[] {
  const gnu = program.syntax === 'gnu';
  const text = textOfPart(part);
  const count = collect === 'count' && /^\d+$/.test(text) ? Number(text) : undefined;
  const isOn = count === undefined ? booleanOf(text) : undefined;
  if (isOn) return [label];
  if (isOn === false && negations[0]) return [negations[0]];
  if (!gnu) return [`${label}=${text}`];
  // `getopt_long` gives a flag no value, so a count is reached by repeating it.
  if (count === undefined) return [];
  const start = (initial as number | undefined) ?? 0;
  const times = (length: number): string[] => Array.from({ length: Math.min(length, 1e6) }, () => label);
  return count < start && negations[0] ? [negations[0], ...times(count)] : times(count - start);
}

/** An attached value may start with a dash. Under `getopt_long` a short name takes no `=`. */
function withValue(name: string, [first = '', ...others]: readonly string[], { program }: Schema): string[] {
  const takesEquals = program.syntax !== 'gnu' || program.longOnly || name.startsWith('--');
  if (takesEquals) return [`${name}=${first}`, ...others];
  return first ? [name + first, ...others] : [name, '', ...others];
}

/** The words of each occurrence. */
function occurrences(field: Field, texts: readonly string[]): string[][] {
  if (field.separator) return [[texts.join(field.separator)]];
  const size = wordsPerValue(field);
  return Array.from({ length: Math.ceil(texts.length / size) }, (_, place) =>
    texts.slice(place * size, (place + 1) * size),
  );
}

function textOfPart(part: InputPart): string {
  return typeof part === 'object' ? JSON.stringify(part.data) : String(part);
}
