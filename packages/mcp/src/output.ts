// What is kept of a child's output.

/** The most bytes of both streams together that a result holds. */
const LIMIT = 2 ** 20;

/** The start of a stream. The rest is counted and dropped, so that a flood neither fills memory nor stops the child. */
export class Capture {
  size = 0;
  private readonly chunks: Uint8Array[] = [];

  add(chunk: Uint8Array): void {
    if (this.size < LIMIT) this.chunks.push(chunk);
    this.size += chunk.length;
  }

  /** The text of the first bytes, less a character that the cut would split. */
  text(bytes: number): string {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    return decoder.decode(Buffer.concat(this.chunks).subarray(0, bytes), { stream: bytes < this.size });
  }
}

/** The texts of both streams, and how many bytes were left out. A flood on one leaves the other half of the room. */
export function withinLimit(stdout: Capture, stderr: Capture): { texts: string[]; lost: number } {
  const forErrors = Math.min(stderr.size, Math.max(LIMIT / 2, LIMIT - stdout.size));
  const texts = [stdout.text(LIMIT - forErrors), stderr.text(forErrors)];
  return { texts, lost: Math.max(0, stdout.size + stderr.size - LIMIT) };
}
