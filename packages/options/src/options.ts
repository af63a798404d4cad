import { scopeOf } from '@argclass/parser';
import { table } from '@argclass/render';
import {
  checkKeys,
  forbid,
  metadataOn,
  say,
  type Class,
  type Decorator,
  type FieldDefinition,
  type ProgramSpec,
  type SubcommandSpec,
} from '@argclass/schema';
import { chainOf } from './chosen.js';
import { askedText, helpOf, modelOf, schemaAt, type UsageOptions } from './help.js';
import { currentProcess, styleFor, tolerateClosedPipes } from './host.js';
import { parse, parseWaiting, tryParse, type ParseOptions, type ParseResult } from './parse.js';
import { parseOrExit, runIn } from './run.js';

/** The class that `Options.define` makes. */
export type DefinedClass<Fields> = Omit<typeof Options, 'prototype'> & (new () => Options & Fields);

/** The base class of a program. Its list of methods never grows, so no release can clash with a field's name. */
export class Options {
  /** Parses the words, the process's by default, or throws a `UsageError`. It never prints or exits. */
  static parse<Instance extends object>(
    this: Class<Instance>,
    argv?: readonly string[],
    options?: ParseOptions,
  ): Instance {
    return parse(this, argv, options);
  }

  /** Like `parse`, but returns a `UsageError` in place of throwing it. */
  static tryParse<Instance extends object>(
    this: Class<Instance>,
    argv?: readonly string[],
    options?: ParseOptions,
  ): ParseResult<Instance> {
    return tryParse(this, argv, options);
  }

  /** Like `parse`, but prints help and exits with 0, or prints the error and exits with 2. */
  static parseOrExit<Instance extends object>(
    this: Class<Instance>,
    argv?: readonly string[],
    options?: ParseOptions,
  ): Instance {
    return parseOrExit(this, argv, options);
  }

  /** Like `parse`, but loads lazy commands and waits for asynchronous types. */
  static async parseAsync<Instance extends object>(
    this: Class<Instance>,
    argv?: readonly string[],
    options?: ParseOptions,
  ): Promise<Instance> {
    return (await parseWaiting(this, argv, options)).scopes[0]!.instance as Instance;
  }

  /** Parses, calls `run` on the deepest command, reports any failure and sets the exit code. */
  static async main(this: Class, argv?: readonly string[]): Promise<void> {
    tolerateClosedPipes();
    const code = await runIn(process, this, argv);
    if (code !== undefined) process.exitCode = code;
  }

  /** The help text, with no final newline. */
  static usage(this: Class, options?: UsageOptions): string {
    return helpOf(schemaAt(this, options?.command), options);
  }

  /** The first line of help: `Usage: ` and the synopsis. */
  static synopsis(this: Class): string {
    return `${say.usage} ${modelOf(schemaAt(this)).synopsis}`;
  }

  /** The table of subcommands, or an empty string if there are none. */
  static commandList(this: Class): string {
    const model = modelOf(schemaAt(this));
    return table(model.commands, model);
  }

  /** Makes a class from the calls that would be its decorators, for code that cannot have decorator syntax. */
  static define<Fields extends Record<string, FieldDefinition>>(
    fields: Fields,
    spec: ProgramSpec & SubcommandSpec = {},
  ): DefinedClass<{ -readonly [Key in keyof Fields]: Fields[Key]['~field']['value'] }> {
    const where = spec.name ?? 'Options.define';
    const defined = Object.defineProperty(class extends Options {}, 'name', { value: where });
    const metadata = metadataOn(defined);
    metadata.defined = true;
    checkKeys('define', (metadata.spec = spec), where);
    for (const [key, decorator] of Object.entries(fields)) {
      const declaration = (decorator as unknown as Decorator | undefined)?.['~field'];
      forbid(!declaration, `${where}.${key}`, 'give a call such as flag() or option()');
      metadata.fields.set(key, declaration!);
    }
    return defined as never;
  }

  /** Whether help, the version or an `exit` flag was asked for. Only then may required fields be unset. */
  helpRequested(): boolean {
    return !!scopeOf(this)?.parse.asked;
  }

  /** Whether the text that was asked for is the version. */
  versionRequested(): boolean {
    return scopeOf(this)?.parse.asked?.kind === 'version';
  }

  /** The text that was asked for, or else the deepest command's help. */
  helpText(): string {
    const state = scopeOf(this)?.parse;
    return state ? askedText(state, styleFor(currentProcess().stdout, state.env)) : this.selfUsage();
  }

  /** The name, never the alias, of the command chosen at this level. */
  commandName(): string | undefined {
    return this.commandPath()[0];
  }

  /** The names of the commands chosen from here down. */
  commandPath(): string[] {
    const [, ...below] = chainOf(this);
    return below.map(({ schema }) => schema.entry!.name);
  }

  /** The help of the deepest command that was chosen. */
  selfUsage(): string {
    return helpOf(chainOf(this).pop()!.schema);
  }
}

// The `argclass` command finds a program's class by this mark, whichever release the program was written with.
Object.defineProperty(Options, Symbol.for('argclass.internals'), { value: true });
