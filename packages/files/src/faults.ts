import type { FileWording } from './wording.js';

/** Why a file gave no text. It never quotes the file's name or its content. */
export interface TextFileFault {
  readonly kind: 'missing' | 'unreadable' | 'too-large' | 'not-text';
  readonly reason: string;
  readonly line?: number;
  readonly hint?: string;
}

const REASONS = {
  EISDIR: 'isDirectory',
  ELOOP: 'tooManyLinks',
  ENAMETOOLONG: 'nameTooLong',
  ENXIO: 'isSocket',
  ERR_INVALID_ARG_VALUE: 'badName',
} as const;

/** Whether access was refused: by the system, by Node's `--permission`, or by Deno, whose error has no code. */
export function isDenied(error: unknown): boolean {
  const { name, code = name } = error as NodeJS.ErrnoException;
  return ['EACCES', 'EPERM', 'ERR_ACCESS_DENIED', 'NotCapable'].includes(code);
}

/** The fault for what the file system threw. */
export function faultOf(error: unknown, wording: FileWording): TextFileFault {
  const { code = String(error) } = error as { code?: string };
  if (code === 'ENOENT' || code === 'ENOTDIR') return { kind: 'missing', reason: wording.noSuchFile };
  if (isDenied(error)) return { kind: 'unreadable', reason: wording.permissionDenied };
  return { kind: 'unreadable', reason: code in REASONS ? wording[REASONS[code as keyof typeof REASONS]] : code };
}
