// Presses Tab in real shells, then Enter, and looks at the words that the program was given.
import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { outsideFolder, ROOT, succeed, writeFiles } from './support/shell.js';
import { eventually, openTerminal } from './support/terminal.js';
import { describeWith } from './support/tools.js';

const FIXTURES = join(ROOT, 'tests/fixtures/completions');
const AWKWARD = [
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

const SHELLS = {
  bash: {
    extension: 'bash',
    command: ['bash', '--noprofile', '--rcfile', '../rc', '-i'],
    rc: "set -u; PS1='ready> '; source ../script",
  },
  zsh: {
    extension: 'zsh',
    command: ['env', 'ZDOTDIR=..', 'zsh', '-d', '-i'],
    // Tab is bound at first to a widget that expands the word before any completion function is asked.
    rc: "PS1='ready> '; bindkey -e; bindkey '^I' complete-word; autoload -U compinit; compinit -u -D; source ../script",
  },
  fish: {
    extension: 'fish',
    command: ['fish', '--no-config', '--private', '--init-command', 'source ../rc'],
    rc: "function fish_prompt; echo -n 'ready> '; end; set fish_autosuggestion_enabled 0; source ../script",
  },
  nushell: {
    extension: 'nu',
    command: ['nu', '--no-history', '--config', '../rc'],
    rc: `$env.config.show_banner = false
      $env.PROMPT_COMMAND = 'ready'
      $env.PROMPT_COMMAND_RIGHT = ''
      $env.config.completions.external.completer = {|spans| [{ value: from-the-other-completer }] }
      source script`,
  },
};
type Shell = keyof typeof SHELLS;

/** What is typed after `forge`, the words that it must come to, and the shells that it is for if not all. */
const POSIX: Shell[] = ['bash', 'zsh'];
const SPACING: Shell[] = [...POSIX, 'fish'];
const CASES: [keys: string, words: string[], only?: Shell[]][] = [
  ['ma\t', ['make']],
  ['rem\ta\t--f\t--v\t', ['remote', 'add', '--fetch', '--verbose'], SPACING],
  ['remote add --v\t', ['remote', 'add', '--verbose']],
  ["make --color 'auto' --col\t", ['make', '--color', 'auto', '--cold']],
  ['make --color n\t', ['make', '--color', 'never']],
  ['make --color=al\t', ['make', '--color=always']],
  ['make -cn\t', ['make', '-cnever']],
  ['make \t', ['make', 'first']],
  ["make --label '' \t", ['make', '--label', '', 'first']],
  ['make --label "a b" first \t', ['make', '--label', 'a b', 'first', 'second']],
  ["make --label 'a\x16\nb' \t", ['make', '--label', 'a\nb', 'first'], POSIX],
  ["make --label 'a\rb' \t", ['make', '--label', 'a\nb', 'first'], ['fish']],
  ['make 2>/dev/null \t', ['make', 'first'], SPACING],
  ['make --label $(echo a b) \t', ['make', '--label', 'a', 'b', 'first'], POSIX],
  ['make --color n first\x02\x02\x02\x02\x02\x02\t', ['make', '--color', 'never', 'first'], SPACING],
  ...AWKWARD.flatMap((value): typeof CASES => [
    [`make --label ${value[0]}\t`, ['make', '--label', value]],
    [`make --label=${value[0]}\t`, ['make', `--label=${value}`]],
    [`make --label '${value[0]}\t`, ['make', '--label', value]],
    [`make --label "${value[0]}\t`, ['make', '--label', value]],
  ]),
  ['make --label a\\ t\t', ['make', '--label', 'a two words'], SPACING],
  ['make --label="a t\t', ['make', '--label=a two words']],
  ['make --label d:colon:\t', ['make', '--label', 'd:colon:ed']],
  ['make --label=e=eq\t', ['make', '--label=e=equal=s']],
  ['make --label user@\t', ['make', '--label', 'user@host']],
  ['make --labels "x y,a\t', ['make', '--labels', 'x y,a two words']],
  ['make --labels x\\ y,a\t', ['make', '--labels', 'x y,a two words'], SPACING],
  ['make --key n\tvalue', ['make', '--key', 'name=value']],
  ['make --host www\t', ['make', '--host', 'www.example']],
  ['make --broken no\t', ['make', '--broken', 'no']],
  ['make --jobs no\t', ['make', '--jobs', 'no']],
  ['make --out no\t', ['make', '--out', 'notes $1.txt']],
  ['make --out=no\t', ['make', '--out=notes $1.txt']],
  ['make -ono\t', ['make', '-onotes $1.txt']],
  ['make --out at:noo\t', ['make', '--out', 'at:noon']],
  ['make --out sou\t', ['make', '--out', 'source/'], ['bash', 'fish', 'nushell']],
  ['make --out source/m\t', ['make', '--out', 'source/main.c']],
  ['make --out ~/work/source/m\t', ['make', '--out', 'HOME/work/source/main.c']],
  ['make --inputs a,source/m\t', ['make', '--inputs', 'a,source/main.c']],
  ['make --dir so\tx', ['make', '--dir', 'source/x']],
  ['make --dir=so\tx', ['make', '--dir=source/x']],
  ['make --dir ~/work/so\tx', ['make', '--dir', 'HOME/work/source/x']],
  ['make --out $HOME/work/source/m\t', ['make', '--out', 'HOME/work/source/main.c'], SPACING],
  ['make --dir no\t', ['make', '--dir', 'no']],
];

/** A home folder with the program on its path, and some files to complete. */
function makeHome(variables: Record<string, string> = {}) {
  const home = outsideFolder();
  writeFiles(home, {
    'bin/forge': `#!/bin/sh\nexec "$NODE" "$FIXTURES/forge.mjs" "$@"\n`,
    'work/notes $1.txt': '',
    'work/at:noon': '',
    'work/solo': '',
    'work/source/main.c': '',
    // Without this folder, fish starts to read every man page.
    '.local/share/fish/generated_completions/.keep': '',
  });
  chmodSync(join(home, 'bin/forge'), 0o755);
  const env = {
    HOME: home,
    XDG_CONFIG_HOME: join(home, '.config'),
    XDG_DATA_HOME: join(home, '.local/share'),
    INPUTRC: '/dev/null',
    LC_ALL: 'C.UTF-8',
    PATH: join(home, 'bin') + delimiter + process.env.PATH,
    NODE: process.execPath,
    RUNS: join(home, 'runs'),
    AWKWARD: JSON.stringify(AWKWARD),
    FIXTURES,
    ...variables,
  };
  return { home, env, cwd: join(home, 'work') };
}

/** Opens a shell that has loaded a script, for the tests of the enclosing `describe`. */
function session(shell: Shell, script: string, settings: { rc?: string; env?: Record<string, string> } = {}) {
  // This comes first, since the terminal must be closed before its folder is removed.
  afterAll(() => terminal.close());
  const { home, env, cwd } = makeHome(settings.env);
  const rc = settings.rc ?? SHELLS[shell].rc;
  let terminal: ReturnType<typeof openTerminal>;
  const cleared = async () => {
    terminal.type('\x0c');
    await eventually(() => expect(terminal.screen()).toBe('ready>'));
  };
  beforeAll(async () => {
    writeFiles(home, { script, 'functions/_forge': script, rc, '.zshrc': rc });
    terminal = openTerminal(home, SHELLS[shell].command, { cwd, env });
    await eventually(() => expect(terminal.screen()).toContain('ready>'));
  });
  beforeEach(async () => {
    // Back to an empty line, from wherever the last test stopped.
    terminal.type(shell === 'nushell' ? '\x03' : '\x05\x15');
    await cleared();
    writeFileSync(env.RUNS, '');
    rmSync(join(cwd, 'ran'), { force: true });
  });
  afterEach(() => expect(existsSync(join(cwd, 'ran'))).toBe(false));

  return {
    /** Types keys, and waits for the screen to show something. */
    async show(keys: string, expected: RegExp) {
      terminal.type(keys);
      await eventually(() => expect(terminal.screen()).toMatch(expected));
      expect(readFileSync(env.RUNS, 'utf8')).toBe('');
      return terminal.screen();
    },
    /** Types keys and Enter. The program must run once, and Tab must have printed nothing. */
    async run(keys: string) {
      // Nushell opens a menu even for no candidates, and the first Enter only closes it.
      terminal.type(keys + (shell === 'nushell' ? '\r\r' : '\r'));
      await eventually(() => {
        expect(readFileSync(env.RUNS, 'utf8') + terminal.screen()).toMatch(/^\[.*\n[^]*\nready>$/);
      });
      expect(terminal.screen()).not.toMatch(/noise|banner|error|unknown|not found|unbound/i);
      return JSON.parse(readFileSync(env.RUNS, 'utf8').replaceAll(home, 'HOME'));
    },
  };
}

function tabTests(shell: Shell, script: string) {
  describe('in a session', () => {
    const { run, show } = session(shell, script);

    for (const [keys, words, only] of CASES) {
      if (only && !only.includes(shell)) continue;
      test(JSON.stringify(keys), async () => expect(await run('forge ' + keys)).toEqual(words));
    }

    test('a program that is called by its path', async () => {
      expect(await run('~/bin/forge ma\t')).toEqual(['make']);
    });

    test('a program after another command and a variable', async () => {
      // Nushell asks no completer about a command that has a variable in front.
      expect(await run(`echo one; ${shell === 'nushell' ? '' : 'NAME=value'} forge make \t`)).toEqual([
        'make',
        'first',
      ]);
    });

    test('a list has the commands, with their help where the shell shows any', async () => {
      const help = shell === 'bash' ? /make +remote/ : /make.*build the targets[^]*remote.*manage remotes/;
      await show(shell === 'bash' ? 'forge \t\t' : 'forge \t', help);
    });

    test('help is text', async () => {
      await show(
        shell === 'bash' ? 'forge make --col\t\t' : 'forge make --col\t',
        shell === 'bash' ? /--cold +--color/ : /when: \$\(touch ran\) `touch ran`/,
      );
    });

    const substitutions = {
      bash: ['$(touch ran)', '`touch ran`', '"$(touch ran)"', '${x:-$(touch ran)}', 'x[$(touch ran)]'],
      zsh: ['$(touch ran)', '`touch ran`', '"$(touch ran)"', '${x:-$(touch ran)}', '$x[$(touch ran)]'],
      fish: ['(touch ran)', '"$(touch ran)"', "'(touch ran)'"],
      nushell: ['(touch ran)', '$"(touch ran)"'],
    }[shell];
    test.each(substitutions)('%s on the line is not run', async (text) => {
      for (const option of ['--out ', '--out=', '--dir ', '--inputs a,', '--label ', '--host ']) {
        const clear = shell === 'nushell' ? '\x03' : '\x05\x15';
        await show(`forge make ${text} ${option}${text}/\t done`, / done/);
        await show(`${clear}\x0c`, /^ready>$/);
      }
    });

    if (shell === 'nushell') {
      test('other programs keep their completer', () => show('cat \t', /from-the-other-completer/).then(() => {}));
    }
  });

  describe('after the program has dropped the add-on', () => {
    const { run } = session(shell, script, { env: { DROPPED: '1' } });
    test('Tab does nothing', async () => expect(await run('forge make --col\t')).toEqual(['make', '--col']));
  });

  if (shell === 'zsh') {
    describe('from a file in fpath', () => {
      const rc = `fpath=(~/functions $fpath); ${SHELLS.zsh.rc.replace('source ../script', '')}`;
      const { run } = session(shell, script, { rc });
      test('the first Tab works, and the second', async () => {
        expect(await run('forge ma\t--cold --v\t')).toEqual(['make', '--cold', '--verbose']);
      });
    });
  }
}

for (const shell of Object.keys(SHELLS) as Shell[]) {
  describeWith(['tmux', shell === 'nushell' ? 'nu' : shell], `Tab in ${shell}`, () => {
    const { home, env } = makeHome();
    const current = succeed(join(home, 'bin/forge'), ['--completions', shell], { env });
    const kept = readFileSync(join(FIXTURES, `v1/forge.${SHELLS[shell].extension}`), 'utf8');
    // People have the first scripts installed, so those files are never edited.
    if (kept !== current) describe('the first script of protocol 1', () => tabTests(shell, kept));
    tabTests(shell, current);
  });
}
