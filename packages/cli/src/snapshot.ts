import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { checkDescription, type Description } from '@argclass/description';
import type { RunContext } from '@argclass/options';
import { whyUnreadable } from './failures.js';

/** JSON as a snapshot holds it: in ASCII, since PowerShell's `>` passes output through the console's code page. */
export function snapshotText(json: string): string {
  return json.replace(/[^\n -~]/g, (unit) => '\\u' + unit.charCodeAt(0).toString(16).padStart(4, '0')) + '\n';
}

/** Reads a stored description from a file, or for `-` from standard input. */
export async function readSnapshot(file: string, context: RunContext): Promise<Description> {
  const source = file === '-' ? 'standard input' : file;
  const bytes = await (file === '-' ? buffer(context.stdin) : readFile(file)).catch((error: unknown) => {
    throw new Error(`cannot read ${source}: ${whyUnreadable(error)}`);
  });
  const text = decode(bytes, source).trim();
  if (!text) throw new Error(`${source} is empty; write a snapshot with 'argclass describe'`);
  let snapshot: unknown;
  try {
    snapshot = JSON.parse(text);
  } catch (error) {
    throw new Error(`${source} is not JSON: ${(error as Error).message}`, { cause: error });
  }
  checkDescription(snapshot, source);
  return snapshot;
}

/** JSON starts with an ASCII character, so UTF-16 shows by a zero byte even with no byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

function decode(bytes: Uint8Array, source: string): string {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    // UTF-32 passes for UTF-16 with a zero after each character.
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below.
  }
  throw new Error(`${source} is not UTF-8 or UTF-16 text; save it as UTF-8`);
}
