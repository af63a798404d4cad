// Everything that the core says to the person who types the command. Callers escape users' text before they pass it
// in, so a translation cannot make it unsafe.

type Names = readonly string[];

const values = (count: number): string => `${count} value${count === 1 ? '' : 's'}`;

const errors = {
  unknownOption: (name: string) => `unknown option '${name}'`,
  unknownCommand: (name: string) => `unknown command '${name}'`,
  ambiguous: (name: string) => `ambiguous option '${name}'`,
  missingCommand: 'missing command',
  missingArguments: 'no arguments were given',
  missingValue: (name: string, count: number) => `${name} needs ${count > 1 ? values(count) : 'a value'}`,
  missingRequired: (what: Names) => `missing required argument${what.length > 1 ? 's' : ''}: ${what.join(', ')}`,
  unexpectedValue: (name: string) => `${name} takes no value`,
  unexpectedArgument: (text: string) => `unexpected argument '${text}'`,
  tooMany: (name: string, most: number) => `${name} takes at most ${values(most)}`,
  invalidValue: (text: string, name: string, reason: string) =>
    `invalid value '${text}' for ${name}${reason && ': ' + reason}`,
  repeated: (name: string) => `${name} may be given only once`,
  conflict: (name: string, others: Names) => `${name} cannot be used with ${others.join(', ')}`,
  cannotPass: (name: string) => `no command line can give ${name} that value`,
  variable: (name: string) => `environment variable ${name}`,
  inFile: (name: string, file: string) => `${name} in ${file}`,
  defaultOf: (name: string) => `the default of ${name}`,
  neededBy: (name: string, cause: string) => `${name} (required with ${cause})`,
  neededBefore: (name: string, command: string) => `${name} (before '${command}', which has its own)`,
  tooFew: (name: string, least: number) => `${name} (at least ${values(least)})`,
  someOf: (least: number, names: Names) => `${least > 1 ? least : 'one'} of ${names.join(' | ')}`,
  deprecated: (name: string, advice: string) => `${name} is deprecated${advice && ': ' + advice}`,
  warning: (message: string) => `warning: ${message}`,
  neverFinished: 'the command never finished: it was waiting for something that can no longer happen',
};

const hints = {
  label: 'hint:',
  tryHelp: (command: string) => `Try '${command}' for more information.`,
  didYouMean: (name: string) => `did you mean '${name}'?`,
  chooseFrom: (names: Names) => `choose from ${names.join(', ')}`,
  writeInFull: (name: string) =>
    `write ${name ? `'${name}'` : 'the name'} in full, as another option starts the same way`,
  attachValue: (argument: string) => `if that is its value, write ${argument}`,
  twoDashes: (name: string, argument: string) => `did you mean '${name}'? If not, write ${argument}`,
  pastedDash: (name: string) => `did you mean '${name}'? That first character is a typographic dash`,
  putFirst: (name: string) => `put ${name} first`,
  putBefore: (name: string, command: string) => `put ${name} before '${command}'`,
  putAfter: (name: string, command: string) => `${name} belongs to '${command}'; put it after that`,
  mayBeSecret: 'it is not shown, since it may be a secret',
  looksLikeOption: 'it would be read as an option or a response file',
  endOptions: "to pass it as an argument, put '--' before it",
  optionsEnded: "the '--' before it ended the options; remove that, or put the option first",
  orSet: (variables: Names) => `you can also set ${variables.join(', ')} in the environment`,
};

/** Why a built-in type refuses an argument. */
const types = {
  notNumber: 'expected a number',
  notInteger: 'expected an integer',
  tooLarge: 'too large to hold exactly',
  tooSmall: 'too small to tell from 0',
  notBoolean: 'expected true or false',
  notCount: 'expected a count, true or false',
  notDate: 'expected a real date in ISO 8601, such as 2024-02-29 or 2024-02-29T13:00Z',
  skippedTime: 'the clocks skip that local time',
  notUrl: 'expected a URL, such as https://example.com',
  notPair: 'expected KEY=VALUE',
};

const help = {
  usage: 'Usage:',
  positionals: 'Positional arguments',
  requiredOptions: 'Required arguments',
  optionalOptions: 'Optional arguments',
  globalOptions: 'Global options',
  ofDefaultCommand: (name: string) => `For the default command, ${name}`,
  commands: 'Available commands',
  examples: 'Examples',
  printHelp: 'print this help',
  printVersion: 'print the version',
  opposite: (name: string) => `the opposite of ${name}`,
  shortHelp: (option: string) => `This is the short help. Use ${option} for the details.`,
  exactly: (count: number, names: Names) => `Give exactly ${count} of ${names.join(', ')}.`,
  atLeast: (least: number, names: Names) => `Give at least ${least} of ${names.join(', ')}.`,
  atMost: (most: number, names: Names) => `Give at most ${most} of ${names.join(', ')}.`,
  between: (least: number, most: number, names: Names) =>
    `Give at least ${least} and at most ${most} of ${names.join(', ')}.`,
  optionsPlaceholder: 'OPTIONS',
  commandPlaceholder: 'COMMAND',
  valuePlaceholder: 'VALUE',
  pairPlaceholder: 'KEY=VALUE',
};

/** What help adds in brackets after a row's own text. */
const notes = {
  choices: (choices: Names) => `choices: ${choices.join(', ')}`,
  default: (text: string) => `default: ${text}`,
  isDefault: 'default',
  bare: (text: string) => `alone: ${text}`,
  repeatable: 'repeatable',
  separator: (separator: string) => `separated by: '${separator}'`,
  minCount: (count: number) => `at least: ${count}`,
  maxCount: (count: number) => `at most: ${count}`,
  aliases: (names: Names) => `aliases: ${names.join(', ')}`,
  env: (name: string) => `env: ${name}`,
  requires: (names: Names) => `requires: ${names.join(', ')}`,
  requiredIf: (names: Names) => `required with: ${names.join(', ')}`,
  conflicts: (names: Names) => `conflicts with: ${names.join(', ')}`,
  overrides: (names: Names) => `overrides: ${names.join(', ')}`,
  implies: (options: Names) => `implies: ${options.join(', ')}`,
  deprecated: (advice: string) => `deprecated${advice && ': ' + advice}`,
};

/**
 * All that argclass says to the person who types the command, by section. Another entry, such as `argclass/config`,
 * adds an optional section to this interface and keeps its own English, so that a program ships only what it uses.
 */
export interface Catalogue {
  readonly errors: Readonly<typeof errors>;
  readonly hints: Readonly<typeof hints>;
  readonly types: Readonly<typeof types>;
  readonly help: Readonly<typeof help>;
  readonly notes: Readonly<typeof notes>;
  /** What is said when standard output cannot be written. The reason is in the system's words. */
  readonly output?: { readonly cannotWrite?: (reason: string) => string };
}

/** Any part of the catalogue, for `@program({ text })`. */
export type Translation = { readonly [Section in keyof Catalogue]?: Partial<Catalogue[Section]> };

/** A text that is fixed, or that is taken from the program's catalogue. */
export type Phrase = string | ((catalogue: Catalogue) => string | undefined);

/** The core's sections, as they are unless a program replaces them. */
export const english: Catalogue = { errors, hints, types, help, notes };

/** The English catalogue with a translation laid over it. */
export function translate(translation: Translation): Catalogue {
  const sections = Object.entries(translation).map(([name, section]) => {
    const replaced = Object.entries(section ?? {}).filter(([, entry]) => entry !== undefined);
    return [name, { ...english[name as keyof Catalogue], ...Object.fromEntries(replaced) }];
  });
  return { ...english, ...(Object.fromEntries(sections) as object) };
}

/** The text of a phrase. */
export function textOfPhrase(phrase: Phrase | undefined, catalogue: Catalogue): string | undefined {
  return typeof phrase === 'function' ? phrase(catalogue) : phrase;
}
