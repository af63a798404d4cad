import type { Catalogue } from 'argclass';

const english = {
  at: (file: string, line: number, problem: string) => `${file}:${line}: ${problem}`,
  notSet: (name: string) => `this line does not set ${name}; write ${name}=value, and check the lines above it`,
  openQuote: (name: string) => `the value of ${name} starts with a quote that is not closed`,
  curlyQuotes: (name: string) => `the value of ${name} keeps its curly quotes; use straight ones`,
  cutAtHash: (name: string) => `the value of ${name} ends at its #; put it in quotes to keep the rest`,
};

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
