import { lineage, mayHoldSecret, nearest, say, subschemaOf, type Schema } from '@argclass/schema';
import { here, type Token } from './cursor.js';
import type { Parse, Scope } from './state.js';
import { usageError, type UsageError } from './usage-error.js';

/** The error for a name that no field has, with the best hint that there is. */
export function unknownOption({ cursor, scopes }: Parse, schema: Schema, token: Token): UsageError {
  const name = cursor.text;
  const owner = lineage(schema).findLast((above) => above.names.has(name));
  const next = owner && scopes[owner.path.length + 1]!;
  // In `-verbose`, the slip is the single dash and not the letter that happens to be unknown.
  const typed = token === 'short' ? cursor.words[cursor.index]!.split('=', 1)[0]! : name;
  const visible = [...schema.names].filter(([, field]) => !field.spec.hidden).map(([each]) => each);
  const hint = next
    ? say.putBefore(name, next.implied ? undefined : next.schema.entry!.name)
    : (belowHint(name, schema) ??
      negationHint(name, schema) ??
      say.didYouMean(nearest(typed, visible)) ??
      (schema.frees[0] && say.endOptions));
  return usageError('unknown-option', say.unknownOption(name), { ...here(cursor), hint });
}

/** The hint for a subcommand's option that was typed before the subcommand. */
function belowHint(name: string, schema: Schema): string | undefined {
  const owner = schema.commands?.entries.find((entry) => {
    try {
      const field = subschemaOf(schema, entry).names.get(name);
      return field && !field.spec.hidden && !entry.spec.hidden;
    } catch {
      // It is lazy, or has a mistake that this person has not run into.
      return false;
    }
  });
  return owner && say.putAfter(name, owner.name);
}

/** The hint for `--no-x` where `--x` is a flag that has no such form. */
function negationHint(name: string, { names, program }: Schema): string | undefined {
  const positive = name.replace(/^--no-/, '--');
  const field = program.syntax === 'gnu' ? undefined : names.get(positive);
  return field?.kind === 'flag' && !field.spec.hidden ? say.didYouMean(positive + '=false') : undefined;
}

/** The error for a word that names no command. */
export function unknownCommand({ cursor }: Parse, schema: Schema): UsageError {
  const names = commandNames(schema);
  const hint = say.didYouMean(nearest(cursor.text, [...names, 'help'])) ?? say.chooseFrom(names);
  return usageError('unknown-command', say.unknownCommand(cursor.text), { ...here(cursor), hint });
}

/** The error for a positional word that no field has room for. */
export function unexpectedArgument(parse: Parse, { schema, implied }: Scope): UsageError {
  const { cursor } = parse;
  // A default command that takes no positionals was reached by a slip in a command's name.
  if (implied && !schema.frees[0]) return unknownCommand(parse, schema.parent!);
  // It could be a secret that has come loose from its option, as in `--token= hunter2`.
  if (mayHoldSecret(schema)) (parse.masks ??= new Map()).set(cursor.index, 0);
  return usageError('unexpected-argument', say.unexpectedArgument(cursor.text), here(cursor));
}

/** The names of the commands that are not hidden. */
export function commandNames({ commands }: Schema): string[] {
  return commands!.entries.filter((entry) => !entry.spec.hidden).map((entry) => entry.name);
}
