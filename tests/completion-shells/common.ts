// Presses Tab in real shells, then Enter, and looks at the words that the program was given.
// Each shell has a test file of its own, so that they run side by side.
import {
  AWKWARD,
  currentScript,
  firstScript,
  secondScript,
  session,
  SHELLS,
  type Settings,
  type Shell,
} from '../support/tab.js';
import { describeWith } from '../support/tools.js';

/** What is typed after `forge`, the words that it must come to, and the shells that it is for if not all. */
export type Case = [keys: string, words: string[], only?: Shell[]];

const ALL = Object.keys(SHELLS) as Shell[];
const except = (...shells: Shell[]) => ALL.filter((shell) => !shells.includes(shell));
const POSIX: Shell[] = ['bash', 'zsh'];
const SPACING: Shell[] = [...POSIX, 'fish'];

/** These hold for the scripts of release 1.0 too. */
export const CASES: Case[] = [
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
  ...AWKWARD.map((value): Case => [`make --label=${value[0]}\t`, ['make', `--label=${value}`]]),
  ['make --label a\\ t\t', ['make', '--label', 'a two words'], SPACING],
  ['make --label="a t\t', ['make', '--label=a two words']],
  ['make --label d:colon:\t', ['make', '--label', 'd:colon:ed']],
  ['make --label=e=eq\t', ['make', '--label=e=equal=s']],
  ['make --label user@\t', ['make', '--label', 'user@host']],
  ['make --labels "x y,a\t', ['make', '--labels', 'x y,a two words']],
  ['make --labels x\\ y,a\t', ['make', '--labels', 'x y,a two words'], SPACING],
  ['make --key n\tvalue', ['make', '--key', 'name=value'], except('elvish')],
  ['make --host www\t', ['make', '--host', 'www.example']],
  ['make --broken no\t', ['make', '--broken', 'no']],
  ['make --jobs no\t', ['make', '--jobs', 'no']],
  ['make --out no\t', ['make', '--out', 'notes $1.txt']],
  ['make --out=no\t', ['make', '--out=notes $1.txt']],
  ['make -ono\t', ['make', '-onotes $1.txt']],
  ['make --out at:noo\t', ['make', '--out', 'at:noon']],
  ['make --out sou\t', ['make', '--out', 'source/'], except('zsh')],
  ['make --out source/m\t', ['make', '--out', 'source/main.c']],
  ['make --out ~/work/source/m\t', ['make', '--out', 'HOME/work/source/main.c']],
  ['make --inputs a,source/m\t', ['make', '--inputs', 'a,source/main.c']],
  ['make --dir so\tx', ['make', '--dir', 'source/x']],
  ['make --dir=so\tx', ['make', '--dir=source/x'], except('elvish')],
  ['make --dir ~/work/so\tx', ['make', '--dir', 'HOME/work/source/x'], except('elvish')],
  ['make --out $SOURCE/m\t', ['make', '--out', 'source/main.c'], SPACING],
  ['make --dir no\t', ['make', '--dir', 'no']],
];

/** fish and Elvish drop a candidate that does not match what was typed, so they cannot write out the home folder. */
const REWRITING = except('fish', 'elvish');

/** These, with the others, are for the current scripts. */
export const CURRENT_CASES: Case[] = [
  ...CASES,
  ...AWKWARD.flatMap((value) =>
    ['', "'", '"'].map((quote): Case => [`make --label ${quote}${value[0]}\t`, ['make', '--label', value]]),
  ),
  ['make --out=~/work/source/m\t', ['make', '--out=HOME/work/source/main.c'], REWRITING],
  ['make --dir=~/work/so\t', ['make', '--dir=HOME/work/source/'], ['bash', 'powershell']],
  ['make -o~/work/source/m\t', ['make', '-oHOME/work/source/main.c'], REWRITING],
  ["make --inputs 'a,~/work/source/m\t", ['make', '--inputs', 'a,HOME/work/source/main.c'], REWRITING],
  ["make --out '~/work/source/m\t", ['make', '--out', 'HOME/work/source/main.c'], REWRITING],
  ['make --out=~/work/source/m\t', ['make', '--out=~/work/source/m'], ['fish', 'elvish']],
  ["make --out '~/work/source/m\t'", ['make', '--out', '~/work/source/m'], ['fish', 'elvish']],
  ['make --out=~roo\t', ['make', '--out=~roo']],
  ['make --out ~/work/at:noo\t', ['make', '--out', 'HOME/work/at:noon']],
  ['make --out=tw\t\t', ['make', '--out=two words/[x].c'], except('nushell', 'elvish')],
  ['make --key t\tvalue', ['make', '--key', 'two words=value'], except('nushell', 'elvish')],
  // Where Elvish has to add quotes it opens its menu, and Enter takes the candidate.
  ['make --key t\t\rvalue', ['make', '--key', 'two words=value'], ['elvish']],
  ['make --dir=so\t\rx', ['make', '--dir=source/x'], ['elvish']],
  ['make --dir ~/work/so\t\rx', ['make', '--dir', 'HOME/work/source/x'], ['elvish']],
  ['make --out=tw\t\r\t', ['make', '--out=two words/[x].c'], ['elvish']],
  ['make --labels x,e\t', ['make', '--labels', 'x,e=equal=s']],
  ['make --stage prod\t', ['make', '--stage', 'Production'], ['fish', 'powershell']],
  ['make --stage=prod\t', ['make', '--stage=Production'], ['fish', 'powershell']],
  ['make --stage duct\t', ['make', '--stage', 'Production'], ['fish']],
  ['make --stage prod\t', ['make', '--stage', 'prod'], except('fish', 'powershell')],
  ['rem\ta\t--f\t--v\t', ['remote', 'add', '--fetch', '--verbose'], ['elvish']],
  ['make --out *.txt\t', ['make', '--out', './notes $1.txt'], ['powershell']],
  ['make --jobs \t1', ['make', '--jobs', '1'], except('nushell')],
  ['make --out $env:HOME/work/source/m\t', ['make', '--out', 'HOME/work/source/main.c'], ['powershell']],
  ['make --out $E:HOME/work/source/m\t', ['make', '--out', 'HOME/work/source/main.c'], ['elvish']],
  ['make --color n first\x02\x02\x02\x02\x02\x02\t', ['make', '--color', 'never', 'first'], ['powershell', 'elvish']],
];

const SUBSTITUTIONS: Record<Shell, string[]> = {
  bash: ['$(touch ran)', '`touch ran`', '"$(touch ran)"', '${x:-$(touch ran)}', 'x[$(touch ran)]'],
  zsh: ['$(touch ran)', '`touch ran`', '"$(touch ran)"', '${x:-$(touch ran)}', '$x[$(touch ran)]'],
  fish: ['(touch ran)', '"$(touch ran)"', "'(touch ran)'"],
  nushell: ['(touch ran)', '$"(touch ran)"'],
  powershell: ['$(touch ran)', '"$(touch ran)"', '(touch ran)'],
  elvish: ['(touch ran)', '?(touch ran)'],
};

/** Declares a session, with a test for each case that is for its shell. */
export function tryCases(shell: Shell, script: string, cases: Case[], settings?: Settings) {
  const terminal = session(shell, script, settings);
  for (const [keys, words, only = ALL] of cases) {
    if (!only.includes(shell)) continue;
    test(JSON.stringify(keys), async () => expect(await terminal.run('forge ' + keys)).toEqual(words));
  }
  return terminal;
}

function tabTests(shell: Shell, script: string) {
  describe('in a session', () => {
    const { run, show, clear } = tryCases(shell, script, CURRENT_CASES);
    // PowerShell's Tab lists no help, and Ctrl+O is bound to its menu.
    const listKeys = { bash: '\t\t', powershell: '\x0f' }[shell as string] ?? '\t';

    // Elvish finds a completer by the command as it is typed.
    if (shell !== 'elvish') {
      test('a program that is called by its path', async () => {
        expect(await run('~/bin/forge ma\t')).toEqual(['make']);
      });
    }

    test('a program after another command and a variable', async () => {
      // Nushell asks no completer about a command that has a variable in front.
      const variable = SPACING.includes(shell) ? 'NAME=value' : '';
      expect(await run(`echo one; ${variable} forge make \t`)).toEqual(['make', 'first']);
    });

    test('a list has the commands, with their help where the shell shows any', async () => {
      const lists = { bash: /make +remote/, powershell: /make +remote[^]*build the targets/ };
      await show('forge ' + listKeys, lists[shell as 'bash'] ?? /make.*build the targets[^]*remote.*manage remotes/);
    });

    test('help is text', async () => {
      const list = shell === 'bash' ? /--cold +--color/ : /when: \$\(touch ran\) `touch ran`/;
      await show('forge make --col' + listKeys, list);
    });

    test.each(SUBSTITUTIONS[shell])('%s on the line is not run', async (text) => {
      for (const option of ['--out ', '--out=', '--dir ', '--inputs a,', '--label ', '--host ']) {
        await show(`forge make ${text} ${option}${text}/\t done`, / done/);
        await clear();
      }
    });

    if (shell === 'nushell') {
      test('other programs keep their completer', () => show('cat \t', /from-the-other-completer/));
    }
  });

  describe('after the program has dropped the add-on', () => {
    tryCases(shell, script, [['make --col\t', ['make', '--col']]], { env: { DROPPED: '1' } });
  });
}

/** These are for a shell that is set to ignore case. */
export const MATCHED: Case[] = [
  ['make --stage prod\t', ['make', '--stage', 'Production']],
  ['make --stage=prod\t', ['make', '--stage=Production']],
  ['MA\t', ['make']],
  ['make --STA\t', ['make', '--stage']],
];

/** Declares the tests that every shell must pass, and those that only this one needs. */
export function describeShell(shell: Shell, ownTests?: (script: string) => void) {
  describeWith(['tmux', SHELLS[shell].program], `Tab in ${shell}`, () => {
    const script = currentScript(shell);
    describe('the current script', () => tabTests(shell, script));
    ownTests?.(script);
    // While the program prints the same script, the tests above have run it.
    if (secondScript(shell) !== script) {
      describe('the script of release 1.1', () => void tryCases(shell, secondScript(shell), CURRENT_CASES));
    }
    if (shell === 'elvish') return;
    // That release's PowerShell script throws where there is no candidate, and spells paths in another way.
    const cases = CASES.filter(([keys]) => shell !== 'powershell' || !/--(broken|jobs|out|dir) /.test(keys));
    describe('the script of release 1.0', () => void tryCases(shell, firstScript(shell), cases));
  });
}
