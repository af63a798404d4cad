// Holds the build to what release 1.1 did. `fixtures/release-1.1/README.md` says what the fixtures are.
import { holdRelease } from './support/release-suite.js';

holdRelease({
  version: '1.1',
  digests: {
    'release-1.1': 'df495541779e1a7f262f39a61cc9e83b267b696e4d202e1d68401178ccd7fd20',
    'completions/release-1.1': 'd3cce8055e16df5d299cbc2c38fd94a88c04874095e2f950f4768171868a215a',
  },
  breaks: [
    ['by a lost key of an option', 'index', 'readonly keepUntil?', 'readonly keepEnd?', 'option(spec).keepEnd is gone'],
    [
      'by a lost key of a switch',
      'index',
      'readonly default?: Key;\n}\n\n// @public\ntype SwitchesV',
      'readonly start?: Key;\n}\n\n// @public\ntype SwitchesV',
      'switches(spec).start is gone',
    ],
    ['by a lost symbol', 'index', 'export const around:', 'export const about:', 'about is gone'],
    ['by a new entry that a catalogue needs', 'index', 'neverFinished: string;', '', 'Now.Catalogue = '],
    ['by a lost member of a model', 'extend', 'readonly hasBare:', 'isBare?: 1; hasBare:', 'FieldModel.isBare is gone'],
    ['by a new shape of field', 'extend', " | 'list' | 'entries'", " | 'list'", `'"entries"' is not assignable`],
    ['by a lost hook', 'extend', 'beforeRun?(', 'beforeAll?(', 'defineAddOn(spec).beforeAll is gone'],
    ['by a lost key', 'mcp', 'readonly include?', 'readonly exclude?', 'mcp(options).exclude is gone'],
    ['by a changed result of a renamed export', 'prompts', 'Promise<boolean>', 'Promise<string>', 'Then.confirm'],
    [
      'by a lost member of the default export',
      'eslint',
      'readonly recommended:',
      'readonly strict:',
      'default.configs.strict is gone',
    ],
    ['by a lost export', 'doc-comments-transformer', 'name_2 as name', 'name_2 as title', 'title is gone'],
  ],
});
