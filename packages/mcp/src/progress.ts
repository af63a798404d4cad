import type { ServerContext } from '@modelcontextprotocol/server';

/** How often a client that asked for progress hears of a call, in seconds. */
const INTERVAL = 2;

/** Waits for a call, and meanwhile reports the seconds that have passed, so that the client does not give it up. */
export async function withProgress<Result>(request: ServerContext['mcpReq'], call: Promise<Result>): Promise<Result> {
  const progressToken = request._meta?.progressToken;
  if (progressToken === undefined) return call;
  let progress = 0;
  const timer = setInterval(() => {
    progress += INTERVAL;
    if (request.signal.aborted) return;
    // It fails only where the client has gone, which ends the call anyway.
    request.notify({ method: 'notifications/progress', params: { progressToken, progress } }).catch(() => {});
  }, INTERVAL * 1000);
  try {
    return await call;
  } finally {
    clearInterval(timer);
  }
}
