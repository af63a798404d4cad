// Teardown and exit codes in real processes that a signal, a closed pipe or a stall cuts short.
import { join } from 'node:path';
import { startProgram } from './support/running-program.js';
import { cleanEnv, insideFolder, outsideFolder, spawn, writeFiles } from './support/shell.js';
import { eventually, openTerminal } from './support/terminal.js';
import { describeWith } from './support/tools.js';

const folder = insideFolder('interruptions');

// Each step says its name on standard error, and then does what its option names.
writeFiles(folder, {
  'app.js': `
    import { once } from 'node:events';
    import { existsSync, writeSync } from 'node:fs';
    import { pipeline } from 'node:stream/promises';
    import { setTimeout as sleep } from 'node:timers/promises';
    import { around, CliError, command, option, Options, signalOf } from 'argclass';

    const say = (text) => writeSync(2, text + '\\n');
    const released = async () => { while (!existsSync('go-' + process.pid)) await sleep(5); };
    const ACTS = {
      nothing() {},
      hold: released,
      async raw() { process.stdin.setRawMode(true); say('raw'); await released(); },
      block() { while (!existsSync('go-' + process.pid)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5); },
      stall: () => new Promise(() => {}),
      fail() { throw new CliError('failed', { exitCode: 3 }); },
      async idle() { await once(process, 'beforeExit'); await sleep(20); return 4; },
      async abortable(context) { const signal = signalOf(context); say('listening'); await sleep(1e6, 0, { signal }); },
      async graceful(context) { await ACTS.abortable(context).catch(() => sleep(20)); say('saved'); },
      async code(context) { await ACTS.graceful(context); return 7; },
      async drip({ stdout }) { for (;;) { stdout.write('line\\n'); await sleep(5); } },
      async dripUntilAborted(context) { while (!signalOf(context).aborted) { console.log('line'); await sleep(5); } say('saved'); },
      async spin({ stdout }) { for (;;) await new Promise((resolve) => stdout.write('line\\n', resolve)); },
      async drain({ stdout }) { for (;;) if (!stdout.write('line\\n')) await once(stdout, 'drain'); },
      copy: ({ stdin, stdout }) => pipeline(stdin, stdout),
      flood({ stdout }) { stdout.write('line\\n'.repeat(200_000)); },
      floodAndFail(context) { ACTS.flood(context); return 5; },
      leave(context) { void ACTS.drip(context); },
      count: () => say(process.listenerCount('SIGINT') + process.listenerCount('SIGTERM') + process.listenerCount('SIGHUP')),
      late: (context) => void setTimeout(() => (signalOf(context), ACTS.count()), 50),
    };
    const step = () => option({ default: 'nothing', global: true });
    const act = (name, what, context) => (say(name), ACTS[what](context));

    class Job extends Options.define({}) {
      run(context) { return act('run', context.parent(App).work, context); }
    }
    class Wrapped extends Job {
      async [around](context, next) {
        await act('open inner', context.parent(App).open, context);
        try { await next(); } finally { await act('close inner', context.parent(App).close, context); say('closed inner'); }
      }
    }
    class Outer extends Options.define({ command: command({ Wrapped }, { default: 'Wrapped' }) }) {
      async [around](context, next) {
        say('open outer');
        try { await next(); } finally { say('close outer'); }
      }
    }
    class App extends Options.define({ open: step(), work: step(), close: step(), command: command({ Job, Outer }) }) {}
    App.main();`,
});

const start = (line: string) => {
  const program = startProgram(['app.js', ...line.split(' ')], folder);
  return { ...program, release: () => writeFiles(folder, { [`go-${program.child.pid}`]: '' }) };
};
const shell = (line: string) => spawn('bash', ['-c', line], { cwd: folder, timeout: 100_000 });
const lines = (...steps: string[]) => steps.map((step) => step + '\n').join('');
const SET_UP = ['open outer', 'open inner'];
const TEARDOWN = ['close inner', 'closed inner', 'close outer'];
const WHOLE = lines(...SET_UP, 'run', ...TEARDOWN);

/** Sends a signal once the program has said something, and lets a step that is held go on. */
async function interrupt(line: string, cue: string, signal: NodeJS.Signals, shouldRelease = false) {
  const program = start(line);
  await program.says(cue);
  program.child.kill(signal);
  if (shouldRelease) program.release();
  const { ending, stderr } = await program.result();
  return [ending, stderr];
}

describe.each(['SIGINT', 'SIGTERM'] as const)('%s', (signal) => {
  test('during run tears down in reverse, quietly, and then ends the process', async () => {
    expect(await interrupt('outer --work hold', 'run', signal)).toEqual([signal, WHOLE]);
  });

  test.each(['hold', 'block'])('during a set-up that does %s lets it finish, and skips run', async (act) => {
    const expected = lines(...SET_UP, ...TEARDOWN);
    expect(await interrupt(`outer --open ${act}`, 'open inner', signal, true)).toEqual([signal, expected]);
  });

  test.each(['hold', 'block'])('during a teardown that does %s lets it finish', async (act) => {
    expect(await interrupt(`outer --close ${act}`, 'close inner', signal, true)).toEqual([signal, WHOLE]);
  });

  test('twice ends the process at once', async () => {
    const program = start('outer --work hold --close hold');
    for (const cue of ['run', 'close inner']) {
      await program.says(cue);
      program.child.kill(signal);
    }
    expect(await program.result()).toMatchObject({ ending: signal, stderr: lines(...SET_UP, 'run', 'close inner') });
  });
});

describe('a signal', () => {
  test('is not lost in a run that never yields', async () => {
    expect(await interrupt('outer --work block', 'run', 'SIGINT', true)).toEqual(['SIGINT', WHOLE]);
  });

  test.each([
    ['abortable', 'SIGINT', []],
    ['graceful', 'SIGINT', ['saved']],
    ['code', 7, ['saved']],
  ])('waits for a run that took it and is %s', async (act, ending, said) => {
    const expected = lines(...SET_UP, 'run', 'listening', ...said, ...TEARDOWN);
    expect(await interrupt(`outer --work ${act}`, 'listening', 'SIGINT')).toEqual([ending, expected]);
  });

  test('reaches a run with no around', async () => {
    expect(await interrupt('job --work code', 'listening', 'SIGTERM')).toEqual([7, lines('run', 'listening', 'saved')]);
  });

  test('aborts a set-up that took it, so that only what was opened is closed', async () => {
    const expected = lines(...SET_UP, 'listening', 'close outer');
    expect(await interrupt('outer --open abortable', 'listening', 'SIGINT')).toEqual(['SIGINT', expected]);
  });

  test('does not hide a teardown that fails', async () => {
    const expected = lines(...SET_UP, 'run', 'close inner', 'close outer', 'app: failed');
    expect(await interrupt('outer --work hold --close fail', 'run', 'SIGINT')).toEqual(['SIGINT', expected]);
  });

  test.each(['count', 'late'])('has no handler where nothing would hear of it: %s', (act) => {
    expect(shell(`node app.js job --work ${act}`).stderr).toBe(lines('run', '0'));
  });
});

describe('a closed pipe', () => {
  const piped = (line: string) => {
    const { status, stderr } = shell(
      `yes line | timeout -s KILL 60 node app.js ${line} | head -1; exit \${PIPESTATUS[1]}`,
    );
    return [status, stderr];
  };

  test.each(['drip', 'spin', 'drain', 'copy'])('cuts short a run that does %s, quietly and with 141', (act) => {
    expect(piped(`job --work ${act}`)).toEqual([141, 'run\n']);
    expect(piped(`outer --work ${act}`)).toEqual([141, WHOLE]);
  });

  test('fires the signal', () => expect(piped('job --work dripUntilAborted')).toEqual([141, lines('run', 'saved')]));

  test.each([
    ['flood', 0],
    ['floodAndFail', 5],
  ])('leaves its code to a run that has finished: %s', (act, code) => {
    expect(piped(`job --work ${act}`)).toEqual([code, 'run\n']);
    expect(piped(`outer --work ${act}`)).toEqual([code, WHOLE]);
  });

  test('ends work that run left behind', () => expect(piped('job --work leave')).toEqual([141, 'run\n']));
});

describe('a stall', () => {
  const MESSAGE = 'app: the command never finished: it was waiting for something that can no longer happen';

  test.each([
    ['job --work stall', ['run']],
    ['outer --work stall', [...SET_UP, 'run', ...TEARDOWN]],
    ['outer --open stall', [...SET_UP, 'close outer']],
    ['outer --work stall --close stall', [...SET_UP, 'run', 'close inner', 'close outer']],
  ])('in %s gives 13 and a message, after teardown', (line, steps) => {
    expect(shell(`node app.js ${line}`)).toMatchObject({ status: 13, stderr: lines(...steps, MESSAGE) });
  });

  test('is not a run that waits for beforeExit', () => {
    expect(shell('node app.js job --work idle')).toMatchObject({ status: 4, stderr: 'run\n' });
  });
});

test('an around that forgets to return the promise that leads to next() is no success', () => {
  const code = `
    import { around, Options } from 'argclass';
    class App extends Options {
      [around](context, next) { new Promise((resolve) => setTimeout(resolve, 20)).then(next); }
      run() { return 3; }
    }
    await App.main([]);`;
  expect(spawn(process.execPath, ['--input-type=module', '-e', code], { cwd: folder })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('App: `around` ended before it called next()'),
  });
});

describeWith(['tmux'], 'in a terminal', () => {
  const sockets = outsideFolder();
  async function inTerminal(script: string, act: (terminal: ReturnType<typeof openTerminal>) => Promise<void>) {
    const terminal = openTerminal(sockets, ['sh', '-c', `${script}; sleep 100`], { cwd: folder, env: cleanEnv });
    await act(terminal).finally(terminal.close);
  }

  test('Ctrl-C that a launcher passes on as well counts once', async () => {
    // The copy is sent as the first is handled, so that load cannot stretch the time between them.
    writeFiles(folder, { 'launcher.cjs': `process.once('SIGINT', () => process.kill(process.pid, 'SIGINT'));` });
    await inTerminal('trap : INT; node -r ./launcher.cjs app.js outer --work graceful; echo $?', async (terminal) => {
      await eventually(() => expect(terminal.screen()).toContain('listening'));
      terminal.type('\x03');
      await eventually(() => expect(terminal.screen()).toMatch(/130$/));
      expect(terminal.screen()).toContain(lines('saved', ...TEARDOWN));
    });
  });

  test('a signal does not leave the terminal in raw mode', async () => {
    writeFiles(folder, { 'pid.cjs': `console.log('pid', process.pid.toString());` });
    const script = `before=$(stty -g); node -r ${join(folder, 'pid.cjs')} app.js outer --work raw; [ $before = $(stty -g) ]; echo changed $?`;
    await inTerminal(script, async (terminal) => {
      await eventually(() => expect(terminal.screen()).toContain('raw'));
      process.kill(Number(/pid (\d+)/.exec(terminal.screen())![1]), 'SIGTERM');
      await eventually(() => expect(terminal.screen()).toMatch(/changed \d/));
      expect(terminal.screen()).toContain('changed 0');
    });
  });
});
