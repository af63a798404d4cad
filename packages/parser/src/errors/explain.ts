// Gives an error what its report needs to know of the parse.
import { hasNoShownName, lineage, type Schema } from '@argclass/schema';
import { bindingsOf, deepest, type Binding, type Parse, type Scope } from '../state.js';
import { stateOf, withState, type Echo } from './error-state.js';
import { maskSecrets } from './masking.js';
import { attached } from './refusals.js';
import { lineMayHoldSecret } from './secrets.js';
import type { UsageError } from './usage-error.js';

/** Places an error on the command line, masks its secrets, and gives it its `Echo`. `help` is the deepest command's. */
export function explain(error: UsageError, parse: Parse, program: string, help: Echo['help']): void {
  // An error from a parse inside this one already tells its own story.
  if (stateOf(error).echo) return;
  const { cursor, catalogue } = parse;
  const mayHoldSecret = lineMayHoldSecret(parse);
  if (error.code === 'custom') pointAtField(error, parse.checking ?? deepest(parse));
  const { index } = error;
  if (index !== undefined) {
    const span = error.span ?? { start: 0, end: cursor.words[index]?.length ?? 0 };
    Object.assign(error, { span, hint: (mayHoldSecret ? undefined : bareHint(parse, error, index)) ?? error.hint });
  }
  const words = mayHoldSecret ? maskSecrets(parse, error) : [...cursor.words];
  const maskedFrom = index === undefined ? undefined : parse.masks.get(index);
  const scope = parse.scopes.findLast(({ wasPassedWords }) => !wasPassedWords || error.code !== 'unknown-command')!;
  const echo: Echo = {
    program,
    catalogue,
    helpCommand: helpCommand(program, scope.schema),
    help: stateOf(error).showsHelp ? help : undefined,
    words,
    index,
    span:
      error.span && maskedFrom !== undefined
        ? { start: Math.min(maskedFrom, error.span.start), end: Infinity }
        : error.span,
  };
  const relocation = cursor.source?.relocate(error, echo);
  Object.assign(error, relocation?.place);
  withState(error, { echo: relocation?.echo ?? echo });
}

/** Points a user's own error at where its field was last typed. The thrower's own command is tried first. */
function pointAtField(error: UsageError, { parse, schema, stem = '' }: Scope): void {
  const named = bindingsOf(parse).filter(({ field }) => field.key === stem + error.field);
  const binding = named.findLast(({ field }) => field.depth <= schema.path.length) ?? named[0];
  if (binding && !binding.source) Object.assign(error, { index: binding.indexes.at(-1) });
}

/** The hint for a word that was meant as the value of the option before it, where that has to be attached. */
function bareHint(parse: Parse, { code }: UsageError, index: number): string | undefined {
  const { [index - 1]: before, [index]: word } = parse.cursor.words;
  const isBare = ({ field, name, indexes }: Binding): boolean =>
    field.hasBare && !field.greedy && name === before && indexes.includes(index - 1);
  if (!before || !word || word.startsWith('-') || code === 'custom' || !bindingsOf(parse).some(isBare))
    return undefined;
  return parse.catalogue.hints.attachValue(attached(before, word));
}

function helpCommand(program: string, schema: Schema): string | undefined {
  const { names, parent, commands } = schema;
  if (parent && hasNoShownName(schema)) return helpCommand(program, parent);
  const flag = [...names].findLast(([name, field]) => field.request === 'help' && name === field.label)?.[0];
  const path = typedPath(schema);
  if (flag) return [program, ...path, flag].join(' ');
  if (commands) return [program, ...path, ...schema.frees.map(({ label }) => label), 'help'].join(' ');
  return parent && [program, ...path.slice(0, -1), 'help', ...path.slice(-1)].join(' ');
}

/** What has to be typed to reach a command: the names, and the positionals that come before them. */
function typedPath(schema: Schema): string[] {
  return lineage(schema).flatMap((each) => {
    const before = each.parent?.frees.map(({ label }) => label) ?? [];
    return each.entry && !hasNoShownName(each) ? [...before, each.entry.name] : before;
  });
}
