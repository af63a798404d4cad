// One class, parseOrExit, and the work.
import { readFileSync } from 'node:fs';
import { flag, free, option, Options, program, UsageError } from 'argclass';

@program({ name: 'grep', version: '1.0.0', help: 'Print the lines that match a pattern.' })
class Grep extends Options {
  @free({ required: true, help: 'a regular expression' }) pattern!: string;
  @free('what to search; standard input if there are none') files: string[] = [];
  @flag({ short: 'i', help: 'match in any case' }) ignoreCase = false;
  @flag({ short: 'v', help: 'print the lines that do not match' }) invert = false;
  @flag({ short: 'n', help: 'print line numbers' }) lineNumber = false;
  @flag({ short: 'c', help: 'print only a count', conflicts: ['lineNumber'] }) count = false;
  @option({ short: 'm', type: Number, meta: 'N', help: 'stop after N lines of a file' }) maxCount?: number;

  get expression(): RegExp {
    return new RegExp(this.pattern, this.ignoreCase ? 'i' : '');
  }

  afterParse(): void {
    try {
      void this.expression;
    } catch (error) {
      throw new UsageError((error as Error).message, { field: 'pattern' });
    }
  }
}

function search(grep: Grep, text: string): string[] {
  const { expression } = grep;
  const matches = (text.match(/[^\n]*\n|[^\n]+/g) ?? [])
    .map((line, index) => ({ line: line.replace(/\r?\n$/, ''), number: index + 1 }))
    .filter(({ line }) => expression.test(line) !== grep.invert)
    .slice(0, grep.maxCount);
  return matches.map(({ line, number }) => (grep.lineNumber ? `${number}:${line}` : line));
}

const grep = Grep.parseOrExit();
let found = false;
let failed = false;
for (const file of grep.files.length ? grep.files : ['-']) {
  try {
    const lines = search(grep, readFileSync(file === '-' ? 0 : file, 'utf8'));
    found ||= lines.length > 0;
    for (const line of grep.count ? [lines.length] : lines)
      console.log(grep.files.length > 1 ? `${file}:${line}` : `${line}`);
  } catch (error) {
    failed = true;
    console.error(`grep: ${(error as Error).message}`);
  }
}
process.exitCode = failed ? 2 : found ? 0 : 1;
