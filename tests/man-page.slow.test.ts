import { join } from 'node:path';
import { command, flag, free, option, Options } from 'argclass';
import { manPage } from 'argclass/docs';
import fc from 'fast-check';
import { awkwardText, marked, wordsShown } from '../packages/manual/test/awkward-text.js';
import { EveryKey } from '../packages/description/test/every-key.js';
import { Forge } from '../packages/description/test/forge.js';
import { PLACES, programSaying } from '../packages/manual/test/text-everywhere.js';
import { outsideFolder, spawn, succeed, writeFiles } from './support/shell.js';
import { describeWith } from './support/tools.js';

const folder = outsideFolder();
const UTF8 = { LC_ALL: 'C.UTF-8' };
const CLEAN = { status: 0, stdout: '', stderr: '' };

const lint = (page: string) => spawn('mandoc', ['-T', 'lint'], { input: page });
// Bold and underline are drawn by overstriking.
// eslint-disable-next-line no-control-regex
const plain = (text: string) => text.replace(/.\x08/gu, '').replaceAll('\xa0', ' ');
const render = (page: string, width = 78) =>
  plain(succeed('mandoc', ['-T', 'utf8', '-O', `width=${width}`], { input: page, env: UTF8 }));
const texts = fc.sample(awkwardText, { seed: 5, numRuns: 150 });

beforeEach(() => void (process.env.SOURCE_DATE_EPOCH = '1709208000'));
afterAll(() => void delete process.env.SOURCE_DATE_EPOCH);

describe('the date', () => {
  test('is that of SOURCE_DATE_EPOCH', async () => {
    expect((await manPage(Forge)).split('\n')[0]).toBe('.TH "FORGE" 1 2024-02-29 "forge 1.0.0" "User Commands"');
  });

  test('is today without it', async () => {
    delete process.env.SOURCE_DATE_EPOCH;
    jest.useFakeTimers({ now: new Date('2025-03-04T23:59Z') });
    await expect(manPage(Forge).finally(jest.useRealTimers)).resolves.toContain(' 2025-03-04 ');
  });

  test('is never guessed', async () => {
    process.env.SOURCE_DATE_EPOCH = '2024-02-29';
    await expect(manPage(Forge)).rejects.toThrow("must be a count of seconds since 1970, not '2024-02-29'");
  });
});

describeWith(['mandoc'], 'under mandoc', () => {
  const many = Object.fromEntries([...'abcdefghijkl'].map((key) => [key + 'LongName', flag({ global: true })]));

  test.each([
    ['a whole program', Forge],
    ['one with every key', EveryKey],
    ['an empty one', Options.define({}, { name: 'x', helpFlag: false })],
    ['one with nothing explained', Options.define({ ...many, command: command({ A: class {} }) }, { name: 'x' })],
    ['long labels', Options.define({ a: option({ meta: 'A VERY LONG NAME '.repeat(9) }) }, { name: 'my-tool.js' })],
    ['blank texts', Options.define({}, { name: '.x', help: ' ', examples: [''], helpRows: [{ label: '' }] })],
  ])('%s passes the lint', async (_, target) => expect(lint(await manPage(target))).toEqual(CLEAN));

  test('the page has the usual sections', async () => {
    expect(render(await manPage(Forge)).match(/^[A-Z][A-Z ]+$/gm)).toEqual([
      'NAME',
      'SYNOPSIS',
      'DESCRIPTION',
      'OPTIONS',
      'COMMANDS',
      'ENVIRONMENT',
      'EXIT STATUS',
      'EXAMPLES',
    ]);
  });

  test('line breaks and indents are kept', async () => {
    expect(render(await manPage(Forge))).toMatch(/^( +)Steps:\n\1 {2}1\. read\n\1 {2}2\. build$/m);
  });

  test('each command is explained, with its variables', async () => {
    const words = render(await manPage(Forge)).replace(/\s+/g, ' ');
    expect(words).toContain('forge make [OPTIONS] [TARGETS]... build the given targets');
    expect(words).toContain('-j, --jobs N parallel jobs (1 to 64) (default: 1)');
    expect(words).toContain('PREFIX Sets --prefix of forge install');
    expect(words).not.toMatch(/forge debug|--clean|hunter2/);
  });

  test('choices and details stand under their option', async () => {
    const page = render(await manPage(EveryKey));
    expect(page).toMatch(
      /^ +--sort SORT\n( +)the order.*\n\n\1path +by name\n\n\1size\n\n\1Sorting uses one thread\.$/m,
    );
    expect(page).toMatch(/^ +Account:\n\n +login +sign in$/m);
  });

  test('a positional before a command is a placeholder in the synopsis', async () => {
    const Tool = Options.define(
      { project: free({ required: true }), command: command({ Go: class {} }) },
      { name: 'x' },
    );
    expect(await manPage(Tool)).toContain('\\fBx\\fR \\fIPROJECT\\fR \\fBgo\\fR');
  });

  test('any help text passes the lint and is shown as it is', async () => {
    for (const text of texts) {
      const page = await manPage(programSaying(text));
      expect({ text, ...lint(page) }).toEqual({ text, ...CLEAN });
      expect(marked(render(page, 1000))).toEqual(new Array(PLACES).fill(wordsShown(text + '\n')));
    }
  });
});

describeWith(['man', 'groff'], 'under man', () => {
  const man = (page: string, width: number) => {
    writeFiles(folder, { 'page.1': page });
    return spawn('man', ['--warnings', '-l', join(folder, 'page.1')], { env: { ...UTF8, MANWIDTH: `${width}` } });
  };

  test('the page shows with no warning, and its options can be pasted', async () => {
    const { stdout, stderr } = man(await manPage(Forge), 80);
    expect(stderr).toBe('');
    expect(stdout).toContain('forge - A small build tool.');
    expect(stdout).toContain('forge install --prefix /usr/local');
  });

  test('any help text is shown as it is', async () => {
    for (const text of texts.slice(0, 25)) {
      const { stdout } = man(await manPage(programSaying(text)), 1000);
      expect(marked(plain(stdout))).toEqual(new Array(PLACES).fill(wordsShown(text + '\n')));
    }
  });
});
