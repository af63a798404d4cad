import { execFileSync } from 'node:child_process';
import { quoteArgument } from 'argclass/extend';
import fc from 'fast-check';
import { describeWith } from '../../../tests/support/tools.js';

const { platform } = process;
const setPlatform = (value: string) => void Object.defineProperty(process, 'platform', { value });

const text = fc.string({ unit: fc.constantFrom(...'ab1 \\"\'$%&|<>^(){}[];,@#!*?~=.:-é'), maxLength: 8 });

/** The arguments for which the manual says that no form serves both shells. */
const isForCmdAlone = (word: string) => /\\"/.test(word) || (/^(?!\w|--name=|-n=)/.test(word) && /[$%]|\\$/.test(word));

describeWith(['pwsh'], 'PowerShell', () => {
  test('reads back what is quoted for Windows', () => {
    const word = fc.tuple(fc.constantFrom('', 'a', '--name=', '-n='), text).map((parts) => parts.join(''));
    const random = fc.sample(word, { seed: 1, numRuns: 3000 }).filter((each) => !isForCmdAlone(each));
    const words = ['$HOME', '%PATH%', '$(exit)', '--', 'C:\\a b\\', ...random];
    setPlatform('win32');
    const line = words.map(quoteArgument).join(' ');
    setPlatform(platform);

    const script = `& '${process.execPath}' -p 'JSON.stringify(process.argv.slice(1))' -- ${line}`;
    const output = execFileSync('pwsh', ['-NoProfile', '-Command', script], { encoding: 'utf8' });
    expect(JSON.parse(output)).toEqual(words);
  });
});
