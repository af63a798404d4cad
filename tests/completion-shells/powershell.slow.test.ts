import { SHELLS } from '../support/tab.js';
import { CASES, describeShell, tryCases, type Case } from './common.js';

describeShell('powershell', (script) => {
  describe('through a shim like the one that npm installs on Windows', () => {
    const start = '& $env:NODE "$env:FIXTURES/forge.mjs" $args';
    const shim = `if ($MyInvocation.ExpectingInput) { $input | ${start} } else { ${start} }; exit $LASTEXITCODE`;
    const cases: Case[] = [
      // PowerShell takes a word like -cn for a parameter of the shim, and asks no completer.
      ...CASES.filter(([keys]) => !/ -\w+\t|,source/.test(keys)),
      ['make -cn\t', ['make', '-cn']],
      ["make '-cn\t", ['make', '-cnever']],
      ["make --inputs 'a,source/m\t", ['make', '--inputs', 'a,source/main.c']],
      ['make --inputs a,source/m\t', ['make', '--inputs', 'a source/m']],
      ['make -- --cold \t', ['make', '--cold', 'first']],
      ["make '--' --cold \t", ['make', '--', '--cold', 'second']],
    ];
    const { show } = tryCases('powershell', script, cases, {
      rc: `$env:PATH = "$HOME/shims:$env:PATH"; ${SHELLS.powershell.rc}`,
      files: { 'shims/forge.ps1': shim },
    });
    test.each(['-', '--'])('%s lists the options', (dashes) => show(`forge make ${dashes}\x0f`, /--cold .*--stage/s));
    test('Tab leaves the exit code and the environment as they were', async () => {
      await show('sh -c "exit 7"\r', /\nready>$/);
      await show('forge ma\t', /forge make$/);
      await show('\x15"$LASTEXITCODE and $(@(Get-Item Env:ARGCLASS_[WU]*).Count)"\r', /^7 and 0$/m);
    });
    // This comes last, since it leaves an entry in $Error.
    test('Tab adds nothing after a bare comma', () => show('forge make --labels x,\tdone', / x,done$/));
  });
});
