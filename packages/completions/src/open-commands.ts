import { deepest, openScopes, type Parse, type Steps } from '@argclass/parser';
import { defaultChain, load, peekSubschema, type Schema } from '@argclass/schema';

/** The commands that have a say in the next word of a line, in the order that the parser asks them. */
export interface OpenCommands {
  /** Those whose options it could name. */
  readonly forOptions: readonly Schema[];
  /** Those whose subcommands it could name. */
  readonly forCommands: readonly Schema[];
}

/** The deepest command, the default commands that it hands other words to, and any parent that handed them to it. */
export function* openCommands(parse: Parse): Steps<OpenCommands> {
  const { schema, frees } = deepest(parse);
  const parents = openScopes(parse)
    .slice(1)
    .map((scope) => scope.schema);
  if (frees.length < schema.freeWords) return { forOptions: [schema, ...parents], forCommands: [] };

  if (parse.canWait) yield* loadDefaults(schema);
  const defaults = defaultChain(schema).slice(1);
  // Positionals come before a command's subcommands, and so before its default one.
  const last = defaults.findIndex(({ freeWords }) => freeWords > 0);
  const reached = last < 0 ? defaults : defaults.slice(0, last + 1);
  const named = [schema, ...reached.filter(({ freeWords }) => freeWords === 0)];
  const catchAll = named.findIndex(({ commands }) => commands?.external && !commands.external.accepts);
  return {
    forOptions: [schema, ...reached, ...parents],
    forCommands: catchAll < 0 ? named : named.slice(0, catchAll + 1),
  };
}

/** One that fails to load is simply not among the default commands. */
function* loadDefaults(top: Schema): Steps {
  for (
    let depth = 0, schema: Schema | undefined = top;
    schema?.commands?.default;
    schema = defaultChain(top)[++depth]
  ) {
    if (!peekSubschema(schema, schema.commands.default)) yield load(schema.commands.default).catch(() => undefined);
  }
}
