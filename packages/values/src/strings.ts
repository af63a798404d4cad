import { fileSystem } from '@argclass/options/internal';
import { forbid, refuse, type ValueType } from '@argclass/schema';
import { checkOptions, valueType } from './value-type.js';

/** One character, as a reader counts them: `é` and a flag emoji are each one. */
export function char(...none: []): ValueType<string> {
  checkOptions('char', none.at(0));
  // No real character is longer than this, and segmenting a huge word is slow.
  const take = (text: string): number =>
    new Intl.Segmenter().segment(text.slice(0, 64)).containing(0)?.segment.length ?? 0;
  return valueType({
    name: 'char',
    note: 'one character',
    take,
    parse: (text) => (text && take(text) === text.length ? text : refuse('expected one character')),
  });
}

/**
 * A path, kept as it was typed. With `exists` it must exist, and with `kind` whatever is there must be of that kind.
 * `allowStdin` lets `-` through unchecked.
 */
export function path(
  options: { readonly exists?: boolean; readonly kind?: 'file' | 'directory'; readonly allowStdin?: boolean } = {},
): ValueType<string> {
  checkOptions('path', options, 'exists', 'kind', 'allowStdin');
  const { exists, kind, allowStdin } = options;
  forbid(kind && kind !== 'file' && kind !== 'directory', 'path', "make `kind` 'file' or 'directory'");
  const note = exists ? `an existing ${kind ?? 'path'}` : kind && `a ${kind}`;
  return valueType({
    name: note ? `path(${[exists && 'exists', kind, allowStdin && 'stdin'].filter(Boolean).join(', ')})` : 'path',
    note: allowStdin ? `${note ?? 'a path'}, or - for standard input` : note,
    complete: kind ?? 'file',
    volatile: !!note,
    parse(text) {
      if (!text || text.includes('\0')) refuse('expected a path');
      if (note && !(allowStdin && text === '-')) checkPath(text, exists, kind);
      return text;
    },
  });
}

function checkPath(text: string, exists: boolean | undefined, kind: string | undefined): void {
  const fs = fileSystem();
  forbid(!fs, 'path', 'there is no file system here; drop `exists` and `kind`');
  let isDirectory: boolean;
  try {
    isDirectory = fs!.statSync(text).isDirectory();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return exists ? refuse(`no such ${kind ?? 'file or directory'}`) : undefined;
    refuse(
      code === 'EACCES'
        ? 'permission denied'
        : code === 'ENOTDIR'
          ? 'a part of it is not a directory'
          : `cannot be reached (${code})`,
    );
  }
  // A pipe or a device counts as a file, so that `<(command)` and /dev/stdin work.
  if (kind && isDirectory !== (kind === 'directory')) refuse(isDirectory ? 'is a directory' : 'is not a directory');
}
