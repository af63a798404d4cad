import { Readable, Writable } from 'node:stream';
import { WriteStream } from 'node:tty';
import { exitCodeOf, Lifetime, runIn, type Host } from '@argclass/options/internal';

/** What a program did. */
export interface RunResult {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** What a run can be given besides its arguments. */
interface RunOptions {
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** All of standard input. With `terminal`, it is the keys that are typed, such as the answers to questions. */
  readonly stdin?: string | Uint8Array;
  /** Interrupts the run as SIGINT would, or as SIGTERM or SIGHUP would if it is aborted with that name. */
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown };
  /** Makes the three streams act as a terminal of that width. */
  readonly terminal?: { readonly columns: number };
}

/**
 * Runs a program as `main` does, but in this process and with streams and variables of its own. The environment is
 * empty unless it is given. No global is touched, so runs can overlap, and only what goes through `context` is caught.
 */
export async function runCli(
  target: new () => object,
  argv: readonly string[] = [],
  options: RunOptions = {},
): Promise<RunResult> {
  const stdout = capture();
  const stderr = capture();
  const stdin = Readable.from([Buffer.from(options.stdin ?? '')], { objectMode: false });
  const host = { env: { ...options.env }, stdin, stdout: stdout.stream, stderr: stderr.stream } as unknown as Host;
  if (options.terminal) actAsTerminal(host, options.terminal.columns);

  const lifetime = new Lifetime();
  const signal = options.signal as AbortSignal | undefined;
  const interrupt = (): void => lifetime.interrupt(signalNamed(signal?.reason));
  if (signal?.aborted) interrupt();
  signal?.addEventListener('abort', interrupt);
  const { exitCode = 0, endedBy } = await runIn(host, target, argv, lifetime);
  signal?.removeEventListener('abort', interrupt);
  return { exitCode: endedBy ? exitCodeOf(endedBy) : exitCode, stdout: stdout.text(), stderr: stderr.text() };
}

function signalNamed(reason: unknown): 'SIGHUP' | 'SIGINT' | 'SIGTERM' {
  return reason === 'SIGTERM' || reason === 'SIGHUP' ? reason : 'SIGINT';
}

function actAsTerminal({ stdin, stdout, stderr }: Host, columns: number): void {
  // Code that sees `isTTY` goes on to call these, which need only `write` and the size.
  const { clearLine, clearScreenDown, cursorTo, moveCursor, getWindowSize, getColorDepth, hasColors } =
    WriteStream.prototype;
  const methods = { clearLine, clearScreenDown, cursorTo, moveCursor, getWindowSize, getColorDepth, hasColors };
  for (const stream of [stdout, stderr]) Object.assign(stream, methods, { isTTY: true, columns, rows: 24 });
  Object.assign(stdin, { isTTY: true, isRaw: false, setRawMode: (isRaw: boolean) => Object.assign(stdin, { isRaw }) });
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
