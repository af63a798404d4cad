import type { Catalogue } from 'argclass';

type Bound = number | bigint;

const english = {
  between: (min: Bound, max: Bound) => `${min} to ${max}`,
  atLeast: (min: Bound) => `at least ${min}`,
  atMost: (max: Bound) => `at most ${max}`,
  mustBe: (range: string) => `must be ${range}`,
  base: (radix: number) => `base ${radix}`,
  notDigits: (count: number) => `expected ${count} digits`,
  inBase: (expected: string, radix: number) => `${expected} in base ${radix}`,

  notEmpty: 'not empty',
  isEmpty: 'must not be empty',
  length: (range: string) => `length ${range}`,
  mustHaveLength: (range: string) => `must have length ${range}`,
  matching: (pattern: string) => `matching ${pattern}`,
  mustMatch: (pattern: string) => `must match ${pattern}`,

  character: 'one character',
  notCharacter: 'expected one character',

  path: 'a path',
  file: 'a file',
  directory: 'a directory',
  existingPath: 'an existing path',
  existingFile: 'an existing file',
  existingDirectory: 'an existing directory',
  orStdin: (what: string) => `${what}, or - for standard input`,
  notPath: 'expected a path',
  noSuchPath: 'no such file or directory',
  noSuchFile: 'no such file',
  noSuchDirectory: 'no such directory',
  permissionDenied: 'permission denied',
  partIsNoDirectory: 'a part of it is not a directory',
  unreachable: (code: string) => `cannot be reached (${code})`,
  isDirectory: 'is a directory',
  isNoDirectory: 'is not a directory',
  tildeNotExpanded:
    'the shell does not expand ~ after = or inside quotes; give the path as an argument of its own, or write $HOME',
  tildeInFile: '~ is not expanded in a config file; write the path in full',
  lookedIn: (folder: string) => `it was looked for in ${folder}`,
  onLine: (line: number, problem: string) => `line ${line}: ${problem}`,
  filePlaceholder: 'FILE',
  noStdin: 'there is no standard input here',
  stdinTaken: 'standard input has been read already',

  ip: (version: string) => `an IP${version && 'v' + version} address`,
  notIp: (version: string) => `expected an IP${version && 'v' + version} address`,
  socketAddress: 'HOST:PORT',
  notSocketAddress: 'expected HOST:PORT, such as 127.0.0.1:80 or [::1]:80',
  notHost: 'expected a host name or an IP address',
  bracketIpv6: 'put an IPv6 address in brackets',
  notPort: 'the port must be 0 to 65535',

  duration: 'such as 30s or 1h30m',
  notDuration: 'expected a number and a unit (w, d, h, m, s, ms), such as 1h30m',
  unitTwice: (unit: string) => `the unit ${unit} is given twice`,
  size: 'such as 10MB or 10MiB',
  notSize: 'expected a size, such as 10MB or 10MiB',
  ambiguousUnit: 'ambiguous unit',
  unknownUnit: 'unknown unit',
  partOfByte: 'not a whole number of bytes',

  /** A part of a `scan` pattern, by the name of its type. */
  scanPart: (type: string) => `<${type === 'custom' ? 'value' : type}>`,
  expectedLiteral: (literal: string) => `expected '${literal}'`,
  textAtEnd: 'unexpected text at the end',
  writeAs: (shape: string) => `write it as ${shape}`,
};

/** What the value types and validators say. */
export type ValueWording = Readonly<typeof english>;

declare module 'argclass' {
  interface Catalogue {
    readonly values?: Partial<ValueWording>;
  }
}

/** This entry's wording, in a program's language. */
export function wordingIn(catalogue: Catalogue): ValueWording {
  return { ...english, ...catalogue.values };
}
