import type { ValueType } from 'argclass';
import { defineValueType, refuse } from 'argclass/extend';
import { checkOptions, ensure } from './checks.js';
import { wordingIn, type ValueWording } from './wording.js';

interface PathOptions {
  readonly exists?: boolean;
  readonly kind?: 'file' | 'directory';
  readonly allowStdin?: boolean;
}

/** The keys of the wording for each kind: what it is, what it is if it must exist, and that it does not. */
const WORDS = {
  path: ['path', 'existingPath', 'noSuchPath'],
  file: ['file', 'existingFile', 'noSuchFile'],
  directory: ['directory', 'existingDirectory', 'noSuchDirectory'],
} as const;

/**
 * A path, kept as it was typed. With `exists` it must exist, and with `kind` whatever is there must be of that kind.
 * `allowStdin` lets `-` through unchecked.
 */
export function path(options: PathOptions = {}): ValueType<string> {
  checkOptions('path', options, 'exists', 'kind', 'allowStdin');
  const { exists, kind, allowStdin } = options;
  ensure(!kind || kind === 'file' || kind === 'directory', 'path', "make `kind` 'file' or 'directory'");
  const isChecked = !!(exists || kind);
  const [plain, existing] = WORDS[kind || 'path'];
  return defineValueType({
    name: isChecked ? `path(${[exists && 'exists', kind, allowStdin && 'stdin'].filter(Boolean).join(', ')})` : 'path',
    note(catalogue) {
      const wording = wordingIn(catalogue);
      const what = wording[exists ? existing : plain];
      if (allowStdin) return wording.orStdin(what);
      return isChecked ? what : undefined;
    },
    complete: kind ?? 'file',
    dependsOnMachine: isChecked,
    parse(text, { catalogue }) {
      if (!text || text.includes('\0')) refuse(wordingIn(catalogue).notPath);
      if (isChecked && !(allowStdin && text === '-')) checkPath(text, options, () => wordingIn(catalogue));
      return text;
    },
  });
}

function checkPath(text: string, { exists, kind }: PathOptions, wording: () => ValueWording): void {
  // It is reached without an import, so that start-up does not pay for it and bundlers do not see it.
  const fs = globalThis.process?.getBuiltinModule?.('fs');
  ensure(fs, 'path', 'there is no file system here; drop `exists` and `kind`');
  let isDirectory: boolean;
  try {
    isDirectory = fs.statSync(text).isDirectory();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code === 'EACCES') refuse(wording().permissionDenied);
    if (code === 'ENOTDIR') refuse(wording().partIsNoDirectory);
    if (code !== 'ENOENT') refuse(wording().unreachable(code));
    if (!exists) return;
    const [, , missing] = WORDS[kind || 'path'];
    refuse(wording()[missing], { hint: /^~([/\\]|$)/.test(text) ? wording().tildeNotExpanded : undefined });
  }
  // A pipe or a device counts as a file, so that `<(command)` and /dev/stdin work.
  if (kind && isDirectory !== (kind === 'directory'))
    refuse(isDirectory ? wording().isDirectory : wording().isNoDirectory);
}
