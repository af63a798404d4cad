import { Readable, Writable } from 'node:stream';
import { runIn, type Host } from '@argclass/options/internal';

/** What a program did. */
export interface RunResult {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
}

/**
 * Runs a program as `main` does, but in this process and with streams and variables of its own. The environment is
 * empty unless it is given. No global is touched, so runs can overlap, and only what goes through `context` is caught.
 */
export async function runCli(
  target: new () => object,
  argv: readonly string[] = [],
  options: { readonly env?: Readonly<Record<string, string | undefined>>; readonly stdin?: string | Uint8Array } = {},
): Promise<RunResult> {
  const stdout = capture();
  const stderr = capture();
  const stdin = Readable.from([Buffer.from(options.stdin ?? '')], { objectMode: false });
  const host = { env: { ...options.env }, stdin, stdout: stdout.stream, stderr: stderr.stream } as unknown as Host;
  const exitCode = (await runIn(host, target, argv)) ?? 0;
  return { exitCode, stdout: stdout.text(), stderr: stderr.text() };
}

function capture(): { stream: Writable; text(): string } {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk: Buffer, _, done): void {
      // A copy, since the writer may reuse its buffer.
      chunks.push(Buffer.from(chunk));
      done();
    },
  });
  // The process's streams stay open when `pipeline` or `pipe` ends them, so these do too.
  stream.end = (...given: unknown[]): Writable => {
    const done = typeof given.at(-1) === 'function' ? (given.pop() as () => void) : undefined;
    if (given[0] != null) stream.write(...(given as [string]));
    process.nextTick(() => {
      done?.();
      stream.emit('finish');
      stream.emit('close');
    });
    return stream;
  };
  return { stream, text: () => Buffer.concat(chunks).toString() };
}
