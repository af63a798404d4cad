// The comparison that the tests of the releases rely on must pass new wording, and nothing else.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Outcome } from './support/release-programs.js';
import { unlessReworded } from './support/release-wording.js';
import { currentScript } from './support/tab.js';

type Edit = [from: string | RegExp, to: string];

/** Edits what a command of release 1.1 printed, or else `today`. */
function tryEdits(page: string, command: string, edits: { passes?: Edit[]; fails: Edit[] }, today?: string) {
  const file = join(__dirname, 'fixtures/release-1.1/programs', page, 'outcomes.json');
  const outcomes: Outcome[] = JSON.parse(readFileSync(file, 'utf8'));
  const recorded = outcomes.find((outcome) => outcome.command.startsWith(command))!.stdout;
  const asRecorded = unlessReworded(recorded);
  const output = today ?? recorded;

  describe(command, () => {
    test('passes with new wording', () => {
      const reworded = (edits.passes ?? []).reduce((text, [from, to]) => text.replace(from, to), output);
      expect(asRecorded(reworded)).toBe(recorded);
    });
    test.each([...edits.fails, [/[^]*/, '\n'], [/[^]*/, 'forge\n']] as Edit[])('fails with %s as %j', (from, to) => {
      expect(asRecorded(output.replace(from, to))).not.toBe(recorded);
    });
  });
}

tryEdits('guide', 'resize --help', {
  passes: [
    ['Optional arguments', 'Options'],
    ['(default: 80) (env: QUALITY)', '[$QUALITY]\n             [80 unless given]'],
    ['print this help', 'show help'],
  ],
  fails: [
    ['default: 80', 'default: 800'],
    ['(default: png)', ''],
    [' (env: QUALITY)', ''],
    ['-q, ', '    '],
    ['png, webp', 'png'],
    ['in pixels', ''],
    [/in pixels([^]*)where to write/, 'where to write$1in pixels'],
    [/.*the images\n/, ''],
    [' --width WIDTH FILES', ' FILES'],
  ],
});

tryEdits('breaking-changes', 'argclass diff cli.json v1.js', {
  fails: [[/.+/, 'forge: -j is gone']],
});

tryEdits('breaking-changes', 'argclass diff cli.json v2.js', {
  passes: [['is gone; use', 'was removed in favour of']],
  fails: [
    ["'4'", "'5'"],
    [/.*--mode.*\n/, ''],
    [/$/, 'forge: --quiet is gone\n'],
  ],
});

tryEdits('errors', 'report --color=no', {
  passes: [["invalid value 'no' for --color", "--color cannot be 'no'"]],
  fails: [
    ['for --color', 'for --size'],
    ['always, ', ''],
    ['start: 8', 'start: 7'],
  ],
});

const zsh = currentScript('zsh');
tryEdits(
  'completions',
  'snippet-2',
  {
    fails: [
      [/\n[^]*/, '\n'],
      ['compdef _', 'true _'],
    ],
  },
  zsh,
);

const lastOfBash = /.*\n$/.exec(currentScript('bash'))![0];
tryEdits(
  'completions',
  'forge --completions bash',
  {
    fails: [
      [/-F \w+/, '-F _other'],
      [/ forge$/m, ' other'],
    ],
  },
  lastOfBash,
);
