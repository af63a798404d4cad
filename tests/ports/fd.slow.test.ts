import { chmodSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { outsideFolder, writeFiles } from '../support/shell.js';
import { describeWith } from '../support/tools.js';
import { compare, compareAll, runIn, unknownTo, type Subject } from './differential.js';
import { randomLines, wordsOf, type Vocabulary } from './random-lines.js';
import { Fd, plainForm } from './fd.js';

const vocabulary: Vocabulary = {
  topics: [
    '-s -i --case-sensitive --ignore-case -p --full-path --and=e|-b',
    '-g --glob --regex -F --fixed-strings --literal',
    '-H --hidden --no-hidden -u --unrestricted',
    '-I --no-ignore --ignore -u --no-hidden',
    '--no-ignore-vcs --ignore-vcs --no-ignore-parent --no-global-ignore-file --ignore-file=extra -E=src|*.txt',
    '-L --follow --dereference --no-follow --one-file-system --xdev --show-errors',
    '-d=1|2 --max-depth=3 --maxdepth=1 --min-depth=2 --exact-depth=1|2 --prune',
    '-t=f|d|l|x|e|file --type=directory|symlink|empty|executable|p|socket -e=txt|rs --extension=md',
    '-S=+1k|-10b|0b --size=-1ki --prune -o=0|!0',
    '--changed-within=1d --newer=2010-01-01 --changed-after=2weeks --changed-before=1d --older=2001-01-01',
    '-a --absolute-path --relative-path -l --list-details -0 --print0',
    '-c=always|never --color=auto --path-separator=: --strip-cwd-prefix -0',
    '--max-results=1|2|0 -1 -q --quiet --has-results -j=1',
    '--base-directory=src --search-path=src|src/deep --strip-cwd-prefix',
    '-x=echo·;|echo·{/}·-H·;|echo·--·{.}·; --exec=echo·two·{//}·; -0',
    '-X=echo·;|echo·-n·{/}·; --exec-batch=echo·all·; --batch-size=2 -l',
  ],
  operands: ['', '', 'a', 'A', '*.txt', 'a.', '. src', 'e src link', '-- -b'],
  mistakes: ['--nope', '-Y', '--hid', '-d', '-d x', '-d=-1', '-t q', '-S 10', '-j0', '-x', '-x ;', '-E -H', '-c red'],
};

describeWith(['fdfind'], 'the port of fd, beside the real one', () => {
  const folder = outsideFolder();
  beforeAll(() => {
    const names = 'a.txt Apple.md a-b .hidden by-git.log by-fd.tmp src/a.rs src/in.log src/deep/leaf.txt .git/HEAD';
    writeFiles(folder, {
      ...Object.fromEntries(wordsOf(names).map((name) => [name, name])),
      'large.dat': 'x'.repeat(2000),
      'src/empty': '',
      '.gitignore': '*.log\n',
      '.fdignore': '*.tmp\n',
      extra: '*.md\n',
    });
    symlinkSync('src/deep', join(folder, 'link'));
    chmodSync(join(folder, 'a-b'), 0o755);
    utimesSync(join(folder, 'a.txt'), new Date('2005-01-01'), new Date('2005-01-01'));
  });

  const fd: Subject<Fd> = {
    port: Fd,
    plainForm,
    run: (words) => runIn(folder, 'fdfind', ['--threads=1', ...words]),
    isRefusal: ({ status, stderr }) => status === 2 && stderr.startsWith('error: '),
    // fd sorts its results only if it has found them all within a tenth of a second.
    steady: (stdout) =>
      stdout
        .split(/(?<=[\n\0])/)
        .sort()
        .join(''),
  };

  test('it has every option in the help', () => {
    expect(unknownTo(Fd, fd.run(['--help']).stdout)).toEqual([]);
  });

  test('both accept the same of 500 random lines, and each means what its plain form does', () => {
    const lines = randomLines(vocabulary, 500);
    const { differences, refused, distinctOutputs } = compareAll(fd, lines);
    expect(differences).toEqual([]);
    expect(lines.length).toBeGreaterThanOrEqual(500);
    expect(refused).toBeGreaterThan(30);
    expect(distinctOutputs).toBeGreaterThan(100);
  });

  test.each([
    ['--hidden=false', 'only the port accepts it'],
    ['-d 0x1', 'only the port accepts it'],
    ['-t FILE', 'only the port accepts it'],
    ['-exclude', 'only the tool accepts it'],
    ['--exec=echo leaf', 'it is not --exec echo leaf ;'],
  ])('a known difference: %s', (line, difference) => {
    expect(compare(fd, wordsOf(line)).difference).toContain(difference);
  });
});
