import { MASK, mayHoldSecret, type Schema } from '@argclass/schema';
import { deepest, type Parse } from './state.js';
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
  if (error.code === 'custom') Object.assign(error, { index: wordOfField(parse, error.field) });
  const { index } = error;
  const words = safeWords(parse, error);
  const masked = parse.masks?.get(index!);
  if (index !== undefined && !error.span) {
    Object.assign(error, { span: { start: 0, end: parse.cursor.words[index]!.length } });
  }
  const span = masked === undefined ? error.span : { start: Math.min(masked, error.span!.start), end: Infinity };
  const scope = parse.scopes.findLast((each) => !each.implied || error.code !== 'unknown-command')!;
  setEcho(error, { program, helpCommand: helpCommand(program, scope.schema), words, index, span });
  for (const hook of parse.hooks) hook.explain?.(error, parse);
}

/** Where a field that a user's own error names was last typed. */
function wordOfField({ scopes }: Parse, key: string | undefined): number | undefined {
  const binding = scopes.flatMap((scope) => scope.bindings).findLast((each) => each && each.field.key === key);
  return binding?.source ? undefined : binding?.indexes.at(-1);
}

/** The words to show. Where there are secrets, only what was understood can be known to be free of them. */
function safeWords(parse: Parse, error: UsageError): string[] {
  const { cursor, masks } = parse;
  if (!mayHoldSecret(deepest(parse).schema)) return [...cursor.words];
  const words = cursor.words.slice(0, Math.min(cursor.index, parse.waivedFrom) + 1);
  if (cursor.offset) words[cursor.index] &&= words[cursor.index]!.slice(0, cursor.offset);
  const { schema, frees, bindings } = deepest(parse);
  if (schema.frees.some((field) => field.secret)) {
    // A positional that was not dealt out yet could be the secret one.
    const dealt = new Set(bindings.flatMap((binding) => binding?.indexes ?? []));
    for (const index of frees) if (!dealt.has(index) && index !== error.index) words[index] &&= MASK;
  }
  masks?.forEach((start, index) => {
    if (index in words) words[index] = words[index]!.slice(0, start) + MASK;
  });
  return words;
}

function helpCommand(program: string, { names, path, parent, commands }: Schema): string | undefined {
  const flag = [...names].findLast(([name, field]) => field.asks === 'help' && name === field.label)?.[0];
  const words = flag ? [...path, flag] : commands ? [...path, 'help'] : parent && ['help', ...path];
  return words && [program, ...words].join(' ');
}
