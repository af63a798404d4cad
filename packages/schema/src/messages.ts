// The one table of what the core says to the person who types the command.
import { printable } from './text.js';

const quoted = (text: string): string => `'${printable(text)}'`;
const values = (count: number): string => `${count} value${count === 1 ? '' : 's'}`;
const list = (names: readonly string[]): string => names.join(', ');

// Errors
export const unknownOption = (name: string): string => `unknown option ${quoted(name)}`;
export const unknownCommand = (name: string): string => `unknown command ${quoted(name)}`;
export const ambiguous = (name: string): string => `ambiguous option ${quoted(name)}`;
export const missingCommand = 'missing command';
export const missingValue = (name: string, count = 1): string =>
  `${name} needs ${count > 1 ? values(count) : 'a value'}`;
export const missingRequired = (what: readonly string[]): string =>
  `missing required argument${what.length > 1 ? 's' : ''}: ${list(what)}`;
export const unexpectedValue = (name: string): string => `${printable(name)} takes no value`;
export const unexpectedArgument = (text: string): string => `unexpected argument ${quoted(text)}`;
export const tooMany = (name: string, most: number): string => `${name} takes at most ${values(most)}`;
export const invalidValue = (text: string, name: string, reason: string | undefined): string =>
  `invalid value ${quoted(text)} for ${name}${reason ? ': ' + printable(reason, 300) : ''}`;
export const repeated = (name: string): string => `${name} may be given only once`;
export const conflict = (name: string, others: readonly string[]): string =>
  `${name} cannot be used with ${list(others)}`;

// Parts of errors
export const variable = (name: string): string => `environment variable ${name}`;
export const defaultOf = (name: string): string => `the default of ${name}`;
export const neededBy = (name: string, cause: string): string => `${name} (required with ${cause})`;
export const tooFew = (name: string, least: number): string => `${name} (at least ${values(least)})`;
export const someOf = (least: number, names: readonly string[]): string =>
  `${least > 1 ? least : 'one'} of ${names.join(' | ')}`;

// Hints
export const didYouMean = (name: string | undefined): string | undefined => name && `did you mean '${name}'?`;
export const chooseFrom = (names: readonly string[]): string => `choose from ${list(names)}`;
export const attachValue = (name: string, text: string): string =>
  `if that is its value, write ${name}=${printable(text)}`;
export const putBefore = (name: string, command: string | undefined): string =>
  `put ${name} ${command ? `before '${command}'` : 'first'}`;
export const putAfter = (name: string, command: string): string => `${name} belongs to '${command}'; put it after that`;
export const endOptions = "to pass it as an argument, put '--' before it";
export const orSet = (variables: readonly string[]): string => `you can also set ${list(variables)} in the environment`;
export const tryHelp = (command: string): string => `Try '${command}' for more information.`;
export const hint = 'hint:';
export const causedBy = 'Caused by:';
export const deprecation = (name: string, advice: unknown): string =>
  `warning: ${name} is deprecated${typeof advice === 'string' ? ': ' + advice : ''}`;

// Why a built-in type refuses a word
export const notNumber = 'expected a number';
export const notInteger = 'expected an integer';
export const tooLarge = 'too large to hold exactly';
export const tooSmall = 'too small to tell from 0';
export const notBoolean = 'expected true or false';
export const notCount = 'expected a count, true or false';
export const notDate = 'expected a real date in ISO 8601, such as 2024-02-29 or 2024-02-29T13:00Z';
export const skippedTime = 'the clocks skip that local time';
export const notUrl = 'expected a URL, such as https://example.com';
export const notPair = 'expected KEY=VALUE';

// Help
export const usage = 'Usage:';
export const positionals = 'Positional arguments';
export const requiredOptions = 'Required arguments';
export const optionalOptions = 'Optional arguments';
export const commands = 'Available commands';
export const examples = 'Examples';
export const printHelp = 'print this help';
export const printVersion = 'print the version';
export const groupRule = (names: readonly string[], least: number, most: number): string =>
  `Give ${
    least === most
      ? 'exactly ' + least
      : [least && 'at least ' + least, most < Infinity && 'at most ' + most].filter(Boolean).join(' and ')
  } of ${list(names)}.`;

/** The words that lead each note in help, as in `(default: 1)`. */
export const notes = {
  choices: 'choices',
  default: 'default',
  bare: 'alone',
  repeatable: 'repeatable',
  separator: 'separated by',
  minCount: 'at least',
  maxCount: 'at most',
  aliases: 'aliases',
  env: 'env',
  requires: 'requires',
  requiredIf: 'required with',
  conflicts: 'conflicts with',
  deprecated: 'deprecated',
};
