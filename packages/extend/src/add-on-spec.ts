// What the author of an add-on writes.
import type { Next, RunContext } from '@argclass/options';
import type { Eventually, FieldInput, Source } from '@argclass/parser';
import type { Class, FieldDefinition } from '@argclass/schema';
import type { Catalogue } from '@argclass/text';
import type { Invocation } from './invocation.js';
import type { CommandModel, FieldModel } from './model.js';

/** A value with the strength of an environment variable. The real variables come first. */
export interface VariableValue {
  readonly field: FieldModel;
  readonly input: FieldInput;
  /** The variable's name and its file, for errors and for `sourceOf`. */
  readonly name: string;
  readonly file?: string | undefined;
}

/** A value with the strength of a config file. */
export interface ConfigValue {
  readonly field: FieldModel;
  readonly input: FieldInput;
  /** Its key and its file, or whatever stands for those, for errors and for `sourceOf`. */
  readonly key: string;
  readonly file: string;
  /** The folder that a relative `path()` starts at, where that is not the working folder. */
  readonly relativeTo?: string | undefined;
}

/** What `supplyMissing` works with. */
export interface Gaps {
  /** What the rules still lack. Each entry has one field, or those of a group of which more must be given. */
  missing(): readonly (readonly FieldModel[])[];
  /**
   * Gives a field a value through its types and validators. If they refuse, it throws the `UsageError` and changes nothing.
   * What another source gave stands, unless the field is still missing and `source` is at least as strong.
   */
  supply(field: FieldModel, input: FieldInput, source: Source): void | Promise<void>;
}

/** The values of an add-on's own options. */
export type Values<Own> = {
  readonly [Key in keyof Own]: Own[Key] extends FieldDefinition<infer Value, unknown> ? Value : never;
};

/**
 * What `defineAddOn` takes. The hooks are listed in the order in which they are called. Each from `check` on may be
 * asynchronous under `main` and `parseAsync`. None from `answer` on is called for help or on Tab.
 */
export interface AddOnSpec<Own = Record<never, never>> {
  /** Names the add-on in a `SchemaError`, as in `vault()`. */
  readonly name: string;
  /** Options for the root, as calls of `flag` and `option`. One gives up any name that the program has. */
  options?(catalogue: Catalogue): Own;
  /** Commands for a root that has subcommands. One is left out if the program has its name. */
  commands?(catalogue: Catalogue): { readonly [key: string]: Class };
  /** The keys of the root's own fields that steer the add-on, as the option that names a config file does. */
  readonly steeredBy?: readonly string[];
  /** Checks the program once, when its class is first used. */
  check?(program: CommandModel): void;
  /** Answers in place of a run, once the arguments are read: with a text to print, or with a run of its own for `main`. */
  answer?(
    invocation: Invocation<Values<Own>>,
  ): Eventually<string | ((context: RunContext) => Eventually<number | void>) | undefined>;
  /** Gives the name of a subcommand, where one is required and none was typed. */
  chooseCommand?(invocation: Invocation<Values<Own>>): Eventually<string | undefined>;
  /** Gives values at the strength of an environment variable. The first for a field wins. */
  supplyVariables?(invocation: Invocation<Values<Own>>): Eventually<readonly VariableValue[]>;
  /** Gives values at the strength of a config file. The first for a field wins. */
  supplyConfig?(invocation: Invocation<Values<Own>>): Eventually<readonly ConfigValue[]>;
  /** Gives what is still missing, after every other source and before the defaults. */
  supplyMissing?(invocation: Invocation<Values<Own>>, gaps: Gaps): Eventually<void>;
  /** Has the last word on a parse, after the commands' own `afterParse`. */
  afterParse?(invocation: Invocation<Values<Own>>): Eventually<void>;
  /** Sees the context before any command does, under `main`. */
  beforeRun?(invocation: Invocation<Values<Own>>, context: RunContext): Eventually<void>;
  /** Wraps the run under `main`, as a command's `around` does, and outside all of those. */
  around?(invocation: Invocation<Values<Own>>, context: RunContext, next: Next): Eventually<number | void>;
}
