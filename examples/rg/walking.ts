import { flag, option, switches } from 'argclass';
import { integer } from 'argclass/values';
import { size } from './matching.js';

const section = 'Which files';
const ignoring = 'Ignore files';
const reading = 'Reading';
const orders = ['path', 'modified', 'accessed', 'created', 'none'] as const;

/** Which files are searched, and how they are read. */
export class Walking {
  @option({
    section,
    short: 'g',
    allowDash: true,
    help: "keep paths that match, or with '!' drop them",
    details: 'Globs are written as in .gitignore, and win over ignore files. Of two that match, the later one counts.',
  })
  glob: string[] = [];

  @option({ section, meta: 'GLOB', allowDash: true, help: 'like --glob, in any case' }) iglob: string[] = [];
  @flag({ section, negatable: true, help: 'take every --glob as an --iglob' }) globCaseInsensitive = false;
  @option({ section, short: 't', help: 'keep files of this type' }) type: string[] = [];
  @option({ section, short: 'T', meta: 'TYPE', help: 'drop files of this type' }) typeNot: string[] = [];
  @option({ section, meta: 'TYPE:GLOB', help: 'add a glob to a type' }) typeAdd: string[] = [];
  @option({ section, meta: 'TYPE', help: "forget a type's globs" }) typeClear: string[] = [];
  @flag({ section, short: '.', negatable: true, help: 'search hidden files and folders' }) hidden = false;
  @flag({ section, short: 'L', negatable: true, help: 'follow symbolic links' }) follow = false;
  @flag({ section, negatable: true, help: 'stay on the file system of each path' }) oneFileSystem = false;

  @option({ section, aliases: ['maxdepth'], type: integer({ min: 0 }), meta: 'N', help: 'go at most N folders down' })
  maxDepth?: number;

  @option({ section, type: size, meta: 'SIZE', help: 'skip larger files, as in 50K or 2M' }) maxFilesize?: string;

  @flag({
    section,
    short: 'u',
    help: 'skip less; up to -uuu',
    details: '-u is --no-ignore, -uu adds --hidden, and -uuu adds --binary.',
  })
  unrestricted = 0;

  @flag({ section: ignoring, negatable: { help: 'read no ignore files but --ignore-file' } }) ignore = true;
  @flag({ section: ignoring, negatable: { help: 'skip .ignore and .rgignore' } }) ignoreDot = true;
  @flag({ section: ignoring, negatable: { help: 'skip .gitignore' } }) ignoreVcs = true;
  @flag({ section: ignoring, negatable: { help: 'skip .git/info/exclude' } }) ignoreExclude = true;
  @flag({ section: ignoring, negatable: { help: "skip git's global ignore file" } }) ignoreGlobal = true;
  @flag({ section: ignoring, negatable: { help: 'skip those of parent folders' } }) ignoreParent = true;
  @flag({ section: ignoring, negatable: { help: 'skip those named by --ignore-file' } }) ignoreFiles = true;
  @flag({ section: ignoring, negatable: { help: 'report no mistakes in them' } }) ignoreMessages = true;
  @flag({ section: ignoring, negatable: { help: 'obey .gitignore outside a repository too' } }) requireGit = true;

  @option({ section: ignoring, meta: 'FILE', allowDash: true, help: 'obey this file too' })
  ignoreFile: string[] = [];

  @flag({ section: ignoring, negatable: true, help: 'match their globs in any case' })
  ignoreFileCaseInsensitive = false;

  @switches(
    {
      text: { short: 'a', help: 'search and print binary files as text' },
      binary: 'search binary files, and say which match',
      noText: { hidden: true },
      noBinary: { hidden: true },
    },
    { section: reading },
  )
  binaryFiles?: 'text' | 'binary' | 'noText' | 'noBinary';

  @option({ section: reading, short: 'E', meta: 'NAME', negatable: true, help: 'the encoding, such as utf-16le' })
  encoding?: string | false;

  @flag({ section: reading, short: 'z', negatable: true, help: 'look inside compressed files' })
  searchZip = false;

  @option({
    section: reading,
    meta: 'COMMAND',
    negatable: true,
    overrides: ['searchZip'],
    help: 'search what this prints for each file',
  })
  pre?: string | false;

  @option({ section: reading, meta: 'GLOB', allowDash: true, help: 'use --pre for these files alone' })
  preGlob: string[] = [];

  @flag({ section: reading, negatable: true, help: 'map files into memory' }) mmap: boolean | null = null;

  @option({ section: reading, short: 'j', type: integer({ min: 0 }), meta: 'N', help: 'how many threads to use' })
  threads?: number;

  @option({ section: reading, meta: 'KEY', choices: orders, help: 'search in this order, on one thread' })
  sort?: (typeof orders)[number];

  @option({ section: reading, meta: 'KEY', choices: orders, overrides: ['sort'], help: 'the same, in reverse' })
  sortr?: (typeof orders)[number];

  @switches({ sortFiles: {}, noSortFiles: {} }, { hidden: true, overrides: ['sort', 'sortr'] })
  oldSort?: 'sortFiles' | 'noSortFiles';

  afterParse(): void {
    // ripgrep lets -u win wherever it stands, so this is more than `implies` would do.
    if (this.unrestricted >= 1) this.ignore = false;
    if (this.unrestricted >= 2) this.hidden = true;
    if (this.unrestricted >= 3 && this.binaryFiles !== 'text') this.binaryFiles = 'binary';
    if (this.oldSort === 'sortFiles') this.sort = 'path';
  }
}
