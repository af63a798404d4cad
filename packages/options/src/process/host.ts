// The adapter to the process. Where there is none, as in a browser, it stands in an empty one.
import type { Env, Streams } from '@argclass/schema';

/** What a program runs in: the process, or the stand-in that `runCli` makes. */
export interface Host extends Streams {
  readonly env: Env;
}

/** The process, or as much of it as there is. */
export function currentProcess(): Partial<NodeJS.Process> {
  return globalThis.process ?? {};
}

/** Node's `fs`, reached without an import so that start-up does not pay for it and bundlers do not see it. */
export function fileSystem(): typeof import('node:fs') | undefined {
  return currentProcess().getBuiltinModule?.('fs');
}

/** The words that the process was started with. */
export function processWords(): string[] {
  return currentProcess().argv?.slice(hasScript() ? 2 : 1) ?? [];
}

/** The name of the running script, without its extension. */
export function scriptName(): string {
  const { argv = [] } = currentProcess();
  if (isPackagedElectron()) return nameOfFile(argv[0]);
  return nameOfFile(hasScript() ? argv[1] : undefined);
}

/** Standard input and a worker's code have no name, and stand in argv as `-` and `[worker eval]`. */
function nameOfFile(path = ''): string {
  const name = /([^/\\]+?)(\.[cm]?[jt]s|\.exe)?$/.exec(path)?.[1];
  return !name || name === '-' || name.startsWith('[') ? 'program' : name;
}

/** Whether argv has a script's path before the words. */
function hasScript(): boolean {
  const { execArgv, getBuiltinModule } = currentProcess();
  if (isPackagedElectron()) return false;
  const evaluates = execArgv?.some((word) => /^(-[ep]e?|--eval|--print)(=|$)/.test(word));
  // A worker inherits `-e` from the process that started it, yet has a script of its own.
  return !evaluates || getBuiltinModule?.('worker_threads').isMainThread === false;
}

function isPackagedElectron(): boolean {
  const { versions, defaultApp, env } = currentProcess() as Partial<NodeJS.Process> & { defaultApp?: boolean };
  return !!versions?.electron && !defaultApp && !env?.ELECTRON_RUN_AS_NODE;
}
