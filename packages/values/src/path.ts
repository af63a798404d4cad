import type { ValueType } from 'argclass';
import { defineValueType, printable, refuse, type ValueContext } from 'argclass/extend';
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
 * `allowStdin` lets `-` through unchecked. A relative one from a config file may start at that file's folder,
 * and then `~/` is the home folder.
 */
export function path(options: PathOptions = {}): ValueType<string> {
  checkOptions('path', options, 'exists', 'kind', 'allowStdin');
  const { exists, kind, allowStdin } = options;
  ensure(!kind || kind === 'file' || kind === 'directory', 'path', "make `kind` 'file' or 'directory'");
  const isChecked = !!(exists || kind);
  const [plain, existing] = WORDS[kind || 'path'];
  return defineValueType({
    name: isChecked ? `path(${[exists && 'exists', kind, allowStdin && 'stdin'].filter(Boolean).join(', ')})` : 'path',
    kind: 'path',
    note(catalogue) {
      const wording = wordingIn(catalogue);
      const what = wording[exists ? existing : plain];
      if (allowStdin) return wording.orStdin(what);
      return isChecked ? what : undefined;
    },
    complete: kind ?? 'file',
    dependsOnMachine: isChecked,
    parse(text, context) {
      if (!text || text.includes('\0')) refuse(wordingIn(context.catalogue).notPath);
      // To many programs `-` is a standard stream, so it is never joined to a folder.
      const file = text === '-' ? text : locate(text, context);
      if (isChecked && !(allowStdin && text === '-')) checkPath(file, options, context, () => hintFor(text, context));
      return file;
    },
  });
}

/** A path as the working folder sees it. One that starts at the working folder stays as it was written. */
export function locate(text: string, context: ValueContext): string {
  const { relativeTo = '.' } = context;
  if (startsWithTilde(text)) {
    const home = context['~home']?.();
    return home ? process.getBuiltinModule('node:path').join(home, text.slice(2)) : text;
  }
  if (relativeTo === '.') return text;
  const { isAbsolute, join } = process.getBuiltinModule('node:path');
  return isAbsolute(text) ? text : join(relativeTo, text);
}

/** The hint for a path that leads nowhere. It never quotes the path. */
export function hintFor(text: string, context: ValueContext): string | undefined {
  const { catalogue, relativeTo } = context;
  const wording = wordingIn(catalogue);
  const home = startsWithTilde(text) && context['~home']?.();
  if (home) return wording.lookedIn(printable(home, 300));
  if (startsWithTilde(text)) return relativeTo === undefined ? wording.tildeNotExpanded : wording.tildeInFile;
  // Someone who types a path knows where it starts.
  if (relativeTo === undefined) return undefined;
  const { isAbsolute, resolve } = process.getBuiltinModule('node:path');
  return isAbsolute(text) ? undefined : wording.lookedIn(printable(resolve(relativeTo), 300));
}

function startsWithTilde(text: string): boolean {
  return /^~([/\\]|$)/.test(text);
}

function checkPath(
  file: string,
  { exists, kind }: PathOptions,
  context: ValueContext,
  hint: () => string | undefined,
): void {
  const wording = (): ValueWording => wordingIn(context.catalogue);
  const fail: (reason: string) => never = (reason) => refuse(reason, { hint: hint() });
  // It is reached without an import, so that start-up does not pay for it and bundlers do not see it.
  const fs = globalThis.process?.getBuiltinModule?.('fs');
  ensure(fs, 'path', 'there is no file system here; drop `exists` and `kind`');
  let isDirectory: boolean;
  try {
    // Node looks for a file called NUL, where Windows means its null device.
    const isNullDevice = process.platform === 'win32' && /^nul:?$/i.test(file);
    isDirectory = !isNullDevice && fs.statSync(file).isDirectory();
  } catch (error) {
    // Deno's refusals have a name and no code.
    const { name, code = name } = error as NodeJS.ErrnoException;
    if (['EACCES', 'ERR_ACCESS_DENIED', 'NotCapable'].includes(code)) fail(wording().permissionDenied);
    if (code === 'ENOTDIR') fail(wording().partIsNoDirectory);
    if (code !== 'ENOENT') fail(wording().unreachable(code));
    if (!exists) return;
    const [, , missing] = WORDS[kind || 'path'];
    fail(wording()[missing]);
  }
  // A pipe or a device counts as a file, so that `<(command)` and /dev/stdin work.
  if (kind && isDirectory !== (kind === 'directory'))
    fail(isDirectory ? wording().isDirectory : wording().isNoDirectory);
}
