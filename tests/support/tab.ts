// Real shells in a terminal, with a completion script loaded and `tests/fixtures/completions/forge.mjs` on the path.
import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { outsideFolder, ROOT, succeed, writeFiles } from './shell.js';
import { eventually, openTerminal } from './terminal.js';

const FIXTURES = join(ROOT, 'tests/fixtures/completions');

/** The values of `--label`. Each starts with a letter of its own. */
export const AWKWARD = [
  'a two words',
  "b it's",
  'c "quoted"',
  'd:colon:ed',
  'e=equal=s',
  'f$HOME',
  'g$(touch ran)`touch ran`(touch ran)',
  'h back\\slash',
  'i*?[x]{y}',
  'j;k&l|m>n#o!p~',
  'k日本語é',
  "m 'single'",
  'user@host',
];

export const SHELLS = {
  bash: {
    program: 'bash',
    command: ['bash', '--noprofile', '--rcfile', '../rc', '-i'],
    extension: 'bash',
    rc: "set -u; PS1='ready> '; source ../script.bash",
  },
  zsh: {
    program: 'zsh',
    command: ['env', 'ZDOTDIR=..', 'zsh', '-d', '-i'],
    extension: 'zsh',
    // Tab is bound at first to a widget that expands the word before any completion function is asked.
    rc: `PS1='ready> '; bindkey -e; bindkey '^I' complete-word; autoload -U compinit; compinit -u -D
      source ../script.zsh`,
  },
  fish: {
    program: 'fish',
    command: ['fish', '--no-config', '--private', '--init-command', 'source ../rc'],
    extension: 'fish',
    rc: "function fish_prompt; echo -n 'ready> '; end; set fish_autosuggestion_enabled 0; source ../script.fish",
  },
  nushell: {
    program: 'nu',
    command: ['nu', '--no-history', '--config', '../rc'],
    extension: 'nu',
    rc: `$env.config.show_banner = false
      $env.PROMPT_COMMAND = 'ready'
      $env.PROMPT_COMMAND_RIGHT = ''
      $env.config.completions.external.completer = {|spans| [{ value: from-the-other-completer }] }
      source script.nu`,
  },
  powershell: {
    program: 'pwsh',
    command: ['pwsh', '-NoLogo', '-NoProfile', '-NoExit', '-File', '../rc.ps1'],
    extension: 'ps1',
    // PSReadLine keeps quiet about a completer's errors, so the prompt shows them.
    rc: `function global:prompt { "$global:Error" + 'ready> '; $global:Error.Clear() }
      Set-PSReadLineOption -PredictionSource None -HistorySaveStyle SaveNothing
      Set-PSReadLineKeyHandler Ctrl+o MenuComplete
      Set-StrictMode -Version Latest
      . ../script.ps1`,
  },
  elvish: {
    program: 'elvish',
    command: ['elvish', '-rc', '../rc'],
    extension: 'elv',
    rc: `set edit:prompt = { put 'ready> ' }
      set edit:rprompt = { }
      set edit:insert:binding[Ctrl-E] = $edit:move-dot-eol~
      set edit:completion:binding[Ctrl-E] = $edit:close-mode~
      set edit:insert:binding[Ctrl-B] = $edit:move-dot-left~
      set edit:insert:binding[Ctrl-L] = $edit:clear~
      eval (slurp < ../script.elv)`,
  },
};
export type Shell = keyof typeof SHELLS;

export interface Settings {
  rc?: string;
  env?: Record<string, string>;
  /** Further files for the home folder. */
  files?: Record<string, string>;
}

/** A home folder with the program on its path, and some files to complete. */
export function makeHome(settings: Settings = {}) {
  const home = join(outsideFolder(), 'my home');
  writeFiles(home, {
    'bin/forge': `#!/bin/sh\nexec "$NODE" "$FIXTURES/forge.mjs" "$@"\n`,
    'work/notes $1.txt': '',
    'work/at:noon': '',
    'work/solo': '',
    'work/source/main.c': '',
    'work/two words/[x].c': '',
    // Without this folder, fish starts to read every man page.
    '.local/share/fish/generated_completions/.keep': '',
    ...settings.files,
  });
  chmodSync(join(home, 'bin/forge'), 0o755);
  const env = {
    HOME: home,
    XDG_CONFIG_HOME: join(home, '.config'),
    XDG_DATA_HOME: join(home, '.local/share'),
    XDG_STATE_HOME: join(home, '.local/state'),
    XDG_CACHE_HOME: join(home, '.cache'),
    XDG_RUNTIME_DIR: home,
    INPUTRC: '/dev/null',
    LC_ALL: 'C.UTF-8',
    POWERSHELL_TELEMETRY_OPTOUT: '1',
    POWERSHELL_UPDATECHECK: 'Off',
    PATH: join(home, 'bin') + delimiter + process.env.PATH,
    NODE: process.execPath,
    RUNS: join(home, 'runs'),
    AWKWARD: JSON.stringify(AWKWARD),
    SOURCE: 'source',
    FIXTURES,
    ...settings.env,
  };
  return { home, env, cwd: join(home, 'work') };
}

/** The script that the program prints today. */
export function currentScript(shell: Shell) {
  const { home, env } = makeHome();
  return succeed(join(home, 'bin/forge'), ['--completions', shell], { env });
}

/** The script that release 1.0 printed. People have these installed, so the files are never edited. */
export const firstScript = (shell: Shell) =>
  readFileSync(join(FIXTURES, `v1/forge.${SHELLS[shell].extension}`), 'utf8');

/** The script that release 1.1 printed. For Nushell it is that of release 1.0. */
export const secondScript = (shell: Shell) =>
  shell === 'nushell'
    ? firstScript(shell)
    : readFileSync(join(FIXTURES, `release-1.1/forge.${SHELLS[shell].extension}`), 'utf8');

/** Opens a shell that has loaded a script, for the tests of the enclosing `describe`. */
export function session(shell: Shell, script: string, settings: Settings = {}) {
  // This comes first, since the terminal must be closed before its folder is removed.
  afterAll(() => terminal.close());
  const { home, env, cwd } = makeHome(settings);
  const { command, extension } = SHELLS[shell];
  const rc = settings.rc ?? SHELLS[shell].rc;
  let terminal: ReturnType<typeof openTerminal>;
  const clear = async () => {
    // Back to an empty line, from wherever the last keys stopped.
    terminal.type(shell === 'nushell' ? '\x03\x0c' : '\x05\x15\x0c');
    await eventually(() => expect(terminal.screen()).toBe('ready>'));
  };
  beforeAll(async () => {
    writeFiles(home, { [`script.${extension}`]: script, rc, '.zshrc': rc, 'rc.ps1': rc });
    terminal = openTerminal(home, command, { cwd, env });
    await eventually(() => expect(terminal.screen()).toContain('ready>'));
  });
  beforeEach(async () => {
    await clear();
    writeFileSync(env.RUNS, '');
    rmSync(join(cwd, 'ran'), { force: true });
  });
  afterEach(() => expect(existsSync(join(cwd, 'ran'))).toBe(false));

  return {
    clear,
    /** Types keys, and waits for the screen to show something. */
    async show(keys: string, expected: RegExp) {
      terminal.type(keys);
      await eventually(() => expect(terminal.screen()).toMatch(expected));
      expect(readFileSync(env.RUNS, 'utf8')).toBe('');
    },
    /** Types keys and Enter. The program must run once, and Tab must have printed nothing. */
    async run(keys: string) {
      // These shells may have opened a menu, and then the first Enter only closes it.
      terminal.type(keys + (shell === 'nushell' || shell === 'elvish' ? '\r\r' : '\r'));
      // Each look at the screen starts a process, so the file is watched first.
      await eventually(() => expect(readFileSync(env.RUNS, 'utf8')).not.toBe('')).catch(() => {
        throw new Error(`The program did not run. The screen shows:\n${terminal.screen()}`);
      });
      await eventually(() => {
        expect(readFileSync(env.RUNS, 'utf8') + terminal.screen()).toMatch(/^\[.*\n[^]*\nready>$/);
      });
      const screen = terminal.screen().replace('error: no candidates', '');
      expect(screen).not.toMatch(/noise|banner|error|exception|unknown|not found|unbound/i);
      return JSON.parse(readFileSync(env.RUNS, 'utf8').replaceAll(home, 'HOME'));
    },
  };
}
