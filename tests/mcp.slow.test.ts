// The built package as a server, with the official client on the other end of real pipes.
import { spawn as start } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { callFor, chooseTool, excluding, mayBeRefused, valuesAfter } from '../packages/mcp/test/calls.js';
import { connect } from './support/mcp-client.js';
import { forEachProgram } from './support/random/rounds.js';
import { cleanEnv, insideFolder, outsideFolder, ROOT, spawn, writeFiles } from './support/shell.js';

const TOOL = join(ROOT, 'tests/fixtures/mcp/agent-tool.mjs');
const cwd = insideFolder('mcp');
const outside = outsideFolder();

async function until<Value>(condition: () => Value) {
  for (const deadline = Date.now() + 100_000; !condition(); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`never true: ${condition}`);
  }
  return condition();
}

const pidOf = (name: string) => {
  const file = join(cwd, `${name}.pid`);
  return until(() => (existsSync(file) ? Number(readFileSync(file, 'utf8')) : 0));
};

/** A process that has ended but that nobody has waited for does not count. */
function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

describe.each([
  ['with initialize', false],
  ['without initialize', true],
])('in the protocol revision %s', (_, isModern) => {
  test('it lists and calls tools, and what they print or do cannot harm it', async () => {
    const { client, call, names, heard } = await connect([TOOL, '--mcp'], { cwd, isModern, env: { FORCE_COLOR: '1' } });
    expect(client.getNegotiatedProtocolVersion()).toMatch(isModern ? /^2026-07-28$/ : /^2025-/);
    expect(client.getServerVersion()).toMatchObject({ name: 'tool', version: '2.0.0' });
    expect(await names()).toEqual(['echo', 'flood', 'crash', 'wait', 'tidy', 'spin', 'noisy']);

    const words = ['--', '', '--env-file=absent', '@file', 'wipe', '--mcp'];
    const printed = JSON.stringify({ words, site: '-x', stdin: '' }) + '\n';
    expect(await call('echo', { words, site: '-x' })).toEqual({ texts: [printed, 'warning\n'], isError: false });
    expect(await call('echo', { code: 3 })).toEqual({
      texts: [expect.any(String), 'warning\n', 'The command ended with exit code 3.'],
      isError: true,
    });
    expect((await call('echo', { code: 10 })).texts[0]).toMatch(
      /^tool: invalid value '10' for --code: must be at most/,
    );
    expect(await call('echo', { nope: 1 })).toEqual({
      texts: ["unknown property 'nope'\nhint: choose from words, code, site"],
      isError: true,
    });
    expect(await call('crash')).toEqual({ texts: ['The command was ended by SIGKILL.'], isError: true });
    await expect(call('wipe')).rejects.toThrow("unknown tool 'wipe'");
    expect((await call('noisy')).texts).toEqual(['loading, loaded\nran\n']);

    expect(heard.stderr).toMatch(
      /^loading, loaded\ntool: warning: 'broken' is not served, as it failed to load: .*\n$/,
    );
    expect(heard.errors).toEqual([]);
  });

  test('a call of over 10 MiB is refused, while one that is running and those after it go on', async () => {
    const { call, heard } = await connect([TOOL, '--mcp'], { cwd, isModern });
    const name = `beside-${isModern}`;
    const running = call('wait', { name });
    await pidOf(name);
    await expect(call('echo', { words: ['x'.repeat(11_000_000)] })).rejects.toThrow('more than 10 MiB');
    writeFiles(cwd, { [`${name}.go`]: '' });
    expect(await running).toEqual({ texts: [`${name}\n`], isError: false });
    expect((await call('echo')).isError).toBe(false);
    expect(heard.stderr).toContain('tool: warning: a message of more than 10 MiB was refused\n');
  });

  test("progress keeps a call alive past the client's time limit", async () => {
    const { client, heard } = await connect([TOOL, '--mcp'], { cwd, isModern });
    const name = `long-${isModern}`;
    const seen: number[] = [];
    const onprogress = ({ progress }: { progress: number }) => {
      if (seen.push(progress) === 4) writeFiles(cwd, { [`${name}.go`]: '' });
    };
    const settings = { timeout: 7000, resetTimeoutOnProgress: true, onprogress };
    const { content } = await client.callTool({ name: 'wait', arguments: { name } }, settings);
    expect(content).toEqual([{ type: 'text', text: `${name}\n` }]);
    expect(seen.slice(0, 4)).toEqual([2, 4, 6, 8]);
    expect(heard.errors).toEqual([]);
  });

  test('cancelling ends a command that ignores SIGTERM, and what it started', async () => {
    const { call } = await connect([TOOL, '--mcp'], { cwd, isModern });
    const controller = new AbortController();
    const [spin, tidy] = [`spin-${isModern}`, `tidy-${isModern}`];
    const calls = [call('spin', { name: spin }, controller.signal), call('tidy', { name: tidy }, controller.signal)];
    const pids = await Promise.all([spin, `${spin}-below`, tidy].map(pidOf));
    expect(pids.filter(isRunning)).toEqual(pids);
    controller.abort();
    await Promise.all(calls.map((each) => expect(each).rejects.toThrow()));
    await until(() => !pids.some(isRunning));
    expect(existsSync(join(cwd, `${tidy}.tidied`))).toBe(true);
    expect((await call('echo')).isError).toBe(false);
  });
});

test('the level and `include` choose the tools, and the annotations follow the effect', async () => {
  const reading = await connect([TOOL, '--mcp=read'], { cwd, env: { LEAVE_OUT: 'flood' } });
  expect(await reading.names()).toEqual(['echo', 'noisy']);
  const { client, call } = await connect([TOOL, '--mcp=destructive'], { cwd });
  const { tools } = await client.listTools();
  const { echo, wait, wipe } = Object.fromEntries(tools.map(({ name, annotations }) => [name, annotations]));
  expect({ echo, wait, wipe }).toEqual({
    echo: { readOnlyHint: true, destructiveHint: false },
    wait: { readOnlyHint: false },
    wipe: { readOnlyHint: false, destructiveHint: true },
  });
  expect((await call('wipe')).texts).toEqual(['wiped\n']);
});

test('through a symlink, with an option from a response file that holds for every call', async () => {
  writeFiles(cwd, { settings: '--site=@home' });
  symlinkSync(TOOL, join(cwd, 'linked'));
  const { call } = await connect(['linked', '@settings', '--mcp'], { cwd });
  expect(JSON.parse((await call('echo')).texts[0]).site).toBe('@home');
  expect((await call('echo', { site: 'away' })).texts[0]).toContain("unknown property 'site'");
});

test('a flood is cut, too long an input is refused, and a process that is left holding the pipes is ended', async () => {
  const { call } = await connect([TOOL, '--mcp'], { cwd });
  const { texts, isError } = await call('flood');
  const room = 2 ** 20 - 'the end\n'.length;
  expect([isError, texts[0] === '€'.repeat(Math.floor(room / 3)), ...texts.slice(1)]).toEqual([
    false,
    true,
    'the end\n',
    `The output was cut at 1 MiB, and ${30_000_000 - room} more bytes were left out.`,
  ]);
  expect(await call('echo', { words: ['x'.repeat(4_000_000)] })).toEqual({
    texts: ['the input is too long for a command line on this system'],
    isError: true,
  });
  expect(await call('spin', { name: 'left', leave: true })).toEqual({ texts: [], isError: false });
  const left = await pidOf('left-below');
  await until(() => !isRunning(left));
});

test('eight calls run at once, and the others wait their turn unless they are cancelled', async () => {
  const { call, names } = await connect([TOOL, '--mcp'], { cwd });
  const controller = new AbortController();
  const turns = Array.from({ length: 10 }, (_, place) => `turn-${place}`);
  const calls = turns.map((name) =>
    call('wait', { name }, name === 'turn-8' ? controller.signal : undefined).then(
      ({ texts }) => texts[0].trim(),
      () => 'cancelled',
    ),
  );
  const started = () => readdirSync(cwd).filter((file) => /^turn-.*pid$/.test(file)).length;
  await Promise.all(turns.slice(0, 8).map(pidOf));
  controller.abort();
  // The server answers in order, so it has now seen the cancellation.
  await names();
  expect(started()).toBe(8);
  writeFiles(cwd, Object.fromEntries(turns.map((name) => [`${name}.go`, ''])));
  expect(await Promise.all(calls)).toEqual(turns.with(8, 'cancelled'));
  expect(started()).toBe(9);
});

describe('no child is left', () => {
  /** A server with one call running, and no client library to tidy up after it. */
  function serverRunning(tool: string, name: string) {
    const server = start(process.execPath, [TOOL, '--mcp'], { cwd, env: cleanEnv, stdio: ['pipe', 'pipe', 'ignore'] });
    const send = (id: number, method: string, params: object) =>
      server.stdin.write(JSON.stringify({ jsonrpc: '2.0', id, method, params }) + '\n');
    send(1, 'initialize', { protocolVersion: '2025-06-18', capabilities: {}, clientInfo: { name: 'a', version: '1' } });
    server.stdin.write('not JSON\n{}\n');
    send(2, 'tools/call', { name: tool, arguments: { name } });
    return { server, send, exit: once(server, 'exit') };
  }

  test.each([
    ['closes its input', [0, null]],
    ['closes its output', [141, null]],
    ['sends SIGTERM', [null, 'SIGTERM']],
    ['sends SIGHUP', [null, 'SIGHUP']],
  ])('when the client %s', async (how, ending) => {
    const name = how.replaceAll(' ', '-');
    const { server, send, exit } = serverRunning('spin', name);
    const pids = await Promise.all([name, `${name}-below`].map(pidOf));
    if (how === 'closes its input') server.stdin.end();
    else if (how.startsWith('sends')) server.kill(ending[1] as NodeJS.Signals);
    else server.stdout.destroy().on('close', () => send(3, 'ping', {}));
    expect(await exit).toEqual(ending);
    await until(() => !pids.some(isRunning));
  });

  test('when the server is killed outright', async () => {
    const { server } = serverRunning('tidy', 'orphan');
    const pid = await pidOf('orphan');
    server.kill('SIGKILL');
    await until(() => !isRunning(pid));
    expect(existsSync(join(cwd, 'orphan.tidied'))).toBe(true);
  });
});

test('a program that makes up its own arguments fails a call, and does not pass for having run it', async () => {
  const { call } = await connect([TOOL], { cwd, env: { ALWAYS: '--mcp' } });
  expect(await call('echo')).toMatchObject({ isError: true, texts: { 0: expect.stringContaining('did not run') } });
});

test('without the SDK the commands work, and --mcp says what to install', () => {
  const folder = join(outside, 'bare');
  for (const path of ['dist', 'package.json']) {
    cpSync(join(ROOT, path), join(folder, 'node_modules/argclass', path), { recursive: true });
  }
  cpSync(TOOL, join(folder, 'tool.mjs'));
  const run = (word: string) => spawn(process.execPath, ['tool.mjs', word], { cwd: folder, env: { NODE_PATH: '' } });
  expect(run('wipe')).toEqual({ status: 0, stdout: 'wiped\n', stderr: '' });
  expect(run('--mcp')).toMatchObject({
    status: 69,
    stdout: '',
    stderr: expect.stringMatching(/tool: --mcp needs .* npm install @modelcontextprotocol\/server\n$/),
  });
});

test("from a bundle with no node_modules, a generated call's input reaches run as exactly those values", async () => {
  const contents = `import { programFrom } from './packages/mcp/test/served-program.js';
    programFrom(JSON.parse(process.env.PLAN)).main();`;
  const outfile = join(outside, 'bundle.mjs');
  const alias = Object.fromEntries(
    ['config', 'mcp', 'values'].map((name) => [`argclass/${name}`, `./dist/${name}.js`]),
  );
  buildSync({
    ...{ absWorkingDir: ROOT, stdin: { contents, resolveDir: ROOT }, outfile, tsconfigRaw: {} },
    ...{ alias: { ...alias, argclass: './dist/index.js' }, bundle: true, platform: 'node', format: 'esm' },
  });
  let passed = 0;
  await forEachProgram({ rounds: 4, excluding }, async ({ plan, dice }) => {
    chooseTool(dice, plan);
    const env = { PLAN: JSON.stringify(plan), NODE_PATH: '' };
    const { call, names } = await connect([outfile, '--mcp'], { cwd: outside, env });
    const [name] = await names();
    for (const each of dice.some(4, () => callFor(dice, plan), 4)) {
      const { texts, isError } = await call(name, each.input);
      if (isError && mayBeRefused(plan, each)) continue;
      expect(isError ? texts : JSON.parse(texts[0])).toEqual(valuesAfter(plan, each));
      passed++;
    }
  });
  expect(passed).toBeGreaterThan(8);
});
