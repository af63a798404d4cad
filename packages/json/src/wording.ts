import type { Catalogue } from '@argclass/text';

const english = {
  notString: 'expected a string',
  notArray: 'expected an array',
  notTuple: (length: number) => `expected an array of ${length} values`,
  notObject: 'expected an object',
  isNull: 'a command line has no null',
  badKey: "a key must not be empty or contain '='",
  hasSeparator: (separator: string) => `an item must not contain '${separator}'`,
  onlyEmptyItem: 'one empty item cannot be told from none',
  readAsString: 'on a command line it would be read as a string',
};

/** Why `inputFromJson` refuses a value. */
export type JsonWording = Readonly<typeof english>;

declare module 'argclass' {
  interface Catalogue {
    readonly json?: Partial<JsonWording>;
  }
}

/** This entry's wording, in a program's language. */
export function wordingIn(catalogue: Catalogue): JsonWording {
  return { ...english, ...catalogue.json };
}
