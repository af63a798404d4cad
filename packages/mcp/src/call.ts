// One call, from its input to its result.
import { UsageError } from 'argclass';
import { printable } from 'argclass/extend';
import type { Children, Ending } from './children.js';
import { commandLineFor, type CommandLine } from './command-line.js';
import { withinLimit } from './output.js';
import type { Tool } from './tool.js';
import { wordingIn, type McpWording } from './wording.js';

/** The answer to `tools/call`. */
export type Result = { content: { type: 'text'; text: string }[]; isError: boolean };

/** Runs a tool. Every failure is a result, so that the agent can read it and try again. */
export async function call(
  tool: Tool,
  input: Readonly<Record<string, unknown>>,
  children: Children,
  signal: AbortSignal,
): Promise<Result> {
  const { catalogue } = tool.launch.invocation;
  const wording = wordingIn(catalogue);
  let line: CommandLine;
  try {
    line = commandLineFor(tool, input, process.pid);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return resultOf([error.message + (error.hint ? `\n${catalogue.hints.label} ${error.hint}` : '')], true);
  }
  try {
    return resultOfEnding(await children.run(line, signal), wording);
  } catch (error) {
    const { code, message = '' } = Object(error) as Partial<NodeJS.ErrnoException>;
    const isTooLong = code === 'E2BIG' || code === 'ENAMETOOLONG';
    return resultOf([isTooLong ? wording.tooLong : wording.cannotStart(printable(message, 300))], true);
  }
}

function resultOfEnding({ code, signal, stdout, stderr }: Ending, wording: McpWording): Result {
  const { texts, lost } = withinLimit(stdout, stderr);
  if (lost) texts.push(wording.outputCut(lost));
  if (signal) texts.push(wording.killed(signal));
  else if (code) texts.push(wording.exited(code));
  return resultOf(texts, code !== 0);
}

function resultOf(texts: readonly string[], isError: boolean): Result {
  // Some models refuse an empty text.
  return { content: texts.filter(Boolean).map((text) => ({ type: 'text', text })), isError };
}
