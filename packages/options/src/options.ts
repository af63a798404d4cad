import { scopeOf } from '@argclass/parser';
import { table } from '@argclass/render';
import { defineClass } from '@argclass/schema';
import type { Class, ClassAsArgv, DefinedValue, FieldDefinition, ProgramSpec, SubcommandSpec } from '@argclass/schema';
import { chainOf } from './chosen.js';
import { helpTextOf, modelOf, schemaAt, type UsageOptions } from './help.js';
import { instanceOf, parse, parseWaiting, tryParse, type ParseOptions, type ParseResult } from './parse.js';
import { parseOrExit } from './process/exit.js';
import { currentProcess } from './process/host.js';
import { main } from './process/main.js';
import { styleFor } from './process/style.js';
import { requestedText } from './requested-text.js';

/** The class that `Options.define` makes. */
export type DefinedClass<Fields> = Omit<typeof Options, 'prototype'> & (new () => Options & Fields);

/** The base class of a program. Its list of methods never grows, so no release can clash with a field's name. */
export class Options {
  /**
   * Parses the arguments, the process's by default, or throws a `UsageError`. It never prints or exits.
   *
   * @example
   * const cli = Cli.parse(['--jobs', '4']);
   * if (cli.helpRequested()) console.log(cli.helpText());
   */
  static parse<Instance extends object, Given = unknown>(
    this: Class<Instance>,
    argv?: readonly string[] | ClassAsArgv<Given>,
    options?: ParseOptions,
  ): Instance {
    return parse(this, argv, options);
  }

  /**
   * Like `parse`, but returns a `UsageError` in place of throwing it.
   *
   * @example
   * const result = Cli.tryParse();
   * if (!result.ok) console.error(result.error.format());
   */
  static tryParse<Instance extends object, Given = unknown>(
    this: Class<Instance>,
    argv?: readonly string[] | ClassAsArgv<Given>,
    options?: ParseOptions,
  ): ParseResult<Instance> {
    return tryParse(this, argv, options);
  }

  /**
   * Like `parse`, but prints help and exits with 0, or prints the error and exits with 2.
   *
   * @example
   * const { jobs, files } = Cli.parseOrExit();
   */
  static parseOrExit<Instance extends object, Given = unknown>(
    this: Class<Instance>,
    argv?: readonly string[] | ClassAsArgv<Given>,
    options?: ParseOptions,
  ): Instance {
    return parseOrExit(this, argv, options) as Instance;
  }

  /**
   * Like `parse`, but loads lazy commands and waits for asynchronous types.
   *
   * @example
   * const cli = await Cli.parseAsync();
   */
  static async parseAsync<Instance extends object, Given = unknown>(
    this: Class<Instance>,
    argv?: readonly string[] | ClassAsArgv<Given>,
    options?: ParseOptions,
  ): Promise<Instance> {
    return instanceOf(await parseWaiting(this, argv, options?.env)) as Instance;
  }

  /**
   * Parses, calls `run` on the deepest command, reports any failure and sets the exit code.
   *
   * @example
   * await Cli.main();
   */
  static async main<Given = unknown>(this: Class, argv?: readonly string[] | ClassAsArgv<Given>): Promise<void> {
    await main(this, argv);
  }

  /**
   * The help text, with no final newline.
   *
   * @example
   * console.log(Git.usage({ command: ['remote', 'add'], width: 60 }));
   */
  static usage(this: Class, options?: UsageOptions): string {
    return helpTextOf(schemaAt(this, options?.command), options);
  }

  /** The first line of help: `Usage: ` and the synopsis. */
  static synopsis(this: Class): string {
    const schema = schemaAt(this);
    return `${schema.catalogue.help.usage} ${modelOf(schema).synopsis}`;
  }

  /** The table of subcommands, or an empty string if there are none. */
  static commandList(this: Class): string {
    const model = modelOf(schemaAt(this));
    return table(model.commands, model);
  }

  /**
   * Makes a class from the calls that would be its decorators, for code that cannot have decorator syntax.
   *
   * @example
   * const Cli = Options.define({ jobs: option({ default: 1 }), force: flag() }, { name: 'build' });
   */
  static define<Fields extends Record<string, FieldDefinition>, Multi extends boolean | undefined = undefined>(
    fields: Fields,
    spec: ProgramSpec & SubcommandSpec & { readonly fields?: { readonly multi?: Multi } } = {},
  ): DefinedClass<{ -readonly [Key in keyof Fields]: DefinedValue<Fields[Key], Multi> }> {
    return defineClass(Options, fields, spec) as never;
  }

  /** Whether help, the version or an `exit` flag was asked for. Only then may required fields be unset. */
  helpRequested(): boolean {
    return !!scopeOf(this)?.parse.request;
  }

  /** Whether the text that was asked for is the version. */
  versionRequested(): boolean {
    return scopeOf(this)?.parse.request?.kind === 'version';
  }

  /** The text that was asked for, or else the deepest command's help. */
  helpText(): string {
    const state = scopeOf(this)?.parse;
    return state ? requestedText(state, styleFor(currentProcess().stdout, state.env)) : this.selfUsage();
  }

  /** The name, never the alias, of the command chosen at this level. */
  commandName(): string | undefined {
    return this.commandPath()[0];
  }

  /** The names of the commands chosen from here down. */
  commandPath(): string[] {
    const [, ...below] = chainOf(this);
    return below.flatMap(({ schema: { entry } }) => (entry && !entry.isExternal ? entry.name : []));
  }

  /** The help of the deepest command that was chosen. */
  selfUsage(): string {
    return helpTextOf(chainOf(this).pop()!.schema);
  }
}

// The `argclass` command finds a program's class by this mark, whichever release the program was written with.
Object.defineProperty(Options, Symbol.for('argclass.internals'), { value: true });
