import { flag, option, switches } from 'argclass';
import { integer } from 'argclass/values';

const section = 'Matching';

/** A number of bytes, as in `10M`. It is kept as typed. */
export function size(text: string): string {
  if (!/^\d+[KMG]?$/.test(text)) throw new Error('expected a number, with K, M or G after it or not');
  return text;
}

/** What counts as a match. */
export class Matching {
  @option({
    section,
    short: 'e',
    meta: 'PATTERN',
    allowDash: true,
    help: 'search for this pattern',
    details: 'A line matches if any pattern does. With -e or -f, every positional argument is a path.',
  })
  regexp: string[] = [];

  @option({ section, short: 'f', allowDash: true, help: 'read patterns from a file, one a line' })
  file: string[] = [];

  @switches(
    {
      caseSensitive: { short: 's', help: 'tell upper from lower case' },
      ignoreCase: { short: 'i', help: 'match in any case' },
      smartCase: { short: 'S', help: 'ignore case unless the pattern has a capital' },
    },
    { section, details: 'Of -s, -i and -S the last one counts, so a command line can undo a shell alias.' },
  )
  case: 'caseSensitive' | 'ignoreCase' | 'smartCase' = 'caseSensitive';

  @switches(
    { wordRegexp: { short: 'w', help: 'match whole words' }, lineRegexp: { short: 'x', help: 'match whole lines' } },
    { section },
  )
  boundary?: 'wordRegexp' | 'lineRegexp';

  @flag({ section, short: 'F', negatable: true, help: 'take patterns as plain text' }) fixedStrings = false;
  @flag({ section, short: 'v', help: 'select the lines that do not match' }) invertMatch = false;
  @flag({ section, short: 'U', negatable: true, help: 'let a match span lines' }) multiline = false;
  @flag({ section, negatable: true, help: "with -U, let '.' match a line end" }) multilineDotall = false;

  @option({ section, short: 'm', type: integer({ min: 0 }), meta: 'N', help: 'stop after N matching lines of a file' })
  maxCount?: number;

  @flag({ section, negatable: true, help: "let '$' match before CR LF" }) crlf = false;
  @flag({ section, overrides: ['crlf'], help: 'end lines at NUL' }) nullData = false;

  @flag({
    section,
    negatable: { help: 'match bytes, with ASCII classes' },
    overrides: ['pcre2Unicode'],
  })
  unicode = true;

  @flag({ hidden: true }) pcre2Unicode = true;

  @option({
    section,
    choices: ['default', 'pcre2', 'auto'],
    choiceHelp: {
      default: 'the fastest',
      pcre2: 'has look-around and backreferences',
      auto: 'pcre2 where a pattern needs it',
    },
    overrides: ['engineFlag'],
    notes: false,
    help: 'the regular expression engine',
  })
  engine: 'default' | 'pcre2' | 'auto' = 'default';

  @switches(
    {
      pcre2: { short: 'P', help: 'the same as --engine=pcre2' },
      noPcre2: { hidden: true },
      autoHybridRegex: { hidden: true },
      noAutoHybridRegex: { hidden: true },
    },
    { section, notes: false },
  )
  engineFlag?: 'pcre2' | 'noPcre2' | 'autoHybridRegex' | 'noAutoHybridRegex';

  @option({ section, type: size, meta: 'SIZE', help: 'the most memory for a compiled pattern' })
  regexSizeLimit?: string;
  @option({ section, type: size, meta: 'SIZE', help: 'the most memory for its automaton' }) dfaSizeLimit?: string;

  afterParse(): void {
    if (this.engineFlag === 'pcre2') this.engine = 'pcre2';
    if (this.engineFlag === 'autoHybridRegex') this.engine = 'auto';
    this.unicode &&= this.pcre2Unicode;
  }
}
