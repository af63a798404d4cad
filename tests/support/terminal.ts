import { join } from 'node:path';
import { succeed } from './shell.js';

/** Asks again and again until `check` passes. If it never does, its last failure is the test's. */
export async function eventually(check: () => void) {
  for (let tries = 1500; ; tries--) {
    try {
      return check();
    } catch (error) {
      if (!tries) throw error;
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }
}

let terminals = 0;

/** Starts a program in a pseudo-terminal, under a tmux server of its own whose socket is in `folder`. */
export function openTerminal(folder: string, command: string[], options: { cwd: string; env: NodeJS.ProcessEnv }) {
  // A socket is not used twice, since the last server may still be on its way out.
  const socket = join(folder, `tmux-${terminals++}`);
  const tmux = (...words: string[]) => succeed('tmux', ['-u', '-f', '/dev/null', '-S', socket, ...words], options);
  tmux('new-session', '-d', '-x', '160', '-y', '50', ...command);
  return {
    /** Types text, in which a tab and a carriage return are the keys Tab and Enter. */
    type: (text: string) => tmux('send-keys', '-H', ...Buffer.from(text).toString('hex').match(/../g)!),
    /** Pastes text, which the terminal marks as a paste if the program has asked for that. */
    paste: (text: string) => tmux('set-buffer', text, ';', 'paste-buffer', '-p'),
    /** The screen with the escape sequences of its colours. */
    styledScreen: () => tmux('capture-pane', '-p', '-e'),
    screen: () => tmux('capture-pane', '-p', '-J').trimEnd(),
    showsCursor: () => tmux('display-message', '-p', '#{cursor_flag}').trim() === '1',
    /** Hangs up, and waits for the server to end with the program, which may write its history as it goes. */
    async close() {
      process.kill(Number(tmux('display-message', '-p', '#{pane_pid}')), 'SIGHUP');
      await eventually(() => expect(() => tmux('has-session')).toThrow());
    },
  };
}
