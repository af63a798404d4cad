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
  EACCES: 'permissionDenied',
  EPERM: 'permissionDenied',
  ELOOP: 'tooManyLinks',
  ENAMETOOLONG: 'nameTooLong',
  ENXIO: 'isSocket',
  ERR_INVALID_ARG_VALUE: 'badName',
} as const;

/** The fault for what the file system threw. */
export function faultOf(error: unknown, wording: FileWording): TextFileFault {
  const { code = String(error) } = error as { code?: string };
  if (code === 'ENOENT' || code === 'ENOTDIR') return { kind: 'missing', reason: wording.noSuchFile };
  return { kind: 'unreadable', reason: code in REASONS ? wording[REASONS[code as keyof typeof REASONS]] : code };
}
