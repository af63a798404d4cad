/** The extensions of the files that are run, where the program has asked for that. */
export const CODE_EXTENSIONS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'];

/** Whether a file's name says that it is code. */
export function isCode(file: string): boolean {
  return CODE_EXTENSIONS.some((extension) => file.toLowerCase().endsWith('.' + extension));
}
