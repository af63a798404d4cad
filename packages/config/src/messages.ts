// The one table of what this entry says to the person who runs the command. No message quotes a value from a file.
import { printable } from '@argclass/text';
import { MAX_FILE_DEPTH, MAX_NESTING, MAX_REPEATS, MAX_TABLES, MAX_YAML_TOKENS } from './limits.js';

const path = (file: string): string => printable(file, 300);

// Places
export const at = (file: string, line: number | undefined, problem: string): string =>
  `${path(file)}${line ? ':' + line : ''}: ${problem}`;

// Reading
export const cannotRead = (kind: string, file: string, reason: string): string =>
  `cannot read ${kind} file '${path(file)}': ${reason}`;
export const reasons: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ELOOP: 'too many symbolic links',
  ENAMETOOLONG: 'the name is too long',
  ENXIO: 'it is a socket, or a device that is not there',
  ERR_INVALID_ARG_VALUE: 'no file can have that name',
};
export const isPipe = 'it is a pipe, which is read only when it is named';
export const notText = (encoding: string): string => `not valid ${encoding} text`;
export const hasNul = 'not a text file: it has a NUL character';
export const isUtf32 = 'UTF-32 is not supported';
export const saveAsUtf8 = 'save the file as UTF-8';

// Limits
export const tooLarge = 'larger than the limit of 16 MiB';
export const tooNested = `nested deeper than the limit of ${MAX_NESTING} levels`;
export const tooManyTables = `more tables than the limit of ${MAX_TABLES}`;
export const tooManyTokens = `more YAML tokens than the limit of ${MAX_YAML_TOKENS}`;
export const useJson = 'JSON and TOML have no such limit';
export const aliasesTooLarge = 'aliases expand to more than the limit of 16 MiB';
export const aliasCycle = 'an alias stands inside its own anchor';
export const fileCycle = (file: string): string => `response file '${path(file)}' includes itself`;
export const filesTooDeep = `response files are nested deeper than the limit of ${MAX_FILE_DEPTH}`;
export const tooManyRepeats = `response files are repeated past the limit of ${MAX_REPEATS} times or 16 MiB`;

// Syntax
export const badSyntax = (format: string, problem: string | undefined): string =>
  `invalid ${format}${problem ? ': ' + problem : ''}`;
export const readAsJson = 'a file is read as JSON unless its name ends in .toml, .yaml or .yml';
export const oddSpace = 'the line has a no-break or other special space; use a plain one';
export const curlyQuotes = 'the line has curly quotes; use straight ones';
export const codeFence = 'remove the Markdown fence';
export const needsParser = (format: string, name: string): string => `reading ${format} needs the package ${name}`;
export const install = (name: string): string => `run: npm install ${name}`;
export const topIsNoTable = 'expected a table of keys and values';
export const twice = (key: string): string => `the key '${printable(key)}' is given twice`;
export const manyDocuments = 'expected one YAML document, not several';
export const complexKey = 'a key must be text';
export const unknownAnchor = 'an alias names no earlier anchor';
export const notNull = 'a value tagged !!null must be empty';
export const unknownTag = 'tags are not supported';
export const quoteIt = (character: string): string => `put a value that starts with ${character} in quotes`;
export const badMerge = '<< takes a table, or a list of tables';
export const openQuote = (quote: string): string => `the quote ${quote} is not closed on its line`;
export const quoteTheQuote = (quote: string): string =>
  `to keep it as text, put it inside ${quote === '"' ? 'single' : 'double'} quotes`;
export const continuation = 'a backslash does not continue a line';
export const dropBackslash = 'remove it, or put it in quotes if it is a path';
export const escapeAt = 'to pass a word that starts with @, write @@';

/** By the names of `jsonc-parser`. */
export const jsonProblems: Readonly<Record<string, string | undefined>> = {
  InvalidSymbol: 'unexpected text; keys and strings need double quotes',
  InvalidNumberFormat: 'a number is malformed',
  UnexpectedEndOfNumber: 'a number is malformed',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected }',
  CloseBracketExpected: 'expected ]',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a string is not closed',
  InvalidUnicode: 'unknown escape; write a backslash as \\\\',
  InvalidEscapeCharacter: 'unknown escape; write a backslash as \\\\',
  InvalidCharacter: 'a string holds a tab or another control character',
};

/** By the codes of `yaml`, whose own messages may quote a secret. */
export const yamlProblems: Readonly<Record<string, string | undefined>> = {
  BAD_DIRECTIVE: 'a % directive is malformed',
  BAD_DQ_ESCAPE: 'unknown escape; write a backslash as \\\\, or use single quotes',
  BAD_INDENT: 'the indentation is wrong, or a bracket is not closed',
  BAD_SCALAR_START: 'a value that starts with this character needs quotes',
  BLOCK_AS_IMPLICIT_KEY: 'the indentation is wrong, or a value that holds a colon needs quotes',
  MISSING_CHAR: 'a quote, colon, comma, bracket or space is missing',
  MULTILINE_IMPLICIT_KEY: 'expected a colon and a space after the key',
  TAB_AS_INDENT: 'indent with spaces, not tabs',
  UNEXPECTED_TOKEN: 'unexpected text',
};

// Keys and values
export const unknownKey = (key: string): string => `unknown key '${printable(key)}'`;
export const moveKey = (table: string): string =>
  `it belongs ${table ? `in the table '${table}'` : 'at the top level'}`;
export const setToFalse = (key: string): string => `set '${key}' to false`;
export const notSettable = (key: string): string => `'${printable(key)}' cannot be set in a config file`;
export const sameKey = (first: string, second: string): string =>
  `'${printable(first)}' and '${printable(second)}' are the same key`;
export const expected = (key: string, shape: string): string => `'${printable(key)}' must be ${shape}`;
export const shapes = {
  table: 'a table',
  single: 'a single value',
  list: 'a value, or a list of values',
  tuple: (length: number): string => `a list of ${length} values`,
  tuples: (length: number): string => `a list of lists of ${length} values`,
  entries: 'a table of single values',
  entryKeys: (separator: string): string => `a table whose keys are not empty and hold no '${separator}'`,
  parts: (separator: string): string => `a list of values that are not empty and hold no '${separator}'`,
};
