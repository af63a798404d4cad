import { SHELLS } from '../support/tab.js';
import { describeShell, MATCHED, tryCases } from './common.js';

describeShell('fish', (script) => {
  describe('loaded twice, after a rule of the user', () => {
    const rc = `complete -c forge -l own-rule; source ../script.fish; ${SHELLS.fish.rc}`;
    const { show } = tryCases('fish', script, [...MATCHED, ['--own\t', ['--own-rule']]], { rc });
    test('has one rule', () => show('echo rules: (complete -c forge | string match -e _argclass | count)\r', /: 1/));
  });
  describe('from a file in the completions folder', () => {
    tryCases('fish', script, [['ma\t--cold --v\t', ['make', '--cold', '--verbose']]], {
      rc: SHELLS.fish.rc.replace('source ../script.fish', 'set fish_complete_path ~/completions'),
      files: { 'completions/forge.fish': script },
    });
  });
});
