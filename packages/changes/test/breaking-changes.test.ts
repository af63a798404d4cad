import { command, flag, flatten, free, lazy, option, Options } from 'argclass';
import { configFile, responseFiles } from 'argclass/config';
import { describe as describeClass } from 'argclass/docs';
import { duration, integer, maxLength, minLength, pattern, range } from 'argclass/values';
import { breaks, changes, safe, type Program } from './breaks.js';

const app = Options.define;
const Leaf = app({});

const [a, b, c] = [flag(), flag(), flag()];
const text = option();
const one = (spec: object) => app({ n: option(spec) });

// prettier-ignore
describe('names', () => {
  breaks(app({ out: option({ short: 'o' }) }), Leaf, '-o x', '--out is gone', '-o is gone');
  breaks(app({ old: flag({ hidden: true }) }), Leaf, '--old', '--old is gone');
  breaks(app({ out: text }), app({ out: option({ long: 'file' }) }), '--out x', '--out is gone; use --file');
  breaks(one({ aliases: ['num'] }), one({}), '--num 1', '--num is gone; use --n');
  breaks(app({ a: flag({ negatable: true }) }), app({ a }), '--no-a', '--no-a is gone');
  breaks(app({ a: flag({ short: 'x' }), b }), app({ a, b: flag({ short: 'x' }) }), '-x', '-x now means --b, not --a');
  breaks(Leaf, app({ host: option({ short: 'h' }) }), '-h', '-h now means --host, not --help');
  breaks(app({}, { version: '1' }), Leaf, '-V', '--version is gone', '-V is gone');
  breaks(one({ env: 'N' }), one({}), 'N=1', '--n no longer reads the variable N');
  breaks(app({ a }, { envPrefix: 'X' }), app({ a }, { envPrefix: 'Y' }), 'X_A=1', '--a no longer reads the variable X_A; use Y_A');
  safe('a renamed field', app({ out: text }), app({ file: option({ long: 'out' }) }));
  safe('an old name kept as an alias', app({ out: text }), app({ file: option({ aliases: ['out'] }) }));
  safe('help, hiding and deprecation', one({}), one({ help: 'x', meta: 'M', hidden: true, deprecated: true }));
  safe('new names and variables', one({}), app({ a, n: option({ short: 'n', env: 'N' }), file: free() }));
  safe("a help flag of one's own", Leaf, app({ help: flag() }));
});

// prettier-ignore
describe('additions that take something away', () => {
  const [short, auto] = [{ abbreviations: true }, { autoShorts: true }];
  breaks(app({ verbose: a }, short), app({ verbose: a, verify: b }, short), '--ver', '--verbose can no longer be shortened to --v or --ve or --ver');
  breaks(app({ all: a }, { syntax: 'gnu' }), app({ all: a, a }, { syntax: 'gnu' }), '--a', '--all can no longer be shortened to --a');
  breaks(app({ file: a }, auto), app({ force: b, file: a }, auto), '-f', '-f now means --force, not --file');
  breaks(app({ n: free() }), app({ n: free(), ipv4: flag({ short: '4' }) }), '-5', 'negative numbers are no longer positionals, as -4 is now an option');
  safe('a shared prefix with no abbreviations', app({ verbose: a }), app({ verbose: a, verify: b }));
  safe('an alias with the same prefix', app({ color: a }, short), app({ color: flag({ aliases: ['colour'] }) }, short));
  safe('an automatic short name that comes last', app({ file: a }, auto), app({ file: a, force: b }, auto));
});

// prettier-ignore
describe('values', () => {
  breaks(app({ a }), app({ a: text }), '--a', '--a now takes a value');
  breaks(app({ a: text }), app({ a }), '--a x', '--a no longer takes a value');
  breaks(one({}), one({ type: Number }), '--n x', '--n changed its type from string to number');
  breaks(one({ type: [Number, Number] }), one({ type: Number }), '--n 1 2', '--n now takes 1 value at a time, not 2');
  breaks(one({ type: [String, String] }), one({ type: [String, URL] }), '--n x y', '--n changed its type from string to url (value 2)');
  breaks(one({ choices: ['x', 'y', 'z'] }), one({ choices: ['x'] }), '--n y', "--n no longer accepts 'y', 'z'");
  breaks(one({}), one({ choices: ['x'] }), '--n y', "--n now accepts only 'x'");
  breaks(one({ choices: ['ab'] }), one({ choices: ['ab', 'AB'] }), '--n Ab', "--n now accepts 'ab' only in that case");
  breaks(one({ type: integer({ max: 9 }) }), one({ type: integer({ min: 1, max: 5 }) }), '--n 7', '--n must now be at least 1', '--n must now be at most 5');
  breaks(one({ validate: maxLength(3) }), one({ validate: [minLength(2), maxLength(4), pattern(/x/)] }), '--n y', '--n must now have a length of at least 2', '--n must now match /x/');
  breaks(one({}), one({ validate: () => 'no' }), '--n x', '--n has a new validator');
  breaks(one({ multi: true }), one({}), '--n x --n y', '--n no longer collects values');
  breaks(one({}), one({ multi: true }), '--n x --n y', '--n now collects values, where it held one');
  breaks(one({ multi: true }), one({ maxCount: 1 }), '--n x --n y', '--n now takes at most 1 value');
  breaks(one({}), one({ once: true }), '--n x --n y', '--n may now be given only once');
  breaks(one({ separator: ',' }), one({ separator: ':' }), '--n x,y', "--n is now split at ':', not at ','");
  breaks(one({ allowDash: true }), one({}), '--n -x', '--n no longer takes a separate value that starts with a dash');
  breaks(one({ bare: 'x' }), one({}), '--n', '--n now needs a value');
  breaks(one({}), one({ bare: 'x' }), '--n y', '--n no longer takes the next word as its value');
  breaks(one({ bare: 'x' }), one({ bare: 'y' }), '--n', "--n alone now means 'y', not 'x'");
  breaks(one({ default: 1 }), one({ default: 2 }), '', "--n changed its default from '1' to '2'");
  breaks(one({}), one({ default: '' }), '', "--n changed its default from none to ''");
  breaks(one({ default: 'x' }), one({ default: process.cwd() }), '', "--n changed its default from 'x' to a computed value");
  safe('more choices', one({ choices: ['x'] }), one({ choices: ['y', 'X'] }));
  safe('a wider range', one({ type: integer({ min: 1, max: 5 }) }), one({ type: integer({ max: 9 }) }));
  safe('a range moved to a validator', one({ type: integer({ min: 1, max: 5 }) }), one({ type: integer(), validate: range(1, 5) }));
  safe('a default spelled another way', one({ type: duration(), default: '60m' }), one({ type: duration(), default: 3_600_000 }));
  safe('a default for what was required', one({ required: true }), one({ default: 'x' }));
  safe('a field made secret', one({ default: 'x', choices: ['x'] }), one({ default: 'x', choices: ['x'], secret: true }));
});

// prettier-ignore
describe('positionals', () => {
  const [word, needed, list] = [free(), free({ required: true }), free({ multi: true })];
  breaks(app({ from: word, to: word }), app({ from: word }), 'x y', 'the positional TO is gone');
  breaks(app({ from: word, to: word }), app({ to: word, from: word }), 'x y', 'the positionals changed their order from FROM TO to TO FROM');
  breaks(app({ to: word }), app({ from: word, to: word }), 'x', 'FROM now takes a word that went to TO');
  breaks(app({ src: list }), app({ src: list, dest: word }), 'x y', 'DEST now takes a word that went to SRC');
  breaks(app({ from: word, to: needed }), app({ from: word, to: word }), 'x', 'FROM now takes a word that went to TO');
  breaks(app({ src: list, a }), app({ src: list, a }, { stopAtFirstFree: true }), 'x --a', 'options now end at positional word 1');
  breaks(app({ src: free({ rest: true }) }), app({ src: list }), 'ls -l', 'options no longer end at positional word 1');
  safe('a renamed one', app({ from: word, to: word }), app({ source: word, target: word }));
  safe('an optional one at the end', app({ from: word }), app({ from: word, to: word }));
  safe('an optional one before a required one', app({ to: needed }), app({ from: word, to: needed }));
  safe('one that becomes a list', app({ src: needed }), app({ src: free({ minCount: 1 }) }));
});

// prettier-ignore
describe('rules', () => {
  const grouped = (group: object) => app({ a, b, c }, { groups: [{ fields: ['a', 'b', 'c'], ...group }] });
  breaks(Leaf, one({ required: true }), '', '--n is now required');
  breaks(one({ minCount: 1 }), one({ minCount: 2 }), '--n x', '--n now needs at least 2 values');
  breaks(app({ a, b }), app({ a: flag({ conflicts: ['b'] }), b: flag({ conflicts: ['a'] }) }), '--a --b', '--a now conflicts with --b');
  breaks(app({ a }), app({ a: flag({ requires: ['b'] }), b }), '--a', '--b is now required with --a');
  breaks(app({ a, b, c }), grouped({ min: 1 }), '', 'at least 1 of --a, --b, --c must now be given');
  breaks(app({ a, b, c }), grouped({ max: 2 }), '--a --b --c', 'at most 2 of --a, --b, --c may now be given');
  safe('a conflict with a new field', app({ a }), app({ a, b: flag({ conflicts: ['a'], requires: ['c'] }), c }));
  safe('a group written as conflicts', grouped({ max: 1 }), app({ a: flag({ conflicts: ['b', 'c'] }), b, c }));
  safe('a new member of a group', app({ a, b }, { groups: [{ fields: ['a', 'b'], min: 1, max: 1 }] }), grouped({ min: 1, max: 1 }));
  safe('an alternative to a required option', one({ required: true }), app({ n: text, a }, { groups: [{ fields: ['n', 'a'], min: 1, max: 1 }] }));
});

// prettier-ignore
describe('commands', () => {
  const global = flag({ global: true, short: 'v' });
  const Go = app({ jobs: text, file: free() });
  const tree = (fields: object, members: object, spec = {}) => app({ ...fields, command: command({ Go: Leaf, ...members }, spec) });
  const go = { default: 'Go' };
  breaks(tree({}, { Run: Go }), tree({}, {}), 'run', "the command 'run' is gone");
  breaks(tree({}, { Go: app({}, { aliases: ['g'] }) }), tree({}, {}), 'g', "the alias 'g' is gone; use 'go'");
  breaks(tree({}, { Go: app({}, { aliases: ['g'] }) }), tree({}, { G: Leaf }), 'g', "the alias 'g' now runs 'g', not 'go'");
  breaks(tree({}, { Go: app({ a }) }), tree({}, {}), 'go --a', 'go: --a is gone');
  breaks(tree({}, {}), tree({}, {}, { required: true }), '', 'a command is now required');
  breaks(tree({ a: flag({ global: true }) }, { Run: Leaf }), tree({ a }, { Run: Leaf }), 'go --a', 'go: --a is no longer accepted after a subcommand');
  breaks(tree({ a: global }, { Run: Leaf }), tree({}, { Run: Leaf }), '-v', '--a is gone', '-v is gone');
  breaks(tree({ a: global }, {}), tree({ a: global }, { Go: app({ b: flag({ short: 'v' }) }) }), 'go -v', 'go: -v now means --b, not --a');
  breaks(tree({ a: global }, { Go: app({ a }) }), tree({ a: global }, {}), 'go --a', "go: --a is now the same option as a parent's --a");
  breaks(tree({}, { Run: Leaf }, go), tree({}, { Run: Leaf }, { default: 'Run' }), '', "the default command changed from 'go' to 'run'");
  breaks(tree({}, {}, go), tree({}, {}), '', "'go' is no longer the default command");
  breaks(tree({}, { Go }, go), tree({}, { Go, Run: Leaf }, go), 'run', "'run' now names a command, where it was a value for FILE");
  breaks(tree({}, { Go }, go), tree({ jobs: a }, { Go }, go), '--jobs 1', '--jobs now names another option');
  breaks(tree({}, {}), tree({}, { Help: Leaf }), 'help', "'help' now names a command, where it asked for help");
  safe('a new command', tree({}, {}, go), tree({}, { Run: Go }, go));
  safe('a renamed command with an alias', tree({}, { Old: Go }), tree({}, { New: app({ jobs: text, file: free() }, { aliases: ['old'] }) }));
  safe('an option that becomes global', tree({}, { Go: app({ a }) }), tree({ a: flag({ global: true }) }, {}));
  safe('a program that becomes the default command', app({ a }, { version: '1' }), app({ command: command({ Go: app({ a }) }, { default: 'Go' }) }, { version: '2' }));
  safe('a command that becomes lazy', tree({}, { Go }), tree({}, { Go: lazy(async () => Go) }));

  const loop = (fields: object) => {
    const Loop: Program = tree(fields, { Go: lazy(async () => Loop) });
    return Loop;
  };
  breaks(loop({ a }), loop({}), 'go go --a', '--a is gone');
  breaks(loop({}), tree({}, { Go: tree({}, {}) }), 'go go go', "go go: the command 'go' is gone");
});

// prettier-ignore
describe('the program', () => {
  const set = (spec: object) => app({ all: flag({ short: 'a' }), n: option({ short: 'n' }) }, spec);
  breaks(set({}), set({ syntax: 'gnu' }), '-n=1', "the syntax changed from 'default' to 'gnu'");
  breaks(set({}), set({ longOnly: true }), '-an1', 'short names can no longer be joined, as in -ab or -oFILE');
  breaks(set({ longOnly: true }), set({}), '-all', 'long names no longer work with one dash');
  breaks(set({ abbreviations: true }), set({}), '--al', 'long names can no longer be abbreviated');
  breaks(set({}), set({ helpWhenEmpty: true }), '', 'help is now printed when there are no arguments');
  safe('abbreviations turned on', set({}), set({ abbreviations: true }));
  safe('a new version', set({ version: '1' }), set({ version: '2' }));

  const files = app({ files: free({ multi: true }) });
  const above = (spec: object) => app({ command: command({ Go: files }) }, spec);
  const expands = { use: [responseFiles()] };
  breaks(above({}), above(expands), 'go @none', 'a positional that starts with @ now names a response file');
  breaks(above(expands), above({}), 'go @@a', 'response files are no longer read');
  safe('response files, where there is no positional', set({}), set(expands));
  const configured = set({ use: [configFile({ search: ['app.json'] })] });
  safe('a config file', set({}), configured);

  test('its config keys', async () => {
    const using = (fields: Parameters<typeof app>[0]) => app(fields, { use: [configFile({ search: ['app.json'] })] });
    const below = (key: string) => using({ command: command({ Go: app({ [key]: free({ meta: 'FILE' }) }) }) });
    expect(await changes(below('file'), below('input'))).toEqual(["go: FILE no longer reads the config key 'file'; use 'input'"]);
    expect(await changes(below('inputFile'), below('input_file'))).toEqual([]);
    const nested = (key: string, spec = {}) => using({ [key]: flatten(app({ level: option() }), spec) });
    expect(await changes(nested('log'), nested('logging'))).toEqual(["--level no longer reads the config key 'log.level'; use 'level'"]);
    expect(await changes(nested('log', { prefix: 'log' }), nested('logging', { prefix: 'log' }))).toEqual([]);
    expect(await changes(using({ n: option() }), using({ n: option({ long: 'm' }) }))).toEqual(['--n is gone; use --m']);
  });

  test('only what a file can set has config keys', async () => {
    const { command } = await describeClass(app({ config: option(), n: option() }, { use: [configFile({ option: 'config' })] }));
    expect(command.fields.map(({ key, configKeys }) => [key, configKeys])).toEqual([['config', undefined], ['n', ['n']], ['help', undefined]]);
  });

  test('the syntax of its response files', async () => {
    expect(await changes(set(expands), set({ use: [responseFiles({ syntax: 'lines' })] }))).toEqual(['response files are now read in another syntax']);
  });

  test('its config file', async () => {
    expect(await changes(configured, set({}))).toEqual(['config files are no longer read']);
  });

  test('its name and its exit code', async () => {
    expect(await changes(set({ name: 'x' }), set({ name: 'y', usageExitCode: 64 }))).toEqual([
      'x: the program is now named y',
      'x: a usage error now exits with 64, not 2',
    ]);
  });

  test('control characters are shown escaped', async () => {
    expect(await changes(one({ default: '\x1b' }), one({ default: '\n' }))).toEqual(["--n changed its default from '\\x1b' to '\\n'"]);
  });
});
