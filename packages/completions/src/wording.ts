import type { Catalogue } from '@argclass/text';

const english = {
  printScript: 'print a script for Tab completion',
  shell: 'SHELL',
  helpCommand: 'print the help of a command',
};

/** What `completions()` says. */
export type CompletionWording = Readonly<typeof english>;

declare module 'argclass' {
  interface Catalogue {
    readonly completions?: Partial<CompletionWording>;
  }
}

/** This entry's wording, in a program's language. */
export function wordingIn(catalogue: Catalogue): CompletionWording {
  return { ...english, ...catalogue.completions };
}
