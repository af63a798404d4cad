// The command line of fd 8.6.
import { flag, free, option, Options, program, switches, toArgv, UsageError, type OptionSpec } from 'argclass';
import { integer } from 'argclass/values';

const matching = 'Matching';
const walking = 'Where to look';
const filters = 'Filters';
const output = 'Output';
const running = 'Running commands';

const count = { type: integer({ min: 0 }), meta: 'N' } as const satisfies OptionSpec;
const commandLine = {
  section: running,
  meta: 'COMMAND',
  until: ';',
  keepUntil: true,
  conflicts: ['maxResults'],
} as const satisfies OptionSpec;

const kinds = ['file', 'directory', 'symlink', 'executable', 'empty', 'socket', 'pipe'] as const;
const letters = ['f', 'd', 'l', 'x', 'e', 's', 'p'] as const;

function sizeLimit(text: string): string {
  if (!/^[+-]?\d+(b|[kmgt]i?b?)$/i.test(text)) throw new Error('expected a size with its unit, such as +10k or -2mi');
  return text;
}

@program({
  name: 'fd',
  version: '8.6.0',
  help: 'Find files and folders by name. Hidden and ignored ones are skipped.',
  groups: [{ fields: ['exec', 'execBatch', 'listDetails'], max: 1 }],
  examples: [{ command: 'fd -e jpg -x convert {} {.}.png', help: 'make a PNG of each JPEG' }],
})
export class Fd extends Options {
  @free({ help: 'a regular expression for the name', details: "Put '--' before a pattern that starts with a dash." })
  pattern?: string;

  @free({ meta: 'PATH', complete: 'directory', help: 'the folders to look in', defaultHelp: 'this one' })
  paths: string[] = [];

  @switches(
    {
      caseSensitive: { short: 's', help: 'tell upper from lower case' },
      ignoreCase: { short: 'i', help: 'match in any case' },
    },
    { section: matching, details: 'Without -s or -i, case counts only if the pattern has a capital.' },
  )
  case?: 'caseSensitive' | 'ignoreCase';

  @flag({
    section: matching,
    short: 'g',
    negatable: { long: 'regex', help: 'take it as a regular expression again' },
    conflicts: ['fixedStrings'],
    help: 'take the pattern as a glob',
  })
  glob = false;

  @flag({ section: matching, short: 'F', aliases: ['literal'], help: 'take it as plain text' }) fixedStrings = false;
  @option({ section: matching, meta: 'PATTERN', allowDash: true, help: 'this must match too' }) and: string[] = [];
  @flag({ section: matching, short: 'p', help: 'match the whole path, not the name' }) fullPath = false;

  @flag({ section: walking, short: 'H', help: 'include hidden files' }) hidden = false;
  @flag({ section: walking, short: 'I', help: 'obey no .gitignore, .ignore or .fdignore' }) noIgnore = false;
  @flag({ section: walking, short: 'u', implies: { hidden: true, noIgnore: true }, help: 'skip nothing' })
  unrestricted = false;

  // These are more than negative forms, since either cancels the whole of an earlier -u.
  @flag({ hidden: true, overrides: ['hidden', 'unrestricted'] }) noHidden = false;
  @flag({ hidden: true, overrides: ['noIgnore', 'unrestricted'] }) ignore = false;

  @flag({ section: walking, negatable: { help: 'obey no .gitignore' } }) ignoreVcs = true;
  @flag({ section: walking, help: 'obey no ignore file of a parent folder' }) noIgnoreParent = false;
  @flag({ hidden: true }) noGlobalIgnoreFile = false;
  @option({ section: walking, meta: 'FILE', help: 'obey this ignore file too' }) ignoreFile: string[] = [];
  @option({ section: walking, short: 'E', meta: 'GLOB', help: 'skip what matches' }) exclude: string[] = [];

  @flag({
    section: walking,
    short: 'L',
    aliases: ['dereference'],
    negatable: { long: 'no-follow' },
    help: 'follow links',
  })
  follow = false;

  @option({ ...count, section: walking, short: 'd', aliases: ['maxdepth'], help: 'go at most N folders down' })
  maxDepth?: number;
  @option({ ...count, section: walking, help: 'start N folders down' }) minDepth?: number;
  @option({ ...count, section: walking, conflicts: ['maxDepth', 'minDepth'], help: 'look only N folders down' })
  exactDepth?: number;

  @flag({ section: walking, conflicts: ['size', 'exactDepth'], help: 'stay out of folders that match' }) prune = false;
  @flag({ section: walking, aliases: ['mount', 'xdev'], help: 'stay on one file system' }) oneFileSystem = false;
  @option({ section: walking, meta: 'DIR', help: 'work from this folder' }) baseDirectory?: string;
  @option({ section: walking, meta: 'DIR', conflicts: ['paths'], help: 'look here' }) searchPath: string[] = [];

  @option({
    section: filters,
    short: 't',
    meta: 'KIND',
    choices: [...kinds, ...letters],
    choiceHelp: { f: false, d: false, l: false, x: false, e: false, s: false, p: false },
    help: 'keep this kind',
    details: "Each has a letter for short: f, d, l, x, e, s and p. 'empty' and 'executable' narrow the other kinds.",
  })
  type: ((typeof kinds)[number] | (typeof letters)[number])[] = [];

  @option({ section: filters, short: 'e', meta: 'EXT', help: 'keep this extension' }) extension: string[] = [];

  @option({
    section: filters,
    short: 'S',
    type: sizeLimit,
    allowDash: true,
    help: 'keep files of this size',
    details:
      '+10k is at least 10,000 bytes, and -1mi at most 1,048,576. The units are b, k, m, g, t, ki, mi, gi and ti.',
  })
  size: string[] = [];

  @option({
    section: filters,
    meta: 'TIME',
    aliases: ['change-newer-than', 'newer', 'changed-after'],
    help: 'keep what changed since a date, or in a span such as 2weeks',
  })
  changedWithin?: string;

  @option({
    section: filters,
    meta: 'TIME',
    aliases: ['change-older-than', 'older'],
    help: 'keep what changed earlier',
  })
  changedBefore?: string;

  @option({ section: filters, short: 'o', meta: 'USER:GROUP', help: "keep what they own, or with '!' do not" })
  owner?: string;

  @flag({
    section: output,
    short: 'a',
    negatable: { long: 'relative-path', help: 'print relative paths again' },
    help: 'print absolute paths',
  })
  absolutePath = false;

  @flag({
    section: output,
    short: 'l',
    conflicts: ['absolutePath', 'print0', 'maxResults'],
    help: 'list as ls -l does',
  })
  listDetails = false;

  @flag({ section: output, short: '0', help: 'end each path with NUL, for xargs -0' }) print0 = false;

  @option({ section: output, short: 'c', meta: 'WHEN', choices: ['auto', 'always', 'never'], help: 'when to colour' })
  color: 'auto' | 'always' | 'never' = 'auto';

  @option({ ...count, section: output, help: 'stop after N results' }) maxResults?: number;
  @flag({ section: output, short: '1', long: false, overrides: ['maxResults'], help: 'stop after one' }) one = false;

  @flag({
    section: output,
    short: 'q',
    aliases: ['has-results'],
    conflicts: ['maxResults'],
    help: 'print nothing; the exit code tells',
  })
  quiet = false;

  @flag({ section: output, help: 'report what cannot be read' }) showErrors = false;
  @option({ section: output, meta: 'TEXT', help: 'between the parts of a path' }) pathSeparator?: string;
  @flag({ section: output, conflicts: ['paths', 'searchPath'], help: "never start a path with './'" })
  stripCwdPrefix = false;

  /** The words of each command, with a `;` between one command and the next. */
  @option({
    ...commandLine,
    short: 'x',
    help: 'run this for each result',
    details:
      "The command goes on to ';' or the end of the line. Give -x again for a second one. The path is added at the end, unless one of these says where:\n" +
      '  {}    the path\n  {.}   the path less its extension\n  {/}   the name\n  {/.}  the name less its extension\n  {//}  the folder',
  })
  exec: string[] = [];

  @option({ ...commandLine, short: 'X', help: 'run this once, with all results' }) execBatch: string[] = [];
  @option({ ...count, section: running, help: 'with -X or -l, at most N results for each run' })
  batchSize?: number;

  @option({ section: running, short: 'j', type: integer({ min: 1 }), meta: 'N', help: 'how many threads to use' })
  threads?: number;

  @option({ ...count, hidden: true }) maxBufferTime?: number;

  afterParse(): void {
    // fd does without --exec-batch where another option has ruled it out.
    const isRuledOut = this.exec.length > 0 || this.listDetails || this.maxResults !== undefined;
    if (this.batchSize !== undefined && !this.execBatch.length && !isRuledOut) {
      throw new UsageError('--batch-size needs --exec-batch', { field: 'batchSize' });
    }
  }
}

/** The same search with no shorthand, no default, and nothing that a later argument has cancelled. */
export function plainForm(fd: Fd): string[] {
  return toArgv(Object.assign(new Fd(), fd, { unrestricted: false, noHidden: false, ignore: false }));
}
