// What `prompts()` knows of one use of a program.
import type { RunContext } from 'argclass';
import type { FieldModel, InputPart, Invocation } from 'argclass/extend';
import { Terminal } from './terminal.js';
import { wordingIn, type PromptWording } from './wording.js';

/** The questions of one parse, and of the run that follows it. */
export class Session {
  readonly wording: PromptWording;
  /** What each field was given in answer, in the form that `argumentsFor` takes. */
  readonly answers = new Map<FieldModel, readonly InputPart[]>();
  /** The optional fields that were asked for and left empty. */
  readonly skipped = new Set<FieldModel>();
  hasChosenCommand = false;
  private opened: Terminal | undefined;
  private isRunning = false;

  constructor(readonly invocation: Invocation) {
    this.wording = wordingIn(invocation.catalogue);
  }

  /** The fields of the chosen commands, from the root down. */
  get fields(): FieldModel[] {
    return this.invocation.commands.flatMap(({ fields }) => fields);
  }

  /** Whether `--yes` is set. A program's own flag of that name counts as the add-on's does. */
  get saysYes(): boolean {
    return this.flagsNamed('--yes').some((field) => this.invocation.valueOf(field));
  }

  /** The flags of the chosen commands that have a name, from the root down. */
  flagsNamed(name: string): FieldModel[] {
    return this.fields.filter(({ kind, names }) => kind === 'flag' && names.includes(name));
  }

  /** Where to ask, if a question may be asked at all. It opens standard input, so have a question first. */
  terminal(): Terminal | undefined {
    const { canWait, streams, env } = this.invocation;
    if (!canWait || !streams.stderr?.isTTY || env.CI || this.saysNoInput || !streams.stdin?.isTTY) return undefined;
    this.opened ??= new Terminal({ stdin: streams.stdin, stderr: streams.stderr, env }, this.wording);
    this.opened.mayExit = !this.isRunning;
    return this.opened;
  }

  /** Lets `confirm` find this from a command's context. */
  attachTo(context: RunContext): void {
    this.isRunning = true;
    Object.assign(context, { [SESSION]: this });
  }

  /** The name may belong to the program, as a flag of its own or as the negative form of its `--input`. */
  private get saysNoInput(): boolean {
    const { invocation } = this;
    const isNegated = (field: FieldModel): boolean =>
      field.negations.includes('--no-input') &&
      invocation.sourceOf(field).kind !== 'default' &&
      !invocation.isGiven(field);
    return this.flagsNamed('--no-input').some((field) => invocation.valueOf(field)) || this.fields.some(isNegated);
  }
}

// Registered, so that the ESM and CJS copies read each other's contexts.
const SESSION = Symbol.for('argclass.prompts');

/** The session of the program that a context belongs to, if that uses `prompts()`. */
export function sessionOf(context: RunContext): Session | undefined {
  return (context as { [SESSION]?: Session })[SESSION];
}
