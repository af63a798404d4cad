import { usageError } from '@argclass/parser';
import type { Env, Streams } from '@argclass/schema';
import { printable, type Catalogue } from '@argclass/text';
import { gatherUpTo, readUpTo } from './bytes.js';
import { decode, withPlainEnds } from './decode.js';
import { faultOf, type TextFileFault } from './faults.js';
import { fileWordingIn } from './wording.js';

/** The size of one file. Files are a stored format, so it may rise in a later release but never fall. */
export const MAX_BYTES = 16 * 2 ** 20;

/** An `Invocation`, or the context of a value type. */
export interface FileContext {
  readonly catalogue: Catalogue;
  readonly env?: Env;
  readonly streams?: Partial<Streams>;
}

/** How `readTextFile` is to read. */
export interface TextFileOptions {
  /** The file is only looked for: where there is none, the text is `undefined`, and a pipe is not waited for. */
  readonly ifPresent?: boolean;
  /** Leaves line ends as they are, where each would become `\n`. */
  readonly keepLineEnds?: boolean;
  /** Puts the lone surrogate `\udcff`, which no valid text has, for bytes that are not UTF-8, and does not refuse them. */
  readonly markBadBytes?: boolean;
  /** May throw an error of its own, in place of the `UsageError`. */
  readonly onFault?: (fault: TextFileFault) => void;
}

type Stream = AsyncIterable<Uint8Array | string>;

/**
 * The text of a file, a file descriptor or a stream, with the encodings and the size limit of config files. Anything
 * else is a `UsageError`. With `ARGCLASS_DEBUG=files` in the context's `env`, it says what it has read.
 *
 * @example
 * const token = readTextFile('.token', invocation, { ifPresent: true })?.trim();
 */
export function readTextFile(
  file: string | number,
  context: FileContext,
  options?: TextFileOptions & { readonly ifPresent?: false },
): string;
export function readTextFile(file: string, context: FileContext, options: TextFileOptions): string | undefined;
export function readTextFile(stream: Stream, context: FileContext, options?: TextFileOptions): Promise<string>;
export function readTextFile(
  source: string | number | Stream,
  context: FileContext,
  options: TextFileOptions = {},
): string | undefined | Promise<string> {
  const wording = fileWordingIn(context.catalogue);
  const name = typeof source === 'string' ? printable(source, 300) : wording.standardInput;
  const refuse = (fault: TextFileFault): never => {
    options.onFault?.(fault);
    const { kind, reason, line, hint } = fault;
    const isOpened = kind === 'too-large' || kind === 'not-text';
    const message = isOpened ? wording.at(name, line, reason) : wording.cannotRead(name, reason);
    throw usageError(kind === 'too-large' ? 'limit' : 'config', message, { hint });
  };
  const refuseError = (error: unknown): never => refuse(faultOf(error, wording));
  const textOf = (bytes: Buffer): string => {
    if (bytes.length > MAX_BYTES) refuse({ kind: 'too-large', reason: wording.tooLarge });
    const text = decode(bytes, wording, options.markBadBytes);
    if (typeof text !== 'string') return refuse(text);
    debug(context, wording.read(name));
    return options.keepLineEnds ? text : withPlainEnds(text);
  };

  if (typeof source === 'object') return gatherUpTo(source, MAX_BYTES + 1).then(textOf, refuseError);
  const fault = options.ifPresent && typeof source === 'string' ? lookFor(source, context) : undefined;
  if (fault?.kind === 'missing') return void debug(context, wording.passedOver(name, fault.reason));
  if (fault) refuse(fault);
  let bytes: Buffer;
  try {
    bytes = readUpTo(source, MAX_BYTES + 1);
  } catch (error) {
    return refuseError(error);
  }
  return textOf(bytes);
}

/** Tells the person what became of a file, if they have asked to know. It is written at once, to come before an error. */
export function debug({ env, streams }: FileContext, message: string): void {
  if (env?.ARGCLASS_DEBUG === 'files') streams?.stderr?.write(`argclass: ${message}\n`);
}

/** What stands in the way of reading a file that nobody has named. */
function lookFor(file: string, { catalogue }: FileContext): TextFileFault | undefined {
  const wording = fileWordingIn(catalogue);
  try {
    const stats = process.getBuiltinModule('node:fs').statSync(file);
    if (stats.isDirectory()) return { kind: 'missing', reason: wording.isDirectory };
    // Opening it would wait for a writer, with nothing on the command line to say why.
    return stats.isFIFO() ? { kind: 'unreadable', reason: wording.isPipe } : undefined;
  } catch (error) {
    return faultOf(error, wording);
  }
}
