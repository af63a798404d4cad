import { command, flag, free, option, Options } from 'argclass';
import { completions } from 'argclass/completions';
import { tab } from './tab.js';

const Deploy = Options.define(
  {
    stage: option({ choices: ['Production', 'Staging'], separator: ',' }),
    debug: flag({ hidden: true }),
    token: option({ secret: true, choices: ['private'] }),
    host: free({ complete: async () => ['Web', 'db'] }),
  },
  { aliases: ['ship', 'push'] },
);
const Cli = Options.define({ command: command({ Deploy }) }, { use: [completions()] });

test.each([
  ['deploy --stage prod', [], ['Production', 'Staging']],
  [
    'deploy --stage=Staging,P',
    ['--stage=Staging,Production'],
    ['--stage=Staging,Production', '--stage=Staging,Staging'],
  ],
  ['deploy d', ['db'], ['Web', 'db']],
  ['deploy --st', ['--stage'], ['--stage', '--token', '-h', '--help']],
  ['deploy --token x', [], []],
  ['DEP', [], ['deploy', 'completions', 'help']],
  ['sh', ['ship'], ['deploy', 'ship', 'completions', 'help']],
  ['help d', ['deploy'], ['deploy', 'completions']],
])('%j is matched by prefix, unless the shell does the matching', async (line, narrowed, all) => {
  expect(await tab(Cli, line)).toEqual(narrowed);
  expect((await tab(Cli, line, { ARGCLASS_UNFILTERED: '1' })).sort()).toEqual([...all].sort());
});
