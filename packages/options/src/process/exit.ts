// `parseOrExit`, which has to print and exit before it returns.
import { UsageError } from '@argclass/parser';
import type { Class } from '@argclass/schema';
import { requestedText } from '../help.js';
import { instanceOf, parseNow, type ParseOptions } from '../parse.js';
import { CliError } from '../run/exit-codes.js';
import { exitCodeFor, reportOf, warningsOf } from '../run/report.js';
import { fileSystem } from './host.js';
import { styleFor } from './style.js';

/** Parses, or else prints what was asked for or what went wrong, and exits. */
export function parseOrExit(
  target: Class,
  argv: readonly string[] | undefined,
  options: ParseOptions | undefined,
): object {
  const env = options?.env ?? process.env;
  let parse;
  try {
    parse = parseNow(target, argv, options);
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof CliError)) throw error;
    writeNow('stderr', reportOf(error, target, styleFor(process.stderr, env)));
    return process.exit(exitCodeFor(error, target));
  }
  const instance = instanceOf(parse);
  if (parse.request) {
    writeNow('stdout', requestedText(parse, styleFor(process.stdout, env)));
    process.exit(0);
  }
  for (const warning of warningsOf(parse)) writeNow('stderr', warning);
  return instance;
}

/** Writes a line in full before returning, so that an exit cannot cut it short. A closed pipe is no error. */
function writeNow(name: 'stdout' | 'stderr', text: string): void {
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
