// Checks the scripts without a terminal, and the built package in a real process.
import { join } from 'node:path';
import { insideFolder, spawn, succeed, writeFiles } from './support/shell.js';
import { describeWith } from './support/tools.js';

const folder = insideFolder('completion-scripts');
const body = `Options.define(
  { token: option({ required: true, complete: () => Array.from({ length: 20000 }, (_, index) => 'token-' + index) }) },
  { name: 'my-tool.js', use: [completions()] },
).parseOrExit();
console.log('ran');`;
writeFiles(folder, {
  'tool.mjs': `import { option, Options } from 'argclass'; import { completions } from 'argclass/completions'; ${body}`,
  'tool.cjs': `const { option, Options } = require('argclass'), { completions } = require('argclass/completions'); ${body}`,
});
const scriptFor = (shell: string) => succeed(process.execPath, [join(folder, 'tool.mjs'), '--completions', shell]);

test.each(['tool.mjs', 'tool.cjs'])('%s answers in full under parseOrExit, and does not run', (file) => {
  const { stdout, ...rest } = spawn(process.execPath, [join(folder, file), '--argclass-complete=1'], {
    env: { ARGCLASS_WORDS: '--token\x1f' },
  });
  expect(rest).toEqual({ status: 0, stderr: '' });
  expect(stdout.split('\n')).toEqual(['', ...Array.from({ length: 20000 }, (_, at) => `:word\ttoken-${at}\t`), '']);
});

describeWith(['shellcheck'], 'the bash script', () => {
  test('passes shellcheck', () => {
    expect(spawn('shellcheck', ['--shell=bash', '-'], { input: scriptFor('bash') })).toMatchObject({
      status: 0,
      stdout: '',
    });
  });
});
