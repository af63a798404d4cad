// Holds the build to what release 1.0 did. `fixtures/release-1.0/README.md` says what the fixtures are.
import { holdRelease } from './support/release-suite.js';

holdRelease({
  version: '1.0',
  digests: {
    'release-1.0': 'd49dc2bdc611b9036fa686380a2c6229f22b93f3c3a66f4b1afb69c9e6245aeb',
    'completions/v1': 'f13a841f94a81ee42442f3bf1d29f7941f47688ecd76455f19cfbab574ddd5ec',
  },
  breaks: [
    ['by a lost export', 'index', 'export function toArgv(', 'export function toWords(', 'toWords is gone'],
    [
      'by a lost key of a spec',
      'index',
      'readonly allowDash?',
      'readonly allowDashes?',
      'option(spec).allowDashes is gone',
    ],
    ['by a lost key of a key', 'index', 'readonly min?', 'readonly least?', 'program(spec).groups[].least is gone'],
    ['by a changed result', 'index', 'Promise<Instance>;', 'Promise<Instance[]>;', 'typeof Then.Options'],
    [
      'by a narrower parameter',
      'index',
      'checkSchema(target: Class)',
      'checkSchema(target: object)',
      'Then.checkSchema',
    ],
    ['by a new error code', 'index', " | 'limit' | 'custom'", " | 'custom'", 'Then.UsageErrorCode = '],
    ['by a new kind of source', 'index', " | {\n    readonly kind: 'default';\n}", '', 'Then.Source = '],
    ['by a new member that a context needs', 'index', 'readonly stdin: Input;', '', 'Now.RunContext = '],
    ['by a new method of Options', 'index', 'selfUsage(): string;', '', 'keyof Then.Options'],
  ],
});
