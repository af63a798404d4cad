import { SHELLS } from '../support/tab.js';
import { CURRENT_CASES, describeShell, tryCases, type Case } from './common.js';

describeShell('bash', (script) => {
  describe('without compopt, as in bash 3.2', () => {
    const cases: Case[] = [
      // Only readline, which compopt would call on, completes a path that starts with a variable.
      ...CURRENT_CASES.filter(([keys]) => /--(out|dir|key|inputs)/.test(keys) && !keys.includes('$')),
      ['make --out ~/wo\tsou\tm\t--cold', ['make', '--out', 'HOME/work/source/main.c', '--cold']],
      ["make --out 'tw\t\t", ['make', '--out', 'two words/[x].c']],
      ['make <sol\t\t', ['make', 'first']],
    ];
    tryCases('bash', script, cases, { rc: `enable -n compopt; ${SHELLS.bash.rc}` });
  });
});
