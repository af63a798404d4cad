// Writes what fields are to be given as words. The callers parse those back, so this need only do its best.
import { startsWithTypographicDash, usageError, type Hooks, type InputPart } from '@argclass/parser';
import { booleanOf, isDecimal, lineage, rootOf, wordsPerValue, type Field, type Schema } from '@argclass/schema';

/** What each field is to be given. A field that is not among them is left out. */
export type Inputs = ReadonlyMap<Field, readonly InputPart[]>;

/** The words of one command, by kind. */
interface CommandWords {
  readonly schema: Schema;
  readonly options: readonly string[];
  /** Whether the last option is a greedy one with no value attached, which would take a positional that followed it. */
  readonly endsOpen: boolean;
  readonly positionals: readonly string[];
  readonly afterDashes: readonly string[];
}

/** The words of one flag or option. */
interface OptionWords {
  readonly words: readonly string[];
  readonly isOpen: boolean;
  readonly mayBeCancelled: boolean;
}

/** The words for the commands from `top` down to `bottom`. They start after the name of `top`. */
export function wordsFor(top: Schema, bottom: Schema, inputs: Inputs): string[] {
  const commands = lineage(bottom)
    .slice(top.path.length)
    .map((schema) => commandWords(schema, inputs));
  const words: (readonly string[])[] = [];
  let hasEnded = false;
  for (const [place, command] of commands.entries()) {
    const { schema, options, endsOpen, positionals, afterDashes } = command;
    const below = commands.slice(place + 1);
    const isExternal = !!schema.entry?.isExternal;
    const canBeNamed = place > 0 && commands.slice(0, place).every(leavesRoomForName);
    if (schema.entry && !isExternal && canBeNamed) words.push([schema.entry.name]);

    const exposed = hasEnded || isExternal ? [] : [...positionals, ...externalName(below[0])];
    const wantsDashes = exposed.some(needsDashes) || (endsOpen && exposed.length > 0);
    const mayHaveDashes = !losesPositionals(command) && !below.some(mustPrecedeDashes);
    if (wantsDashes && mayHaveDashes) {
      words.push(options, ['--'], positionals);
      hasEnded = true;
    } else {
      checkUnexpanded(schema, exposed);
      const unprotected = hasEnded ? positionals : schema.frees.flatMap((field) => unprotectedWords(field, inputs));
      words.push(...(endsOpen ? [unprotected, options] : [options, unprotected]));
    }

    const isLastNamed = schema === bottom || !leavesRoomForName(command);
    const isEmpty = isLastNamed && !options.length && !positionals.length;
    const wouldShowHelp = isEmpty && !!schema.helpWhenEmpty;
    if (!hasEnded && (afterDashes.length || wouldShowHelp)) {
      words.push(['--']);
      hasEnded = true;
    }
    words.push(afterDashes);
  }
  return words.flat();
}

function commandWords(schema: Schema, inputs: Inputs): CommandWords {
  const wordsOf = (field: Field | undefined): string[] => (field ? freeWords(field, inputs.get(field)) : []);
  const written = schema.fields
    .filter((field) => field.kind !== 'free' && inputs.has(field))
    .map((field) => optionWords(field, inputs.get(field) ?? [], schema))
    .filter(({ words }) => words.length > 0)
    .sort((a, b) => rankOf(a) - rankOf(b));
  const unknown = wordsOf(schema.unknown);
  return {
    schema,
    options: [...written.flatMap(({ words }) => words), ...unknown],
    endsOpen: !!written.at(-1)?.isOpen && !unknown.length,
    positionals: schema.frees.flatMap(wordsOf),
    afterDashes: wordsOf(schema.afterDashes),
  };
}

function optionWords(field: Field, parts: readonly InputPart[], schema: Schema): OptionWords {
  const words = namedWords(field, parts, schema);
  const last = parts.at(-1);
  const isDetached = last === true || words.at(-1 - wordsPerValue(field)) === field.label || isOneRun(field, parts);
  const isOff = last === false || (field.kind === 'flag' && typeof last === 'string' && booleanOf(last) === false);
  return { words, isOpen: field.greedy && isDetached, mayBeCancelled: isOff && schema.overrides.has(field) };
}

/** Whether the values have to follow one name, as in `--tag a b`, since the name may not be repeated. */
function isOneRun(field: Field, parts: readonly InputPart[]): boolean {
  return field.greedy && field.once && !field.separator && parts.length > wordsPerValue(field);
}

/** An open option is closed by any that follows it. One that is turned off cancels nothing, so it can come last. */
function rankOf({ isOpen, mayBeCancelled }: OptionWords): number {
  if (isOpen) return 0;
  return mayBeCancelled ? 2 : 1;
}

/** A name would be taken for a positional that is missing. A default command can do without one, if it is standalone. */
function leavesRoomForName({ positionals, schema }: CommandWords): boolean {
  return positionals.length >= schema.freeWords;
}

/** An external command's first positional stands where a command's name would, and so is read by its parent. */
function externalName(command: CommandWords | undefined): readonly string[] {
  return command?.schema.entry?.isExternal ? command.positionals.slice(0, 1) : [];
}

/** Whether a `--` before a command's positionals would send them to its `afterDashes` field. */
function losesPositionals({ schema, positionals }: CommandWords): boolean {
  return !!schema.afterDashes && positionals.length > 0;
}

function mustPrecedeDashes(command: CommandWords): boolean {
  return command.options.length > 0 || losesPositionals(command);
}

/** Whether a positional could be taken for something else: an option, or by custom a file of arguments. */
function needsDashes(word: string): boolean {
  return /^(-.|@)/s.test(word) || startsWithTypographicDash(word);
}

/** Throws for a word that an add-on would replace, where no `--` can protect it. */
function checkUnexpanded(schema: Schema, words: readonly string[], field = schema.frees[0]): void {
  const hooks = rootOf(schema).addOns as readonly Hooks[];
  if (!hooks.some(({ expands }) => expands && words.some(expands))) return;
  const { errors, help } = schema.catalogue;
  throw usageError('invalid-value', errors.cannotPass(field?.label ?? help.commandPlaceholder), { field: field?.key });
}

function freeWords(field: Field, parts: readonly InputPart[] | undefined): string[] {
  return parts ? occurrences(field, parts.map(textOfPart)).flat() : [];
}

/** The same with no `--` before them. There `-1,2` would be an option, but `-1` and `2` are numbers. */
function unprotectedWords(field: Field, inputs: Inputs): string[] {
  const parts = inputs.get(field);
  const words = freeWords(field, parts);
  const isParted =
    parts && field.separator && !field.tuple && words.some((word) => /^-./s.test(word) && !isDecimal(word));
  return isParted ? parts.map(textOfPart) : words;
}

function namedWords(field: Field, parts: readonly InputPart[], schema: Schema): string[] {
  const { kind, label, negations, switches, until, hasBare } = field;
  if (kind === 'switches') {
    return parts.map((part) => switches.find(({ value }) => value === part)?.label ?? `${label}=${textOfPart(part)}`);
  }
  if (kind === 'flag') return parts.flatMap((part) => flagWords(field, part, schema));
  if (isOneRun(field, parts)) {
    const values = parts.map(textOfPart);
    checkUnexpanded(schema, values, field);
    return [label, ...values];
  }
  const words: string[][] = [];
  let texts: string[] = [];
  const flush = (): void => {
    if (until) words.push(untilWords(field, texts, until, schema));
    else for (const each of occurrences(field, texts)) words.push(withValue(label, each, schema));
    texts = [];
  };
  for (const part of parts) {
    const name = part === false ? negations[0] : part === true && hasBare && label;
    if (name && texts.length) flush();
    if (name) words.push([name]);
    else texts.push(textOfPart(part));
  }
  if (texts.length || !parts.length) flush();
  return words.flat();
}

/**
 * The terminator itself can be a value only where it is attached to the name, so it starts an occurrence. With
 * `keepUntil`, one that follows a value stands for the start of the next occurrence.
 */
function untilWords(
  { label, keepUntil }: Field,
  texts: readonly string[],
  terminator: string,
  schema: Schema,
): string[] {
  const words: string[] = [];
  let isOpen = false;
  for (const text of texts) {
    if (isOpen && text === terminator) {
      words.push(terminator);
      isOpen = false;
      if (keepUntil) continue;
    }
    if (isOpen) words.push(text);
    else words.push(...(text === terminator ? withValue(label, [text], schema) : [label, text]));
    isOpen = true;
  }
  return isOpen ? [...words, terminator] : words;
}

function flagWords(
  { label, negations, collect, initial, once }: Field,
  part: InputPart,
  { program }: Schema,
): string[] {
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
  // A count that is to stay as it starts is written too, or else another option could imply a value for it.
  const startsOver = count < start || (count === start && !(once && count));
  return startsOver && negations[0] ? [negations[0], ...times(count)] : times(count - start);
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

/** One part of an input as it would be typed. */
export function textOfPart(part: InputPart): string {
  return typeof part === 'object' ? JSON.stringify(part.data) : String(part);
}
