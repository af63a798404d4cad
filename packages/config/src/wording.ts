// What this entry says to the person who runs the command. No message quotes a value from a file, and callers escape
// names and keys before they pass them in.
import { fileWordingIn, type FileWording } from '@argclass/files';
import type { Catalogue } from '@argclass/text';

const english = {
  // Finding files
  cannotReadConfig: (file: string, reason: string) => `cannot read config file '${file}': ${reason}`,
  cannotReadResponse: (file: string, reason: string) => `cannot read response file '${file}': ${reason}`,
  lookedIn: (folder: string) => `it was looked for in ${folder}`,
  twoCandidates: (read: string, other: string) => `${read} is read and ${other} is not; keep only one of them`,
  notRead: (file: string, reason: string) => `${file} is not read: ${reason}`,
  otherUsers: 'it belongs to another user',
  isTheProgram: 'it is the program itself',
  brokenElsewhere: (fault: string, table: string) => `${fault}; it is passed over, as it has no table '${table}'`,
  noTable: (table: string) => `it has no table '${table}'`,

  // Limits
  tooNested: (limit: number) => `nested deeper than the limit of ${limit} levels`,
  tooManyTables: (limit: number) => `more tables than the limit of ${limit}`,
  tooManyTokens: (limit: number) => `more YAML tokens than the limit of ${limit}`,
  useJson: 'JSON and TOML have no such limit',
  tooLittleMemory: 'too many values for the memory that this process may use',
  raiseMemory: (mebibytes: number) => `set NODE_OPTIONS=--max-old-space-size=${mebibytes}`,
  aliasesTooLarge: 'aliases expand to more than the limit of 16 MiB',
  aliasCycle: 'an alias stands inside its own anchor',
  fileCycle: (file: string) => `response file '${file}' includes itself`,
  filesTooDeep: (limit: number) => `response files are nested deeper than the limit of ${limit}`,
  tooManyRepeats: (limit: number) => `response files are repeated past the limit of ${limit} times or 16 MiB`,

  // Any format
  badSyntax: (format: string, problem: string | undefined) => `invalid ${format}${problem ? ': ' + problem : ''}`,
  oddSpace: 'the line has a no-break or other special space; use a plain one',
  curlyQuotes: 'the line has curly quotes; use straight ones',
  codeFence: 'remove the Markdown fence',
  needsParser: (format: string, name: string) => `reading ${format} needs the package ${name}`,
  install: (name: string) => `run: npm install ${name}`,
  notBuiltIn: 'this executable was built without it; write the file in JSON',
  topIsNoTable: 'expected a table of keys and values',
  twice: (key: string) => `the key '${key}' is given twice`,
  unexpectedText: 'unexpected text',
  escapeInPath: (key: string) => `'${key}' looks like a Windows path, but a backslash in it was read as an escape`,

  // JSON
  readAsJson: 'a file is read as JSON unless its name ends in .toml, .yaml or .yml',
  jsonUnquoted: 'unexpected text; keys and strings need double quotes',
  jsonNoSuchValue: 'JSON has no NaN, Infinity or undefined',
  jsonLiteralCase: 'JSON writes true, false and null',
  jsonComment: 'a comment starts with //',
  jsonBadNumber: 'a number is malformed',
  jsonNoKey: 'expected a key in double quotes',
  jsonNoValue: 'expected a value',
  jsonNoColon: 'expected a colon',
  jsonNoComma: 'expected a comma',
  jsonNoBrace: 'expected }',
  jsonNoBracket: 'expected ]',
  jsonNoEnd: 'expected the end of the file',
  jsonOpenComment: 'a comment is not closed',
  jsonOpenString: 'a string is not closed',
  jsonBadEscape: 'unknown escape; write a backslash as \\\\',
  jsonControl: 'a string holds a tab or another control character',

  // TOML
  /** Is given the parser's own English. */
  tomlProblem: (problem: string) => problem,
  tomlUnquoted: 'put text in quotes',
  tomlBackslash: 'write a backslash as \\\\, or put the text in single quotes',
  tomlComment: 'a comment starts with #',
  tomlColon: 'write key = value, with an equals sign',

  // YAML
  yamlBadDirective: 'a % directive is malformed',
  yamlBadEscape: 'unknown escape; write a backslash as \\\\, or use single quotes',
  yamlBadIndent: 'the indentation is wrong, or a bracket is not closed',
  yamlBadStart: 'a value that starts with this character needs quotes',
  yamlBlockAsKey: 'the indentation is wrong, or a value that holds a colon needs quotes',
  yamlMissing: 'a quote, colon, comma, bracket or space is missing',
  yamlNoColon: 'expected a colon and a space after the key',
  yamlTab: 'indent with spaces, not tabs',
  yamlNoSpace: 'put a space after the colon',
  yamlEquals: 'write key: value, with a colon and a space',
  yamlComment: 'the file is read as YAML, where a comment starts with #',
  manyDocuments: 'expected one YAML document, not several',
  complexKey: 'a key must be text',
  unknownAnchor: 'an alias names no earlier anchor',
  notNull: 'a value tagged !!null must be empty',
  unknownTag: 'tags are not supported',
  quoteIt: (character: string) => `put a value that starts with ${character} in quotes`,
  badMerge: '<< takes a table, or a list of tables',

  // JavaScript
  cannotRun: (reason: string) => `it failed to load: ${reason}`,
  noDefaultExport: 'expected a table of keys and values as the default export',
  cannotImport: 'a single executable cannot run a config file; write it in JSON',
  renameModule: (extension: string) => `it was loaded as CommonJS; end its name in ${extension}`,
  needsTypeScript: 'this Node cannot load TypeScript; use Node 22.18 or later, or write the file in JavaScript',

  // Keys and values
  unknownKey: (key: string) => `unknown key '${key}'`,
  moveKey: (table: string) => `it belongs ${table ? `in the table '${table}'` : 'at the top level'}`,
  writeKey: (key: string) => `write it as '${key}'`,
  tildeKept: (key: string) => `the ~ in '${key}' is not expanded; write the path in full`,
  setToFalse: (key: string) => `set '${key}' to false`,
  setTo: (key: string, value: string) => `set '${key}' to '${value}'`,
  notSettable: (key: string) => `'${key}' cannot be set in a config file`,
  sameKey: (first: string, second: string) => `'${first}' and '${second}' are the same key`,
  mustBe: (key: string, shape: string) => `'${key}' must be ${shape}`,
  aTable: 'a table',
  aSingleValue: 'a single value',
  aList: 'a value, or a list of values',
  aTuple: (length: number) => `a list of ${length} values`,
  aListOfTuples: (length: number) => `a list of lists of ${length} values`,
  aTableOfValues: 'a table of single values',
  aTableWithout: (separator: string) => `a table whose keys are not empty and hold no '${separator}'`,
  aListWithout: (separator: string) => `a list of values that are not empty and hold no '${separator}'`,

  // Response files
  openQuote: (quote: string) => `the quote ${quote} is not closed on its line`,
  endlessQuote: (quote: string) => `the quote ${quote} is never closed`,
  quoteTheQuote: (quote: string) => `to keep it as text, put it inside ${quote === '"' ? 'single' : 'double'} quotes`,
  continuation: 'a backslash does not continue a line',
  dropBackslash: 'remove it, or put it in quotes if it is a path',
  escapeAt: 'to pass a word that starts with @, write @@',
  escapedQuote: 'a backslash does not escape a quote here; put the quote inside quotes of the other kind',
  escapedSpace: 'a backslash does not escape a space here; put the argument in quotes',
  curlyQuote: 'curly quotes do not group words, and are kept as text; use straight ones',
  apostrophe: 'an apostrophe was read as a quote and dropped; put the argument in double quotes',
  commentAsValue: 'a # begins a comment here, where an option needs its value; put the value in quotes',
  dollarQuote: "$'...' is not supported",
  endsInBackslash: 'the file ends with a backslash',
};

/** What `configFile()` and `responseFiles()` say. */
export type ConfigWording = Readonly<typeof english>;

declare module 'argclass' {
  interface Catalogue {
    readonly config?: Partial<ConfigWording>;
  }
}

/** That, and what is said of any file. */
export type Wording = ConfigWording & FileWording;

/** The names of the messages that take no arguments. */
export type FixedMessage = { [Name in keyof Wording]: Wording[Name] extends string ? Name : never }[keyof Wording];

/** This entry's wording, in a program's language. */
export function wordingIn(catalogue: Catalogue): Wording {
  return { ...fileWordingIn(catalogue), ...english, ...catalogue.config };
}
