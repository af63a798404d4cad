import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { outsideFolder, ROOT, spawn, writeFiles } from './support/shell.js';

const folder = outsideFolder();
const COMMAND = join(ROOT, 'dist/cli.js');
const IMPORT = "import { command, flag, lazy, option, Options } from 'argclass';";
const REQUIRE = "const { flag, Options } = require('argclass');";
const named = (name: string) => `Options.define({ force: flag() }, { name: '${name}' })`;

const argclass = (line: string, env = {}, input?: string) =>
  spawn(process.execPath, [COMMAND, ...line.split(' ')], { cwd: folder, env, input });

function write(name: string, content: string | Uint8Array) {
  writeFiles(folder, { [name]: content });
  return name;
}

function expectTrouble(line: string, message: string | RegExp) {
  const { status, stdout, stderr } = argclass(line);
  expect(stderr).toMatch(message);
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^argclass: .*\n$/),
  });
}

beforeAll(() => {
  write('node_modules/.keep', '');
  symlinkSync(ROOT, join(folder, 'node_modules/argclass'), 'junction');
  write('v1.mjs', `${IMPORT} export default Options.define({ force: flag('für alle 日本') }, { name: 'app' });`);
  write('v2.mjs', `${IMPORT} export default Options.define({}, { name: 'app' });`);
});

test('the command runs by its own path, and is built once', () => {
  expect(spawn(COMMAND, ['--version']).stdout).toMatch(/^argclass \d+\.\d+\.\d+/);
  expect(existsSync(join(ROOT, 'dist/cli.cjs'))).toBe(false);
});

test('it prints a man page, dated by SOURCE_DATE_EPOCH', () => {
  expect(argclass('man v1.mjs', { SOURCE_DATE_EPOCH: '0' }).stdout).toMatch(/^\.TH "APP" 1 1970-01-01 /);
});

test('the library gives the same description from CommonJS', () => {
  const script = `require('argclass/docs').describe(require('./lib.cjs')).then((it) => console.log(JSON.stringify(it)))`;
  write('lib.cjs', `${REQUIRE} module.exports = ${named('lib')};`);
  expect(JSON.parse(spawn(process.execPath, ['-e', script], { cwd: folder }).stdout)).toEqual(
    JSON.parse(argclass('describe lib.cjs').stdout),
  );
});

describe('finding the class', () => {
  const several = `${IMPORT} export const A = ${named('a')}, B = ${named('right')}, port = 80;`;

  test.each([
    ['default.mjs', `${IMPORT} export const Other = ${named('other')}; export default ${named('right')};`],
    ['named.mjs', `${IMPORT} export { Options }; export const Cli = ${named('right')}, Same = Cli; export class X {}`],
    ['whole.cjs', `${REQUIRE} module.exports = ${named('right')};`],
    ['named.cjs', `${REQUIRE} Object.assign(module.exports, { Cli: ${named('right')} });`],
    [
      'compiled.cjs',
      `${REQUIRE} exports.__esModule = true; exports.A = ${named('a')}; exports.default = ${named('right')};`,
    ],
    [
      'with-commands.mjs',
      `${IMPORT} export const Sub = ${named('sub')}, Cli = Options.define({ c: command({ Sub }) }, { name: 'right' });`,
    ],
    ['not-options.mjs', `import { program } from 'argclass'; export class Cli {} program({ name: 'right' })(Cli);`],
    ['odd#name%.mjs', `${IMPORT} export default ${named('right')};`],
    ['right.mjs', `${IMPORT} export default Options.define({});`],
  ])('%s', (file, source) => {
    expect(argclass(`markdown ${write(file, source)}`)).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^# right\n\n```text\nright \[OPTIONS\]/),
      stderr: '',
    });
  });

  test('--export chooses among several', () => {
    write('several.mjs', several);
    expect(argclass('markdown several.mjs --export B').stdout).toMatch(/^# right\n/);
    expectTrouble('man several.mjs', 'exports more than one program (A, B); choose one with --export');
    expectTrouble('man several.mjs -e C', "several.mjs has no export 'C'; choose from A, B");
    expectTrouble('man several.mjs -e port', "the export 'port' of several.mjs is not a class that extends Options");
  });

  test.each([
    ['plain.mjs', 'export default class {}', 'does not export a class that extends Options or has argclass decorators'],
    ['cli.ts', '@program() export class Cli {}', 'Node cannot run the TypeScript in cli.ts; name the compiled'],
    ['broken.mjs', 'export {', 'cannot load broken.mjs: Unexpected end of input'],
    ['needs.mjs', "import 'not-installed';", "cannot load needs.mjs: Cannot find package 'not-installed'"],
    ['stuck.mjs', 'await new Promise(() => {});', 'stuck.mjs never finished loading'],
    ['mistake.mjs', `${IMPORT} export default Options.define({ a: flag({ short: 'ab' }) });`, 'make `short` one'],
    [
      'lazy.mjs',
      `${IMPORT} export default Options.define({ c: command({ A: lazy(() => import('./gone.mjs')) }) });`,
      /Cannot find module .*gone\.mjs/,
    ],
  ])('%s is trouble', (file, source, message) => expectTrouble(`man ${write(file, source)}`, message));

  test('a path that is no file is trouble', () => {
    expectTrouble('man missing.js', 'cannot read missing.js: no such file');
    expectTrouble('man node_modules', 'cannot read node_modules: it is a directory');
  });
});

describe('what a module does as it is imported', () => {
  const work = "(await import('node:fs')).writeFileSync('ran', '')";

  test('a program that parses is not run', () => {
    write('exits.mjs', `${IMPORT} export const Cli = ${named('x')}; Cli.parseOrExit(); ${work};`);
    expectTrouble('describe exits.mjs', 'exits.mjs ended the process as it was imported; export the class from');
    write('main.mjs', `${IMPORT} export class Cli extends Options { async run() { ${work} } } await Cli.main();`);
    expect(argclass('markdown main.mjs').stdout).toMatch(/^# main\n/);
    expect(existsSync(join(folder, 'ran'))).toBe(false);
  });

  test('its output and its timers are not ours', () => {
    write('noisy.mjs', `${IMPORT} console.log('hi'); setInterval(() => {}, 1e3); export default ${named('x')};`);
    expect(JSON.parse(argclass('describe noisy.mjs').stdout).name).toBe('x');
  });

  test('it sees only the variables that are passed', () => {
    write(
      'env.mjs',
      `${IMPORT} export default Options.define({ mode: option({ default: process.env.MODE ?? 'a' }) });`,
    );
    expect(argclass('markdown env.mjs', { MODE: 'b' }).stdout).toContain('(default: a)');
    expect(argclass('markdown env.mjs --env MODE', { MODE: 'b' }).stdout).toContain('(default: b)');
    expectTrouble(`man ${write('strict.mjs', 'process.env.MODE.trim();')}`, 'pass --env NAME');
    write('late.mjs', `${IMPORT} export class Cli extends Options { mode = process.env.MODE.trim(); }`);
    expectTrouble('describe late.mjs', 'pass --env NAME');
  });

  test('a default is judged by where it comes from, however that is imported', () => {
    const source = `
      import { hostname } from 'node:os';
      import { env } from 'node:process';
      import { option } from 'argclass';
      export class Cli { host = hostname(); mode = env.MODE ?? 'a'; }
      option()(Cli.prototype, 'host');
      option()(Cli.prototype, 'mode');`;
    const { stdout } = argclass(`describe ${write('imports.mjs', source)} --env MODE`, { MODE: 'b' });
    expect(JSON.parse(stdout).command.fields).toMatchObject([{ default: 'unknown' }, { default: ['a'] }, {}]);
  });
});

describe('diff', () => {
  const BROKEN = { status: 1, stdout: 'app: --force is gone\n', stderr: '' };
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  let snapshot: string;
  beforeAll(() => write('v1.json', (snapshot = argclass('describe v1.mjs').stdout)));

  test('exits with 0 if nothing breaks, and with 1 if something does', () => {
    expect(argclass('diff v1.json v1.mjs')).toEqual({ status: 0, stdout: 'No breaking changes.\n', stderr: '' });
    expect(argclass('diff v1.json v2.mjs')).toEqual(BROKEN);
    expect(argclass('diff - v2.mjs', {}, snapshot)).toEqual(BROKEN);
  });

  test('a snapshot is ASCII, so no code page can spoil it', () => {
    expect(snapshot).toMatch(/^[\n -~]+$/);
    expect(JSON.parse(snapshot).command.fields[0].help).toBe('für alle 日本');
  });

  test.each<[string, (text: string) => string | Uint8Array]>([
    ['a byte-order mark', (text) => '\ufeff' + text],
    ["PowerShell's UTF-16 and CRLF", (text) => utf16('\ufeff' + text.replaceAll('\n', '\r\n'))],
    ['big-endian UTF-16', (text) => utf16('\ufeff' + text).swap16()],
    ['UTF-16 with no mark', utf16],
  ])('reads a snapshot with %s', (_, save) => {
    expect(argclass(`diff ${write('saved.json', save(snapshot))} v2.mjs`)).toEqual(BROKEN);
  });

  test.each([
    ['', "bad.json is empty; write a snapshot with 'argclass describe'"],
    ['{', 'bad.json is not JSON'],
    [Buffer.from('"\xe9"', 'latin1'), 'bad.json is not UTF-8 or UTF-16 text'],
    ['{"name":"app"}', 'bad.json is not a description: it has no formatVersion'],
    ['{"formatVersion":1}', 'bad.json is not a valid description: name is missing'],
    ['{"formatVersion":2}', 'bad.json has formatVersion 2, and this argclass reads up to 1; upgrade argclass'],
  ])('the snapshot %p is trouble, not a break', (content, message) => {
    expectTrouble(`diff ${write('bad.json', content)} v1.mjs`, message);
  });

  test('so is a missing file, a module that fails and a wrong command line', () => {
    expectTrouble('diff missing.json v1.mjs', 'cannot read missing.json: no such file');
    expectTrouble(`diff v1.json ${write('fails.mjs', 'process.exit(1);')}`, 'fails.mjs failed as it was imported');
    expect(argclass('diff v1.json').status).toBe(2);
  });
});
