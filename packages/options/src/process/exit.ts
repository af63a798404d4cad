// `parseOrExit`, which has to print and exit before it returns.
import { UsageError } from '@argclass/parser';
import type { Class } from '@argclass/schema';
import { instanceOf, parseNow, type ParseOptions } from '../parse.js';
import { requestedText } from '../requested-text.js';
import { CliError } from '../run/exit-codes.js';
import { exitCodeFor, reportOf } from '../run/report.js';
import { warningsOf } from '../run/warnings.js';
import { styleFor } from './style.js';
import { failForWrite } from './write-failure.js';
import { writeNow } from './write-now.js';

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
    const isPrinted = print('stdout', requestedText(parse, styleFor(process.stdout, env)), target);
    process.exit(isPrinted ? 0 : 1);
  }
  for (const warning of warningsOf(parse)) print('stderr', warning, target);
  return instance;
}

function print(name: 'stdout' | 'stderr', text: string, target: Class): boolean {
  const error = writeNow(name, text);
  if (error) failForWrite(name, error, target);
  return !error;
}
