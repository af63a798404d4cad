// The server, from its start to its end.
import type { Writable } from 'node:stream';
import type { McpServer } from '@modelcontextprotocol/server';
import { SchemaError, signalOf, type RunContext } from 'argclass';
import { printable } from 'argclass/extend';
import { call } from './call.js';
import { Children } from './children.js';
import { definitionOf } from './definition.js';
import type { Launch } from './launch.js';
import { withinMessageLimit } from './message-limit.js';
import { withProgress } from './progress.js';
import { loadSdk, type Sdk } from './sdk.js';
import { toolsFor, type Tool } from './tool.js';
import { wordingIn } from './wording.js';

/** Serves until the client closes standard input or a signal comes, and then ends the calls that are running. */
export async function serve(launch: Launch, context: RunContext): Promise<void> {
  const { catalogue, commands } = launch.invocation;
  const tell = (message: string): void => void context.stderr.write(`${printable(commands[0].name)}: ${message}\n`);
  const warn = (message: string): void => tell(catalogue.errors.warning(message));
  const { wire, restore } = reserveOutput(context);
  const children = new Children();
  const reading = new AbortController();
  const killChildren = (): void => children.kill();
  process.on('exit', killChildren);
  try {
    const tools = await toolsFor(launch, warn);
    const sdk = await loadSdk(catalogue);
    if (context.stdin.isTTY) tell(wordingIn(catalogue).atTerminal(tools.map(({ name }) => name)));
    const messages = withinMessageLimit(context.stdin, reading.signal, (id) => {
      const { tooLarge: message } = wordingIn(catalogue);
      warn(message);
      if (id === undefined) return;
      // It fails only where the client has gone.
      transport.send({ jsonrpc: '2.0', id, error: { code: sdk.INVALID_REQUEST, message } }).catch(() => {});
    });
    // At a limit of its own, the SDK would close the connection.
    const transport = new sdk.StdioServerTransport(messages, wire, { maxBufferSize: Infinity });
    const connection = sdk.serveStdio(() => serverFor(launch, tools, children, sdk), {
      transport,
      onerror: ({ message }) => warn(printable(message, 300)),
    });
    await new Promise<void>((resolve) => {
      // The SDK has taken this callback, and gives no other word of the end.
      const { onclose } = transport;
      transport.onclose = () => {
        onclose?.();
        resolve();
      };
      const signal = signalOf(context);
      if (signal.aborted) resolve();
      signal.addEventListener('abort', () => resolve());
    });
    // The children do not wait for the connection, whose last messages a client that reads no more can hold up.
    await Promise.all([children.close(), connection.close()]);
  } finally {
    reading.abort();
    process.off('exit', killChildren);
    restore();
  }
}

/** The handlers are set by hand, as `registerTool` would check the input before argclass could give its own message. */
function serverFor({ invocation }: Launch, tools: readonly Tool[], children: Children, sdk: Sdk): McpServer {
  const [{ name, version = '0.0.0', help }] = invocation.commands;
  const mcpServer = new sdk.McpServer({ name, version }, help ? { instructions: help } : {});
  const { server } = mcpServer;
  server.registerCapabilities({ tools: {} });
  server.setRequestHandler('tools/list', () => ({ tools: tools.map(definitionOf) }));
  server.setRequestHandler('tools/call', ({ params }, { mcpReq }) => {
    const tool = tools.find((each) => each.name === params.name);
    if (!tool) {
      const message = wordingIn(invocation.catalogue).unknownTool(printable(params.name));
      throw new sdk.ProtocolError(sdk.INVALID_PARAMS, message);
    }
    // Under `runCli` the program of this process is the test runner.
    if (invocation.env !== process.env) throw new SchemaError('mcp(): a call needs a process of its own, not runCli');
    return withProgress(mcpReq, call(tool, params.arguments ?? {}, children, mcpReq.signal));
  });
  return mcpServer;
}

/** Keeps standard output for the protocol. What a lazy command's module prints as it loads goes to standard error. */
function reserveOutput({ stdout, stderr }: RunContext): { wire: Writable; restore(): void } {
  const { Writable } = process.getBuiltinModule('node:stream');
  const { write } = stdout;
  const { log, info, debug, error } = console;
  const isOfProcess = stdout === process.stdout;
  const send = write.bind(stdout);
  // `main` hears of a closed pipe from the stream itself, and fires the signal.
  const wire = new Writable({ write: (chunk: Uint8Array, _, done) => void send(chunk, () => done()) });
  // The transport has two listeners for each message that waits to be written.
  wire.setMaxListeners(0);
  stdout.write = stderr.write.bind(stderr);
  // Under Bun and Deno the console does not write through the stream.
  if (isOfProcess) Object.assign(console, { log: error, info: error, debug: error });
  return {
    wire,
    restore() {
      stdout.write = write;
      if (isOfProcess) Object.assign(console, { log, info, debug });
    },
  };
}
