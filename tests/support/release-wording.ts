// Compares a program's output with what a release printed. Only argclass's own words may differ.
import { currentScript } from './tab.js';

const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'), 'g');

const HELP_WORDING = anyOf(
  /^(Usage|Aufruf):|\[OPTIONS?\]|\bCOMMAND\b|\bVALUE\b/,
  /^((Positional|Required|Optional) arguments|Global options|Available commands|Examples|Options|OPTIONS):/,
  /^For the default command|^This is the short help\. Use|for the details|^Give exactly|(?<=exactly \d) of/,
  /print (this help|the version|a script for Tab completion)/,
  /(?<=\()(default|env|choices|aliases|alone|requires|conflicts with|overrides|implies|separated by):/,
  /(?<=\()(default(s to)?|repeatable|at least|matching|such as [^)]*|an existing \w+|<.*>)|(?<=\(\d+) to/,
  // Markdown's headings and fixed sentences.
  /^## .*|Sets(?= --)|unless the command line does|(?<=^- `(NO_COLOR|FORCE_COLOR|COLUMNS|\d+)`:).*/,
);

const ERROR_WORDING = anyOf(
  /invalid value|(?<=') for |missing required argument|is destructive, and needs|unknown property/,
  /^hint: choose from|^Try|for more information|is taken by|rename one|\(at least/,
);

/** The plain words of a breaking change, which follow its command. Names and values have dashes, capitals or quotes. */
const CHANGE_WORDING = /(?<=:.* )[a-z]+(?![^ ;,])/g;

/** The outputs that hold argclass's wording. Help may also gain rows and notes. */
const REWORDED = [
  { output: /^(Usage: |Aufruf: |--- gumdrop\n|# forge\n)/, wording: HELP_WORDING, mayGrow: true },
  { output: /^(report: |deploy: |Broken\.|\{"error":|search text \{)/, wording: ERROR_WORDING, mayGrow: false },
  { output: /^forge( \w+)?: /, wording: CHANGE_WORDING, mayGrow: false },
];

/** The lines, with each wrapped row of a table joined again. */
const rowsOf = (text: string) => text.replace(/\n {10,}(?=[^ ^])/g, ' ').split('\n');

const wordsOf = (row: string): string[] => row.match(/(--\[no-\])?[\p{L}\d_-]+(\.[\p{L}\d]+)*/gu) ?? [];

/** Whether a row has every word of the recorded one that is not argclass's, and starts with the same name. */
function saysTheSame(row: string, recorded: string, wording: RegExp) {
  const [words, kept] = [wordsOf(row), wordsOf(recorded.replace(wording, ' '))];
  const startsWithName = kept.length > 0 && kept[0] === wordsOf(recorded)[0];
  const countIn = (list: string[], word: string) => list.filter((each) => each === word).length;
  return (!startsWithName || words[0] === kept[0]) && kept.every((word) => countIn(words, word) >= countIn(kept, word));
}

/**
 * Gives the recorded output if the new one differs only in wording, and otherwise the new one, for a test to compare.
 * Call this while tests are being declared.
 */
export function unlessReworded(recorded: string): (output: string) => string {
  const isSame = comparisonWith(recorded);
  return (output) => (isSame(output) ? recorded : output);
}

function comparisonWith(recorded: string): (output: string) => boolean {
  // A script may be rewritten. It must be the one that the tests of Tab run in a real shell, and register the program.
  if (recorded.startsWith('#compdef forge\n')) {
    const script = currentScript('zsh');
    return (output) => output === script && /^#compdef forge\n[^]* --argclass-complete=\d/.test(output);
  }
  if (recorded.startsWith('complete -F ')) {
    const script = currentScript('bash');
    return (output) => script.endsWith('\n' + output) && /^complete( -o \w+)* -F \w+ forge\n$/.test(output);
  }
  const reworded = REWORDED.find(({ output }) => output.test(recorded));
  if (!reworded) return (output) => output === recorded;

  const { wording, mayGrow } = reworded;
  const before = rowsOf(recorded);
  return (output) => {
    const after = rowsOf(output);
    if (mayGrow) return before.every((old) => after.some((row) => saysTheSame(row, old, wording)));
    const isKept = (old: string, row: string) => (old.match(wording) ? saysTheSame(row, old, wording) : row === old);
    return after.length === before.length && before.every((old, index) => isKept(old, after[index]));
  };
}
