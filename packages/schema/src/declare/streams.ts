/** The process's own stream type where Node's types are loaded, and otherwise the least that one can count on. */
type Stream<Name extends string, Otherwise> = typeof globalThis extends { process: Record<Name, infer Type> }
  ? Type
  : Otherwise;

/** Standard input. */
export type InputStream = Stream<'stdin', AsyncIterable<Uint8Array | string>>;

/** Standard output or standard error. */
export type OutputStream = Stream<
  'stdout' | 'stderr',
  { write(text: string | Uint8Array): unknown; isTTY?: boolean; columns?: number }
>;

/** The standard streams: the process's, or the stand-ins that `runCli` makes. */
export interface Streams {
  readonly stdin: InputStream;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
}

/** Environment variables. */
export type Env = Readonly<Record<string, string | undefined>>;
