// Holds the build to what release 1.0 did. `fixtures/release-1.0/README.md` says what the fixtures are.
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { incompatibilities } from './support/release-api.js';
import { compile, outcomesOf, type Outcome } from './support/release-programs.js';
import { insideFolder, ROOT } from './support/shell.js';

const FIXTURES = join(__dirname, 'fixtures/release-1.0');
const read = (...path: string[]) => readFileSync(join(FIXTURES, ...path), 'utf8');

// A failure here is fixed by restoring the files. People's programs and files cannot be edited to suit a change.
test.each([
  ['fixtures/release-1.0', 'd49dc2bdc611b9036fa686380a2c6229f22b93f3c3a66f4b1afb69c9e6245aeb'],
  ['fixtures/completions/v1', 'f13a841f94a81ee42442f3bf1d29f7941f47688ecd76455f19cfbab574ddd5ec'],
])('%s has not been edited', (name, digest) => {
  const folder = join(__dirname, name);
  const hash = createHash('sha256');
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (statSync(join(folder, file)).isFile()) hash.update(`${file}\0`).update(readFileSync(join(folder, file)));
  }
  expect(hash.digest('hex')).toBe(digest);
});

describe('the programs', () => {
  /** For output that holds argclass's own wording: the outputs that this matches, and the parts that must remain. */
  const REWORDED: { output: RegExp; kept: RegExp }[] = [
    // Help, in each layout and as Markdown, still names every long option.
    { output: /^(Usage: |--- gumdrop|# forge)/, kept: /--[a-z][a-z-]*/g },
    { output: /^forge: -j is gone/, kept: /-j\b|--jobs|--mode|profile/g },
    { output: /^report: invalid value/, kept: /^invalid-value .*/gm },
    { output: /^Broken\.verify:/, kept: /Broken\.\w+/g },
    { output: /^No breaking changes/, kept: /\n/g },
    { output: /^(#compdef|complete -F) /, kept: /forge/g },
  ];

  const work = insideFolder('release-1.0');
  const names = readdirSync(join(FIXTURES, 'programs'));
  let complaints: string[];
  beforeAll(() => {
    cpSync(join(FIXTURES, 'programs'), work, { recursive: true });
    complaints = compile(names.map((name) => join(work, name)));
  });

  test('still compile', () => expect(complaints).toEqual([]));

  describe.each(names)('of %s', (name) => {
    const recorded: Outcome[] = JSON.parse(read('programs', name, 'outcomes.json'));
    if (!recorded.length) return;
    let outcomes: Outcome[];
    beforeAll(() => (outcomes = outcomesOf(join(work, name), join(ROOT, 'dist/cli.js'))));

    recorded.forEach((expected, index) => {
      test(expected.command, () => {
        const reworded = REWORDED.find(({ output }) => output.test(expected.stdout));
        if (!reworded) return expect(outcomes[index]).toEqual(expected);
        expect(outcomes[index]).toEqual({ ...expected, stdout: expect.any(String) });
        for (const part of expected.stdout.match(reworded.kept)!) expect(outcomes[index].stdout).toContain(part);
      });
    });
  });
});

describe('the API', () => {
  const reports = Object.fromEntries(
    readdirSync(join(FIXTURES, 'api')).map((file) => [file.replace('.api.md', ''), read('api', file)]),
  );

  test('has every export and member, with compatible types', () => expect(incompatibilities(reports)).toEqual([]));

  describe('would be found broken', () => {
    // Each edit of the report makes the build look as if it had changed the other way.
    const EDITS = [
      ['by a lost export', 'export function toArgv(', 'export function toWords(', 'toWords is gone'],
      ['by a lost key of a spec', 'readonly allowDash?', 'readonly allowDashes?', 'option(spec).allowDashes is gone'],
      ['by a lost key of a key', 'readonly min?', 'readonly least?', 'program(spec).groups[].least is gone'],
      ['by a changed result', 'Promise<Instance>;', 'Promise<Instance[]>;', 'typeof Then.Options'],
      ['by a narrower parameter', 'checkSchema(target: Class)', 'checkSchema(target: object)', 'Then.checkSchema'],
      ['by a new error code', " | 'limit' | 'custom'", " | 'custom'", 'Then.UsageErrorCode = '],
      ['by a new kind of source', " | {\n    readonly kind: 'default';\n}", '', 'Then.Source = '],
      ['by a new member that a context needs', 'readonly stdin: Input;', '', 'Now.RunContext = '],
      ['by a new method of Options', 'selfUsage(): string;', '', 'keyof Then.Options'],
    ];
    let problems: string;
    beforeAll(() => {
      const index = EDITS.reduce((report, [, from, to]) => report.replace(from, to), reports.index);
      problems = incompatibilities({ index }).join('\n');
    });

    test.each(EDITS)('%s', (_, _from, _to, problem) => expect(problems).toContain(problem));
  });
});
