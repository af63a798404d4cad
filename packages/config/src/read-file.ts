// Node's modules are reached without imports, so that bundlers leave them alone and start-up does not pay for them.
import type { UsageError } from '@argclass/parser';
import type { Env } from '@argclass/schema';
import { decode } from './decode.js';
import { refuseExcess } from './fault.js';
import { MAX_BYTES } from './limits.js';
import * as say from './messages.js';

/** Makes the error for a file that cannot be read, from the reason. */
export type Unreadable = (reason: string) => UsageError;

/** The text of a file or a pipe. It stops at the size limit, so an endless one is an error and not a hang. */
export function readText(file: string, unreadable: Unreadable): string {
  let bytes: Buffer;
  try {
    bytes = readUpTo(file, MAX_BYTES + 1);
  } catch (error) {
    throw unreadable(reasonOf(error));
  }
  if (bytes.length > MAX_BYTES) refuseExcess(file, say.tooLarge);
  return decode(bytes, file);
}

/** Whether a searched path is there. One that may be there but is out of reach is an error, not a miss. */
export function isPresent(file: string, unreadable: Unreadable): boolean {
  let isPipe: boolean;
  try {
    isPipe = process.getBuiltinModule('node:fs').statSync(file).isFIFO();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return false;
    throw unreadable(reasonOf(error));
  }
  // Opening it would wait for a writer, with nothing on the command line to say why.
  if (isPipe) throw unreadable(say.isPipe);
  return true;
}

/** Whether a path starts at the home folder. A shell does not expand the `~` in `--config=~/a` or in `@~/a`. */
export function startsAtHome(file: string): boolean {
  return /^~[/\\]/.test(file);
}

/** A path with the home folder in place of its `~`, if the environment names one. */
export function expandHome(file: string, env: Env): string {
  const home = (process.platform === 'win32' && env.USERPROFILE) || env.HOME;
  return home && startsAtHome(file) ? process.getBuiltinModule('node:path').join(home, file.slice(2)) : file;
}

function readUpTo(file: string, limit: number): Buffer {
  const fs = process.getBuiltinModule('node:fs');
  const descriptor = fs.openSync(file, 'r');
  try {
    // The size is only a first guess: pipes and devices report none, and a file may grow.
    let bytes = Buffer.allocUnsafe(Math.min(fs.fstatSync(descriptor).size + 1024, limit));
    let length = 0;
    while (length < limit) {
      if (length === bytes.length) bytes = Buffer.concat([bytes], Math.min(length * 2, limit));
      const count = fs.readSync(descriptor, bytes, length, bytes.length - length, null);
      if (!count) break;
      length += count;
    }
    return bytes.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}

function reasonOf(error: unknown): string {
  const { code = String(error) } = error as NodeJS.ErrnoException;
  return say.reasons[code] ?? code;
}
