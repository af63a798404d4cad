import { firstScript, SHELLS } from '../support/tab.js';
import { describeShell, MATCHED, tryCases } from './common.js';

describeShell('zsh', (script) => {
  describe.each([
    ['the current script', script],
    ['the script of release 1.0', firstScript('zsh')],
  ])('%s as a file in fpath', (_, text) => {
    tryCases('zsh', text, [['ma\t--cold --v\t', ['make', '--cold', '--verbose']]], {
      rc: `fpath=(~/functions $fpath); ${SHELLS.zsh.rc.replace('source ../script.zsh', '')}`,
      files: { 'functions/_forge': text },
    });
  });
  describe('with a matcher that ignores case', () => {
    const rc = `${SHELLS.zsh.rc}; zstyle ':completion:*' matcher-list '' 'm:{a-zA-Z}={A-Za-z}'`;
    tryCases('zsh', script, MATCHED, { rc });
  });
});
