import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { plainForm, Ripgrep } from '../../examples/rg/cli.js';
import { outsideFolder, writeFiles } from '../support/shell.js';
import { describeWith } from '../support/tools.js';
import { compare, compareAll, runIn, unknownTo, type Subject } from './differential.js';
import { randomLines, wordsOf, type Part, type Vocabulary } from './random-lines.js';

/** Short flags of which the last counts. */
const RIVALS = [/-[isS]\b/g, /-[wx]\b/g, /-[nN]\b/g, /-[HI]\b/g];

/** The three bugs of ripgrep 13's own parser that README.md lists. */
function trips(line: readonly Part[]) {
  return line.some(({ words, options, hasValue }, place) => {
    const soFar = line.slice(0, place + 1).flatMap((part) => part.options);
    const isRepeated = (option: string) => soFar.indexOf(option) !== soFar.lastIndexOf(option);
    const swallowsNext = words.length > 1 && options.slice(-1).some(isRepeated) && !line[place + 1]?.options.length;
    const isLongCluster = options.length > 1 && (hasValue || words[0].length > 3);
    const hasRivals = RIVALS.some((rivals) => (options.join(' ').match(rivals)?.length ?? 0) > 1);
    return swallowsNext || options.slice(0, -1).some(isRepeated) || (isLongCluster && hasRivals);
  });
}

const vocabulary: Vocabulary = {
  trips,
  topics: [
    '-i,--ignore-case -s,--case-sensitive -S,--smart-case',
    '-w,--word-regexp -x,--line-regexp -F,--fixed-strings --no-fixed-strings -v,--invert-match',
    '-e,--regexp=apple|-pie|Pear|a.p -f,--file=patterns --files --type-list',
    '-A,--after-context=1|2 -B,--before-context=1|2 -C,--context=0|1|2 --passthru,--passthrough',
    '-C=1 --context-separator=~~ --no-context-separator --field-context-separator=+ --field-match-separator=@',
    '-n,--line-number -N,--no-line-number --column --no-column -p,--pretty --vimgrep -b',
    '-H,--with-filename -I,--no-filename --heading --no-heading -p --vimgrep -0,--null --path-separator=:',
    '--color=never|auto|always|ansi -p --vimgrep --colors=match:fg:blue|path:none',
    '-c,--count --count-matches -l,--files-with-matches --files-without-match --include-zero -q -o',
    '--json --no-json --stats --no-stats -c -l -N --files',
    '-u,--unrestricted,-uu -.,--hidden --no-hidden --no-ignore --ignore',
    '-u,-uu,-uuu -a,--text --no-text --binary --no-binary',
    '--no-ignore-vcs --ignore-vcs --no-ignore-dot --ignore-dot --no-ignore-exclude --ignore-exclude',
    '--ignore-file=extra --no-ignore-files --ignore-files --ignore-file-case-insensitive --no-ignore-parent',
    '-g,--glob=*.txt|!*.txt|*.RS|!src --iglob=*.RS --glob-case-insensitive --no-glob-case-insensitive',
    '-t,--type=rust|txt|md -T,--type-not=rust|txt --type-add=txt:*.rs',
    '-L,--follow --no-follow --max-depth,--maxdepth=0|1|2 --max-filesize=20|1K --one-file-system',
    '--sort=path|none --sortr=path --sort-files --no-sort-files',
    '-z,--search-zip --no-search-zip --pre=tac --no-pre --pre-glob=*.txt',
    '-E,--encoding=utf-16le|none|utf-8 --no-encoding --crlf --no-crlf --null-data -x',
    '-P,--pcre2 --no-pcre2 --engine=default|pcre2|auto --auto-hybrid-regex --no-auto-hybrid-regex -e=(?<=p)le',
    '-U,--multiline --no-multiline --multiline-dotall --no-unicode --unicode -e=pie.|caf\\w',
    '-o -r,--replace=X|-|[$0] -m,--max-count=0|1|2 -M=8 --max-columns-preview --trim --no-trim',
    '--line-buffered --block-buffered --no-line-buffered --mmap --no-mmap --no-config --no-messages --messages',
  ],
  operands: ['apple', 'apple', 'Apple', 'a.p', 'apple a.txt', 'apple src a.txt', 'src', '', '-- -pie'],
  mistakes: ['--nope', '-Y', '--ignore-cas', '-A', '--glob', '--color=red', '--sort size', '-t -i', '--engine='],
};

describeWith(['rg'], 'the port of ripgrep, beside the real one', () => {
  const folder = outsideFolder();
  beforeAll(() => {
    writeFiles(folder, {
      'a.txt': 'one\napple\ntwo\nthree\nfour\nfive\n  Apple-pie, and a.p\nsix\npineapple apple\nAPPLE\ncafé\nPear\n',
      'src/b.rs': '// apple\r\napple\r\nsrc\r\n',
      'src/deep/c.md': 'an apple\n',
      'src/none.txt': 'nothing\n',
      '.hidden': 'apple\n',
      'by-git.log': 'apple\n',
      'by-dot.tmp': 'apple\n',
      'by-exclude.bak': 'apple\n',
      'data.bin': 'apple\0apple\n',
      'packed.gz': gzipSync('apple, packed\n'),
      'wide.dat': Buffer.from('apple\n', 'utf16le'),
      '.gitignore': '*.log\n',
      '.ignore': '*.tmp\n',
      '.git/info/exclude': '*.bak\n',
      extra: '*.md\nA.TXT\n',
      patterns: 'two\nsix\n',
    });
    symlinkSync('src/deep', join(folder, 'link'));
  });

  const ripgrep: Subject<Ripgrep> = {
    port: Ripgrep,
    plainForm,
    // On one thread, files come in the same order each time.
    run: (words) => runIn(folder, 'rg', ['--threads=1', ...words]),
    isRefusal: ({ status, stderr }) => status === 2 && /^error: |^invalid digit/.test(stderr),
    steady: (stdout) => stdout.replace(/"elapsed(_total)?":\{.*?\}|^[\d.]+ seconds|"bytes_printed":\d+/gm, ''),
  };

  test('it has every option in the help', () => {
    expect(unknownTo(Ripgrep, ripgrep.run(['-h']).stdout)).toEqual([]);
  });

  test('both accept the same of 500 random lines, and each means what its plain form does', () => {
    const lines = randomLines(vocabulary, 500);
    const { differences, refused, distinctOutputs } = compareAll(ripgrep, lines);
    expect(differences).toEqual([]);
    expect(lines.length).toBeGreaterThanOrEqual(500);
    expect(refused).toBeGreaterThan(30);
    expect(distinctOutputs).toBeGreaterThan(150);
  });

  test.each([
    ['-m 1 -m 2 apple', 'only the port accepts it'],
    ['-ppr X apple', 'only the port accepts it'],
    ['-sin APPLE', 'it is not --regexp=APPLE --ignore-case'],
    ['--hidden=false apple', 'it is not --regexp=apple'],
    ['--hidden=maybe apple', 'only the tool accepts it'],
    ['-m x -m1 apple', 'only the tool accepts it'],
    ['-m 0x1 apple', 'only the port accepts it'],
    ['--color=NEVER apple', 'only the port accepts it'],
    ['-glob apple', 'only the tool accepts it'],
  ])('a known difference: %s', (line, difference) => {
    expect(compare(ripgrep, wordsOf(line)).difference).toContain(difference);
  });
});
