// The packed package in the Windows build of Node, under Wine.
import assert from 'node:assert/strict';
import { cpSync, existsSync, linkSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { folderWith, installed, NODE, succeed } from '../project.js';
import { hasWine, inWine, NODE_EXE, onDriveC, startWine, stopWine, windowsPath } from '../windows/wine.js';

const skip = !hasWine() && 'Wine is not installed';
assert(!(skip && process.env.ARGCLASS_REQUIRE_TOOLS), 'Windows: wine must be installed');

const support = (name) => join(import.meta.dirname, '../windows', name);

// A path with a space, a sign and an accent breaks wherever it is taken for a URL, or the reverse.
const APP = 'Program Files/forgé #1';
const inApp = (path) => `C:/${APP}/${path}`.replaceAll('/', '\\');
const TOOL = inApp('tool.js');
const DEFAULTS = { jobs: 1, theme: 'light', files: [] };

/** Puts the programs on `C:`, unbundled, beside a copy of the installed package. */
function install() {
  const app = onDriveC(APP);
  cpSync(join(folderWith({}), '../node_modules/argclass'), join(app, 'node_modules/argclass'), { recursive: true });
  // For the MCP SDK. Node in Wine takes a link for a folder, so the SDK's own dependencies must be in it too.
  symlinkSync(installed(''), onDriveC('node_modules'));
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  const entryPoints = [support('tool.ts'), support('documented.ts'), support('../mcp-tool.ts')];
  buildSync({ entryPoints, entryNames: '[name]', outdir: app, target: 'es2022', tsconfigRaw: {} });
}

/** Writes files on `C:`. */
function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(onDriveC(path)), { recursive: true });
    writeFileSync(onDriveC(path), text);
  }
}

/** Runs Node with `words`, or cmd.exe with a `line`, from a Windows parent. */
async function launch(job) {
  const command = [NODE_EXE, windowsPath(support('launch.js')), JSON.stringify(job)];
  const { status, stdout, stderr } = await inWine(command, onDriveC()).ended;
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

const forge = (words, settings) => launch({ words: [TOOL, ...words], ...settings });

function outputOf({ status, stdout, stderr }) {
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  return stdout;
}

function checkFields(result, changed) {
  assert.deepEqual(JSON.parse(outputOf(result)), { ...DEFAULTS, ...changed });
}

describe('Windows', { skip }, () => {
  before(async () => {
    await startWine();
    install();
  });
  after(stopWine);

  test('the runtime is the Windows one', async () => {
    assert.equal(outputOf(await launch({ words: ['--print', 'process.platform'] })), 'win32\n');
  });

  test('arguments and variables reach the fields', async () => {
    const files = ['C:\\a b\\', '\\\\server\\share', '/x', 'say "é😀"', ''];
    const result = await forge(['--theme=dark', ...files], { env: { Forge_Jobs: '3' } });
    checkFields(result, { jobs: 3, theme: 'dark', files });
  });

  test('help and errors, which are read on demand, are found', async () => {
    assert.match(outputOf(await forge(['--help'])), /^Usage: forge \[OPTIONS\][^]*--jobs .*how many at once/);
    const { status, stdout, stderr } = await forge(['--jbos']);
    assert.deepEqual({ status, stdout }, { status: 2, stdout: '' });
    assert.match(stderr, /^forge: unknown option '--jbos'[^]*'--jobs'/);
  });

  test('a hint can be pasted into cmd.exe', async () => {
    const title = '--a b&c\\';
    const { stderr } = await forge(['--title', title]);
    const [hinted] = /--title=.*/.exec(stderr) ?? assert.fail(stderr);
    checkFields(await launch({ line: `${NODE_EXE} "${TOOL}" ${hinted}` }), { title });
  });

  test('cmd.exe reads quoted arguments back', async () => {
    const files = ['a b', 'C:\\a b\\', 'say "x & y"', 'a\\"b', "it's", '%PATH%', '%PATH:a=b%', '$HOME', 'a^b|c', ''];
    const quote = `console.log(${JSON.stringify(files)}.map(require('argclass/extend').quoteArgument).join(' '))`;
    const quoted = outputOf(await launch({ words: ['--eval', quote], cwd: inApp('') })).trim();
    checkFields(await launch({ line: `${NODE_EXE} "${TOOL}" ${quoted}` }), { files });
  });

  test('config files are found in a parent folder and in APPDATA', async () => {
    write({
      'search/project/.forgerc': '{\r\n  "jobs": 4\r\n}\r\n',
      'search/project/src/main.c': '',
      'search/roaming/forge/config.json': '{ "jobs": 2, "theme": "dark" }',
    });
    const result = await forge([], { cwd: 'C:\\search\\project\\src', env: { APPDATA: 'C:\\search\\roaming' } });
    checkFields(result, { jobs: 4, theme: 'dark' });
  });

  test('the search ends at the home folder, in whichever case that is written', async () => {
    write({ 'above/.forgerc': '{ "jobs": 9 }', 'above/Me/x/main.c': '' });
    const from = (USERPROFILE) => forge([], { cwd: 'c:\\above\\me\\x', env: { USERPROFILE } });
    checkFields(await from('C:\\Above\\Me'), {});
    checkFields(await from('C:\\elsewhere'), { jobs: 9 });
  });

  test('a named Package.json is read as package.json is', async () => {
    write({ 'manifest/package.json': '{ "name": "site", "forge": { "jobs": 6 } }' });
    checkFields(await forge(['--config', 'C:\\manifest\\Package.json']), { jobs: 6 });
  });

  test('--config NUL gives no settings', async () => {
    write({ 'nothing/.forgerc': '{ "jobs": 9 }' });
    checkFields(await forge(['--config', 'NUL'], { cwd: 'C:\\nothing' }), {});
  });

  test('the names in a .env file may be in any case', async () => {
    write({ 'names/.env': 'Forge_Jobs=7\r\n' });
    checkFields(await forge([], { cwd: 'C:\\names' }), { jobs: 7 });
  });

  test('a .env file is read', async () => {
    write({ 'dotenv/.env': '\ufeff# from Notepad\r\nFORGE_JOBS=5\r\n' });
    checkFields(await forge([], { cwd: 'C:\\dotenv' }), { jobs: 5 });
  });

  test('Tab is answered', async () => {
    const result = await forge(['--argclass-complete=1'], { env: { ARGCLASS_WORDS: '--jobs\x1f2\x1f--theme=d' } });
    assert.equal(outputOf(result), '\n:keep\t--theme=\n:word\tdark\t\n');
  });

  test('an MCP call is answered, and a cancelled one is ended', async () => {
    // If this stand-in in the working folder were run, it would take `/pid` for its script.
    write({ 'mcp/.keep': '', 'pid.js': "require('node:fs').writeFileSync('C:/mcp/wrong-taskkill', '');" });
    linkSync(onDriveC('nodejs/node.exe'), onDriveC('mcp/taskkill.exe'));
    const command = [NODE_EXE, windowsPath(support('mcp-client.js')), inApp('mcp-tool.js')];
    const { status, stdout, stderr } = await inWine(command, onDriveC('mcp')).ended;
    assert.deepEqual({ status, stdout }, { status: 0, stdout: 'called\ncancelled\n' }, stdout + stderr);
    assert(!existsSync(onDriveC('mcp/wrong-taskkill')), 'the taskkill in the working folder was run');
  });

  test('Ctrl-C aborts the signal, and the exit code is 130', async () => {
    const { child, output, ended } = inWine([NODE_EXE, TOOL, '--wait'], onDriveC());
    while (!output().stdout && child.exitCode === null && child.signalCode === null) await sleep(50);
    // Wine turns this into the console's Ctrl-C event.
    child.kill('SIGINT');
    assert.deepEqual(await ended, { status: 130, stdout: 'waiting\nstopped\n', stderr: '' });
  });

  test('a long text arrives whole, and a closed pipe ends quietly', async () => {
    assert.equal(outputOf(await forge(['--flood'])).length, 1_000_000);
    const { length } = outputOf(await forge(['--flood'], { closesPipe: true }));
    assert(length > 0 && length < 1_000_000, `${length} characters were read`);
  });

  test('argclass markdown writes what it writes here', async () => {
    const words = ['node_modules/argclass/dist/cli.js', 'markdown', 'documented.js'];
    const here = succeed([NODE, ...words], onDriveC(APP));
    assert.match(here, /Administrator[^]*nobody/);
    const settings = { cwd: inApp(''), env: { USERNAME: 'Administrator' } };
    assert.equal(outputOf(await launch({ words, ...settings })), here);
    const passed = await launch({ words: [...words, '--env', 'UserName'], ...settings, env: { USERNAME: 'ada' } });
    assert.equal(outputOf(passed), here.replace('nobody', 'ada'));
  });
});
