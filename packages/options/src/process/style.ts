import type { TextOptions } from '@argclass/parser';
import type { Env, OutputStream } from '@argclass/schema';

/** The width and colour that suit a stream. */
export function styleFor(stream: OutputStream | undefined, env: Env = {}): Required<TextOptions> {
  const columns = readIfAllowed(env, 'COLUMNS') ?? '';
  const terminalWidth = stream?.isTTY ? stream.columns : undefined;
  return {
    width: /^[1-9]\d{0,3}$/.test(columns) ? Number(columns) : Math.min(terminalWidth || 80, 100),
    color: wantsColor(stream, env),
  };
}

function wantsColor(stream: OutputStream | undefined, env: Env): boolean {
  const { FORCE_COLOR: force, NO_COLOR: plain } = env;
  if (force !== undefined) return force !== '0' && force !== 'false';
  if (plain || !stream?.isTTY) return false;
  return !readIfAllowed(env, 'NODE_DISABLE_COLORS') && readIfAllowed(env, 'TERM') !== 'dumb';
}

/** Deno lets any program read the two colour variables, but prompts or throws for another unless it was allowed. */
function readIfAllowed(env: Env, variable: string): string | undefined {
  const { Deno } = globalThis as { Deno?: { permissions: { querySync?(request: object): { state: string } } } };
  const state = Deno?.permissions.querySync?.({ name: 'env', variable }).state;
  return !state || state === 'granted' ? env[variable] : undefined;
}
