import { brand } from '@argclass/schema';

/** The exit codes of `sysexits.h`. */
export const ExitCode = {
  Ok: 0,
  Usage: 64,
  DataErr: 65,
  NoInput: 66,
  NoUser: 67,
  NoHost: 68,
  Unavailable: 69,
  Software: 70,
  OsErr: 71,
  OsFile: 72,
  CantCreat: 73,
  IoErr: 74,
  TempFail: 75,
  Protocol: 76,
  NoPerm: 77,
  Config: 78,
} as const;

/**
 * A failure that `main` reports by its message alone, with no stack.
 *
 * @example
 * throw new CliError(`cannot open ${file}`, { exitCode: ExitCode.NoInput });
 */
export class CliError extends Error {
  /** The default is 1. */
  readonly exitCode: number;

  constructor(message: string, options?: { readonly exitCode?: number; readonly cause?: unknown }) {
    super(message, options);
    this.exitCode = options?.exitCode ?? 1;
  }
}
brand(CliError, 'CliError');

/** The exit code for a failure. The system keeps only eight bits, so 256 would pass for success. */
export function failureCode(code: number): number {
  return Number.isInteger(code) && code & 255 ? code & 255 : 1;
}

/** The exit code for a number that a command returned. */
export function systemCode(code: number): number {
  return code === 0 ? 0 : failureCode(code);
}
