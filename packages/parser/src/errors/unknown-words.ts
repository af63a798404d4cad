// The errors for a word that nothing takes, each with the best hint that there is.
import { defaultChain, isHiddenName, peekSubschema, visibleEntries, type Schema } from '@argclass/schema';
import { nearest } from '@argclass/text';
import { deepest, openScopes, type Parse, type Scope } from '../state.js';
import { here, looksLikeOption, type Token } from '../words/cursor.js';
import { errorAbout, withState } from './error-state.js';
import { lineMayHoldSecret } from './secrets.js';
import type { UsageError } from './usage-error.js';

/** The error for a name that no field has. */
export function unknownOption(parse: Parse, token: Token): UsageError {
  const { cursor, catalogue } = parse;
  const { schema } = deepest(parse);
  const hint =
    aboveHint(parse) ??
    belowHint(cursor.text, schema) ??
    negationHint(cursor.text, schema) ??
    spellingHint(parse, token) ??
    initialHint(parse, token) ??
    (schema.frees.length && !schema.commands && !schema.afterDashes ? catalogue.hints.endOptions : undefined);
  return errorAbout(cursor.text, 'unknown-option', catalogue.errors.unknownOption, { ...here(cursor), hint });
}

/** The error for a word such as `—dry-run`, whose dashes were changed before it was pasted. */
export function pastedDash({ cursor, catalogue }: Parse, meant: string): UsageError {
  const [typed = ''] = cursor.word.split('=', 1);
  const details = { ...here(cursor, typed.length), hint: catalogue.hints.pastedDash(meant) };
  const error = errorAbout(typed, 'unknown-option', catalogue.errors.unknownOption, details);
  // What follows the name may be a secret.
  return withState(error, { understoodTo: typed.length });
}

/** The error for a prefix of several names. */
export function ambiguousOption(
  { cursor, catalogue }: Parse,
  { names }: Schema,
  matches: readonly string[],
): UsageError {
  const shown = matches.filter((name) => !isHiddenName(names.get(name)!, name));
  const hint = shown.length > 1 ? catalogue.hints.chooseFrom(shown) : catalogue.hints.writeInFull(shown[0] ?? '');
  return errorAbout(cursor.text, 'ambiguous', catalogue.errors.ambiguous, { ...here(cursor), hint });
}

/** The error for a word that names no command. */
export function unknownCommand(parse: Parse, schema: Schema): UsageError {
  const { cursor, catalogue } = parse;
  const hint = endedHint(parse) ?? commandHint(cursor.text, schema);
  return errorAbout(cursor.text, 'unknown-command', catalogue.errors.unknownCommand, { ...here(cursor), hint });
}

/** The error for a positional word that no field has room for. */
export function unexpectedArgument(parse: Parse, { schema, wasPassedWords }: Scope): UsageError {
  const { cursor, catalogue } = parse;
  // A default command that takes no positionals was reached by a slip in a command's name.
  if (wasPassedWords && schema.parent && !schema.frees.length) return unknownCommand(parse, schema.parent);
  // It could be a secret that has come loose from its option, as in `--token= hunter2`.
  const isMasked = lineMayHoldSecret(parse);
  if (isMasked) parse.masks.set(cursor.index, 0);
  const hint = endedHint(parse) ?? (isMasked ? catalogue.hints.mayBeSecret : undefined);
  const details = { ...here(cursor), hint };
  return errorAbout(cursor.text, 'unexpected-argument', catalogue.errors.unexpectedArgument, details);
}

/** The hint for an option after `--`, which is where `pnpm run` puts its own. */
function endedHint({ cursor, catalogue }: Parse): string | undefined {
  return cursor.sawDashes && looksLikeOption(cursor, cursor.text) ? catalogue.hints.optionsEnded : undefined;
}

/** The hint for a parent's option that was typed after a subcommand. */
function aboveHint({ cursor: { text }, scopes, catalogue: { hints } }: Parse): string | undefined {
  const ownerDepth = scopes.findLastIndex(({ schema }) => schema.names.has(text));
  const next = ownerDepth < 0 ? undefined : scopes[ownerDepth + 1];
  if (!next?.schema.entry) return undefined;
  return next.wasPassedWords ? hints.putFirst(text) : hints.putBefore(text, next.schema.entry.name);
}

/** The hint for a subcommand's option that was typed before the subcommand. */
function belowHint(name: string, schema: Schema): string | undefined {
  const owner = visibleEntries(schema).find((entry) => {
    const field = peekSubschema(schema, entry)?.names.get(name);
    return field && !isHiddenName(field, name);
  });
  return owner && schema.catalogue.hints.putAfter(name, owner.name);
}

/** The hint for `--no-x` where `--x` is a flag that has no such form. */
function negationHint(name: string, { names, program, catalogue }: Schema): string | undefined {
  const positive = name.replace(/^--no-/, '--');
  const field = program.syntax === 'gnu' ? undefined : names.get(positive);
  return field?.kind === 'flag' && !field.hidden ? catalogue.hints.didYouMean(positive + '=false') : undefined;
}

/** The nearest of the names that could have stood here. */
function spellingHint(parse: Parse, token: Token): string | undefined {
  const { cursor, catalogue } = parse;
  // In `-verbose`, the slip is the single dash and not the letter that happens to be unknown.
  const [typed = ''] = token === 'short' ? cursor.word.split('=', 1) : [cursor.text];
  const guess = nearest(typed, visibleNames(parse));
  return guess && catalogue.hints.didYouMean(guess);
}

/** The hint for `-y` where there is only `--yes`. */
function initialHint(parse: Parse, token: Token): string | undefined {
  const { cursor, catalogue } = parse;
  if (token !== 'short') return undefined;
  const [first, ...others] = new Set(visibleNames(parse).filter((name) => name.startsWith('-' + cursor.text)));
  if (!first || others.length > 2) return undefined;
  return others.length ? catalogue.hints.chooseFrom([first, ...others]) : catalogue.hints.didYouMean(first);
}

function visibleNames(parse: Parse): string[] {
  return openScopes(parse)
    .flatMap(({ schema }) => defaultChain(schema))
    .flatMap(({ names }) => [...names].flatMap(([name, field]) => (isHiddenName(field, name) ? [] : name)));
}

/** A command of that name further down, or else the nearest name here, or else all the names. */
function commandHint(typed: string, schema: Schema): string {
  const { hints } = schema.catalogue;
  const below = pathsTo(typed, schema);
  if (below.length > 1) return hints.chooseFrom(below);
  const names = visibleEntries(schema).map(({ name }) => name);
  const guess = below[0] ?? nearest(typed, [...names, 'help']);
  return guess ? hints.didYouMean(guess) : hints.chooseFrom(names);
}

/** The words that lead to the commands of this name further down, of which the nearest count. */
function pathsTo(name: string, schema: Schema): string[] {
  const seen = new Set([schema.target]);
  for (let level = [schema]; level.length;) {
    level = level
      .flatMap((parent) => visibleEntries(parent).flatMap((entry) => peekSubschema(parent, entry) ?? []))
      .filter(({ target }) => !seen.has(target) && seen.add(target));
    const owners = level.filter((each) =>
      visibleEntries(each).some((entry) => [entry.name, ...entry.aliases].includes(name)),
    );
    if (owners.length) return owners.map(({ path }) => [...path.slice(schema.path.length), name].join(' '));
  }
  return [];
}
