import type { Catalogue } from '@argclass/text';

type Names = readonly string[];

const english = {
  // Headings. A man page has them in capitals.
  name: 'Name',
  synopsis: 'Synopsis',
  description: 'Description',
  arguments: 'Arguments',
  options: 'Options',
  commands: 'Commands',
  environment: 'Environment',
  exitStatus: 'Exit status',
  examples: 'Examples',
  volume: 'User Commands',

  summary: (program: string) => `the ${program} command`,
  alsoAccepts: 'Also accepts',
  sameAs: (command: string) => `same as ${command}`,
  externalCommands: 'A command that is not listed here may be an external one, which gets all the arguments after it.',

  ofCommand: (name: string, command: string) => `${name} of ${command}`,
  sets: (name: string) => `Sets ${name}, unless the command line does.`,
  choosesSwitch: (name: string, values: Names) =>
    `Chooses among ${name}, unless the command line does. Its values are ${values.join(', ')}.`,
  turnsOff: (name: string, stronger: string | undefined) =>
    `Acts as ${name} when it is not empty, unless the command line${stronger ? ` or ${stronger}` : ''} says otherwise.`,
  noColor: 'Turns off color in help and error messages.',
  forceColor: 'Turns that color on even in a pipe, or off if it is 0.',
  columns: 'Sets the width of help and error messages.',
  configHome: (app: string) => `The folder that holds ${app}/, with the user's config file, in place of ~/.config.`,
  ci: 'Turns off questions, so that whatever is missing is an error.',
  posixlyCorrect: 'Ends the options at the first argument.',

  success: 'Success.',
  failure: 'Failure.',
  usageError: 'The command line was not understood.',
  failureOrUsageError: 'Failure, or a command line that was not understood.',
  neverFinished: 'The command was waiting for something that could no longer happen.',
  interrupted: (signal: string) => `The command was ended by ${signal}.`,
  outputClosed: 'Standard output was closed before the command had finished.',
};

/** What man pages and Markdown references say, besides the program's own help. */
export type ManualWording = Readonly<typeof english>;

declare module 'argclass' {
  interface Catalogue {
    readonly manual?: Partial<ManualWording>;
  }
}

/** This entry's wording, in a program's language. */
export function wordingIn(catalogue: Catalogue): ManualWording {
  return { ...english, ...catalogue.manual };
}
