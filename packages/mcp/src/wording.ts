import type { Catalogue } from 'argclass';

type Names = readonly string[];

const english = {
  serve: 'serve the commands to an AI agent, as MCP tools',
  level: 'LEVEL',

  // For the person who starts the server.
  needsPackage: (name: string) => `--mcp needs the package ${name}; install it with: npm install ${name}`,
  namesCommand: (name: string) => `--mcp serves all the commands, so it cannot be used with '${name}'`,
  attachLevel: (level: string) => `write --mcp=${level}, with an equals sign`,
  nothingAtLevel: (level: string) => `--mcp=${level} leaves no command to serve`,
  tryLevel: (level: string) => `--mcp=${level} would serve some`,
  atTerminal: (tools: Names) =>
    `waiting for an MCP client on standard input, with the tools ${tools.join(', ')}; Ctrl-C stops`,
  cannotLoad: (command: string, reason: string) => `'${command}' is not served, as it failed to load: ${reason}`,

  // In a tool's description.
  requires: (cause: string, name: string) => `With ${cause}, give ${name} too.`,
  implies: (cause: string, name: string) => `Giving ${cause} changes the default of ${name}.`,

  // In the result of a call.
  unknownTool: (name: string) => `unknown tool '${name}'`,
  unknownProperty: (name: string) => `unknown property '${name}'`,
  givenTwice: (name: string, other: string) => `'${name}' and '${other}' are the same property; give one of them`,
  hasNul: 'an argument cannot contain the character NUL',
  hasLoneSurrogate: 'an argument cannot contain half of a surrogate pair',
  tooLong: 'the input is too long for a command line on this system',
  tooLarge: 'a message of more than 10 MiB was refused',
  cannotStart: (reason: string) => `the command could not be started: ${reason}`,
  otherArguments: 'the program did not run the command that was called; it must give main() its command line as it is',
  cannotClear: (names: Names) => `no command line can clear ${names.join(', ')}, which another setting gives a value`,
  undoesSetting: (name: string) => `${name} cannot be used, as it would undo a setting of this server`,
  exited: (code: number) => `The command ended with exit code ${code}.`,
  killed: (signal: string) => `The command was ended by ${signal}.`,
  outputCut: (bytes: number) => `The output was cut at 1 MiB, and ${bytes} more bytes were left out.`,
};

/** What `mcp()` says. */
export type McpWording = Readonly<typeof english>;

declare module 'argclass' {
  interface Catalogue {
    readonly mcp?: Partial<McpWording>;
  }
}

/** This entry's wording, in a program's language. */
export function wordingIn(catalogue: Catalogue): McpWording {
  return { ...english, ...catalogue.mcp };
}
