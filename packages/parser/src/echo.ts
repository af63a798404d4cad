import { mayHoldSecret, say, type Schema } from '@argclass/schema';
import { maskSecrets } from './masking.js';
import { bindingsOf, deepest, type Binding, type Parse, type Scope } from './state.js';
import { UsageError, type Span } from './usage-error.js';

/** What a report needs besides the error. It holds no secret. */
export interface Echo {
  readonly program: string;
  /** The command line that gives help for the command at fault. */
  readonly helpCommand?: string | undefined;
  readonly words: readonly string[];
  /** Where the caret goes, in `words`. */
  readonly index: number | undefined;
  readonly span: Span | undefined;
}

/** Where an error keeps its `Echo`, out of sight of `console.log`. */
export const ECHO = Symbol.for('argclass.echo');

/** Gives an error its `Echo`. */
export function setEcho(error: UsageError, echo: Echo): void {
  Object.defineProperty(error, ECHO, { value: echo, configurable: true });
}

/** Gives a `UsageError` what its report needs to know of the parse. Anything else is left alone. */
export function explain(error: unknown, parse: Parse, program: string): void {
  // An error from a parse inside this one already tells its own story.
  if (!(error instanceof UsageError) || ECHO in error) return;
  if (error.code === 'custom') pointAtField(error, parse.checking ?? deepest(parse));
  const { index } = error;
  if (index !== undefined) {
    const { words } = parse.cursor;
    const span = error.span ?? { start: 0, end: words[index]!.length };
    Object.assign(error, { span, hint: bareHint(parse, error) ?? error.hint });
  }
  const words = mayHoldSecret(deepest(parse).schema) ? maskSecrets(parse, error) : [...parse.cursor.words];
  const masked = parse.masks?.get(index!);
  const span = masked === undefined ? error.span : { start: Math.min(masked, error.span!.start), end: Infinity };
  const scope = parse.scopes.findLast((each) => !each.implied || error.code !== 'unknown-command')!;
  setEcho(error, { program, helpCommand: helpCommand(program, scope.schema), words, index, span });
  for (const hook of parse.hooks) hook.explain?.(error, parse);
}

/** Points a user's own error at where its field was last typed. The thrower's own command is tried first. */
function pointAtField(error: UsageError, { parse, schema, stem = '' }: Scope): void {
  const named = bindingsOf(parse).filter(({ field }) => field.key === stem + error.field);
  const binding = named.findLast(({ field }) => field.depth <= schema.path.length) ?? named[0];
  if (binding && !binding.source) Object.assign(error, { index: binding.indexes.at(-1) });
}

/** The hint for a word that was meant as the value of the option before it, where that has to be attached. */
function bareHint(parse: Parse, { index, code }: UsageError): string | undefined {
  const [before, word] = parse.cursor.words.slice(index! - 1, index! + 1);
  const isBare = ({ field, name, indexes }: Binding): boolean =>
    field.bare !== undefined && !field.secret && name === before && indexes.includes(index! - 1);
  const isStray = word && word[0] !== '-' && code !== 'custom' && bindingsOf(parse).some(isBare);
  return isStray && !mayHoldSecret(deepest(parse).schema) ? say.attachValue(before!, word) : undefined;
}

function helpCommand(program: string, { names, path, parent, commands }: Schema): string | undefined {
  const flag = [...names].findLast(([name, field]) => field.asks === 'help' && name === field.label)?.[0];
  const words = flag ? [...path, flag] : commands ? [...path, 'help'] : parent && ['help', ...path];
  return words && [program, ...words].join(' ');
}
