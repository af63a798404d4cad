import { once } from 'node:events';
import { readFile, realpath, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { CliError, ExitCode, option, type RunContext, type Runnable } from 'argclass';
import { integer } from 'argclass/values';
import { Serve } from './cli.js';

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.css', 'text/css'],
  ['.js', 'text/javascript'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.txt', 'text/plain; charset=utf-8'],
]);

export class Start implements Runnable {
  @option({ type: integer({ min: 1 }), meta: 'N', help: 'stop after N requests' }) requests?: number;

  async run({ stdout, parent }: RunContext): Promise<void> {
    const serve = parent(Serve);
    let left = this.requests ?? Infinity;
    const server = createServer(async (request, response) => {
      await answer(serve, request, response);
      if (!serve.quiet) stdout.write(`${response.statusCode} ${request.url}\n`);
      if (--left === 0) server.close();
    });
    try {
      await once(server.listen(serve.port, '127.0.0.1'), 'listening');
    } catch (error) {
      throw new CliError(`cannot listen: ${(error as Error).message}`, { exitCode: ExitCode.Unavailable });
    }
    stdout.write(`http://127.0.0.1:${(server.address() as AddressInfo).port}/\n`);
    await once(server, 'close');
  }
}

async function answer(serve: Serve, request: IncomingMessage, response: ServerResponse): Promise<void> {
  response.setHeader('Connection', 'close');
  const found = await read(serve.root, request.url ?? '/').catch(() => undefined);
  if (!found) return void response.writeHead(404).end('not found\n');
  response.writeHead(200, {
    'Content-Type': TYPES.get(extname(found.file)) ?? 'application/octet-stream',
    'Cache-Control': `max-age=${Math.floor(serve.maxAge / 1000)}`,
    ...Object.fromEntries(serve.headers),
  });
  response.end(found.body);
}

async function read(root: string, url: string): Promise<{ file: string; body: Buffer } | undefined> {
  const named = join(root, decodeURIComponent(url.split('?')[0]));
  const file = await realpath((await stat(named)).isDirectory() ? join(named, 'index.html') : named);
  // Links are resolved first, so neither they nor `..` can lead out of the folder.
  const isOutside = relative(await realpath(root), file).split(sep)[0] === '..';
  return isOutside ? undefined : { file, body: await readFile(file) };
}
