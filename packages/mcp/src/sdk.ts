import { CliError, ExitCode, type Catalogue } from 'argclass';
import { wordingIn } from './wording.js';

const PACKAGE = '@modelcontextprotocol/server';

/** The parts of the official SDK that are used. */
export type Sdk = Pick<
  typeof import('@modelcontextprotocol/server'),
  'McpServer' | 'ProtocolError' | 'INVALID_PARAMS' | 'INVALID_REQUEST'
> &
  Pick<typeof import('@modelcontextprotocol/server/stdio'), 'serveStdio' | 'StdioServerTransport'>;

/** Loads the optional peer. */
export async function loadSdk(catalogue: Catalogue): Promise<Sdk> {
  // A bundler follows these names where the package is installed. Inside `try`, esbuild lets it be absent.
  try {
    const { McpServer, ProtocolError, INVALID_PARAMS, INVALID_REQUEST } = await import('@modelcontextprotocol/server');
    const { serveStdio, StdioServerTransport } = await import('@modelcontextprotocol/server/stdio');
    return { McpServer, ProtocolError, INVALID_PARAMS, INVALID_REQUEST, serveStdio, StdioServerTransport };
  } catch (error) {
    // Each runtime has words of its own for this, and they all quote the name.
    const { message, code } = Object(error) as Partial<NodeJS.ErrnoException>;
    const isMissing = [`'${PACKAGE}'`, `"${PACKAGE}"`].some((quoted) => message?.includes(quoted));
    // A single executable of Node's can import only what is built in.
    if (!isMissing && code !== 'ERR_UNKNOWN_BUILTIN_MODULE') throw error;
    throw new CliError(wordingIn(catalogue).needsPackage(PACKAGE), { exitCode: ExitCode.Unavailable, cause: error });
  }
}
