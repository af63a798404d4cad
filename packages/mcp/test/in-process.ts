// Plays the server's part without the protocol or a child process.
import { UsageError } from 'argclass';
import { defineAddOn, type Invocation } from 'argclass/extend';
import { runCli } from 'argclass/testing';
import { commandLineFor } from '../src/command-line.js';
import { givenBeside, isOwnOption } from '../src/launch.js';
import { toolsFor, type Tool } from '../src/tool.js';

type Class = new () => object;
type Env = Record<string, string>;

let seen: Invocation | undefined;

/** Goes before `mcp()` in `use`, and takes the invocation that would have started the server. */
export const probe = defineAddOn({
  name: 'probe',
  answer(invocation) {
    if (![...invocation.typed().keys()].some(isOwnOption)) return undefined;
    seen = invocation;
    return '';
  },
});

/** The tools of a program that uses `probe`, with these arguments beside `--mcp`. */
export async function toolsOf(target: Class, beside: readonly string[] = [], env: Env = {}) {
  const { exitCode, stderr } = await runCli(target, ['--mcp=destructive', ...beside], { env });
  if (exitCode) throw new Error(stderr);
  const invocation = seen!;
  return toolsFor({ invocation, level: 'destructive', include: () => true, fixed: givenBeside(invocation) }, () => {});
}

/** Runs a call under `runCli`. `refusal` is the message if it was refused before that. */
export async function callIn(target: Class, tool: Tool, input: Record<string, unknown>) {
  try {
    const { words, env } = commandLineFor(tool, input, process.ppid);
    const result = await runCli(target, words, { env: { ...tool.launch.invocation.env, ...env } });
    return { ...result, words, refusal: undefined };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { exitCode: 2, stdout: '', stderr: '', words: [], refusal: error.message };
  }
}
