// A user's module is imported in a process of its own. There it has no environment and no terminal to leak into
// the output, and whatever it prints, leaves open or exits with cannot be taken for the command's doing.
import { fork } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Env } from '@argclass/schema';
import { earlyExit, whyUnreadable } from './failures.js';

/** What the child process is asked to write, and from which class. */
export interface Job {
  readonly format: 'man' | 'markdown' | 'json' | 'schema';
  readonly module: string;
  readonly exportName: string | undefined;
}

/** What it is sent: the job, and the variables that it must drop, as it was not meant to have them. */
export interface Request {
  readonly job: Job;
  readonly unwanted: readonly string[];
}

/** What it answers. */
export type Outcome = { readonly text: string } | { readonly problem: string };

/** The variables that bear on how modules are loaded, and the date of a man page. */
const ALWAYS_PASSED = ['NODE_OPTIONS', 'NODE_PATH', 'SOURCE_DATE_EPOCH'];

/** On Windows, Node adds these to every child's environment. It adds `SYSTEMROOT` too, which system libraries need. */
const ADDED_ON_WINDOWS = [
  'HOMEDRIVE',
  'HOMEPATH',
  'LOGONSERVER',
  'PATH',
  'SYSTEMDRIVE',
  'TEMP',
  'USERDOMAIN',
  'USERNAME',
  'USERPROFILE',
  'WINDIR',
];

/** Does a job in a child process, which sees only the variables in `passed`. */
export function generate(job: Job, env: Env, passed: readonly string[]): Promise<string> {
  checkFile(job.module);
  // With `--help`, a program that parses as it is imported prints text in place of doing its work.
  const child = fork(fileURLToPath(new URL('cli-child.js', import.meta.url)), ['--help'], {
    env: Object.fromEntries([...ALWAYS_PASSED, ...passed].map((name) => [name, env[name]])),
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  child.stderr!.pipe(process.stderr);
  return new Promise((resolve, reject) => {
    let outcome: Outcome | undefined;
    child.on('message', (message: { argclass?: Outcome } | null) => (outcome = message?.argclass ?? outcome));
    child.on('error', reject);
    child.on('close', (exitCode) => {
      if (outcome && 'text' in outcome) resolve(outcome.text);
      else reject(new Error(outcome?.problem ?? earlyExit(job.module, exitCode)));
    });
    child.send({ job, unwanted: addedBySystem(passed) } satisfies Request);
  });
}

function addedBySystem(passed: readonly string[]): string[] {
  if (process.platform !== 'win32') return [];
  return ADDED_ON_WINDOWS.filter((added) => !passed.some((name) => name.toUpperCase() === added));
}

function checkFile(path: string): void {
  let reason: string | undefined;
  try {
    if (statSync(path).isDirectory()) reason = whyUnreadable({ code: 'EISDIR' });
  } catch (error) {
    reason = whyUnreadable(error);
  }
  if (reason) throw new Error(`cannot read ${path}: ${reason}`);
}
