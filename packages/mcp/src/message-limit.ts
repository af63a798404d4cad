// Keeps a message that is too large from the SDK, so that it can be refused while the others go on.
import type { Readable } from 'node:stream';

/** The most bytes of one message, which is one line. */
const LIMIT = 10 * 2 ** 20;

/** The most that is kept of the outer level of a larger one, in characters. */
const LONGEST_OUTLINE = 4096;

const LINE_END = 0x0a;

/** A character that gives JSON its structure, or a run of others. A run of megabytes could overflow the engine's stack. */
const TOKEN = /["\\{}[\]]|[^"\\{}[\]]{1,4096}/g;

type RequestId = string | number;

/**
 * The lines of a stream that are within the limit, until the signal fires. `onTooLarge` hears of each other line, with
 * its id if it is a request.
 */
export function withinMessageLimit(
  input: Readable,
  signal: AbortSignal,
  onTooLarge: (id: RequestId | undefined) => void,
): Readable {
  const { Transform, finished } = process.getBuiltinModule('node:stream');
  let line = new Line();
  const lines = new Transform({
    transform(chunk: Buffer, _, done) {
      let start = 0;
      for (let end; (end = chunk.indexOf(LINE_END, start)) >= 0; start = end + 1) {
        line.add(chunk.subarray(start, end));
        if (line.outline) onTooLarge(line.outline.requestId());
        else this.push(Buffer.concat([...line.pieces, Buffer.of(LINE_END)]));
        line = new Line();
      }
      line.add(chunk.subarray(start));
      done();
    },
  });
  // A pipe passes on neither an error nor an early close.
  const stopWatching = finished(input, { writable: false }, (error) => error && lines.destroy(error));
  // Once the transport has closed, nothing else listens.
  lines.on('error', () => {});
  signal.addEventListener('abort', () => {
    stopWatching();
    input.unpipe(lines).pause();
  });
  return input.pipe(lines);
}

/** A line that is being read. Past the limit, only its outline is kept. */
class Line {
  readonly pieces: Buffer[] = [];
  outline: Outline | undefined;
  private size = 0;

  add(piece: Buffer): void {
    this.pieces.push(piece);
    this.size += piece.length;
    if (this.size <= LIMIT) return;
    this.outline ??= new Outline();
    for (const each of this.pieces.splice(0)) this.outline.add(each);
  }
}

/** A JSON object with all that is nested in it left out. Its `id` may come before its `params`, or after them. */
class Outline {
  private text = '';
  private depth = 0;
  private isInString = false;
  private isEscaped = false;

  add(bytes: Buffer): void {
    // In Latin-1 each byte is a character, so a piece may end anywhere.
    for (const [token] of bytes.toString('latin1').matchAll(TOKEN)) {
      const depthBefore = this.depth;
      this.step(token);
      if (Math.min(depthBefore, this.depth) <= 1 && this.text.length < LONGEST_OUTLINE) this.text += token;
    }
  }

  requestId(): RequestId | undefined {
    try {
      const { id, method } = JSON.parse(Buffer.from(this.text, 'latin1').toString()) as Record<string, unknown>;
      return method && (typeof id === 'string' || typeof id === 'number') ? id : undefined;
    } catch {
      return undefined;
    }
  }

  private step(token: string): void {
    if (this.isEscaped) this.isEscaped = false;
    else if (token === '"') this.isInString = !this.isInString;
    else if (this.isInString) this.isEscaped = token === '\\';
    else if (token === '{' || token === '[') this.depth++;
    else if (token === '}' || token === ']') this.depth--;
  }
}
