// The command line of cargo 1.95: the options of cargo itself, and those of seven commands.
import { command, flag, flatten, free, option, Options, program, subcommand, switches, UsageError } from 'argclass';
import type { CommandOf } from 'argclass';
import { integer } from 'argclass/values';

const building = 'Building';
const managing = 'Managing a package';

class Features {
  @option({
    section: 'Features',
    short: 'F',
    meta: 'NAMES',
    help: 'turn these on',
    details: 'Put commas or spaces between names. PACKAGE/NAME is a feature of that package.',
  })
  features: string[] = [];
  @flag({ section: 'Features', help: 'turn all on' }) allFeatures = false;
  @flag({ section: 'Features', help: "leave the 'default' feature off" }) noDefaultFeatures = false;

  afterParse(): void {
    this.features = this.features.flatMap((names) => names.split(/[ ,]/)).filter(Boolean);
  }
}

const formats = [
  'human',
  'short',
  'json',
  'json-diagnostic-short',
  'json-diagnostic-rendered-ansi',
  'json-render-diagnostics',
] as const;

class Compiling {
  @option({ section: 'Packages', short: 'p', meta: 'SPEC', help: 'work on this package' }) package: string[] = [];
  @option({ section: 'Packages', once: true, meta: 'FILE', help: 'the Cargo.toml to use' }) manifestPath?: string;
  @option({ section: 'Targets', meta: 'NAME', help: 'this program' }) bin: string[] = [];
  @option({ section: 'Targets', meta: 'NAME', help: 'this example' }) example: string[] = [];
  @flatten(Features) selection!: Features;

  @flag({ section: 'Compiling', short: 'r', once: true, conflicts: ['profile'], help: 'optimise' }) release = false;
  @option({ section: 'Compiling', once: true, meta: 'NAME', help: 'use this profile' }) profile?: string;

  @option({
    section: 'Compiling',
    short: 'j',
    once: true,
    meta: 'N',
    defaultHelp: 'one for each core',
    help: 'how many at once',
  })
  jobs?: string;

  @option({ section: 'Compiling', meta: 'TRIPLE', help: 'the platform to build for' }) target: string[] = [];
  @option({ section: 'Compiling', once: true, meta: 'DIR', help: 'where the output goes' }) targetDir?: string;
  @flag({ section: 'Compiling', help: 'report how long each crate took' }) timings = false;
  @flag({ section: 'Compiling', help: "do not check a package's rust-version" }) ignoreRustVersion = false;

  @option({ section: 'Compiling', meta: 'FORMAT', choices: formats, separator: ',', help: 'how to print errors' })
  messageFormat: (typeof formats)[number][] = [];
}

class CompilingMany extends Compiling {
  @flag({ section: 'Packages', aliases: ['all'], help: 'work on every package' }) workspace = false;
  @option({ section: 'Packages', meta: 'SPEC', requires: ['workspace'], help: 'but this one' }) exclude: string[] = [];
  @flag({ section: 'Targets', help: 'the library' }) lib = false;
  @option({ section: 'Targets', meta: 'NAME', help: 'this test' }) test: string[] = [];
  @option({ section: 'Targets', meta: 'NAME', help: 'this benchmark' }) bench: string[] = [];
  @flag({ section: 'Targets', help: 'every program' }) bins = false;
  @flag({ section: 'Targets', help: 'every example' }) examples = false;
  @flag({ section: 'Targets', help: 'every test' }) tests = false;
  @flag({ section: 'Targets', help: 'every benchmark' }) benches = false;
  @flag({ section: 'Targets', help: 'all of the above' }) allTargets = false;
}

@subcommand({ section: building, aliases: ['b'], help: 'compile the package' })
export class Build extends CompilingMany {
  @flag({ section: 'Compiling', help: 'build what can be built after an error' }) keepGoing = false;
}

@subcommand({ section: building, aliases: ['c'], help: 'look for errors, and write no program' })
export class Check extends Build {}

@subcommand({ section: building, aliases: ['r'], help: 'compile a program and run it' })
export class Run extends Compiling {
  @free({ rest: true, help: "the program's arguments; put '--' before any that starts with a dash" })
  args: string[] = [];
}

@subcommand({ section: building, aliases: ['t'], help: 'compile the tests and run them' })
export class Test extends CompilingMany {
  @free('run only tests with this in their name') name?: string;
  @free({ afterDashes: true, help: 'arguments for each test program' }) args: string[] = [];
  @flag({ section: 'Targets', help: "the library's documentation alone" }) doc = false;
  @flag('compile them only') noRun = false;
  @flag('go on after a test program has failed') noFailFast = false;
}

@subcommand({ section: managing, help: 'start a package in a new folder' })
export class New {
  @free({ required: true, help: 'the folder' }) path!: string;
  @switches({ bin: 'make a program', lib: 'make a library' }, { once: true }) kind: 'bin' | 'lib' = 'bin';
  @option({ defaultHelp: "the folder's", help: "the package's name" }) name?: string;
  @option({ meta: 'YEAR', choices: [2015, 2018, 2021, 2024], type: integer(), help: 'the edition of Rust' })
  edition = 2024;
  @option({ choices: ['git', 'hg', 'pijul', 'fossil', 'none'], help: 'the version control to set up' }) vcs?: string;
}

@subcommand({ section: managing, help: 'add dependencies', groups: [{ fields: ['crates', 'path', 'git'], min: 1 }] })
export class Add {
  @free({ meta: 'CRATE', help: 'a name, or NAME@VERSION' }) crates: string[] = [];
  @switches({ dev: 'for tests and examples alone', build: 'for build scripts alone' }, { once: true })
  table?: 'dev' | 'build';
  @flag({ negatable: true, help: 'make it a feature' }) optional: boolean | null = null;
  @flag({ negatable: true, help: 'use its default features' }) defaultFeatures: boolean | null = null;
  @option({ short: 'F', meta: 'NAMES', help: 'turn these features of it on' }) features: string[] = [];
  @option({ meta: 'NAME', help: 'call it this' }) rename?: string;
  @flag({ short: 'n', help: 'leave Cargo.toml as it is' }) dryRun = false;
  @option({ section: 'Source', meta: 'DIR', conflicts: ['git'], help: 'a folder' }) path?: string;
  @option({ section: 'Source', meta: 'URL', help: 'a repository' }) git?: string;
  @option({ section: 'Source', requires: ['git'], conflicts: ['tag', 'rev'], help: 'its branch' }) branch?: string;
  @option({ section: 'Source', requires: ['git'], conflicts: ['rev'], help: 'its tag' }) tag?: string;
  @option({ section: 'Source', requires: ['git'], help: 'its commit' }) rev?: string;

  afterParse(): void {
    if (this.optional && this.table === 'dev') throw new UsageError('--dev cannot be optional', { field: 'optional' });
  }
}

@subcommand({ section: managing, aliases: ['rm'], help: 'remove dependencies' })
export class Remove {
  @free({ minCount: 1, meta: 'CRATE', help: 'their names' }) crates: string[] = [];
  @switches({ dev: 'from those for tests', build: 'from those for build scripts' }, { once: true })
  table?: 'dev' | 'build';
  @flag({ short: 'n', help: 'leave Cargo.toml as it is' }) dryRun = false;
}

/** `cargo NAME` runs the program `cargo-NAME`, and `cargo +TOOLCHAIN` the cargo of that toolchain. */
export class Other {
  @free({ required: true }) name!: string;
  @free() args: string[] = [];
}

const Commands = { Build, Check, Run, Test, New, Add, Remove, Other };

@program({
  name: 'cargo',
  version: '1.95.0',
  help: 'Build and manage Rust packages.',
  usage: 'cargo [+TOOLCHAIN] [OPTIONS] COMMAND',
  discussion: 'Any other COMMAND runs the program cargo-COMMAND.',
  helpWhenEmpty: true,
  usageExitCode: 1,
})
export class Cargo extends Options {
  @flag({ global: true, short: 'v', conflicts: ['quiet'], help: 'say more; -vv shows build scripts too' }) verbose = 0;
  @flag({ global: true, short: 'q', help: 'say nothing but errors' }) quiet = false;

  @option({ global: true, meta: 'WHEN', choices: ['auto', 'always', 'never'], help: 'when to use colour' })
  color: 'auto' | 'always' | 'never' = 'auto';

  @flag({ global: true, help: 'fail rather than change Cargo.lock' }) locked = false;
  @flag({ global: true, help: 'use no network' }) offline = false;
  @flag({ global: true, implies: { locked: true, offline: true }, help: 'both of those' }) frozen = false;
  @option({ global: true, meta: 'KEY=VALUE', help: 'change a setting, or read a file of them' }) config: string[] = [];
  @option({ global: true, short: 'Z', long: false, meta: 'FLAG', help: 'an unstable feature' }) unstable: string[] = [];
  @option({ short: 'C', long: false, meta: 'DIR', help: 'work from this folder' }) directory?: string;
  @option({ meta: 'CODE', help: 'explain an error of the compiler' }) explain?: string;
  @flag('list every command, installed ones too') list = false;
  @command(Commands, { external: { command: 'Other' } }) command?: CommandOf<typeof Commands>;
}
