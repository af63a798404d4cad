// The tests that hold the build to a release. The README of `fixtures/release-VERSION` says what its files are.
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { incompatibilities } from './release-api.js';
import { compile, outcomesOf, type Outcome } from './release-programs.js';
import { unlessReworded } from './release-wording.js';
import { insideFolder, ROOT } from './shell.js';

/** An edit of an entry's report that makes the build look as if it had changed the other way, and the problem it is. */
export type Break = [title: string, entry: string, from: string, to: string, problem: string];

interface Release {
  version: string;
  /** The SHA-256 of each of the release's folders in `fixtures`. */
  digests: Record<string, string>;
  breaks: Break[];
}

const FIXTURES = join(ROOT, 'tests/fixtures');

function digestOf(folder: string) {
  const hash = createHash('sha256');
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (statSync(join(folder, file)).isFile()) hash.update(`${file}\0`).update(readFileSync(join(folder, file)));
  }
  return hash.digest('hex');
}

function holdPrograms(release: string) {
  const programs = join(FIXTURES, release, 'programs');
  const work = insideFolder(release);
  const names = readdirSync(programs);
  let complaints: string[];
  beforeAll(() => {
    cpSync(programs, work, { recursive: true });
    complaints = compile(names.map((name) => join(work, name)));
  });

  test('still compile', () => expect(complaints).toEqual([]));

  describe.each(names)('of %s', (name) => {
    const recorded: Outcome[] = JSON.parse(readFileSync(join(programs, name, 'outcomes.json'), 'utf8'));
    if (!recorded.length) return;
    let outcomes: Outcome[];
    beforeAll(() => (outcomes = outcomesOf(join(work, name), join(ROOT, 'dist/cli.js'))));

    recorded.forEach((expected, index) => {
      const asRecorded = unlessReworded(expected.stdout);
      test(expected.command, () => {
        expect({ ...outcomes[index], stdout: asRecorded(outcomes[index].stdout) }).toEqual(expected);
      });
    });
  });
}

function holdApi(release: string, breaks: Break[]) {
  const api = join(FIXTURES, release, 'api');
  const reports = Object.fromEntries(
    readdirSync(api).map((file) => [file.replace('.api.md', ''), readFileSync(join(api, file), 'utf8')]),
  );

  test('has every export and member, with compatible types', () => {
    expect(incompatibilities(release, reports)).toEqual([]);
  });

  describe('would be found broken', () => {
    let problems: string[];
    beforeAll(() => {
      const edited: Record<string, string> = {};
      for (const [, entry, from, to] of breaks) edited[entry] = (edited[entry] ?? reports[entry]).replace(from, to);
      problems = incompatibilities(release, edited);
    });

    test.each(breaks)('%s, in %s', (_, entry, _from, _to, problem) => {
      expect(problems.filter((each) => each.startsWith(`${entry}: `)).join('\n')).toContain(problem);
    });
  });
}

/** Declares the tests of a release. */
export function holdRelease({ version, digests, breaks }: Release) {
  // A failure here is fixed by restoring the files. People's programs and files cannot be edited to suit a change.
  test.each(Object.entries(digests))('fixtures/%s has not been edited', (name, digest) => {
    expect(digestOf(join(FIXTURES, name))).toBe(digest);
  });
  describe('the programs', () => holdPrograms(`release-${version}`));
  describe('the API', () => holdApi(`release-${version}`, breaks));
}
