import type { Catalogue } from '@argclass/text';

const english = {
  at: (file: string, line: number | undefined, problem: string) => `${file}${line ? ':' + line : ''}: ${problem}`,
  cannotRead: (file: string, reason: string) => `cannot read file '${file}': ${reason}`,
  standardInput: 'standard input',

  noSuchFile: 'no such file',
  isDirectory: 'it is a directory',
  permissionDenied: 'permission denied',
  tooManyLinks: 'too many symbolic links',
  nameTooLong: 'the name is too long',
  isSocket: 'it is a socket, or a device that is not there',
  badName: 'no file can have that name',
  isPipe: 'it is a pipe, which is read only when it is named',

  tooLarge: 'larger than the limit of 16 MiB',
  notText: (encoding: string) => `not valid ${encoding} text`,
  hasNul: 'not a text file: it has a NUL character',
  isUtf32: 'UTF-32 is not supported',
  saveAsUtf8: 'save the file as UTF-8',

  // What ARGCLASS_DEBUG=files prints
  read: (file: string) => `read ${file}`,
  passedOver: (file: string, reason: string) => `looked for ${file}: ${reason}`,
};

/** What is said of any file that is read. */
export type FileWording = Readonly<typeof english>;

declare module 'argclass' {
  interface Catalogue {
    readonly files?: Partial<FileWording>;
  }
}

/** That wording, in a program's language. */
export function fileWordingIn(catalogue: Catalogue): FileWording {
  return { ...english, ...catalogue.files };
}
