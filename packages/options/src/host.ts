// The one adapter to the process. Where there is none, as in a browser, it stands in an empty one.
import type { Env, TextOptions } from '@argclass/parser';

/** The process's own stream type where Node's types are loaded, and otherwise the least that one can count on. */
type Stream<Name extends string, Otherwise> = typeof globalThis extends { process: Record<Name, infer Type> }
  ? Type
  : Otherwise;

/** Standard input. */
export type Input = Stream<'stdin', AsyncIterable<Uint8Array | string>>;

/** Standard output or standard error. */
export type Output = Stream<
  'stdout' | 'stderr',
  { write(text: string | Uint8Array): unknown; isTTY?: boolean; columns?: number }
>;

/** What a program runs in: the process, or the stand-in that `runCli` makes. */
export interface Host {
  readonly env: Env;
  readonly stdin: Input;
  readonly stdout: Output;
  readonly stderr: Output;
}

/** The process, or as much of it as there is. */
export function currentProcess(): Partial<NodeJS.Process> {
  return globalThis.process ?? {};
}

/** Node's `fs`, reached without an import so that start-up does not pay for it and bundlers do not see it. */
export function fileSystem(): typeof import('node:fs') | undefined {
  return currentProcess().getBuiltinModule?.('fs');
}

/** The words that the process was started with. */
export function processWords(): string[] {
  const { argv = [], execArgv } = currentProcess();
  // Under `node -e` there is no script's path to skip.
  return argv.slice(execArgv?.some((word) => /^(-[ep]e?|--eval|--print)(=|$)/.test(word)) ? 1 : 2);
}

/** The name of the running script, without its extension. */
export function scriptName(): string {
  return /([^/\\]+?)(\.[cm]?[jt]s)?$/.exec(currentProcess().argv?.[1] ?? '')?.[1] ?? 'program';
}

/** The width and colour that suit a stream. */
export function styleFor(stream: Output | undefined, env: Env = {}): Required<TextOptions> {
  const { FORCE_COLOR: force, NO_COLOR: plain } = env;
  return {
    width: Math.min((stream?.isTTY && stream.columns) || 80, 100),
    color: force ? force !== '0' && force !== 'false' : !plain && !!stream?.isTTY && terminalIn(env) !== 'dumb',
  };
}

/** Deno lets any program read the two colour variables, but prompts or throws for this one unless it was allowed. */
function terminalIn(env: Env): string | undefined {
  const { Deno } = globalThis as { Deno?: { permissions: { querySync?(request: object): { state: string } } } };
  const state = Deno?.permissions.querySync?.({ name: 'env', variable: 'TERM' }).state;
  return !state || state === 'granted' ? env.TERM : undefined;
}

/** Writes a line in full before returning, so that an exit cannot cut it short. A closed pipe is no error. */
export function writeNow(name: 'stdout' | 'stderr', text: string): void {
  const stream = process[name];
  const fs = fileSystem();
  // Only the stream knows how to encode text for a Windows console, and a worker's has no descriptor.
  if (stream.isTTY || !fs || !stream.fd) return void stream.write(text + '\n');
  for (let bytes = Buffer.from(text + '\n'); bytes.length;) {
    try {
      bytes = bytes.subarray(fs.writeSync(stream.fd, bytes));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw error;
      // The pipe is full: give its reader a moment.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Makes a closed pipe end the process quietly. */
export function tolerateClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) stream.off('error', onStreamError).on('error', onStreamError);
}

function onStreamError(this: unknown, error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
  // Wait a turn, so that a failure which is being reported still sets its exit code.
  if (this === process.stdout) setTimeout(() => process.exit());
}
