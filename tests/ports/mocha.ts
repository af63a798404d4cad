// The command line and the config files of mocha 12.
import { command, flag, free, option, Options, program, subcommand, UsageError } from 'argclass';
import type { CommandOf, OptionSpec } from 'argclass';
import { configFile } from 'argclass/config';
import { integer } from 'argclass/values';

const files = 'Which tests';
const rules = 'Running them';
const output = 'Reporting';
const watching = 'Watching';

const list = { separator: ',' } as const satisfies OptionSpec;

@subcommand({ hidden: true, fields: { negatable: true } })
export class Run {
  @free({
    meta: 'SPEC',
    complete: 'file',
    help: 'files, folders or globs',
    details: "Quote a glob, or the shell will expand it and may not know '**'.",
  })
  spec = ['test'];
  @free({ unknown: true, meta: 'NODE-FLAG', help: 'options for Node, such as --inspect' }) nodeFlags: string[] = [];

  @option({ section: files, short: 'g', meta: 'REGEXP', conflicts: ['fgrep'], help: 'those whose title matches' })
  grep?: string;
  @option({ section: files, short: 'f', meta: 'TEXT', help: 'those whose title has this' }) fgrep?: string;
  @flag({ section: files, short: 'i', help: 'all but those, with -g or -f' }) invert = false;
  @option({ ...list, section: files, meta: 'EXT', help: 'what a test file ends in' }) extension = ['js', 'cjs', 'mjs'];
  @flag({ section: files, help: 'look in subfolders too' }) recursive = false;
  @option({ section: files, meta: 'GLOB', aliases: ['exclude'], help: 'skip these files' }) ignore: string[] = [];
  @option({ ...list, section: files, help: 'load this test file first' }) file: string[] = [];
  @flag({ section: files, short: 'S', help: 'load files in order of name' }) sort = false;

  @option({ ...list, section: rules, short: 'r', meta: 'MODULE', help: 'load this before all' }) require: string[] = [];
  @option({ section: rules, short: 'u', meta: 'NAME', help: 'the style that tests are written in' }) ui = 'bdd';

  @option({ section: rules, short: 't', aliases: ['timeouts'], meta: 'TIME', negatable: true, help: 'as in 500 or 2s' })
  timeout: string | false = '2000';

  @option({ section: rules, type: integer({ min: 0 }), meta: 'N', help: 'try a failed test again' }) retries?: number;
  @flag({ section: rules, short: 'b', help: 'stop at the first failure' }) bail = false;
  @flag({ section: rules, short: 'p', conflicts: ['file', 'sort'], help: 'run files side by side' }) parallel = false;
  @option({ section: rules, short: 'j', type: integer(), meta: 'N', help: 'how many at once, with -p' }) jobs?: number;
  @flag({ section: rules, help: 'report the tests, and run none' }) dryRun = false;
  @flag({ section: rules, help: 'wait for a call of run()' }) delay = false;
  @flag({ section: rules, help: 'end the process after the last test' }) exit = false;
  @flag({ section: rules, help: 'let uncaught errors end the process' }) allowUncaught = false;
  @option({ ...list, section: rules, short: 'n', meta: 'NAME', help: 'an option for Node, less its dashes' })
  nodeOption: string[] = [];

  @flag({ section: 'What fails', short: 'A', help: 'a test that is not asynchronous' }) asyncOnly = false;
  @flag({ section: 'What fails', help: 'a new global variable' }) checkLeaks = false;
  @option({ ...list, section: 'What fails', aliases: ['globals'], meta: 'NAME', help: 'but for this one' })
  global: string[] = [];
  @flag({ section: 'What fails', help: 'a test with .only' }) forbidOnly = false;
  @flag({ section: 'What fails', help: 'a skipped test' }) forbidPending = false;
  @flag({ section: 'What fails', help: 'a run with no tests' }) failZero = false;
  @flag({ section: 'What fails', help: 'the tests behind a failed hook' }) failHookAffectedTests = false;
  @flag({ section: 'What fails', help: 'nothing: exit with 0 all the same' }) passOnFailingTestSuite = false;

  @option({ section: output, short: 'R', meta: 'NAME', help: 'the reporter' }) reporter = 'spec';

  @option({ ...list, section: output, short: 'O', aliases: ['reporter-options'], meta: 'K=V', help: 'a setting of it' })
  reporterOption: string[] = [];

  @flag({
    section: output,
    short: 'c',
    aliases: ['colors'],
    negatable: { short: 'C', help: 'use no colour' },
    help: 'use colour, even in a pipe',
  })
  color: boolean | null = null;

  @option({ section: output, short: 's', meta: 'TIME', help: 'call a test slow after this' }) slow = '75';
  @flag({ section: output, help: 'show how a value differs' }) diff = true;
  @flag({ section: output, help: 'show that within each line' }) inlineDiffs = false;
  @flag({ section: output, help: "keep mocha's own lines in a stack" }) fullTrace = false;
  @flag({ section: output, help: 'exit with 1, not the number of failures' }) posixExitCodes = false;

  @flag({ section: watching, short: 'w', help: 'run again when a file changes' }) watch = false;
  @option({ ...list, section: watching, meta: 'GLOB', help: 'which files' }) watchFiles: string[] = [];
  @option({ ...list, section: watching, meta: 'GLOB', help: 'but not these' }) watchIgnore = ['node_modules', '.git'];
  @flag({ hidden: true }) clearScreen = false;

  @flag({ negatable: false, conflicts: ['listReporters'], help: 'list the styles of --ui' }) listInterfaces = false;
  @flag({ negatable: false, help: 'list the reporters' }) listReporters = false;

  afterParse(): void {
    if (this.invert && this.grep === undefined && this.fgrep === undefined) {
      throw new UsageError('--invert needs --grep or --fgrep', { field: 'invert' });
    }
    if (this.parallel && ['progress', 'markdown', 'json-stream'].includes(this.reporter)) {
      throw new UsageError('this reporter cannot be used with --parallel', { field: 'reporter' });
    }
  }
}

@subcommand('set a folder up for tests in a browser')
export class Init {
  @free({ required: true }) path!: string;
}

const Commands = { Run, Init };
const extensions = ['cjs', 'js', 'mjs', 'yaml', 'yml', 'jsonc', 'json'];

@program({
  name: 'mocha',
  version: '12.0.3',
  help: 'Run tests.',
  usageExitCode: 1,
  // mocha reads both, and the first wins key by key.
  use: [
    configFile({
      option: 'config',
      search: extensions.map((extension) => ({ path: `.mocharc.${extension}`, upward: true })),
      code: true,
    }),
    configFile({ option: 'package', search: [{ path: 'package.json', table: 'mocha', upward: true }] }),
  ],
})
export class Mocha extends Options {
  @option({ meta: 'FILE', negatable: true, defaultHelp: 'the nearest .mocharc', help: 'the config file' })
  config?: string | false;

  @option({ meta: 'FILE', negatable: true, defaultHelp: 'the nearest', help: "the package.json with a 'mocha' key" })
  package?: string | false;

  @command(Commands, { default: 'Run' }) command!: CommandOf<typeof Commands>;
}
