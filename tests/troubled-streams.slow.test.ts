// Real processes whose disk is full, whose reader has stalled, whose terminal is closed, or whose input is a directory.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startProgram } from './support/running-program.js';
import { cleanEnv, insideFolder, outsideFolder, spawn, writeFiles } from './support/shell.js';
import { eventually, openTerminal } from './support/terminal.js';
import { describeWith } from './support/tools.js';

const folder = insideFolder('troubled-streams');

const define = `
  import { once } from 'node:events';
  import { writeFileSync } from 'node:fs';
  import { pipeline } from 'node:stream/promises';
  import { setTimeout as sleep } from 'node:timers/promises';
  import { around, flag, free, option, Options, signalOf } from 'argclass';
  import { completions } from 'argclass/completions';
  import { mcp } from 'argclass/mcp';
  import { fileText } from 'argclass/values';

  const say = (text) => process.stderr.write(text + '\\n');
  const hold = (signal) => (say('ready'), sleep(1e6, 0, { signal }));
  const flood = () => void process.stdout.write('line\\n'.repeat(400_000));
  const ACTS = {
    print: () => console.log('line'),
    succeed: () => (ACTS.print(), 0),
    fail: () => (ACTS.print(), 5),
    async drip({ stdout }) { for (;;) { stdout.write('line\\n'); await sleep(5); } },
    async spin({ stdout }) { for (;;) await new Promise((resolve) => stdout.write('line\\n', resolve)); },
    async drain({ stdout }) { for (;;) if (!stdout.write('line\\n')) await once(stdout, 'drain'); },
    async untilAborted(context) { while (!signalOf(context).aborted) { ACTS.print(); await sleep(5); } },
    copy: ({ stdin, stdout }) => pipeline(stdin, stdout),
    leave: (context) => void ACTS.drip(context),
    async complain() { say('oh'); await sleep(20); ACTS.print(); return 0; },
    hold: () => hold(),
    raw: () => (process.stdin.setRawMode(true), hold()),
    flood: () => (flood(), hold()),
    floodWithSignal: (context) => (flood(), hold(signalOf(context))),
    floodWithCode: (context) => ACTS.floodWithSignal(context).catch(() => 0),
    reload: () => (process.once('SIGHUP', () => setImmediate(say, 'reloaded')), hold()),
    // This is what signal-exit does, on behalf of many libraries.
    library() {
      process.on('SIGHUP', function listener() {
        if (process.listenerCount('SIGHUP') === 1) process.off('SIGHUP', listener).kill(process.pid, 'SIGHUP');
      });
      return hold();
    },
  };
  const fields = { act: free(), old: flag({ deprecated: true }), text: option({ type: fileText() }), note: option() };
  const text = process.env.GERMAN && { output: { cannotWrite: (reason) => 'Schreibfehler: ' + reason } };
  class App extends Options.define(fields, { name: 'app', version: '1', effect: 'read', text, use: [completions(), mcp()] }) {
    async [around](context, next) {
      try { return await next(); } finally {
        say('closing');
        await sleep(50);
        if (this.note) writeFileSync(this.note, 'closed');
        say('closed');
      }
    }
    run(context) { return ACTS[this.act](context); }
  }`;
writeFiles(folder, {
  'main.js': `${define}\nawait App.main();`,
  'hasty.js': `${define}\nawait App.main();\nprocess.exit(0);`,
  'exit.js': `${define}\nApp.parseOrExit();\nconsole.log('line');`,
});

const shell = (line: string, env = {}) => spawn('bash', ['-c', line], { cwd: folder, env, timeout: 100_000 });
const TEARDOWN = 'closing\nclosed\n';

(existsSync('/dev/full') ? describe : describe.skip)('a full disk', () => {
  const LINE = 'app: cannot write to standard output: no space left on device\n';

  test.each(['print', 'succeed', 'drip', 'spin', 'drain', 'untilAborted', 'copy', 'leave'])(
    'under a run that does %s gives teardown, one line and 1',
    (act) => {
      expect(shell(`yes 2>&- | node main.js ${act} >/dev/full`)).toMatchObject({ status: 1, stderr: TEARDOWN + LINE });
    },
  );

  test('leaves its code to a run that has failed', () => {
    expect(shell('node main.js fail >/dev/full')).toMatchObject({ status: 5, stderr: TEARDOWN + LINE });
  });

  describe.each(['main.js', 'exit.js', 'hasty.js'])('in %s', (script) => {
    test.each(['--help', '--version', '--completions bash'])('fails %s in one line', (words) => {
      expect(shell(`node ${script} ${words} >/dev/full`)).toMatchObject({ status: 1, stderr: LINE });
    });
  });

  test.each(['main.js', 'exit.js'])('under standard error stops nothing in %s, but is no success', (script) => {
    expect(shell(`node ${script} print --old 2>/dev/full`)).toMatchObject({ status: 1, stdout: 'line\n' });
    expect(shell(`node ${script} --nope 2>/dev/full`).status).toBe(2);
  });

  test.each([
    ['complain', '2>/dev/full'],
    ['drip', '>/dev/full 2>&1'],
  ])('tears down a run that does %s with %s', (act, redirection) => {
    expect(shell(`node main.js ${act} --note ${act}.txt ${redirection}`).status).toBe(1);
    expect(readFileSync(join(folder, `${act}.txt`), 'utf8')).toBe('closed');
  });

  test('ends an MCP server whose input is still open', () => {
    const params = { protocolVersion: '2025-06-18', capabilities: {}, clientInfo: { name: 'a', version: '1' } };
    const MESSAGE = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params });
    const client = '(echo "$MESSAGE"; while echo; do sleep 0.1; done) 2>&-';
    expect(shell(`${client} | node main.js --mcp >/dev/full`, { MESSAGE })).toMatchObject({ status: 1, stderr: LINE });
  });

  test("is reported in the program's language", () => {
    expect(shell('GERMAN=1 node main.js -h >/dev/full').stderr).toBe('app: Schreibfehler: no space left on device\n');
  });
});

test.each([
  ['SIGTERM', 'flood'],
  ['SIGTERM', 'floodWithSignal'],
  ['SIGTERM', 'floodWithCode'],
  ['SIGINT', 'flood'],
  ['SIGHUP', 'flood'],
] as const)('%s ends a run that does %s, though its reader has stalled', async (signal, act) => {
  const { child, says, result } = startProgram(['main.js', act], folder);
  child.stdout.pause();
  await says('ready');
  child.kill(signal);
  await once(child, 'exit');
  expect(await result()).toMatchObject({ ending: signal, stderr: 'ready\n' + TEARDOWN });
});

describe('SIGHUP', () => {
  /** Sends the signal each time that the program says the next cue. */
  async function hangUp(act: string, ...cues: string[]) {
    const { child, says, result } = startProgram(['main.js', act], folder);
    for (const cue of cues) {
      await says(cue);
      child.kill('SIGHUP');
    }
    const { ending, stderr } = await result();
    return [ending, stderr];
  }

  test('tears down and ends the process, however often it comes', async () => {
    expect(await hangUp('hold', 'ready', 'closing')).toEqual(['SIGHUP', 'ready\n' + TEARDOWN]);
  });

  test("is left to the program's own listener for as long as there is one", async () => {
    expect(await hangUp('reload', 'ready', 'reloaded')).toEqual(['SIGHUP', 'ready\nreloaded\n' + TEARDOWN]);
  });

  test('is not caught where it may be ignored, as under nohup in Bun', async () => {
    writeFiles(folder, { 'as-bun.cjs': `process.versions.bun = '1';` });
    const { child, says, result } = startProgram(['-r', './as-bun.cjs', 'main.js', 'hold'], folder);
    await says('ready');
    child.kill('SIGHUP');
    expect(await result()).toMatchObject({ ending: 'SIGHUP', stderr: 'ready\n' });
  });

  test('still ends a process whose library waits to be the only listener', async () => {
    expect(await hangUp('library', 'ready')).toEqual(['SIGHUP', 'ready\n']);
  });
});

describeWith(['tmux'], 'closing the terminal', () => {
  const sockets = outsideFolder();

  test.each(['hold', 'raw'])('tears down a run that does %s', async (act) => {
    const terminal = openTerminal(sockets, ['bash', '--norc', '+o', 'history'], { cwd: folder, env: cleanEnv });
    terminal.type(`sh -c 'trap : HUP; node main.js ${act} --note ${act}.txt; echo " $?" >>${act}.txt'\r`);
    await eventually(() => expect(terminal.screen()).toContain('ready')).finally(terminal.close);
    await eventually(() => expect(readFileSync(join(folder, `${act}.txt`), 'utf8')).toBe('closed 129\n'));
  });
});

test.each(['main.js', 'exit.js'])('a directory on standard input is no empty text in %s', (script) => {
  expect(shell(`node ${script} print --text - <.`)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('it is a directory'),
  });
});
