import { flag, option, switches, type OptionSpec } from 'argclass';
import { integer } from 'argclass/values';

const section = 'What to print';
const layout = 'How to print it';
const lines = { section, type: integer({ min: 0 }), meta: 'N' } as const satisfies OptionSpec;

/** What is printed, and how. A flag that is `null` was not given, and depends on whether output is a terminal. */
export class Printing {
  @option({ ...lines, short: 'A', help: 'N lines after each match' }) afterContext?: number;
  @option({ ...lines, short: 'B', help: 'N lines before each match' }) beforeContext?: number;
  @option({ ...lines, short: 'C', overrides: ['afterContext', 'beforeContext'], help: 'N lines on each side' })
  context?: number;

  @flag({
    section,
    aliases: ['passthrough'],
    overrides: ['afterContext', 'beforeContext', 'context'],
    help: 'every line, whether it matches or not',
  })
  passthru = false;

  @flag({ section, short: 'o', help: 'only the part of a line that matches' }) onlyMatching = false;

  @option({
    section,
    short: 'r',
    meta: 'TEXT',
    allowDash: true,
    help: 'this in place of each match',
    details: '$1 or $name stands for a group of the pattern, and $$ for a dollar sign. No file is changed.',
  })
  replace?: string;

  @switches(
    {
      count: { short: 'c', help: 'how many lines of each file match' },
      countMatches: 'how many matches each file has',
    },
    { section },
  )
  counting?: 'count' | 'countMatches';

  @flag({ section, help: 'counts of 0 too' }) includeZero = false;

  @switches(
    {
      filesWithMatches: { short: 'l', help: 'the names of files that match' },
      filesWithoutMatch: 'the names of files that do not',
    },
    { section },
  )
  listing?: 'filesWithMatches' | 'filesWithoutMatch';

  @flag({ section, negatable: true, conflicts: ['counting', 'listing'], help: 'a JSON object for each event' })
  json = false;

  @flag({ section, negatable: true, help: 'totals and times at the end' }) stats = false;
  @flag({ section, short: 'q', help: 'nothing; the exit code tells' }) quiet = false;
  @flag({ section, negatable: { help: 'no errors about unreadable files' } }) messages = true;

  @flag({
    section: layout,
    short: 'n',
    negatable: { short: 'N', help: 'do not number lines' },
    help: 'number lines, as in a terminal',
  })
  lineNumber: boolean | null = null;

  @flag({
    section: layout,
    short: 'H',
    negatable: { long: 'no-filename', short: 'I', help: 'never name it' },
    help: 'name the file, even if there is only one',
  })
  withFilename: boolean | null = null;

  @flag({ section: layout, negatable: true, help: 'name a file once, above its matches' })
  heading: boolean | null = null;

  @flag({ section: layout, negatable: true, implies: { lineNumber: true }, help: 'number columns' })
  column: boolean | null = null;

  @flag({ section: layout, short: 'b', help: 'give the offset of each line' }) byteOffset = false;

  @flag({
    section: layout,
    short: 'p',
    implies: { heading: true, lineNumber: true },
    help: 'use colour, as in a terminal',
  })
  pretty = false;

  @flag({
    section: layout,
    implies: { column: true, lineNumber: true, withFilename: true, color: 'never' },
    help: 'a line for each match',
  })
  vimgrep = false;

  @option({ section: layout, meta: 'WHEN', choices: ['never', 'auto', 'always', 'ansi'], help: 'when to use colour' })
  color: 'never' | 'auto' | 'always' | 'ansi' = 'auto';

  @option({
    section: layout,
    meta: 'SPEC',
    help: 'change a colour, as in match:fg:blue',
    details: 'SPEC is PART:KIND:VALUE, or PART:none. PART is path, line, column or match, and KIND is fg, bg or style.',
  })
  colors: string[] = [];

  @option({ ...lines, section: layout, short: 'M', help: 'leave out lines longer than N bytes' }) maxColumns?: number;
  @flag({ section: layout, negatable: true, help: 'with -M, print their start' }) maxColumnsPreview = false;
  @flag({ section: layout, negatable: true, help: 'drop the indent of each line' }) trim = false;
  @flag({ section: layout, short: '0', help: 'end file names with NUL, for xargs -0' }) null = false;
  @option({ section: layout, meta: 'CHAR', help: 'between the parts of a path' }) pathSeparator?: string;

  @option({ section: layout, meta: 'TEXT', negatable: true, help: 'between runs of context' })
  contextSeparator: string | false = '--';

  @option({ section: layout, meta: 'TEXT', help: 'between the fields of a match' }) fieldMatchSeparator = ':';
  @option({ section: layout, meta: 'TEXT', help: 'between those of context' }) fieldContextSeparator = '-';

  @switches(
    {
      lineBuffered: 'write each line at once',
      blockBuffered: 'write in large blocks',
      noLineBuffered: { hidden: true },
      noBlockBuffered: { hidden: true },
    },
    { section: layout },
  )
  buffering?: 'lineBuffered' | 'blockBuffered' | 'noLineBuffered' | 'noBlockBuffered';

  afterParse(): void {
    if (this.pretty && this.color === 'auto') this.color = 'always';
  }
}
