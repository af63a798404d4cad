// The command line of ripgrep 13.
import { flag, flatten, free, Options, program, toArgv, UsageError } from 'argclass';
import { Matching } from './matching.js';
import { Printing } from './printing.js';
import { Walking } from './walking.js';

@program({
  name: 'rg',
  version: '13.0.0',
  help: 'Search files for lines that match a pattern. Hidden, binary and ignored files are skipped.',
  usage:
    'rg [OPTIONS] PATTERN [PATH]...\nrg [OPTIONS] (-e PATTERN | -f FILE)... [PATH]...\nrg [OPTIONS] --files [PATH]...',
})
export class Ripgrep extends Options {
  @free('a regular expression') pattern?: string;
  @free({ meta: 'PATH', complete: 'file', help: 'files and folders to search', defaultHelp: 'here, or a pipe' })
  paths: string[] = [];

  @flatten(Matching) matching!: Matching;
  @flatten(Walking) walking!: Walking;
  @flatten(Printing) printing!: Printing;

  @flag({
    conflicts: ['matching.regexp', 'matching.file', 'printing.json', 'typeList'],
    help: 'list the files that would be searched',
  })
  files = false;

  @flag({ conflicts: ['matching.regexp', 'matching.file', 'pattern'], help: 'list the file types' }) typeList = false;
  @flag('print the version of PCRE2') pcre2Version = false;
  @flag('read no configuration file') noConfig = false;
  @flag('say why files are skipped') debug = false;
  @flag({ hidden: true }) trace = false;

  afterParse(): void {
    const { regexp, file } = this.matching;
    const needsPattern = !(regexp.length || file.length || this.files || this.typeList || this.pcre2Version);
    if (this.pattern !== undefined) (needsPattern ? regexp : this.paths).unshift(this.pattern);
    else if (needsPattern) throw new UsageError('no pattern was given', { hint: 'give one, or use --files' });
    this.pattern = undefined;
  }
}

/** The same search with no shorthand, no default, and nothing that a later argument has cancelled. */
export function plainForm(rg: Ripgrep): string[] {
  // An instance that is built by hand knows only its values, and not which arguments gave them.
  return toArgv(
    Object.assign(new Ripgrep(), rg, {
      matching: Object.assign(new Matching(), rg.matching, { engineFlag: undefined, pcre2Unicode: true }),
      walking: Object.assign(new Walking(), rg.walking, { unrestricted: 0, oldSort: undefined }),
      printing: Object.assign(new Printing(), rg.printing, { pretty: false }),
    }),
  );
}
