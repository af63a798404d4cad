// Files are a stored format, so a limit may rise in a later release but never fall.

/** The size of one file also bounds all that YAML aliases or repeated response files add to it. */
export { MAX_BYTES } from '@argclass/files';

/** Tables and lists inside one another. The top table is the first. */
export const MAX_NESTING = 64;

/** Response files inside one another. */
export const MAX_FILE_DEPTH = 16;

/** How often response files may be read again. Sixteen tiny files that each name the next ten times would never end. */
export const MAX_REPEATS = 10_000;

/** Tables in one config file. Each costs a hundred times its text, and no program has a use for so many. */
export const MAX_TABLES = 100_000;

/** Tokens in one YAML file. The library holds each as an object, and 16 MiB of the densest would exhaust the heap. */
export const MAX_YAML_TOKENS = 5_000_000;

/** No name or number is longer. A longer text is not respelled, which would take many times its size. */
export const MAX_SPELLING = 1000;
