import { SHELLS } from '../support/tab.js';
import { describeShell, MATCHED, tryCases } from './common.js';

describeShell('elvish', (script) => {
  describe('with a matcher that ignores case', () => {
    const rc = `${SHELLS.elvish.rc}; set edit:completion:matcher[''] = {|seed| edit:match-prefix &ignore-case $seed }`;
    tryCases('elvish', script, MATCHED, { rc });
  });
});
