import type { Catalogue } from 'argclass';

const english = {
  at: (file: string, line: number, problem: string) => `${file}:${line}: ${problem}`,
  notSet: (name: string) => `this line does not set ${name}; write ${name}=value, and check the lines above it`,
  openQuote: (name: string) => `the value of ${name} starts with a quote that is not closed`,
  curlyQuotes: (name: string) => `the value of ${name} keeps its curly quotes; use straight ones`,
  cutAtHash: (name: string) => `the value of ${name} ends at its #; put it in quotes to keep the rest`,
  oddSpace: (name: string) => `the value of ${name} starts or ends with a no-break or other special space`,
  innerQuote: (name: string) =>
    `the value of ${name} has quotes inside it, which are kept; put all of it in quotes of another kind`,
  textAfterQuote: (name: string) => `the text after the closing quote of ${name} is not read`,
  escapeInPath: (name: string) =>
    `the value of ${name} looks like a Windows path, but \\n in it was read as a line end; use single quotes`,

  notUtf8: (name: string) => `the value of ${name} is not valid UTF-8 text`,
  saveAsUtf8: 'save the file as UTF-8',
  isPipe: (file: string) => `cannot read file '${file}': it is a pipe, and this program does not wait for one`,
  allowPipes: "put a plain file in its place, or ask the program's author for envFile({ pipes: true })",
};

/** The warnings about one variable. */
export type Slip =
  'notSet' | 'openQuote' | 'curlyQuotes' | 'cutAtHash' | 'oddSpace' | 'innerQuote' | 'textAfterQuote' | 'escapeInPath';

/** What `envFile()` says. It never quotes a value. */
export type EnvFileWording = Readonly<typeof english>;

declare module 'argclass' {
  interface Catalogue {
    readonly envFile?: Partial<EnvFileWording>;
  }
}

/** That wording, in a program's language. */
export function wordingIn(catalogue: Catalogue): EnvFileWording {
  return { ...english, ...catalogue.envFile };
}
