// The packed package as an MCP server under each runtime, and its schemas under the inspector's strict check.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { buildSync } from 'esbuild';
import { BUN, DENO, ENV, folderWith, installed, NEWEST_NODE, NODE, spawn, succeed } from '../project.js';

const SDK = '@modelcontextprotocol/server';

const folder = folderWith({
  'package.json': { type: 'module', dependencies: { argclass: '*', [SDK]: '*' } },
  'tsconfig.json': { compilerOptions: { target: 'es2022' } },
  'tool.ts': readFileSync(join(import.meta.dirname, '../mcp-tool.ts'), 'utf8'),
});
// A copy of argclass beside the SDK, as the other checks must not find that.
cpSync(join(folder, '../node_modules/argclass'), join(folder, 'node_modules/argclass'), { recursive: true });
mkdirSync(join(folder, 'node_modules/@modelcontextprotocol'), { recursive: true });
symlinkSync(installed(SDK), join(folder, 'node_modules', SDK));

/** A bundle, in a folder from which the SDK cannot be found. */
function bundled(name, options) {
  const outfile = join(folderWith({}), name);
  const common = { bundle: true, platform: 'node', target: 'es2022', minify: true };
  buildSync({ absWorkingDir: folder, entryPoints: ['tool.ts'], outfile, ...common, ...options });
  return outfile;
}

function compiledByBun() {
  const outfile = join(folderWith({}), 'tool');
  succeed([BUN, 'build', '--compile', 'tool.ts', '--outfile', outfile], folder);
  return outfile;
}

const STARTS = {
  tsx: () => [NODE, installed('tsx/dist/cli.mjs'), 'tool.ts'],
  'a CommonJS bundle': () => [NODE, bundled('tool.cjs', { format: 'cjs' })],
  'an ESM bundle under the newest Node': () => [NEWEST_NODE, bundled('tool.mjs', { format: 'esm' })],
  Bun: () => [BUN, 'tool.ts'],
  'an executable from Bun': () => [compiledByBun()],
  Deno: () => [DENO, 'run', '-A', 'tool.ts'],
};

async function connect(context, [command, ...args], mode, env) {
  const client = new Client({ name: 'compat', version: '1' }, { versionNegotiation: { mode } });
  const settings = { command, args: [...args, '--mcp'], cwd: folder, env: { ...ENV, ...env }, stderr: 'pipe' };
  const transport = new StdioClientTransport(settings);
  let stderr = '';
  transport.stderr.on('data', (chunk) => (stderr += chunk));
  context.after(() => client.close());
  await client.connect(transport).catch((error) => assert.fail(`${error}\n${stderr}`));
  return { client, stderr: () => stderr };
}

async function until(condition) {
  for (const deadline = Date.now() + 60_000; !condition(); await sleep(20))
    assert(Date.now() < deadline, `${condition}`);
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function checkEcho(client) {
  const words = ['--', '', '--env-file=absent', '--version', '@file', 'é😀'];
  const { content } = await client.callTool({ name: 'echo', arguments: { words } });
  assert.deepEqual(content, [{ type: 'text', text: JSON.stringify(words) + '\n' }]);
}

for (const [name, prepare] of Object.entries(STARTS)) {
  test(`MCP: ${name} serves both protocol eras, and ends a cancelled call`, async (context) => {
    const start = prepare();
    await checkEcho((await connect(context, start, { pin: '2026-07-28' }, { ALONE: '1' })).client);

    const { client, stderr } = await connect(context, start, 'legacy');
    const tooLarge = { name: 'echo', arguments: { words: ['x'.repeat(11_000_000)] } };
    await assert.rejects(client.callTool(tooLarge), /more than 10 MiB/);
    await checkEcho(client);
    await until(() => stderr().includes('loading\n'));

    const file = join(folder, 'hang.pid');
    rmSync(file, { force: true });
    const controller = new AbortController();
    const call = client.callTool({ name: 'hang', arguments: { 'pid-file': file } }, { signal: controller.signal });
    await until(() => existsSync(file) && readFileSync(file).length > 0);
    const pid = Number(readFileSync(file, 'utf8'));
    assert(isRunning(pid));
    controller.abort();
    await assert.rejects(call);
    await until(() => !isRunning(pid));
  });
}

test('MCP: a run without --mcp needs no permission from Deno but for its own variable', () => {
  assert.equal(succeed([DENO, 'run', '--allow-env=ALONE', 'tool.ts', 'echo', 'a'], folder), '["a"]\n');
});

test("MCP: the inspector's strict check finds nothing to report", () => {
  const tool = { command: NODE, args: [bundled('tool.mjs', { format: 'esm' }), '--mcp'] };
  writeFileSync(join(folder, 'servers.json'), JSON.stringify({ mcpServers: { tool } }));
  const options = ['--cli', '--config', 'servers.json', '--server', 'tool', '--method', 'tools/list', '--strict'];
  const inspector = [NEWEST_NODE, installed('.bin/mcp-inspector'), ...options];
  // It would otherwise reach for the developer's keychain and settings.
  const env = { HOME: folder, MCP_INSPECTOR_SECRET_STORE: 'memory' };
  const { status, stdout, stderr } = spawn(inspector, folder, { env });
  const report = stderr.split('\n').filter((line) => !/^(loading|\[mcp-inspector\] .*|)$/.test(line));
  assert.deepEqual({ status, report }, { status: 0, report: [] });
  assert.deepEqual(
    JSON.parse(stdout).tools.map(({ name }) => name),
    ['shapes', 'echo', 'hang'],
  );
});
