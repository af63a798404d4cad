// Runs calls as child processes, a few at a time, and sees to it that none is left behind.
import type { ChildProcess } from 'node:child_process';
import { GRACE } from './in-child.js';
import type { CommandLine } from './command-line.js';
import { Capture } from './output.js';
import { wordsOfRuntime } from './runtime.js';

/** The most calls that run at once. Any more wait their turn. */
const MOST_AT_ONCE = 8;

/** How often a process that was told to end is looked for, in milliseconds. */
const POLL_INTERVAL = 25;

/** How long output is waited for once the child has exited, as another process may hold its pipes for good. */
const LINGER = 500;

/** How a child ended, and what it wrote. */
export interface Ending {
  readonly code: number | null;
  readonly signal: string | null;
  readonly stdout: Capture;
  readonly stderr: Capture;
}

/** The child processes of one server. */
export class Children {
  private running = 0;
  /** Wakes each call that waits for its turn, oldest first. */
  private readonly waiting = new Set<() => void>();
  /** Each child whose process group may still have members, and the work of ending them once that has begun. */
  private readonly groups = new Map<ChildProcess, Promise<void> | undefined>();
  private isClosed = false;

  /** Runs the program on a command line. It rejects if that cannot be started, or is cancelled before its turn. */
  async run(line: CommandLine, signal: AbortSignal): Promise<Ending> {
    await this.takeTurn();
    try {
      signal.throwIfAborted();
      if (this.isClosed) throw new Error('the server has ended');
      return await this.start(line, signal);
    } finally {
      this.passTurn();
    }
  }

  /** Ends every child, and starts no more. */
  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.groups.keys()].map((child) => this.end(child)));
  }

  /** Kills every child at once, for when this process is exiting. */
  kill(): void {
    for (const child of this.groups.keys()) signalGroup(child, 'SIGKILL');
  }

  private async takeTurn(): Promise<void> {
    if (this.running < MOST_AT_ONCE) this.running++;
    else await new Promise<void>((wake) => this.waiting.add(wake));
  }

  private passTurn(): void {
    const [next] = this.waiting;
    if (!next) return void this.running--;
    this.waiting.delete(next);
    next();
  }

  private async start({ words, env }: CommandLine, signal: AbortSignal): Promise<Ending> {
    const { spawn } = process.getBuiltinModule('node:child_process');
    const variables = { ...process.env, ...env };
    // An agent has no use for escape codes.
    delete variables.FORCE_COLOR;
    const child = spawn(process.execPath, [...wordsOfRuntime(), ...words], {
      env: variables,
      stdio: ['ignore', 'pipe', 'pipe'],
      // It gets a process group of its own, which can be ended as a whole, and no terminal to ask questions on.
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    const [stdout, stderr] = [new Capture(), new Capture()];
    // A child that could not be started may have no pipes.
    child.stdout?.on('data', (chunk: Uint8Array) => stdout.add(chunk));
    child.stderr?.on('data', (chunk: Uint8Array) => stderr.add(chunk));
    const closed = new Promise((resolve) => child.once('close', resolve));
    const end = (): void => void this.end(child);
    this.groups.set(child, undefined);
    signal.addEventListener('abort', end);
    try {
      const exit = await new Promise<Pick<Ending, 'code' | 'signal'>>((resolve, reject) => {
        child.once('exit', (code, signal) => resolve({ code, signal })).on('error', reject);
      });
      await settledWithin(closed, LINGER);
      return { ...exit, stdout, stderr };
    } finally {
      signal.removeEventListener('abort', end);
      child.stdout?.destroy();
      child.stderr?.destroy();
      end();
    }
  }

  /** Ends a child and whatever it has started, once. */
  private end(child: ChildProcess): Promise<void> | undefined {
    if (!this.groups.has(child)) return undefined;
    const ending = this.groups.get(child) ?? endGroup(child).then(() => void this.groups.delete(child));
    this.groups.set(child, ending);
    return ending;
  }
}

async function endGroup(child: ChildProcess): Promise<void> {
  if (!signalGroup(child, 'SIGTERM')) return;
  for (const deadline = performance.now() + GRACE; performance.now() < deadline;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_INTERVAL));
    if (!signalGroup(child, 0)) return;
  }
  signalGroup(child, 'SIGKILL');
}

/** Signals a child and its descendants, and returns whether there were any. Signal 0 only asks. */
function signalGroup(child: ChildProcess, signal: NodeJS.Signals | 0): boolean {
  const { pid, exitCode, signalCode } = child;
  if (pid === undefined) return false;
  const isRunning = exitCode === null && signalCode === null;
  if (process.platform === 'win32') {
    if (isRunning && signal) killOnWindows(child);
    return isRunning;
  }
  try {
    process.kill(-pid, signal);
    return true;
  } catch {
    // Deno may let a program signal its own child and nothing else.
    if (isRunning && signal) child.kill(signal);
    return isRunning;
  }
}

/** Windows has no process groups, so `taskkill` ends the tree. Where that is missing or fails, the child still ends. */
function killOnWindows(child: ChildProcess): void {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { win32 } = process.getBuiltinModule('node:path');
  const { SystemRoot = '' } = process.env;
  // By any name but its full path, Windows would look for it in the working folder.
  const taskkill = win32.join(win32.isAbsolute(SystemRoot) ? SystemRoot : 'C:\\Windows', 'System32', 'taskkill.exe');
  spawnSync(taskkill, ['/pid', String(child.pid), '/t', '/f'], { windowsHide: true, stdio: 'ignore', timeout: GRACE });
  child.kill();
}

async function settledWithin(promise: Promise<unknown>, milliseconds: number): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  // Timers come before input in a turn of the event loop, so what is in the pipes is given one more.
  const timeout = new Promise((resolve) => (timer = setTimeout(() => setImmediate(resolve), milliseconds)));
  await Promise.race([promise, timeout]);
  clearTimeout(timer);
}
