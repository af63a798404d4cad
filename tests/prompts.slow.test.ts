// Types into `argclass/prompts` in a real terminal, and uses it where @clack/prompts is not installed.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { cleanEnv, insideFolder, outsideFolder, ROOT, spawn, writeFiles } from './support/shell.js';
import { eventually, openTerminal } from './support/terminal.js';
import { describeWith } from './support/tools.js';

const PROGRAM = `
  import { once } from 'node:events';
  import { writeFileSync } from 'node:fs';
  import { around, command, free, option, Options } from 'argclass';
  import { confirm, prompts } from 'argclass/prompts';

  writeFileSync('pid', String(process.pid));
  if (process.env.RELOAD) process.on('SIGHUP', () => console.log('reloaded'));
  const printing = (fields, spec) => class extends Options.define(fields, spec) {
    run({ stdout }) { stdout.write(JSON.stringify(this) + '\\n'); }
  };
  const Login = printing({
    port: option({ required: true, type: Number, prompt: 'Port?' }),
    token: option({ required: true, secret: true, prompt: 'Token?' }),
  });
  const Send = printing({
    region: option({ required: true, choices: ['eu', 'us'], prompt: 'Region?' }),
    title: option({ required: true, prompt: 'Title?' }),
    file: free({ required: true, prompt: 'File?' }),
  }, { effect: 'destructive' });
  class Clean {
    async [around]({ stdout }, next) { try { await next(); } finally { stdout.write('closed\\n'); } }
    async run(context) {
      if (!(await confirm(context, 'Sure?'))) return 1;
      context.stdout.write('Note?\\n');
      const [line] = await once(context.stdin, 'data');
      context.stdin.pause();
      context.stdout.write('noted ' + line);
    }
  }
  const App = Options.define({ command: command({ Login, Send, Clean }, { required: true }) }, { name: 'app', use: [prompts()] });
  if (process.env.PARSE) console.log(JSON.stringify(await App.parseAsync()));
  else await App.main();`;

const folder = insideFolder('prompts');
const bare = outsideFolder();
writeFiles(folder, { 'app.mjs': PROGRAM });
writeFiles(bare, { 'app.mjs': PROGRAM });
for (const name of ['dist', 'package.json']) {
  cpSync(join(ROOT, name), join(bare, 'node_modules/argclass', name), { recursive: true });
}
const bundle = (cwd: string, outfile: string) =>
  buildSync({
    entryPoints: [join(cwd, 'app.mjs')],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    tsconfigRaw: {},
  });

describeWith(['tmux'], 'in a terminal', () => {
  const sockets = outsideFolder();

  /** Runs a shell line, and at each cue types keys or sends a signal. The terminal must end up as it began. */
  async function converse(line: string, steps: [cue: string | RegExp, keys: string][], cwd = folder) {
    const script = `app() { node app.mjs "$@"; }; before=$(stty -g); ${line}; code=$?
      [ $before = $(stty -g) ] && state=same; echo "exit $code, modes $state."; sleep 100`;
    const terminal = openTerminal(sockets, ['sh', '-c', script], { cwd, env: { ...cleanEnv, CI: '' } });
    try {
      for (const [cue, keys] of steps) {
        await eventually(() => expect(terminal.screen()).toMatch(cue));
        if (keys.startsWith('SIG')) process.kill(Number(readFileSync(join(cwd, 'pid'), 'utf8')), keys);
        else if (keys.startsWith('PASTE ')) terminal.paste(keys.slice('PASTE '.length));
        else terminal.type(keys);
      }
      await eventually(() => expect(terminal.screen()).toMatch(/exit \d+, modes.*\./));
      const screen = terminal.screen();
      expect([screen, terminal.showsCursor()]).toEqual([expect.stringContaining('modes same'), true]);
      return { screen, styled: terminal.styledScreen(), code: Number(/exit (\d+)/.exec(screen)![1]) };
    } finally {
      await terminal.close();
    }
  }

  test('a missing command, a refused answer and a secret, with standard output in a file', async () => {
    const { screen, code } = await converse('app >out', [
      ['Which command?', '\r'],
      ['Port?', 'http\r'],
      [/invalid value 'http'[^]*Port\?/, '81\x7f0\r'],
      ['Token?', 'hunter2\r'],
    ]);
    expect([code, readFileSync(join(folder, 'out'), 'utf8')]).toEqual([0, '{"port":80,"token":"hunter2"}\n']);
    expect(screen).toContain("app login --port=80 --token='***'");
    expect(screen).not.toContain('hunter2');
  });

  test('the line that is printed gives the same result in bash', async () => {
    const title = `it's "$HOME" \`id\` !! \\ é*`;
    const { screen } = await converse('app send', [
      ['Region?', '\x1b[B\r'],
      ['Title?', `${title}\r`],
      ['File?', '-a file\r'],
      ['destructive', 'y\r'],
    ]);
    const result = JSON.stringify({ region: 'us', title, file: '-a file' });
    expect(screen).toContain(result);
    const line = /^ {2}(app .*)/m.exec(screen)![1];
    const pasted = spawn('bash', ['-c', `app() { node app.mjs "$@"; }; ${line}`], { cwd: folder });
    expect(pasted).toEqual({ status: 0, stdout: result + '\n', stderr: '' });
  });

  test.each([
    ['Ctrl-C', 'app login', 'Port?', '1\x03', 130],
    ['Ctrl-C under parseAsync', 'PARSE=1 app', 'Which', '\x03', 130],
    ['Ctrl-D', 'app login --port=1', 'Token?', '\x04', 2],
    ['Ctrl-D in a list', 'app', 'Which', '\x04', 2],
    ['SIGTERM', 'app login', 'Port?', 'SIGTERM', 143],
    ['SIGINT', 'app login --port=1', 'Token?', 'SIGINT', 130],
    ['SIGHUP', 'app login --port=1', 'Token?', 'SIGHUP', 129],
    ['SIGHUP under TERM=dumb', 'TERM=dumb app login --port=1', 'Token?', 'SIGHUP', 129],
    ['Escape', 'app login', 'Port?', '\x1b', 130],
    ['a refusal', 'app send --region=eu --title=t f', 'destructive', '\r', 1],
  ])('%s runs nothing', async (_, line, cue, keys, exitCode) => {
    const { screen, code } = await converse(line, [[cue, keys]]);
    expect([code, screen]).toEqual([exitCode, expect.not.stringMatching(/\{|Error/)]);
  });

  test.each([
    ['\x03', 130],
    ['SIGTERM', 143],
    ['SIGHUP', 129],
  ])('%j during confirm() tears down', async (keys, code) => {
    expect(await converse('app clean', [['Sure?', keys]])).toMatchObject({
      code,
      screen: expect.stringContaining('closed'),
    });
  });

  describe.each(['', 'TERM=dumb '])('%sapp', (variables) => {
    test.each([
      ['typed at once', 'first\ry\r'],
      ['pasted', 'PASTE first\ny\n'],
    ])('refuses two lines that are %s', async (_, keys) => {
      const { screen, code } = await converse(`${variables}app send --region=eu f`, [
        ['Title?', keys],
        [/several lines were pasted[^]*Title\?/, 'PASTE second\n'],
        ['destructive', 'sorry no\r'],
        [/must be Yes or No[^]*destructive/, 'YES\r'],
      ]);
      expect([code, screen]).toEqual([0, expect.stringContaining('"title":"second"')]);
      expect(screen).not.toContain('first');
    });

    test.each(['y\r', 'y'])('drops %j that was typed ahead', async (keys) => {
      const line = `echo busy; read line; ${variables}app send --region=eu --title=t f`;
      const { code } = await converse(line, [
        ['busy', `\r${keys}`],
        ['destructive', '\r'],
      ]);
      expect(code).toBe(1);
    });

    test('takes a pasted key of 8 KB', async () => {
      const token = 'aB3/'.repeat(2048);
      await converse(`${variables}app login --port=1 >out`, [['Token?', `PASTE ${token}\n`]]);
      expect(JSON.parse(readFileSync(join(folder, 'out'), 'utf8'))).toEqual({ port: 1, token });
    });
  });

  test('a paste that the terminal marks is one paste, however slowly it comes', async () => {
    const { code } = await converse('(sleep 1; echo later) & app send --region=eu f', [
      ['Title?', '\x1b[200~first\r'],
      ['later', 'y\r\x1b[201~'],
      [/several lines were pasted[^]*Title\?/, '\x03'],
    ]);
    expect(code).toBe(130);
  });

  test.each([
    ['', true],
    ['NO_COLOR=1', false],
    ['FORCE_COLOR=0', false],
  ])('with standard output in a file and %j, colour is %j', async (variables, hasColor) => {
    const { styled } = await converse(`${variables} app login --token=t >out`, [['Port?', '1\r']]);
    expect(styled.includes('\x1b[32m◇')).toBe(hasColor);
  });

  test("a question is asked again after the program's own SIGHUP listener", async () => {
    const { code } = await converse('RELOAD=1 app clean', [
      ['Sure?', 'SIGHUP'],
      [/reloaded[^]*Sure\?/, 'y\r'],
      ['Note?', 'fine\r'],
    ]);
    expect(code).toBe(0);
  });

  test('run can read the terminal after a question', async () => {
    const steps: [string, string][] = [
      ['Sure?', 'y\r'],
      ['Note?', 'fine\r'],
    ];
    expect(await converse('app clean', steps)).toMatchObject({
      code: 0,
      screen: expect.stringContaining('noted fine'),
    });
  });

  test.each(['echo 1 | app login', 'app login 2>/dev/null'])('%s does not wait', async (line) => {
    expect((await converse(line, [])).code).toBe(2);
  });

  test('without @clack/prompts, only a question fails, bundled or not, and it gives the install command', async () => {
    expect(bundle(bare, join(bare, 'bundle.mjs')).warnings).toEqual([]);
    const line = 'for file in app.mjs bundle.mjs; do node $file login --port=1 --token=t; node $file login; done';
    const { screen, code } = await converse(line, [], bare);
    expect([code, screen]).toEqual([
      1,
      expect.stringMatching(/^(\{"port":1.*\napp: .*npm install @clack\/prompts\n){2}/),
    ]);
  });

  test('a bundle holds @clack/prompts where that is installed', async () => {
    bundle(folder, join(bare, 'whole.mjs'));
    expect((await converse('node whole.mjs login --token=t', [['Port?', '1\r']], bare)).code).toBe(0);
  });
});
