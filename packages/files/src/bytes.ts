// Node's modules are reached without imports, so that bundlers leave them alone and start-up does not pay for them.

/** The bytes of a file or an open descriptor, up to a limit, so that an endless one is no hang. */
export function readUpTo(file: string | number, limit: number): Buffer {
  if (typeof file === 'number') return readDescriptor(file, limit);
  // Node looks for a file called NUL, where Windows means its null device.
  if (process.platform === 'win32' && /^nul:?$/i.test(file)) return Buffer.alloc(0);
  const fs = process.getBuiltinModule('node:fs');
  const descriptor = fs.openSync(file, 'r');
  try {
    return readDescriptor(descriptor, limit);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The same for a stream. It may give a little more than the limit. */
export async function gatherUpTo(stream: AsyncIterable<Uint8Array | string>, limit: number): Promise<Buffer> {
  if (isStandIn(stream)) return readDescriptor(0, limit);
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream) {
    const bytes = Buffer.from(chunk);
    chunks.push(bytes);
    length += bytes.length;
    if (length >= limit) break;
  }
  return Buffer.concat(chunks);
}

/** Where standard input is a directory or a block device, Node gives an empty stream in its place, and no error. */
function isStandIn(stream: object): boolean {
  if (!('fd' in stream) || stream.fd !== 0) return false;
  const stats = process.getBuiltinModule('node:fs').fstatSync(0);
  return stats.isDirectory() || stats.isBlockDevice();
}

function readDescriptor(descriptor: number, limit: number): Buffer {
  // The size is only a first guess: pipes and devices report none, and a file may grow.
  const { size } = process.getBuiltinModule('node:fs').fstatSync(descriptor);
  let bytes = Buffer.allocUnsafe(Math.min(size + 1024, limit));
  let length = 0;
  while (length < limit) {
    if (length === bytes.length) bytes = Buffer.concat([bytes], Math.min(length * 2, limit));
    const count = readSome(descriptor, bytes, length);
    if (!count) break;
    length += count;
  }
  return bytes.subarray(0, length);
}

function readSome(descriptor: number, bytes: Buffer, offset: number): number {
  for (;;) {
    try {
      return process.getBuiltinModule('node:fs').readSync(descriptor, bytes, offset, bytes.length - offset, null);
    } catch (error) {
      const { code } = error as { code?: string };
      // This is how a pipe ends on Windows.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      // Standard input no longer blocks once anything has touched `process.stdin`.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
