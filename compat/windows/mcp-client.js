// Runs in Windows: calls a program's MCP tools with the official client, and fails if one misbehaves.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';

const PATIENCE = 120_000;

async function until(condition) {
  for (const deadline = Date.now() + PATIENCE; !condition(); await sleep(50))
    assert(Date.now() < deadline, `${condition}`);
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

const client = new Client({ name: 'compat', version: '1' }, { versionNegotiation: { mode: 'legacy' } });
const transport = new StdioClientTransport({ command: process.execPath, args: [process.argv[2], '--mcp'] });
await client.connect(transport, { timeout: PATIENCE });

async function checkEcho() {
  const words = ['--', '', 'a "b" c\\', '%PATH%', 'é😀'];
  const { content } = await client.callTool({ name: 'echo', arguments: { words } }, { timeout: PATIENCE });
  assert.deepEqual(content, [{ type: 'text', text: JSON.stringify(words) + '\n' }]);
}

await checkEcho();
console.log('called');

const controller = new AbortController();
const settings = { signal: controller.signal, timeout: 2 * PATIENCE };
const call = client.callTool({ name: 'hang', arguments: { 'pid-file': 'hang.pid' } }, settings);
await until(() => existsSync('hang.pid') && readFileSync('hang.pid').length > 0);
const pid = Number(readFileSync('hang.pid', 'utf8'));
assert(isRunning(pid));
controller.abort();
await assert.rejects(call);
await until(() => !isRunning(pid));
// The server must have outlived the call.
await checkEcho();
console.log('cancelled');

await client.close();
