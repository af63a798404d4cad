import { fileSystem } from './host.js';

/**
 * Writes a line in full before returning, so that an exit cannot cut it short. It gives the error if the write fails,
 * but a closed pipe is no error.
 */
export function writeNow(name: 'stdout' | 'stderr', text: string): Error | undefined {
  const stream = process[name];
  const fs = fileSystem();
  // Only the stream knows how to encode text for a Windows console, and a worker's has no descriptor.
  if (stream.isTTY || !fs || !stream.fd) return void stream.write(text + '\n');
  for (let bytes = Buffer.from(text + '\n'); bytes.length;) {
    try {
      bytes = bytes.subarray(fs.writeSync(stream.fd, bytes));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') break;
      if (code !== 'EAGAIN') return error as Error;
      // The pipe is full: give its reader a moment.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
  return undefined;
}
