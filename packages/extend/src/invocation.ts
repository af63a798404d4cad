import { inputsIn, trace } from '@argclass/options/internal';
import { bindingOf, deepest, isGiven, sourceOfBinding, valueOf } from '@argclass/parser';
import type { InputPart, Parse, Source } from '@argclass/parser';
import type { Env, SchemaHooks, Streams } from '@argclass/schema';
import type { Catalogue } from '@argclass/text';
import type { CommandModel, FieldModel } from './model.js';
import { ownOptions } from './own-options.js';
import { fieldBehind, modelOfCommand, modelOfField } from './views.js';

/** One use of a program, as an add-on sees it. Each member tells how things stand when it is read. */
export interface Invocation<Own = unknown> {
  /** The deepest command that was chosen, and all of them from the root down. */
  readonly command: CommandModel;
  readonly commands: readonly [CommandModel, ...CommandModel[]];
  /** The values of the add-on's own options, or their defaults. */
  readonly options: Own;
  readonly env: Env;
  readonly catalogue: Catalogue;
  /** The streams of the process, or of `runCli`. */
  readonly streams: Partial<Streams>;
  /** Whether a hook may be asynchronous, as it may under `main` and `parseAsync`. */
  readonly canWait: boolean;
  /** Where a field's value comes from so far. */
  sourceOf(field: FieldModel): Source;
  /** A field's value so far. A string `default` is parsed only once every source has been asked. */
  valueOf(field: FieldModel): unknown;
  /** Whether a field counts as given for the rules, as a default and a flag set to false do not. */
  isGiven(field: FieldModel): boolean;
  /** What the command line gives each field, in the form that `argumentsFor` takes. */
  typed(): Map<FieldModel, readonly InputPart[]>;
  /** Has `parseOrExit` and `main` print a warning. */
  warn(message: string): void;
}

const parses = new WeakMap<Invocation, Parse>();

/** The parse that an invocation is a view of. */
export function parseBehind(invocation: Invocation): Parse {
  const parse = parses.get(invocation);
  if (!parse) throw new TypeError('expected the invocation that a hook was given, and not a copy');
  return parse;
}

/** The view of a parse for the add-on that has these hooks. */
export function invocationOf<Own>(parse: Parse, hooks: SchemaHooks): Invocation<Own> {
  const { env, catalogue, streams, canWait, scopes } = parse;
  const [{ schema: root }] = scopes;
  const invocation = Object.freeze({
    get command() {
      return modelOfCommand(deepest(parse).schema);
    },
    get commands() {
      return scopes.map(({ schema }) => modelOfCommand(schema)) as [CommandModel];
    },
    get options() {
      return ownOptions(parse, hooks) as Own;
    },
    env,
    catalogue,
    streams,
    canWait,
    sourceOf: (field) => sourceOfBinding(parse, bindingOf(parse, fieldBehind(field))),
    valueOf: (field) => valueOf(parse, fieldBehind(field)),
    isGiven: (field) => isGiven(bindingOf(parse, fieldBehind(field))),
    typed() {
      const traced = trace(root, parse.cursor.words, env);
      const { schema } = deepest(traced);
      return new Map([...inputsIn(traced)].map(([field, parts]) => [modelOfField(field, schema), parts]));
    },
    warn: (message) => void parse.warnings.push(message),
  } satisfies Invocation<Own>);
  parses.set(invocation, parse);
  return invocation;
}
