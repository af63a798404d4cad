import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cleanEnv } from './shell.js';
import { eventually } from './terminal.js';

/** Starts Node on a script, for a test that acts while it runs. */
export function startProgram(words: string[], cwd: string) {
  const child = spawn(process.execPath, words, { cwd, env: cleanEnv, timeout: 100_000, killSignal: 'SIGKILL' });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) child[name].on('data', (chunk) => (output[name] += chunk));
  const closed = once(child, 'close');
  return {
    child,
    /** Waits until standard error has this text. */
    says: (text: string) => eventually(() => expect(output.stderr).toContain(text)),
    /** Waits for the end. `ending` is the exit code, or the signal that the process died of. */
    async result() {
      const [code, signal] = await closed;
      return { ending: code ?? signal, ...output };
    },
  };
}
