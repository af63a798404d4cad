import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { cleanEnv } from './shell.js';

interface Settings {
  readonly cwd: string;
  readonly env?: Record<string, string>;
  /** The protocol revision that has no `initialize`, in place of one that has. */
  readonly isModern?: boolean;
}

const clients: Client[] = [];
afterEach(() => Promise.all(clients.splice(0).map((client) => client.close())));

/** The official client, connected to Node with these arguments until the test ends. */
export async function connect(args: string[], { cwd, env, isModern }: Settings) {
  const variables = { ...cleanEnv, ...env } as Record<string, string>;
  const transport = new StdioClientTransport({ command: process.execPath, args, cwd, env: variables, stderr: 'pipe' });
  const heard = { stderr: '', errors: [] as Error[] };
  transport.stderr!.on('data', (chunk) => (heard.stderr += chunk));
  const mode = isModern ? { pin: '2026-07-28' } : 'legacy';
  const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode } });
  client.onerror = (error) => heard.errors.push(error);
  clients.push(client);
  await client.connect(transport);

  async function call(name: string, input: Record<string, unknown> = {}, signal?: AbortSignal) {
    const { content, isError } = await client.callTool({ name, arguments: input }, { signal, timeout: 110_000 });
    return { texts: content.map((block) => (block.type === 'text' ? block.text : block.type)), isError };
  }
  const names = async () => (await client.listTools()).tools.map(({ name }) => name);
  return { client, transport, heard, call, names };
}
